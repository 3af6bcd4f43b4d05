#include "core/model/shapes.hpp"

#include "core/model/cost_functions.hpp"

#include <algorithm>

namespace antscope {

bool isZeroOne(const Problem& problem, VariableId variable) {
    const Domain& domain = problem.domain(variable);
    return domain.size() == 2 && domain.min() == 0 && domain.max() == 1;
}

bool isAtMostOnePair(const Problem& problem, const Constraint& constraint) {
    const auto& scope = constraint.scope;
    const auto allows = [&](Value first, Value second) {
        return holds(*constraint.relation, std::array{first, second});
    };
    return scope.size() == 2 && scope[0] != scope[1] && isZeroOne(problem, scope[0]) &&
           isZeroOne(problem, scope[1]) && !allows(1, 1) && allows(0, 0) && allows(0, 1) && allows(1, 0);
}

bool choosesASubset(const Problem& problem) {
    for (VariableId variable = 0; variable < problem.variableCount(); ++variable)
        if (!isZeroOne(problem, variable))
            return false;
    return objectiveAs<LinearSum>(problem) != nullptr;
}

std::vector<VariableId> idleVariables(const Problem& problem) {
    std::vector<bool> isUsed(problem.variables.size(), objectiveAs<QuadraticSum>(problem) != nullptr ||
                                                           objectiveAs<TourLength>(problem) != nullptr);
    for (const Constraint& constraint : problem.constraints)
        for (const VariableId variable : constraint.scope)
            isUsed[variable] = true;
    for (const CostFunction& function : costFunctionsOf(problem))
        for (const VariableId variable : function.scope)
            isUsed[variable] = true;
    if (const auto* sum = objectiveAs<ComputedSum>(problem))
        for (const VariableId variable : sum->definitions->needsOf(sum->variables).own)
            isUsed[variable] = true;
    const auto* linear = objectiveAs<LinearSum>(problem);
    std::vector<VariableId> idle;
    for (VariableId variable = 0; variable < problem.variableCount(); ++variable)
        if (!isUsed[variable] && (linear == nullptr || linear->coefficients[variable] == 0))
            idle.push_back(variable);
    return idle;
}

bool isSetPartitioning(const Problem& problem) {
    const auto isRow = [](const Constraint& constraint) {
        const auto* row = constraint.as<Linear>();
        return row != nullptr && row->comparison == Comparison::eq && row->bound == 1 &&
               std::ranges::count(row->coefficients, 1) == std::ssize(row->coefficients) &&
               (std::ranges::adjacent_find(constraint.scope, std::greater_equal()) ==
                    constraint.scope.end() ||
                constraint.distinctVariables().size() == constraint.scope.size());
    };
    return choosesASubset(problem) && problem.objective->sense == Objective::Sense::minimise &&
           std::ranges::all_of(problem.constraints, isRow);
}

bool isSetCovering(const Problem& problem) {
    const auto isRow = [](const Constraint& constraint) {
        const auto literals = clauseOf(constraint);
        return literals && !literals->empty() &&
               std::ranges::count(*literals, true) == std::ssize(*literals) &&
               constraint.distinctVariables().size() == constraint.scope.size();
    };
    return !problem.constraints.empty() && choosesASubset(problem) &&
           problem.objective->sense == Objective::Sense::minimise &&
           std::ranges::none_of(objectiveAs<LinearSum>(problem)->coefficients,
                                [](std::int64_t cost) { return cost < 0; }) &&
           std::ranges::all_of(problem.constraints, isRow);
}

std::optional<std::vector<bool>> clauseOf(const Constraint& constraint) {
    if (const auto* const any = constraint.as<Expression>())
        return any->op == Operator::logicalOr && any->variables().size() == constraint.scope.size() &&
                       std::ranges::all_of(any->operands, &Expression::isVariable)
                   ? std::optional(std::vector(constraint.scope.size(), true))
                   : std::nullopt;
    const auto* const linear = constraint.as<Linear>();
    if (linear == nullptr || linear->comparison == Comparison::eq || linear->comparison == Comparison::ne)
        return std::nullopt;
    // The sum is worst at the one tuple that a clause forbids, and any one change must be enough.
    const bool wantsMore = linear->comparison == Comparison::ge || linear->comparison == Comparison::gt;
    std::vector<bool> literals;
    std::int64_t worst = 0;
    for (const std::int64_t coefficient : linear->coefficients) {
        literals.push_back((coefficient > 0) == wantsMore);
        worst += literals.back() ? 0 : coefficient;
    }
    const auto isEnough = [&](std::int64_t coefficient) {
        return compare(worst + (wantsMore ? 1 : -1) * std::abs(coefficient), linear->comparison,
                       linear->bound);
    };
    return !isEnough(0) && std::ranges::all_of(linear->coefficients, isEnough) ? std::optional(literals)
                                                                               : std::nullopt;
}

std::vector<Interval> rangesOf(const Problem& problem) {
    std::vector<Interval> ranges;
    for (const Variable& variable : problem.variables)
        ranges.push_back({variable.domain->min(), variable.domain->max()});
    return ranges;
}

} // namespace antscope
