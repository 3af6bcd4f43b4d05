#include "core/io/overflow.hpp"

#include "core/io/limits.hpp"
#include "core/model/structure.hpp"
#include "core/support/errors.hpp"

#include <cmath>

namespace antscope {

void refuseOverflow(const Problem& problem, const Constraint& constraint) {
    std::vector<double> magnitudes;
    for (const VariableId variable : constraint.scope) {
        const Domain& domain = problem.domain(variable);
        magnitudes.push_back(domain.empty() ? 0 : std::max(std::abs(domain.min()), std::abs(domain.max())));
    }
    double largest = 0;
    if (const auto* expression = constraint.as<Expression>())
        largest = expression->largestMagnitude(magnitudes);
    if (const auto* linear = constraint.as<Linear>()) {
        largest = std::abs(static_cast<double>(linear->bound));
        for (std::size_t position = 0; position < magnitudes.size(); ++position)
            largest += std::abs(static_cast<double>(linear->coefficients[position])) * magnitudes[position];
    }
    if (largest > limits::magnitude)
        throw ParseError("its arithmetic could overflow 64 bits");
}

void refuseOverflow(const Problem& problem) {
    for (const Constraint& constraint : problem.constraints) {
        try {
            refuseOverflow(problem, constraint);
        } catch (const ParseError& error) {
            throw ParseError(constraint.name + ": " + error.what());
        }
    }
    const auto size = [](std::int64_t number) { return std::abs(static_cast<double>(number)); };
    double largest = 0;
    if (const auto* linear = objectiveAs<LinearSum>(problem))
        for (VariableId variable = 0; variable < problem.variableCount(); ++variable)
            largest += size(linear->coefficients[variable]) *
                       std::max(size(problem.domain(variable).min()), size(problem.domain(variable).max()));
    if (const auto* quadratic = objectiveAs<QuadraticSum>(problem)) {
        const double farthest = size(std::ranges::max(quadratic->distances, {}, size));
        for (const std::int64_t flow : quadratic->flows)
            largest += size(flow) * std::max(1.0, farthest);
    }
    if (largest > limits::magnitude)
        throw ParseError("the objective could overflow 64 bits");
}

} // namespace antscope
