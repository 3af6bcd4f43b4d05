#pragma once

#include "core/colony/min_conflicts.hpp"
#include "core/colony/value_costs.hpp"

namespace antscope {

// Min-conflicts for weighted constraints: of the values with fewest conflicts, a variable takes the cheapest.

/// Repairs a complete assignment, which the table and the costs both hold. A variable is drawn among those in
/// conflict, or among those that pay something. Gives the checks made. Throws Cancelled
/// once a stop is requested.
std::int64_t repairByLeastCost(const ConflictModel& model, ConflictTable& table, ValueCosts& costs,
                               RepairBudget budget, AntContext& ant);

/// Makes a choice by conflicts show each value's cost too.
void showCosts(Decision& decision, std::span<const Cost> costs);

} // namespace antscope
