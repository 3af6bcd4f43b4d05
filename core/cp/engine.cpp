#include "core/cp/engine.hpp"

#include "core/cp/conflict_graph.hpp"
#include "core/cp/constraint_posting.hpp"
#include "core/cp/cost_bound.hpp"
#include "core/cp/quadratic_bound.hpp"
#include "core/cp/relaxation.hpp"
#include "core/model/cities.hpp"
#include "core/model/search_annotation.hpp"
#include "core/model/shapes.hpp"

#include <deque>

namespace antscope::cp {
namespace {

/// A loss as a sum over all the problem's variables, and then the computed ones that the objective names.
struct LossTerms { // NOLINT(bugprone-exception-escape): Gecode's arrays are copied where others are moved
    Gecode::IntVarArgs variables;
    std::vector<const Domain*> domains;
    std::vector<std::int64_t> coefficients;
    std::int64_t constant = 0;
    std::vector<std::shared_ptr<const Domain>> ownDomains;
};

/// One more term for each city: the distance to its successor.
void addDistances(const Problem& problem, const Cities& cities, ModelSpace& space, LossTerms& loss) {
    for (City city = 0; city < cities.nodes(); ++city) {
        Gecode::IntArgs row{0};
        Interval range{largestValue, 0};
        for (City next = 0; next < cities.nodes(); ++next) {
            const bool isRoad = problem.domain(city).contains(next + 1);
            row << (isRoad ? cities.distance(city, next) : 0);
            range = isRoad
                        ? Interval{std::min(range.first, row[next + 1]), std::max(range.last, row[next + 1])}
                        : range;
        }
        const Gecode::IntVar distance(space, range.first, range.last);
        Gecode::element(space, Gecode::IntSharedArray(row), space.variables[city], distance);
        loss.variables << distance;
        loss.domains.push_back(loss.ownDomains.emplace_back(Domain::range(range.first, range.last)).get());
        loss.coefficients.push_back(1);
    }
}

LossTerms lossTermsOf(const Problem& problem, ModelSpace& space, ExpressionPoster& expressions) {
    LossTerms loss{space.variables, {}, std::vector<std::int64_t>(problem.variableCount())};
    for (const Variable& variable : problem.variables)
        loss.domains.push_back(variable.domain.get());
    if (const auto* sum = objectiveAs<ComputedSum>(problem)) {
        expressions.join(Gecode::PropagatorGroup::def);
        expressions.define(sum->steps);
        for (std::size_t term = 0; term < sum->variables.size(); ++term) {
            const VariableId id = sum->variables[term];
            if (id < problem.variableCount()) {
                loss.coefficients[id] = sum->coefficients[term];
                continue;
            }
            loss.variables << expressions.variable(id);
            loss.domains.push_back(&problem.domainOfAny(id));
            loss.coefficients.push_back(sum->coefficients[term]);
        }
        Gecode::unshare(space, loss.variables);
        loss.constant = sum->constant;
    } else if (const auto* length = objectiveAs<TourLength>(problem)) {
        addDistances(problem, *length->cities, space, loss);
    } else {
        loss.coefficients = objectiveAs<LinearSum>(problem)->coefficients;
    }
    if (problem.objective->sense == Objective::Sense::maximise) {
        std::ranges::transform(loss.coefficients, loss.coefficients.begin(), std::negate());
        loss.constant = -loss.constant;
    }
    return loss;
}

/// Short rows on wide domains, such as precedences, wake too often for one propagator over all the rows.
bool belongsInLinearSystem(const Problem& problem, const Constraint& constraint) {
    const auto* linear = constraint.as<Linear>();
    const auto isBinary = [&](VariableId variable) { return problem.domain(variable).size() <= 2; };
    return linear != nullptr && linear->comparison != Comparison::ne &&
           (constraint.scope.size() > 3 || std::ranges::all_of(constraint.scope, isBinary));
}

} // namespace

void SpaceDeleter::operator()(ModelSpace* space) const {
    delete space;
}

Node Node::duplicate() const {
    return Node(space_->duplicate().release());
}

void Node::fix(VariableId variable, Value value) {
    Gecode::rel(*space_, space_->variables[variable], Gecode::IRT_EQ, value);
}

void Node::exclude(VariableId variable, Value value) {
    Gecode::rel(*space_, space_->variables[variable], Gecode::IRT_NQ, value);
}

void Node::take(const Branch& branch) {
    Gecode::rel(*space_, space_->variableOf(branch.variable), relationType(branch.comparison), branch.value);
}

void Node::demand(std::int64_t largestLoss) {
    space_->demand(largestLoss);
}

namespace {

thread_local std::int64_t propagations = 0;

} // namespace

std::int64_t propagationsOnThisThread() {
    return propagations;
}

bool Node::propagate() {
    Gecode::StatusStatistics statistics;
    const bool consistent = space_->status(statistics) != Gecode::SS_FAILED;
    propagations += static_cast<std::int64_t>(statistics.propagate);
    return consistent;
}

bool Node::allows(VariableId variable, Value value) const {
    return space_->variables[variable].in(value);
}

std::int64_t Node::optimisticLoss() const {
    return space_->optimisticLoss;
}

/// What the propagators of all nodes share.
struct Engine::Parts {
    explicit Parts(int variables) : conflicts(variables) {}

