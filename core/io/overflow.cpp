#include "core/io/overflow.hpp"

#include "core/io/limits.hpp"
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

} // namespace antscope
