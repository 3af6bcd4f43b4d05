#pragma once

#include "core/colony/conflict_table.hpp"

namespace antscope {

/// Minton's min-conflicts repair of a complete assignment: give a random conflicting variable a value with
/// fewest conflicts, sideways moves included, until `idleSteps` in a row gain nothing. Gives the checks made.
/// Moves go to `watcher` where it is not null. Throws Cancelled once `probe` requests a stop.
std::int64_t repairByMinConflicts(const ConflictModel& model, ConflictTable& table, std::int64_t idleSteps,
                                  Random& random, const Probe& probe, Probe* watcher);

} // namespace antscope
