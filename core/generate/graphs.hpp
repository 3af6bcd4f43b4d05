#pragma once

#include "core/generate/generator.hpp"
#include "core/model/graph.hpp"

namespace antscope {

/// Each pair of vertices is joined with probability `density`.
Graph randomGraph(int vertices, double density, Random& random, Progress& progress);

/// Points in the unit square, joined when they are within `radius` of each other.
Graph geometricGraph(int vertices, double radius, Random& random, Progress& progress);

Generator randomGraphGenerator();
Generator geometricGraphGenerator();
Generator independentSetGenerator();
Generator cliqueGenerator();

} // namespace antscope
