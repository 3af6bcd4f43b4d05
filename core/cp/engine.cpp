#include "core/cp/engine.hpp"

#include "core/cp/conflict_graph.hpp"
#include "core/cp/constraint_posting.hpp"
#include "core/cp/quadratic_bound.hpp"
#include "core/cp/relaxation.hpp"
#include "core/model/structure.hpp"

#include <deque>

namespace antscope::cp {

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

void Node::demand(std::int64_t largestLoss) {
    space_->demand(largestLoss);
}

bool Node::propagate() {
    return space_->isConsistent();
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
    std::map<unsigned, ConstraintId> constraintOfGroup;
};

Engine::Engine(const Problem& problem, bool relaxation, const Probe& probe)
    : problem_(problem), layout_(problem), parts_(std::make_unique<Parts>(problem.variableCount())) {
    auto* const space = new ModelSpace(problem, parts_->blame);
    root_ = Node(space);
    ConstraintPoster poster(problem, *space, probe);
    for (ConstraintId id = 0; id < problem.constraintCount(); ++id) {
        const Constraint& constraint = problem.constraints[id];
        if (isAtMostOnePair(problem, constraint)) {
            parts_->conflicts.add(constraint.scope[0], constraint.scope[1], id);
            continue;
        }
        probe.throwIfStopped();
        if (const auto* linear = constraint.as<Linear>();
            linear != nullptr && linear->comparison != Comparison::ne) {
            parts_->linear.add(problem, id);
        } else {
            const Gecode::PropagatorGroup group;
            parts_->constraintOfGroup[group.id()] = id;
            poster.post(constraint, group);
        }
    }
    parts_->conflicts.post(*space);
    parts_->linear.post(*space);
    if (problem.objective)
        postObjective(*space, relaxation, probe);
    nodeSize_ = 1 + problem.variableCount() + 4 * std::ssize(parts_->constraintOfGroup);
    if (!root_.propagate())
        root_ = {};
}

Engine::~Engine() = default;

void Engine::postObjective(ModelSpace& space, bool relaxation, const Probe& probe) {
    const int sign = problem_.objective->sense == Objective::Sense::minimise ? 1 : -1;
    if (const auto* quadratic = objectiveAs<QuadraticSum>(problem_)) {
        const auto [nearest, farthest] = std::ranges::minmax(quadratic->distances);
        for (const std::int64_t flow : quadratic->flows)
            worstLoss_ += static_cast<double>(std::max(sign * flow * nearest, sign * flow * farthest));
        postQuadraticBound(space, *problem_.objective);
        return;
    }

    std::vector<std::int64_t> losses = objectiveAs<LinearSum>(problem_)->coefficients;
    for (VariableId variable = 0; variable < sizeOf(losses); ++variable) {
        const std::int64_t loss = losses[variable] *= sign;
        worstLoss_ += static_cast<double>(
            std::max(loss * problem_.domain(variable).min(), loss * problem_.domain(variable).max()));
    }
    parts_->bounds.push_back({losses});
    if (auto relaxed =
            relaxation ? lagrangianBound(problem_, losses, parts_->linear.rows(), probe) : std::nullopt)
        parts_->bounds.push_back(std::move(*relaxed));

    for (LinearBound& bound : parts_->bounds) {
        std::vector<VariableId> wanted;
        for (VariableId variable = 0; variable < sizeOf(losses); ++variable)
            if (bound.coefficients[variable] != 0)
                (bound.coefficients[variable] < 0 && isZeroOne(problem_, variable) ? wanted : bound.alone)
                    .push_back(variable);
        auto cliques = parts_->conflicts.cliquePartition(wanted);
        for (const auto& clique : cliques)
            if (clique.size() == 1)
                bound.alone.push_back(clique.front());
        std::erase_if(cliques, [](const auto& clique) { return clique.size() == 1; });
        bound.cliques = PackedLists(cliques);
        bound.post(space);
    }
}

void Engine::excludeAtRoot(VariableId variable, Value value) {
    root_.exclude(variable, value);
    if (!root_.propagate())
        root_ = {};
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
