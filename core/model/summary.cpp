#include "core/model/summary.hpp"

#include "core/model/cost_functions.hpp"
#include "core/support/containers.hpp"
#include "core/support/text.hpp"

#include <cmath>

namespace antscope {

Summary::Summary(const Problem& problem)
    : variables(problem.variableCount()), constraints(problem.constraintCount()),
      costFunctions(sizeOf(costFunctionsOf(problem))), smallestDomain(problem.largestDomain()),
      largestDomain(smallestDomain) {
    for (const Variable& variable : problem.variables) {
        smallestDomain = std::min(smallestDomain, variable.domain->size());
        log10Assignments += std::log10(std::max(1, variable.domain->size()));
    }
    for (const Constraint& constraint : problem.constraints) {
        largestArity = std::max(largestArity, sizeOf(constraint.scope));
        ++constraintsByKind[std::string(constraint.kindName())];
    }
    for (const CostFunction& function : costFunctionsOf(problem))
        largestArity = std::max(largestArity, sizeOf(function.scope));
}

std::string Summary::domainSizes() const {
    return withCommas(smallestDomain) +
           (smallestDomain == largestDomain ? "" : " to " + withCommas(largestDomain));
}

std::string Summary::constraintKinds() const {
    std::vector<std::string> parts;
    for (const auto& [kind, count] : constraintsByKind)
        parts.push_back(withCommas(count) + " " + kind);
    return parts.empty() ? "none" : joined(parts);
}

} // namespace antscope
