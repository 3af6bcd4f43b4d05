#include "tests/support/problems.hpp"

#include "core/generate/generator.hpp"
#include "core/generate/random_csp.hpp"
#include "core/io/modelling/functional_notation.hpp"
#include "core/model/cost_functions.hpp"
#include "core/solvers/catalogue.hpp"
#include "core/support/containers.hpp"

namespace antscope::testing {
namespace {

Comparison randomComparison(Random& random) {
    return static_cast<Comparison>(random.below(sizeOf(comparisonNames)));
}

Term randomTerm(Random& random, int arity) {
    return random.chance(0.35) ? Term::constant(random.between(0, 3)) : Term::at(random.below(arity));
}

std::string randomFormula(Random& random, int arity, int depth) {
    if (depth == 0 || random.chance(0.15))
        return random.chance(0.3) ? std::to_string(random.between(-2, 3))
                                  : "X" + std::to_string(random.below(arity));
    static const std::vector<std::pair<std::string, int>> operators{
        {"neg", 1}, {"abs", 1}, {"not", 1}, {"sqr", 1}, {"add", 3}, {"sub", 2}, {"mul", 2},
        {"div", 2}, {"mod", 2}, {"min", 2}, {"max", 3}, {"and", 2}, {"or", 3},  {"xor", 2},
        {"iff", 2}, {"if", 3},  {"eq", 2},  {"ne", 2},  {"lt", 2},  {"ge", 2}};
    const auto [name, operands] = random.pick(operators);
    std::string text = name;
    for (int operand = 0; operand < operands; ++operand)
        text += (operand == 0 ? "(" : ",") + randomFormula(random, arity, depth - 1);
    return text + ")";
}

Table randomTable(Random& random, const Problem& problem, const std::vector<VariableId>& scope) {
    const bool supports = random.chance(0.4);
    std::vector<Value> values;
    for (int tuple = random.below(supports ? 30 : 12); tuple > 0; --tuple)
        for (const VariableId variable : scope)
            values.push_back(random.pick(problem.domain(variable).values()));
    if (random.chance(0.3))
        std::ranges::replace_if(
            values, [&](Value) { return random.chance(0.3); }, Table::any);
    return {sizeOf(scope), values, supports ? Table::Semantics::supports : Table::Semantics::conflicts};
}

Cumulative randomCumulative(Random& random, int arity) {
    Cumulative relation{
        {}, random.chance(0.5) ? Term::constant(random.between(2, 5)) : randomTerm(random, arity)};
    for (int task = random.between(1, 3); task > 0; --task) {
        Cumulative::Task& added = relation.tasks.emplace_back(
            Cumulative::Task{Term::at(random.below(arity)), randomTerm(random, arity),
                             Term::at(random.below(arity)), randomTerm(random, arity)});
        for (Term* const figure : {&*added.duration, &added.height})
            if (figure->isConstant && random.chance(0.2))
                figure->number = -figure->number;
        if (const int omitted = random.below(8); omitted < 7)
            (omitted == 0 ? added.origin : omitted == 1 ? added.duration : added.end).reset();
    }
    return relation;
}

Automaton randomAutomaton(Random& random) {
    std::vector<Automaton::Transition> transitions;
    const bool deterministic = random.chance(0.5);
    for (int state = 0; state < 3; ++state)
        for (Value symbol = -1; symbol <= 6; ++symbol)
            for (int copies = random.below(deterministic ? 2 : 3); copies > 0; --copies)
                transitions.push_back({state, symbol, random.below(4)});
    return {transitions, {random.below(4), random.below(5)}};
}

SharedRelation randomRelation(Random& random, const Problem& problem, const std::vector<VariableId>& scope,
                              const ProblemShape& shape) {
    const int arity = sizeOf(scope);
    const int kind = random.below(11);
    if (kind <= 2 && arity == 2)
        return share(Difference{random.chance(0.5), randomComparison(random),
                                random.chance(0.3) ? 0 : random.between(-2, 3)});
    if (kind == 3) {
        const std::string formula =
            std::string(nameOf(randomComparison(random))) + "(" + randomFormula(random, arity, 2) + ",X0)";
        return share(parseFunctional(formula, {"X0", "X1", "X2", "X3"}));
    }
    if (kind == 4) {
        Linear linear{std::vector<std::int64_t>(arity), randomComparison(random), random.between(-3, 8)};
        for (std::int64_t& coefficient : linear.coefficients)
            coefficient = random.between(-3, 3);
        return share(linear);
    }
    if (kind == 5 && shape.allDifferent)
        return share(AllDifferent{std::vector<Value>(random.below(2), 1)});
    if (kind == 6)
        return share(Element{randomTerm(random, arity),
                             {randomTerm(random, arity), randomTerm(random, arity), Term::at(0)},
                             randomTerm(random, arity)});
    if (kind == 9)
        return share(randomAutomaton(random));
    if (kind == 10)
        return share(Circuit{random.between(-1, 1)});
    return kind == 7 ? share(randomCumulative(random, arity)) : share(randomTable(random, problem, scope));
}

} // namespace

Problem parseProblem(const std::string& text, const std::string& name, const ReadOptions& options) {
    Progress unwatched;
    return readProblemFromBytes(text, name, options, unwatched);
}

Problem randomProblem(Random& random, const ProblemShape& shape) {
    Problem problem;
    for (int variable = random.between(1, shape.mostVariables); variable > 0; --variable) {
        std::vector<Value> values(random.between(1, shape.mostValues));
        for (Value& value : values)
            value = random.between(-1, shape.mostValues + 1);
        const bool copies = !problem.variables.empty() && random.chance(0.4);
        problem.variables.push_back(
            {"x" + std::to_string(variable), copies ? problem.variables.back().domain : Domain::of(values)});
    }
    for (int constraint = random.between(0, shape.mostConstraints); constraint > 0; --constraint) {
        std::vector<VariableId> scope(random.chance(0.5) ? 2 : random.between(1, shape.onlyBinary ? 2 : 4));
        for (VariableId& variable : scope)
            variable = random.below(problem.variableCount());
        problem.constraints.push_back({scope, randomRelation(random, problem, scope, shape)});
    }
    return problem;
}

Problem randomOptimisation(Random& random, int size) {
    const auto numbers = [&](int count, int least, int most) {
        std::vector<std::int64_t> drawn(count);
        for (std::int64_t& number : drawn)
            number = random.between(least, most);
        return drawn;
    };
    const auto sense = random.chance(0.5) ? Objective::Sense::minimise : Objective::Sense::maximise;
    Problem problem;
    if (const int kind = random.below(3); kind == 0) {
        problem = randomProblem(random, {size, 4, 4});
    } else if (kind == 1) {
        const int items = random.between(2, 2 * size);
        problem.addVariables(items, "x", Domain::range(0, 1));
        for (int edge = random.below(2 * items); edge > 0; --edge)
            problem.constraints.push_back(
                {{random.below(items), random.below(items)}, share(Linear{{1, 1}, Comparison::le, 1})});
        for (int row = random.below(4); row > 0; --row)
            problem.constraints.push_back(
                {indicesBelow(items),
                 share(Linear{numbers(items, -1, 6), randomComparison(random), random.between(2, 12)})});
    } else {
        const int places = random.between(1, size);
        problem.addVariables(places, "x", Domain::range(1, places));
        problem.constraints.push_back({indicesBelow(places), share(AllDifferent{})});
        problem.objective = {
            sense, QuadraticSum{places, numbers(places * places, -2, 9), numbers(places * places, -2, 9)}};
        return problem;
    }
    problem.objective = {sense, LinearSum{numbers(problem.variableCount(), -9, 9)}};
    return problem;
}

Problem randomWeighted(Random& random, bool onlyBinary, std::int64_t dearest) {
    Problem problem = randomProblem(random, {5, 4, 6, onlyBinary});
    const auto anyCost = [&] { return random.chance(0.5) ? dearest - random.below(9) : random.below(9); };
    TotalCost total{random.below(3)};
    std::erase_if(problem.constraints, [&](const Constraint& constraint) {
        if (constraint.scope.empty() || random.chance(0.25))
            return false;
        total.functions.push_back({constraint.scope, SoftConstraint{constraint.relation, anyCost()}});
        return true;
    });
    for (int tables = random.between(1, 6); tables > 0; --tables) {
        std::vector<VariableId> scope(random.between(1, onlyBinary ? 2 : 3));
        std::ranges::generate(scope, [&] { return random.below(problem.variableCount()); });
        std::vector<Value> values;
        std::vector<Cost> costs(random.below(8));
        for (Cost& cost : costs) {
            cost = anyCost();
            for (const VariableId variable : scope)
                values.push_back(random.pick(problem.domain(variable).values()));
        }
        total.functions.push_back(
            {scope, std::make_shared<const CostTable>(sizeOf(scope), values, costs,
                                                      random.chance(0.5) ? 0 : anyCost())});
    }
    problem.objective = Objective{.totalCost = std::make_shared<const TotalCost>(std::move(total))};
    return problem;
}

Problem generated(std::string_view generator, std::string_view settings, std::uint64_t seed,
                  const std::string& kind) {
    Progress unwatched;
    const Generator& maker = generatorNamed(generator);
    return parseProblem(generate(maker, maker.settings.withDefaults(settings), seed, unwatched),
                        "made" + maker.extension, {.kind = kind});
}

Problem modelA(int variables, int values, double density, double tightness, std::uint64_t seed) {
    Random random(seed);
    Progress unwatched;
    return RandomCsp{variables, values, density, tightness}.build(random, unwatched);
}

RunSpec specFor(Problem problem, std::string_view variant, std::string_view settings, std::int64_t cycles) {
    RunSpec spec(std::make_shared<const Problem>(std::move(problem)), variantNamed(variant));
    spec.settings = spec.settings.withDefaults(settings);
    spec.limits.cycles = cycles;
    return spec;
}

void forEachAssignment(const Problem& problem, const std::function<void(const Assignment&)>& visit) {
    Assignment assignment;
    const std::function<void()> extend = [&] {
        if (sizeOf(assignment) == problem.variableCount()) {
            visit(assignment);
            return;
        }
        for (const Value value : problem.domain(sizeOf(assignment)).values()) {
            assignment.push_back(value);
            extend();
            assignment.pop_back();
        }
    };
    extend();
}

} // namespace antscope::testing
