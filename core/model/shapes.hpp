#pragma once

// Small questions about the shape of a Problem. core/structure answers the larger ones.

#include "core/model/problem.hpp"

namespace antscope {

/// Whether the variable's values are just 0 and 1.
bool isZeroOne(const Problem& problem, VariableId variable);

/// Whether the constraint is on two such variables, and forbids only that both are 1.
bool isAtMostOnePair(const Problem& problem, const Constraint& constraint);

/// Null where the problem has no objective, or one of the other form.
template <class Function>
const Function* objectiveAs(const Problem& problem) {
    const auto& objective = problem.objective;
    if constexpr (std::is_same_v<Function, TourLength>)
        return objective && objective->tourLength ? &*objective->tourLength : nullptr;
    else if constexpr (std::is_same_v<Function, TotalCost>)
        return objective ? objective->totalCost.get() : nullptr;
    else
        return objective && !objective->tourLength && !objective->totalCost
                   ? std::get_if<Function>(&objective->function)
                   : nullptr;
}

/// Whether all variables are 0 or 1 under a linear objective.
bool choosesASubset(const Problem& problem);

/// The variables that neither a constraint nor the objective mentions.
std::vector<VariableId> idleVariables(const Problem& problem);

/// Whether it is the cheapest such subset with exactly one variable of each constraint.
bool isSetPartitioning(const Problem& problem);

/// The same with at least one variable of each constraint, and no negative cost.
bool isSetCovering(const Problem& problem);

/// Where a constraint on variables of 0 and 1 says "one of these literals at least": for each
/// position of its scope, whether the literal is the variable's being 1.
std::optional<std::vector<bool>> clauseOf(const Constraint& constraint);

/// For each variable, its least and its largest value.
std::vector<Interval> rangesOf(const Problem& problem);

} // namespace antscope
