#include "core/io/modelling/overflow.hpp"

#include "core/io/files/limits.hpp"
#include "core/model/cost_functions.hpp"
#include "core/model/shapes.hpp"
#include "core/support/errors.hpp"

#include <cmath>

namespace antscope {
namespace {

[[noreturn]] void failOnOverflow() {
    throw ParseError("its arithmetic could overflow 64 bits");
}

/// The sum of the sizes of the constant and the coefficients that a LinearForm would hold.
double weightOfConstants(const Expression& expression) {
    using enum Operator;
    const bool isScaled = expression.op == multiply && expression.operands.size() == 2 &&
                          std::ranges::any_of(expression.operands, &Expression::isConstant);
    double weight = expression.isConstant() ? std::abs(static_cast<double>(expression.number))
                    : isScaled              ? 1
                                            : 0;
    for (const Expression& operand : expression.operands) {
        const double next = weightOfConstants(operand);
        if (isScaled)
            weight *= next;
        else if (expression.op == add || expression.op == subtract || expression.op == negate)
            weight += next;
    }
    if (weight > limits::magnitude)
        failOnOverflow();
    return std::max(1.0, weight);
}

/// Finds how far saturating arithmetic can be trusted. An expression's reach is a number r such that its
/// computed and its true value agree once both are clamped to ±r. It is infinite where they always agree.
class ExactReach {
public:
    explicit ExactReach(const BoundsOfVariable& ofVariable) : ofVariable_(ofVariable) {}

    double of(const Expression& expression) const {
        if (expression.operands.empty())
            return HUGE_VAL;
        std::vector<double> reaches;
        for (const Expression& operand : expression.operands)
            reaches.push_back(of(operand));
        const double reach = std::min(limits::magnitude, ofOperator(expression, reaches));
        return largest(expression) < reach ? HUGE_VAL : std::max(0.0, reach);
    }

private:
    double largest(const Expression& expression) const {
        const formula::Bounds bounds = formula::boundsOf(expression, ofVariable_);
        return std::max(-bounds.least, bounds.most);
    }

    static double allOrNothing(bool isExact) { return isExact ? HUGE_VAL : 0; }

    double ofOperator(const Expression& expression, std::span<const double> reaches) const {
        using enum Operator;
        const auto& operands = expression.operands;
        const double least = std::ranges::min(reaches);
        const double ofRest = reaches.size() > 1 ? std::ranges::min(reaches.subspan(1)) : HUGE_VAL;
        switch (expression.op) {
        case add:
        case subtract:
            return std::min(least, limits::magnitude) - mostCancelled(expression);
        case power:
            return std::min(least, allOrNothing(std::isinf(ofRest)));
        case divide:
        case modulo:
            if (expression.op == divide && operands.size() == 2 && std::isinf(ofRest))
                return std::floor(least / std::max(1.0, largest(operands[1])));
            return allOrNothing(least > largest(operands[0]));
        case compare:
            return allOrNothing(least > std::min(largest(operands[0]), largest(operands[1])));
        case member:
            return allOrNothing(least > largestValue);
        case distinctCount:
            return allOrNothing(std::isinf(least));
        case ifThenElse:
            return std::min(ofRest, allOrNothing(reaches[0] > 0));
        case element:
            return std::min(ofRest, allOrNothing(reaches[0] >= static_cast<double>(operands.size())));
        default:
            return expression.isCondition() ? allOrNothing(least > 0) : least;
        }
    }

    /// How far the terms of one sign can draw back a sum that those of the other have saturated.
    double mostCancelled(const Expression& sum) const {
        double upwards = 0;
        double downwards = 0;
        for (const Expression& term : sum.operands) {
            const formula::Bounds bounds = formula::boundsOf(term, ofVariable_);
            const bool isSubtracted = sum.op == Operator::subtract && &term != sum.operands.data();
            upwards += std::max(0.0, isSubtracted ? -bounds.least : bounds.most);
            downwards += std::max(0.0, isSubtracted ? bounds.most : -bounds.least);
        }
        return std::min(upwards, downwards);
    }

    const BoundsOfVariable& ofVariable_;
};

} // namespace

void refuseOverflowingConstants(const Expression& expression) {
    weightOfConstants(expression);
}

void refuseInexact(const Expression& expression, const BoundsOfVariable& ofVariable, double size) {
    refuseOverflowingConstants(expression);
    if (const double reach = ExactReach(ofVariable).of(expression); !std::isinf(reach) && reach <= size)
        failOnOverflow();
}

void refuseOverflow(const Problem& problem, const Constraint& constraint) {
    std::vector<formula::Bounds> bounds;
    std::vector<double> magnitudes;
    for (const VariableId variable : constraint.scope) {
        const Domain& domain = problem.domain(variable);
        bounds.push_back(domain.empty() ? formula::Bounds{}
                                        : formula::Bounds{static_cast<double>(domain.min()),
                                                          static_cast<double>(domain.max())});
        magnitudes.push_back(std::max(-bounds.back().least, bounds.back().most));
    }
    if (const auto* expression = constraint.as<Expression>();
        expression != nullptr && expression->largestMagnitude(magnitudes) > limits::magnitude)
        refuseInexact(
            *expression, [&](int position) { return bounds[position]; }, 0);
    if (const auto* linear = constraint.as<Linear>()) {
        double largest = std::abs(static_cast<double>(linear->bound));
        for (std::size_t position = 0; position < magnitudes.size(); ++position)
            largest += std::abs(static_cast<double>(linear->coefficients[position])) * magnitudes[position];
        if (largest > limits::magnitude)
            failOnOverflow();
    }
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
    if (const auto* total = objectiveAs<TotalCost>(problem)) {
        largest += size(total->constant);
        for (const CostFunction& function : total->functions) {
            largest += size(function.largestCost());
            if (const auto* const soft = std::get_if<SoftConstraint>(&function.form))
                refuseOverflow(problem, {function.scope, soft->relation});
        }
    }
    if (largest > limits::magnitude)
        throw ParseError("the objective could overflow 64 bits");
}

} // namespace antscope
