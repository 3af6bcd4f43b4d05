#include "core/api/well_formed.hpp"

#include "core/io/modelling/overflow.hpp"
#include "core/model/cities.hpp"
#include "core/model/cost_functions.hpp"
#include "core/model/shapes.hpp"
#include "core/support/containers.hpp"
#include "core/support/errors.hpp"

#include <fmt/core.h>

namespace antscope {
namespace {

/// Nothing where the relation takes any number, or does not say.
std::optional<int> variablesWanted(const Constraint& constraint) {
    if (constraint.as<Difference>() != nullptr)
        return 2;
    if (const auto* const linear = constraint.as<Linear>())
        return sizeOf(linear->coefficients);
    if (const auto* const table = constraint.as<Table>())
        return table->arity();
    return std::nullopt;
}

void requireFitting(const Problem& problem, std::span<const VariableId> scope, std::optional<int> wanted,
                    const std::string& name) {
    for (const VariableId variable : scope)
        if (variable < 0 || variable >= problem.variableCount())
            throw UserError(fmt::format("{} names variable {}, which does not exist", name, variable));
    if (wanted && *wanted != sizeOf(scope))
        throw UserError(
            fmt::format("{} has a scope of {}, but its relation takes {}", name, scope.size(), *wanted));
}

void requireFitting(const Problem& problem, const Constraint& constraint, const std::string& name) {
    if (!constraint.relation)
        throw UserError(name + " has no relation");
    requireFitting(problem, constraint.scope, variablesWanted(constraint), name);
}

void requireFittingCostFunction(const Problem& problem, const CostFunction& function, int number) {
    const std::string name = fmt::format("cost function {}", number);
    Cost least = 0;
    if (const auto* const soft = std::get_if<SoftConstraint>(&function.form)) {
        requireFitting(problem, {function.scope, soft->relation}, name);
        least = soft->weight;
    } else if (const CostTable* const table = function.table()) {
        requireFitting(problem, function.scope, table->arity(), name);
        least = table->defaultCost();
        for (int index = 0; index < table->size(); ++index)
            least = std::min(least, table->cost(index));
    } else {
        throw UserError(name + " has no table");
    }
    if (function.scope.empty() || least < 0)
        throw UserError(name + " needs a variable, and costs that are not negative");
}

} // namespace

void requireWellFormed(const Problem& problem) {
    for (VariableId id = 0; id < problem.variableCount(); ++id) {
        const auto& domain = problem.variables[id].domain;
        if (!domain)
            throw UserError(fmt::format("variable {} has no domain", id));
        if (!domain->empty() && (domain->min() < -largestValue || domain->max() > largestValue))
            throw UserError(fmt::format("variable {} has values beyond ±{}", id, largestValue));
    }
    for (ConstraintId id = 0; id < problem.constraintCount(); ++id)
        requireFitting(problem, problem.constraints[id], fmt::format("constraint {}", id));
    const auto* const sum = objectiveAs<LinearSum>(problem);
    if (sum != nullptr && sizeOf(sum->coefficients) != problem.variableCount())
        throw UserError("the objective needs one coefficient for each variable");
    if (const auto* const total = objectiveAs<TotalCost>(problem)) {
        if (problem.objective->sense != Objective::Sense::minimise || total->constant < 0)
            throw UserError("a total cost must be minimised, and its constant must not be negative");
        for (int number = 0; number < sizeOf(total->functions); ++number)
            requireFittingCostFunction(problem, total->functions[number], number);
    }
    if (const auto* const length = objectiveAs<TourLength>(problem)) {
        const Domain all = problem.allValues();
        if (!length->cities || length->cities->nodes() != problem.variableCount() ||
            all != all.within({1, problem.variableCount()}))
            throw UserError("a tour needs one variable for each city, whose values are cities");
    }
    if (!problem.hasEmptyDomain())
        refuseOverflow(problem);
}

} // namespace antscope
