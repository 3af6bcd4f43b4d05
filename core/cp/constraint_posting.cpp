#include "core/cp/constraint_posting.hpp"

#include "core/support/containers.hpp"

namespace antscope::cp {
namespace {

Gecode::IntRelType relationType(Comparison comparison) {
    using namespace Gecode;
    return std::array{IRT_EQ, IRT_NQ, IRT_LE, IRT_LQ, IRT_GR, IRT_GQ}.at(
        static_cast<std::size_t>(comparison));
}

Gecode::IntVar variableOf(Gecode::Home& home, const Gecode::IntVarArgs& scope, Term term) {
    return term.isConstant ? Gecode::IntVar(home, term.number, term.number) : scope[term.number];
}

void postTuples(Gecode::Home home, const Gecode::IntVarArgs& variables, const Gecode::TupleSet& tuples) {
    if (tuples.tuples() == 0)
        home.fail();
    else
        Gecode::extensional(home, variables, tuples);
}

} // namespace

void ConstraintPoster::post(const Constraint& constraint, Gecode::PropagatorGroup group) {
    Gecode::Home home = space_(group);
    if (constraint.scope.empty() && !holds(*constraint.relation, {}))
        home.fail();
    if (constraint.scope.empty() || home.failed())
        return;
    Gecode::IntVarArgs scope;
    for (const VariableId variable : constraint.scope)
        scope << space_.variables[variable];

    // Several of Gecode's propagators refuse a variable that occurs twice.
    const bool repeats = constraint.distinctVariables().size() != constraint.scope.size();
    const auto byKind = Overloaded{
        [&](const Table& table) {
            return postKind(home, scope, table, listedTuples_[constraint.relation.get()]);
        },
        [](const Expression&) { return false; },
        [](const Linear&) { return false; },
        [&](const auto& kind) { return postKind(home, scope, kind); },
    };
    if ((repeats || !std::visit(byKind, *constraint.relation)) && !postTabulated(home, constraint))
        postForwardCheck(home, scope, *constraint.relation);
}

bool ConstraintPoster::postKind(Gecode::Home home, const Gecode::IntVarArgs& scope,
                                const Difference& difference) {
    using enum Comparison;
    if (!difference.absolute && difference.bound == 0)
        Gecode::rel(home, scope[0], relationType(difference.comparison), scope[1], Gecode::IPL_DOM);
    else if (!difference.absolute)
        Gecode::linear(home, Gecode::IntArgs({1, -1}), scope, relationType(difference.comparison),
                       difference.bound);
    else if (difference.comparison == ge || difference.comparison == gt)
        postLeastDistance(home, scope[0], scope[1], difference.bound + (difference.comparison == gt ? 1 : 0));
    else
        return false;
    return true;
}

bool ConstraintPoster::postKind(const Gecode::Home& home, const Gecode::IntVarArgs& scope, const Table& table,
                                Gecode::TupleSet& tuples) {
    if (table.semantics() != Table::Semantics::supports)
        return false;
    if (!tuples) {
        tuples.init(table.arity());
        for (int index = 0; index < table.size(); ++index)
            tuples.add(Gecode::IntArgs(table.arity(), table.tuple(index).data()));
        tuples.finalize();
    }
    postTuples(home, scope, tuples);
    return true;
}

bool ConstraintPoster::postKind(Gecode::Home home, const Gecode::IntVarArgs& scope,
                                const AllDifferent& relation) const {
    Gecode::IntVarArgs all = scope;
    for (const Value taken : relation.constants)
        all << Gecode::IntVar(home, taken, taken);
    // Matching pays where solutions are hard to find, and is wasted on the permutations of an optimisation.
    Gecode::distinct(home, all, problem_.objective ? Gecode::IPL_VAL : Gecode::IPL_DOM);
    return true;
}

bool ConstraintPoster::postKind(Gecode::Home home, const Gecode::IntVarArgs& scope, const Element& element) {
    std::vector<Term> terms = element.items;
    terms.insert(terms.end(), {element.index, element.result});
    std::erase_if(terms, [](Term term) { return term.isConstant; });
    std::ranges::sort(terms);
    if (std::ranges::adjacent_find(terms) != terms.end())
        return false;

    Gecode::IntVarArgs items{Gecode::IntVar(home, 0, 0)}; // Gecode counts from 0.
    for (const Term item : element.items)
        items << variableOf(home, scope, item);
    const Gecode::IntVar index = variableOf(home, scope, element.index);
    Gecode::rel(home, index, Gecode::IRT_GQ, 1);
    Gecode::element(home, items, index, variableOf(home, scope, element.result), Gecode::IPL_DOM);
    return true;
}

bool ConstraintPoster::postKind(Gecode::Home home, const Gecode::IntVarArgs& scope,
                                const Cumulative& cumulative) {
    constexpr int largestFigure = 100'000; // Gecode multiplies these together.
    const auto isModest = [](const std::optional<Term>& term) {
        return term && term->isConstant && term->number >= 0 && term->number <= largestFigure;
    };
    const auto isPlain = [&](const Cumulative::Task& task) {
        return task.origin && isModest(task.duration) && isModest(task.height);
    };
    if (!isModest(cumulative.limit) || !std::ranges::all_of(cumulative.tasks, isPlain))
        return false;

    Gecode::IntVarArgs origins;
    Gecode::IntArgs durations;
    Gecode::IntArgs heights;
    for (const Cumulative::Task& task : cumulative.tasks) {
        // A copy of its own for each task, since two tasks may start together.
        const Gecode::IntVar origin(home, -largestValue, largestValue);
        Gecode::rel(home, origin, Gecode::IRT_EQ, variableOf(home, scope, *task.origin), Gecode::IPL_DOM);
        if (task.end)
            Gecode::linear(home, Gecode::IntArgs({1, -1}),
                           Gecode::IntVarArgs({variableOf(home, scope, *task.end), origin}), Gecode::IRT_EQ,
                           task.duration->number);
        if (task.duration->number > 0 && task.height.number > 0) {
            origins << origin;
            durations << task.duration->number;
            heights << task.height.number;
        }
    }
    if (origins.size() > 0)
        Gecode::cumulative(home, cumulative.limit.number, origins, durations, heights);
    return true;
}

bool ConstraintPoster::postTabulated(const Gecode::Home& home, const Constraint& constraint) {
    constexpr double mostTuplesInOneTable = 200'000;
    std::vector<std::pair<const Domain*, int>> shape;
    std::vector<std::vector<Value>> domains;
    Gecode::IntVarArgs distinct;
    double count = 1;
    for (const VariableId variable : constraint.scope) {
        const auto first =
            static_cast<int>(std::ranges::find(constraint.scope, variable) - constraint.scope.begin());
        const bool isNew = first == sizeOf(shape);
        shape.emplace_back(&problem_.domain(variable), isNew ? distinct.size() : shape[first].second);
        if (!isNew)
            continue;
        count *= problem_.domain(variable).size();
        if (count > mostTuplesInOneTable)
            return false;
        distinct << space_.variables[variable];
        domains.push_back(problem_.domain(variable).values());
    }

    Gecode::TupleSet& tuples = foundTuples_[{constraint.relation.get(), shape}];
    if (!tuples) {
        if (count > tuplesLeft_)
            return false;
        tuplesLeft_ -= count;
        probe_.throwIfStopped();
        tuples.init(distinct.size());
        Gecode::IntArgs row(distinct.size());
        std::vector<Value> tuple(shape.size());
        for (int number = 0; number < count; ++number) {
            for (int column = 0, rest = number; column < row.size(); rest /= sizeOf(domains[column++]))
                row[column] = domains[column][rest % sizeOf(domains[column])];
            std::ranges::transform(shape, tuple.begin(),
                                   [&](const auto& position) { return row[position.second]; });
            if (holds(*constraint.relation, tuple))
                tuples.add(row);
        }
        tuples.finalize();
    }
    postTuples(home, distinct, tuples);
    return true;
}

} // namespace antscope::cp
