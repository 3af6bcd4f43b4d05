#pragma once

#include "core/model/graph.hpp"

namespace antscope {

/// The colours that DSATUR needs: it takes the vertex with most colours ruled out, and gives it the lowest.
int greedyColourCount(const Graph& graph);

/// The size of a clique found greedily. No colouring has fewer colours.
int greedyCliqueSize(const Graph& graph);

/// One variable for each vertex, with colours from 1, and one constraint for each edge of a simplified graph.
/// Without `colours` it takes one fewer than DSATUR needs, but no fewer than a clique found, and notes that.
Problem colouringProblem(const Graph& graph, std::optional<int> colours);

} // namespace antscope
