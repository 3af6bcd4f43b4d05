#include "core/io/functional_notation.hpp"

#include "core/io/limits.hpp"
#include "core/support/containers.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace antscope {
namespace {

struct OperatorSpelling {
    std::string_view name;
    Operator op;
    int operands;
    bool takesMore = false;
};

constexpr std::array<OperatorSpelling, 16> spellings{{
    {"neg", Operator::negate, 1},
    {"abs", Operator::absolute, 1},
    {"add", Operator::add, 2, true},
    {"sub", Operator::subtract, 2},
    {"mul", Operator::multiply, 2, true},
    {"div", Operator::divide, 2},
    {"mod", Operator::modulo, 2},
    {"pow", Operator::power, 2},
    {"min", Operator::minimum, 2, true},
    {"max", Operator::maximum, 2, true},
    {"not", Operator::logicalNot, 1},
    {"and", Operator::logicalAnd, 2, true},
    {"or", Operator::logicalOr, 2, true},
    {"xor", Operator::logicalXor, 2, true},
    {"iff", Operator::equivalent, 2},
    {"if", Operator::ifThenElse, 3},
}};

Expression applyNamed(std::string_view name, std::vector<Expression> operands) {
    const auto require = [&](int count, bool orMore = false) {
        if (sizeOf(operands) < count || (sizeOf(operands) > count && !orMore))
            throw ParseError(fmt::format("{} takes {}, not {}", inQuotes(name), counted(count, "operand"),
                                         operands.size()));
    };
    const auto wrapped = [](Operator op, Expression operand) {
        Expression outer{op, {}};
        outer.operands.push_back(std::move(operand));
        return outer;
    };
    if (const auto comparison = comparisonNamed(name)) {
        require(2);
        return {Operator::compare, std::move(operands), 0, *comparison};
    }
    if (const auto* known = std::ranges::find(spellings, name, &OperatorSpelling::name);
        known != spellings.end()) {
        require(known->operands, known->takesMore);
        return {known->op, std::move(operands)};
    }
    if (name == "dist") {
        require(2);
        return wrapped(Operator::absolute, {Operator::subtract, std::move(operands)});
    }
    if (name == "imp") {
        require(2);
        operands[0] = wrapped(Operator::logicalNot, std::move(operands[0]));
        return {Operator::logicalOr, std::move(operands)};
    }
    if (name == "sqr") {
        require(1);
        operands.push_back(Expression::constant(2));
        return {Operator::power, std::move(operands)};
    }
    throw ParseError("unknown operator " + inQuotes(name));
}

class FunctionalParser {
public:
    FunctionalParser(std::string_view text, const std::vector<std::string>& names)
        : rest_(text), names_(names) {}

    Expression parseAll() {
        Expression whole = parse(0);
        if (!trimmed(rest_).empty())
            throw ParseError("unexpected " + inQuotes(trimmed(rest_)) + " after the expression");
        return whole;
    }

private:
    Expression parse(int depth) {
        if (depth > limits::nesting)
            throw ParseError(
                fmt::format("the expression is nested deeper than the limit of {}", limits::nesting));
        rest_ = trimmed(rest_);
        const std::string_view word = rest_.substr(0, rest_.find_first_of("(), \t\n"));
        rest_.remove_prefix(word.size());
        if (!accept('('))
            return leaf(word);
        std::vector<Expression> operands;
        do
            operands.push_back(parse(depth + 1));
        while (accept(','));
        if (!accept(')'))
            throw ParseError("a ')' is missing after the operands of " + inQuotes(word));
        return applyNamed(lowerCase(word), std::move(operands));
    }

    Expression leaf(std::string_view word) const {
        if (const auto named = std::ranges::find(names_, word); named != names_.end())
            return Expression::variable(static_cast<int>(named - names_.begin()));
        if (word == "true" || word == "false")
            return Expression::constant(word == "true" ? 1 : 0);
        if (const auto number = parseInteger(word); number && *number != Expression::undefined)
            return Expression::constant(*number);
        throw ParseError(word.empty() ? "an operand is missing in the expression"
                                      : inQuotes(word) + " is neither a parameter nor an integer");
    }

    bool accept(char symbol) {
        rest_ = trimmed(rest_);
        const bool found = rest_.starts_with(symbol);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    std::string_view rest_;
    const std::vector<std::string>& names_;
};

} // namespace

Expression parseFunctional(std::string_view text, const std::vector<std::string>& names) {
    return FunctionalParser(text, names).parseAll();
}

std::string toFunctional(const Expression& expression, const std::vector<std::string>& names) {
    if (expression.op == Operator::constant)
        return std::to_string(expression.number);
    if (expression.op == Operator::variable)
        return names[expression.number];
    std::vector<std::string> operands;
    for (const Expression& operand : expression.operands)
        operands.push_back(toFunctional(operand, names));
    const std::string_view name =
        expression.op == Operator::compare
            ? nameOf(expression.comparison)
            : std::ranges::find(spellings, expression.op, &OperatorSpelling::op)->name;
    return fmt::format("{}({})", name, joined(operands, ","));
}

} // namespace antscope
