#pragma once

#include "core/cp/linear_bound.hpp"
#include "core/cp/linear_system.hpp"
#include "core/search/probe.hpp"

namespace antscope::cp {

/// Moves the rows into the objective, each at a price found by subgradient ascent, which nears the bound of
/// the linear programme. Prices are rounded to whole numbers before use, so the bound holds exactly however
/// good they are. Nothing where there are no rows, or no room in 64 bits. `alone` and `cliques` are left
/// empty.
std::optional<LinearBound> lagrangianBound(const Problem& problem, const std::vector<std::int64_t>& losses,
                                           const std::vector<LinearSystem::Row>& rows, const Probe& probe);

} // namespace antscope::cp
