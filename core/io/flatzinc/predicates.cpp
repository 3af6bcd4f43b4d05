#include "core/io/flatzinc/predicates.hpp"

#include "core/io/modelling/globals.hpp"
#include "core/support/containers.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <unordered_map>

namespace antscope::flatzinc {
namespace {

using namespace formula;

/// The arguments of a call, by position.
struct Arguments {
    Translator& translator;
    const Call& call;

    const Literal& literal(int position) const { return call.arguments[position]; }
    Expression operator[](int position) const { return translator.expressionOf(literal(position)); }
    List list(int position) const { return translator.listOf(literal(position)); }
    /// An array that must be as long as the first.
    List matching(int position) const {
        if (literal(position).array().size() != literal(0).array().size())
            throw ParseError("its arrays differ in length");
        return list(position);
    }
    ModelBuilder& model() const { return translator.model(); }
};

using Formula = Expression (*)(const Arguments&);
using Posting = void (*)(const Arguments&);

/// A condition that must hold, a function whose result is one of its arguments, or a global constraint.
struct Predicate {
    enum class Form { condition, function, global };

    Form form;
    int arguments;
    Formula formula = nullptr;
    Posting post = nullptr; ///< For a function, a better way to post it than as an equation.
    int resultAt = arguments - 1;
};

template <Comparison comparison>
Expression compared(const Arguments& given) {
    return comparing(given[0], comparison, given[1]);
}

template <Comparison comparison>
Expression sumCompared(const Arguments& given) {
    return comparing(weightedSum(given.list(0), given.matching(1)), comparison, given[2]);
}

template <Operator op>
Expression onTwo(const Arguments& given) {
    return formula::apply(op, given[0], given[1]);
}

template <Operator op, int position = 0>
Expression onArray(const Arguments& given) {
    List operands = given.list(position);
    if (operands.empty() && (op == Operator::minimum || op == Operator::maximum))
        throw ParseError("its array is empty");
    return operands.empty() ? number(op == Operator::logicalAnd ? 1 : 0)
                            : Expression{op, std::move(operands)};
}

Expression clauseOf(const Arguments& given) {
    List literals = given.list(0);
    for (Expression& negative : given.list(1))
        literals.push_back(negation(std::move(negative)));
    return anyOf(std::move(literals));
}

/// MiniZinc takes x to a negative power for 1 div x^-y.
Expression powerOf(const Arguments& given) {
    if (given.model().boundsOf(given[1]).least >= 0)
        return onTwo<Operator::power>(given);
    const Expression whole =
        formula::apply(Operator::power, given[0], formula::apply(Operator::absolute, given[1]));
    return pick(comparing(given[1], Comparison::lt, number(0)),
                {whole, formula::apply(Operator::divide, number(1), whole)});
}

/// The value that goes with the first condition that holds; the last always does.
Expression firstCase(const Arguments& given) {
    const List conditions = given.list(0);
    const List values = given.matching(1);
    if (conditions.empty())
        throw ParseError("its array is empty");
    Expression result = values.back();
    for (int at = sizeOf(values) - 2; at >= 0; --at)
        result =
            formula::apply(Operator::ifThenElse, conditions[at], values[at], given.model().named(result));
    return result;
}

void postTable(const Arguments& given) {
    const int arity = sizeOf(given.literal(0).array());
    if (arity == 0 || given.literal(1).array().size() % arity != 0)
        throw ParseError("its rows do not have one value for each variable");
    given.model().require(given.list(0), given.translator.shared(given.call, arity, [&] {
        return share(Table(arity, given.literal(1).values(), Table::Semantics::supports));
    }));
}

/// (word, symbols, next state for each state and symbol, start, accepting states); state 0 is failure.
SharedRelation automatonOf(const Arguments& given) {
    const Domain& symbols = given.literal(1).set();
    const std::vector<Value> next = given.literal(2).values();
    const Value start = given.literal(3).value();
    const int states = symbols.empty() ? 0 : sizeOf(next) / symbols.size();
    const auto isState = [states](Value state) { return state >= 0 && state <= states; };
    if (states * symbols.size() != sizeOf(next) || start == 0 || !isState(start) ||
        !std::ranges::all_of(next, isState))
        throw ParseError("its transitions do not fit its states and symbols");
    const auto renumbered = [start](int state) { return state == start ? 0 : state; };
    std::vector<Automaton::Transition> transitions;
    for (int at = 0; at < sizeOf(next); ++at)
        if (next[at] != 0)
            transitions.push_back({renumbered(at / symbols.size() + 1), symbols.valueAt(at % symbols.size()),
                                   renumbered(next[at])});
    std::vector<int> accepting = given.literal(4).set().within({1, states}).values();
    std::ranges::transform(accepting, accepting.begin(), renumbered);
    return share(Automaton(std::move(transitions), std::move(accepting)));
}

void postRegular(const Arguments& given) {
    given.model().require(given.list(0),
                          given.translator.shared(given.call, 0, [&] { return automatonOf(given); }));
}

void postInverse(const Arguments& given) {
    globals::pointBack(given.model(), given.list(0), given.literal(1).value(), given.list(2),
                       given.literal(3).value());
    globals::pointBack(given.model(), given.list(2), given.literal(3).value(), given.list(0),
                       given.literal(1).value());
}

void postCardinality(const Arguments& given) {
    if (given.literal(1).array().size() != given.literal(2).array().size())
        throw ParseError("its arrays differ in length");
    globals::cardinality(given.model(), given.list(0), given.list(1), given.list(2));
}

void postRectangles(const Arguments& given) {
    const auto pairs = [&](int first) {
        globals::Matrix rows = globals::asColumn(given.matching(first));
        const List seconds = given.matching(first + 1);
        for (std::size_t at = 0; at < rows.size(); ++at)
            rows[at].push_back(seconds[at]);
        return rows;
    };
    globals::noOverlap(given.model(), pairs(0), pairs(2), false);
}

using Predicates = std::unordered_map<std::string_view, Predicate>;

Predicates standardPredicates() {
    using enum Comparison;
    using enum Operator;
    using enum Predicate::Form;
    const Predicate lookUp{function, 3,
                           [](const Arguments& given) { return pick(plus(given[0], -1), given.list(1)); },
                           [](const Arguments& given) {
                               globals::element(given.model(), given[0], 1, given.list(1), given[2]);
                           }};
    const Predicate copy{function, 2, [](const Arguments& given) { return given[0]; }};
    const Predicate opposite{function, 2, [](const Arguments& given) { return negation(given[0]); }};
    return {
        {"int_eq", {condition, 2, compared<eq>}},
        {"int_ne", {condition, 2, compared<ne>}},
        {"int_le", {condition, 2, compared<le>}},
        {"int_lt", {condition, 2, compared<lt>}},
        {"int_ge", {condition, 2, compared<ge>}},
        {"int_gt", {condition, 2, compared<gt>}},
        {"int_lin_eq", {condition, 3, sumCompared<eq>}},
        {"int_lin_ne", {condition, 3, sumCompared<ne>}},
        {"int_lin_le", {condition, 3, sumCompared<le>}},
        {"int_lin_lt", {condition, 3, sumCompared<lt>}},
        {"bool_eq", {condition, 2, compared<eq>}},
        {"bool_ne", {condition, 2, compared<ne>}},
        {"bool_le", {condition, 2, compared<le>}},
        {"bool_lt", {condition, 2, compared<lt>}},
        {"bool_lin_eq", {condition, 3, sumCompared<eq>}},
        {"bool_lin_le", {condition, 3, sumCompared<le>}},
        {"bool_and", {condition, 2, onTwo<logicalAnd>}},
        {"bool_or", {condition, 2, onTwo<logicalOr>}},
        {"bool_xor", {condition, 2, onTwo<logicalXor>}},
        {"bool_clause", {condition, 2, clauseOf}},
        {"array_bool_and", {condition, 1, onArray<logicalAnd>}},
        {"array_bool_or", {condition, 1, onArray<logicalOr>}},
        {"array_bool_xor", {condition, 1, onArray<logicalXor>}},
        {"set_in",
         {condition, 2, [](const Arguments& given) { return memberOf(given[0], given.literal(1).set()); }}},
        {"bool2int", copy},
        {"bool_not", opposite},
        {"int_abs", {function, 2, [](const Arguments& given) { return formula::apply(absolute, given[0]); }}},
        {"int_negate",
         {function, 2, [](const Arguments& given) { return formula::apply(negate, given[0]); }}},
        {"int_plus", {function, 3, onTwo<add>}},
        {"int_minus", {function, 3, onTwo<subtract>}},
        {"int_times", {function, 3, onTwo<multiply>}},
        {"int_div", {function, 3, onTwo<divide>}},
        {"int_mod", {function, 3, onTwo<modulo>}},
        {"int_min", {function, 3, onTwo<minimum>}},
        {"int_max", {function, 3, onTwo<maximum>}},
        {"int_pow", {function, 3, powerOf}},
        {"int_pow_fixed", {function, 3, powerOf}},
        {"array_int_minimum",
         {.form = function, .arguments = 2, .formula = onArray<minimum, 1>, .resultAt = 0}},
        {"array_int_maximum",
         {.form = function, .arguments = 2, .formula = onArray<maximum, 1>, .resultAt = 0}},
        {"array_int_element", lookUp},
        {"array_bool_element", lookUp},
        {"array_var_int_element", lookUp},
        {"array_var_bool_element", lookUp},
    };
}

Predicates libraryPredicates() {
    using enum Predicate::Form;
    const auto whole = [](int arguments, Posting post) {
        return Predicate{global, arguments, nullptr, post};
    };
    const Predicate allDifferent =
        whole(1, [](const Arguments& given) { globals::allDifferent(given.model(), given.list(0)); });
    return {
        {"antscope_minimum", {function, 2, onArray<Operator::minimum>}},
        {"antscope_maximum", {function, 2, onArray<Operator::maximum>}},
        {"antscope_nvalue", {function, 2, onArray<Operator::distinctCount>}},
        {"antscope_cases", {function, 3, firstCase}},
        {"antscope_bool_cases", {function, 3, firstCase}},
        {"antscope_all_different", allDifferent},
        {"all_different_int", allDifferent},
        {"fzn_all_different_int", allDifferent},
        {"antscope_all_different_except", whole(2,
                                                [](const Arguments& given) {
                                                    globals::allDifferent(given.model(), given.list(0),
                                                                          given.literal(1).set());
                                                })},
        {"antscope_table", whole(2, postTable)},
        {"antscope_regular", whole(5, postRegular)},
        {"antscope_inverse", whole(4, postInverse)},
        {"antscope_cardinality", whole(3, postCardinality)},
        {"antscope_rectangles", whole(4, postRectangles)},
        {"antscope_subcircuit", whole(2,
                                      [](const Arguments& given) {
                                          globals::circuit(given.model(), given.list(0),
                                                           given.literal(1).value());
                                      })},
        {"antscope_precedence", whole(2,
                                      [](const Arguments& given) {
                                          globals::precedence(given.model(), given.list(0),
                                                              given.literal(1).values(), false);
                                      })},
        {"antscope_cumulative", whole(4,
                                      [](const Arguments& given) {
                                          globals::cumulative(given.model(), given.list(0), given.matching(1),
                                                              {}, given.matching(2), given[3]);
                                      })},
    };
}

/// A condition with one more argument, with or without "_reif", is the function that gives its truth.
Predicate predicateOf(const Call& call) {
    static const Predicates all = [] {
        Predicates both = standardPredicates();
        both.merge(libraryPredicates());
        return both;
    }();
    const bool reified = call.name.ends_with("_reif");
    const auto found = all.find(std::string_view(call.name).substr(0, call.name.size() - (reified ? 5 : 0)));
    if (found == all.end() || (reified && found->second.form != Predicate::Form::condition))
        throw ParseError("this predicate is not supported; compile the model with Antscope's solver library");
    Predicate predicate = found->second;
    if (predicate.form == Predicate::Form::condition &&
        (reified || sizeOf(call.arguments) > predicate.arguments))
        predicate = {Predicate::Form::function, predicate.arguments + 1, predicate.formula};
    if (sizeOf(call.arguments) != predicate.arguments)
        throw ParseError(fmt::format("it takes {}, not {}", counted(predicate.arguments, "argument"),
                                     call.arguments.size()));
    return predicate;
}

bool isLinearEquation(const Call& call) {
    return call.name == "int_lin_eq" && call.arguments.size() == 3;
}

bool isEquality(const Call& call) {
    return (call.name == "int_eq" || call.name == "bool_eq" || call.name == "bool2int") &&
           call.arguments.size() == 2;
}

} // namespace

std::vector<int> definableBy(const Call& call) {
    std::vector<int> found;
    const Predicate predicate = predicateOf(call);
    if (isLinearEquation(call)) {
        const auto& coefficients = call.arguments[0].array();
        const auto& terms = call.arguments[1].array();
        for (std::size_t at = 0; at < std::min(terms.size(), coefficients.size()); ++at)
            if (std::abs(coefficients[at].integer()) == 1)
                terms[at].listVariables(found);
        return found;
    }
    if (isEquality(call) && call.arguments[0].variable())
        found.push_back(*call.arguments[0].variable());
    if (isEquality(call) || predicate.form == Predicate::Form::function)
        if (const auto result = call.arguments[predicate.resultAt].variable())
            found.push_back(*result);
    return found;
}

Expression Translator::expressionOf(const Literal& literal) const {
    return literal.variable() ? meanings_[*literal.variable()] : number(literal.integer());
}

List Translator::listOf(const Literal& array) const {
    List list;
    for (const Literal& item : array.array())
        list.push_back(expressionOf(item));
    return list;
}

Expression Translator::formulaFor(int variable, const Call& call) {
    const Arguments given{*this, call};
    if (isEquality(call))
        return given[call.arguments[0].variable() == variable ? 1 : 0];
    if (!isLinearEquation(call))
        return predicateOf(call).formula(given);

    const auto& terms = call.arguments[1].array();
    const List coefficients = given.list(0);
    const List factors = given.matching(1);
    const auto own = std::ranges::find(terms, variable, &Literal::variable) - terms.begin();
    const std::int64_t sign = coefficients[own].number;
    List rest{times(number(sign), given[2])};
    for (int at = 0; at < sizeOf(terms); ++at)
        if (at != own)
            rest.push_back(times(number(-sign * coefficients[at].number), factors[at]));
    return sumOf(std::move(rest));
}

void Translator::require(const Call& call) {
    const Arguments given{*this, call};
    const Predicate predicate = predicateOf(call);
    if (predicate.post != nullptr)
        return predicate.post(given);
    Expression meaning = predicate.formula(given);
    if (predicate.form == Predicate::Form::condition)
        return model_.require(std::move(meaning));
    Expression result = given[predicate.resultAt];
    if (!meaning.isCondition())
        model_.require(equal(std::move(meaning), std::move(result)));
    else if (result.isConstant())
        model_.require(result.number != 0 ? std::move(meaning) : negation(std::move(meaning)));
    else
        model_.require(formula::apply(Operator::equivalent, std::move(meaning), std::move(result)));
}

SharedRelation Translator::shared(const Call& call, int arity, const std::function<SharedRelation()>& make) {
    std::vector<std::intptr_t> identities{arity};
    const auto identity =
        Overloaded{[](std::int64_t value) -> std::intptr_t { return value; },
                   [](Reference) -> std::intptr_t { throw ParseError("expected a constant"); },
                   [](const auto& pointer) { return reinterpret_cast<std::intptr_t>(pointer.get()); }};
    for (const Literal& argument : std::span(call.arguments).subspan(1))
        identities.push_back(std::visit(identity, argument.held));
    SharedRelation& known = relations_[{call.name, identities}];
    if (!known)
        known = make();
    return known;
}

} // namespace antscope::flatzinc
