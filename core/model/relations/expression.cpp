#include "core/model/relations/expression.hpp"

#include <algorithm>
#include <cmath>

namespace antscope {
namespace {

std::int64_t integerPower(std::int64_t base, std::int64_t exponent) {
    if (exponent < 0)
        return Expression::undefined;
    std::int64_t result = 1;
    while (exponent > 0) {
        if (exponent % 2 == 1)
            result *= base;
        exponent /= 2;
        if (exponent > 0)
            base *= base;
    }
    return result;
}

std::int64_t applyArithmetic(Operator op, std::int64_t left, std::int64_t right) {
    if (left == Expression::undefined || right == Expression::undefined)
        return Expression::undefined;
    switch (op) {
    case Operator::add:
        return left + right;
    case Operator::subtract:
        return left - right;
    case Operator::multiply:
        return left * right;
    case Operator::divide:
        return right == 0 ? Expression::undefined : left / right;
    case Operator::modulo:
        return right == 0 ? Expression::undefined : left % right;
    case Operator::power:
        return integerPower(left, right);
    case Operator::minimum:
        return std::min(left, right);
    default:
        return std::max(left, right);
    }
}

/// +1 where the operands are the variables at positions 0 and 1, -1 for 1 and 0, and otherwise 0.
int pairDirection(const Expression& expression) {
    const auto& operands = expression.operands;
    if (operands.size() != 2 || operands[0].op != Operator::variable ||
        operands[1].op != Operator::variable || operands[0].number + operands[1].number != 1)
        return 0;
    return operands[0].number == 0 ? 1 : -1;
}

} // namespace

bool Expression::holds(Tuple tuple) const {
    const std::int64_t value = evaluate(tuple);
    return value != 0 && value != undefined;
}

std::int64_t Expression::evaluate(Tuple tuple) const {
    const auto isTrue = [tuple](const Expression& operand) { return operand.holds(tuple); };
    switch (op) {
    case Operator::constant:
        return number;
    case Operator::variable:
        return tuple[number];
    case Operator::compare: {
        const std::int64_t left = operands[0].evaluate(tuple);
        const std::int64_t right = operands[1].evaluate(tuple);
        return left != undefined && right != undefined && compare(left, comparison, right);
    }
    case Operator::negate:
        return applyArithmetic(Operator::subtract, 0, operands[0].evaluate(tuple));
    case Operator::absolute: {
        const std::int64_t value = operands[0].evaluate(tuple);
        return value == undefined ? undefined : std::abs(value);
    }
    case Operator::logicalNot:
        return !isTrue(operands[0]);
    case Operator::logicalAnd:
        return std::ranges::all_of(operands, isTrue);
    case Operator::logicalOr:
        return std::ranges::any_of(operands, isTrue);
    case Operator::logicalXor:
        return std::ranges::count_if(operands, isTrue) % 2;
    case Operator::equivalent:
        return isTrue(operands[0]) == isTrue(operands[1]);
    case Operator::ifThenElse:
        return operands[isTrue(operands[0]) ? 1 : 2].evaluate(tuple);
    default: {
        std::int64_t result = operands[0].evaluate(tuple);
        for (const Expression& operand : std::span(operands).subspan(1))
            result = applyArithmetic(op, result, operand.evaluate(tuple));
        return result;
    }
    }
}

Expression Expression::substituted(std::span<const Term> arguments) const {
    if (op == Operator::variable) {
        const Term argument = arguments[number];
        return argument.isConstant ? constant(argument.number) : variable(argument.number);
    }
    Expression copy{op, {}, number, comparison};
    copy.operands.reserve(operands.size());
    for (const Expression& operand : operands)
        copy.operands.push_back(operand.substituted(arguments));
    return copy;
}

double Expression::largestMagnitude(std::span<const double> variableMagnitudes) const {
    if (op == Operator::constant)
        return std::max(1.0, std::abs(static_cast<double>(number)));
    if (op == Operator::variable)
        return std::max(1.0, variableMagnitudes[number]);
    double largest = operands[0].largestMagnitude(variableMagnitudes);
    for (const Expression& operand : std::span(operands).subspan(1)) {
        const double next = operand.largestMagnitude(variableMagnitudes);
        if (op == Operator::add || op == Operator::subtract)
            largest += next;
        else if (op == Operator::multiply)
            largest *= next;
        else if (op == Operator::power)
            largest = std::max(next, std::pow(largest, next));
        else
            largest = std::max(largest, next);
    }
    return largest;
}

std::optional<Difference> Expression::asDifference() const {
    if (op != Operator::compare)
        return std::nullopt;
    if (const int direction = pairDirection(*this); direction != 0)
        return Difference{false, direction > 0 ? comparison : mirrored(comparison), 0};

    const bool boundFirst = operands[0].op == Operator::constant;
    const Expression& bound = operands[boundFirst ? 0 : 1];
    const Expression& side = operands[boundFirst ? 1 : 0];
    const Comparison sideToBound = boundFirst ? mirrored(comparison) : comparison;
    const bool absolute = side.op == Operator::absolute;
    const Expression& subtraction = absolute ? side.operands[0] : side;
    if (bound.op != Operator::constant || std::abs(bound.number) > largestValue ||
        subtraction.op != Operator::subtract || pairDirection(subtraction) == 0)
        return std::nullopt;
    const auto limit = static_cast<Value>(bound.number);
    if (absolute || pairDirection(subtraction) > 0)
        return Difference{absolute, sideToBound, limit};
    return Difference{false, mirrored(sideToBound), -limit};
}

} // namespace antscope
