#pragma once

#include "core/model/types.hpp"

#include <map>
#include <set>
#include <vector>

namespace antscope {

/// For each vertex its neighbours, with every edge in both directions.
using Adjacency = std::map<int, std::set<int>>;

/// Cliques that share no edge and together hold every edge. They are grown greedily, which finds the machines
/// among tasks that are kept apart pair by pair.
std::vector<std::vector<int>> coverByCliques(Adjacency graph);

} // namespace antscope