    Blame blame;
    LinearSystem linear;
    ConflictGraph conflicts;
    std::deque<LinearBound> bounds;
    std::optional<CostBound> costs;
    KeptTables tables;
    std::map<unsigned, ConstraintId> constraintOfGroup;
    std::vector<VariableId> branchedOn; ///< The computed variables that an annotation names.
};

Engine::Engine(const Problem& problem, bool relaxation, const Probe& probe, const SearchAnnotation* followed)
    : problem_(problem), annotation_(followed), layout_(problem),
      parts_(std::make_unique<Parts>(problem.variableCount())) {
    auto* const space = new ModelSpace(problem, parts_->blame);
    root_ = Node(space);
    ConstraintPoster poster(problem, *space, parts_->tables, probe);
    for (ConstraintId id = 0; id < problem.constraintCount(); ++id) {
        const Constraint& constraint = problem.constraints[id];
        if (isAtMostOnePair(problem, constraint)) {
            parts_->conflicts.add(constraint.scope[0], constraint.scope[1], id);
            continue;
        }
        probe.throwIfStopped();
        const Strength strength = followed == nullptr                       ? Strength::ours
                                  : followed->domainConsistent.contains(id) ? Strength::domain
                                                                            : Strength::usual;
        if (strength != Strength::domain && belongsInLinearSystem(problem, constraint)) {
            parts_->linear.add(problem, id);
        } else {
            const Gecode::PropagatorGroup group;
            parts_->constraintOfGroup[group.id()] = id;
            poster.post(constraint, group, strength);
        }
    }
    parts_->conflicts.post(*space);
    parts_->linear.post(*space);
    if (problem.objective)
        postObjective(*space, poster, relaxation, probe);
    if (followed != nullptr && !space->failed())
        keepComputedVariables(*space, poster);
    nodeSize_ =
        1 + problem.variableCount() +
        4 * std::max<std::int64_t>(std::ssize(parts_->constraintOfGroup),
                                   problem.definitions ? Gecode::PropagatorGroup::all.size(*space) : 0);
    if (parts_->costs)
        nodeSize_ += parts_->costs->nodeSize();
    if (!root_.propagate())
        root_ = {};
}

Engine::~Engine() = default;

void Engine::keepComputedVariables(ModelSpace& space, ConstraintPoster& poster) {
    parts_->branchedOn = annotation_->computedVariables(problem_);
    if (parts_->branchedOn.empty())
        return;
    ExpressionPoster& expressions = poster.expressions();
    expressions.join(Gecode::PropagatorGroup::def, Strength::usual);
    expressions.define(problem_.definitions->needsOf(parts_->branchedOn).computed);
    Gecode::IntVarArgs computed;
    for (const VariableId id : parts_->branchedOn)
        computed << expressions.variable(id);
    space.keep(parts_->branchedOn, computed);
}

void Engine::postObjective(ModelSpace& space, ConstraintPoster& poster, bool relaxation, const Probe& probe) {
    const int sign = problem_.objective->sense == Objective::Sense::minimise ? 1 : -1;
    if (const auto* quadratic = objectiveAs<QuadraticSum>(problem_)) {
        const auto [nearest, farthest] = std::ranges::minmax(quadratic->distances);
        for (const std::int64_t flow : quadratic->flows)
            worstLoss_ += static_cast<double>(std::max(sign * flow * nearest, sign * flow * farthest));
        postQuadraticBound(space, *problem_.objective);
        return;
    }

    if (const auto* total = objectiveAs<TotalCost>(problem_)) {
        worstLoss_ = static_cast<double>(total->constant);
        for (const CostFunction& function : total->functions)
            worstLoss_ += static_cast<double>(function.largestCost());
        parts_->costs.emplace(problem_, layout_, probe).post(space);
        return;
    }
    const auto [terms, domains, losses, constant, ownDomains] =
        lossTermsOf(problem_, space, poster.expressions());
    worstLoss_ = static_cast<double>(constant);
    for (std::size_t term = 0; term < losses.size(); ++term)
        worstLoss_ += static_cast<double>(
            std::max(losses[term] * domains[term]->min(), losses[term] * domains[term]->max()));
    parts_->bounds.push_back({losses, 1, -constant});
    auto relaxed = relaxation && sizeOf(losses) == problem_.variableCount()
                       ? lagrangianBound(problem_, losses, parts_->linear.rows(), probe)
                       : std::nullopt;
    if (relaxed && std::abs(constant) <= std::int64_t{largestValue} * largestValue / relaxed->scale) {
        relaxed->offset -= constant * relaxed->scale;
        parts_->bounds.push_back(std::move(*relaxed));
    }

    for (LinearBound& bound : parts_->bounds) {
        std::vector<VariableId> wanted;
        for (VariableId variable = 0; variable < sizeOf(losses); ++variable)
            if (bound.coefficients[variable] != 0)
                (bound.coefficients[variable] < 0 && variable < problem_.variableCount() &&
                         isZeroOne(problem_, variable)
                     ? wanted
                     : bound.alone)
                    .push_back(variable);
        auto cliques = parts_->conflicts.cliquePartition(wanted);
        for (const auto& clique : cliques)
            if (clique.size() == 1)
                bound.alone.push_back(clique.front());
        std::erase_if(cliques, [](const auto& clique) { return clique.size() == 1; });
        bound.cliques = PackedLists(cliques);
        bound.post(space, terms);
    }
}

void Engine::excludeAtRoot(VariableId variable, Value value) {
    root_.exclude(variable, value);
    if (!root_.propagate())
        root_ = {};
}

void Engine::fixIdleVariables() {
    if (!root_)
        return;
    for (const VariableId variable : idleVariables(problem_))
        root_.fix(variable, problem_.domain(variable).min());
    root_.propagate();
}

std::optional<ConstraintId> Engine::whyItFails(Node& node) const {
    // Gecode counts each propagator's failures, over all copies of a space.
    const auto failuresByGroup = [this] {
        std::map<unsigned, double> failures;
        for (Gecode::Propagators each(root_.space(), Gecode::PropagatorGroup::all); each(); ++each)
            failures[each.propagator().group().id()] += each.propagator().afc();
        return failures;
    };
    const auto before = failuresByGroup();
    parts_->blame = {};
    if (node.propagate() || parts_->blame.constraint == Blame::objective)
        return std::nullopt;
    if (parts_->blame.constraint)
        return parts_->blame.constraint;
    for (const auto& [group, failures] : failuresByGroup())
        if (failures > before.at(group) && parts_->constraintOfGroup.contains(group))
            return parts_->constraintOfGroup.at(group);
    return std::nullopt;
}

} // namespace antscope::cp
