#pragma once

#include "core/model/graph.hpp"

namespace antscope {

/// Choose as many vertices of a simplified graph as can be, no two of them joined.
Problem independentSetProblem(const Graph& graph);

/// The graph that joins just those pairs that a simplified one does not. Its independent sets are the
/// other's cliques.
Graph complementOf(const Graph& graph);

} // namespace antscope
