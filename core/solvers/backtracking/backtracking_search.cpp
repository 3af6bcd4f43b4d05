// BACKTRACKING-SEARCH of Russell and Norvig's chapter on constraint satisfaction.

#include "core/solvers/backtracking/backtracking_search.hpp"

#include "core/support/errors.hpp"

#include <utility>

namespace antscope::backtracking {
namespace {

using Outcome = SearchTree::Outcome;

const SearchAnnotation* annotationFor(const SolverSetup& setup, Probe& probe) {
    const SearchAnnotation* const annotation =
        Options(setup.settings).followsModel ? annotationToFollow(setup.problem, probe) : nullptr;
    if (annotation != nullptr && annotation->restarts)
        probe.noted("The model asks for restarts. This variant makes none; cpo does.");
    if (annotation != nullptr && !annotation->computedVariables(setup.problem).empty())
        probe.noted(
            "The annotation names computed variables. This variant branches on those that they follow from, "
            "so its order may differ from the model's. The variant cpo follows it exactly.");
    return annotation;
}

ConflictSet allChoicesAbove(int depth) {
    const std::vector<int> depths = indicesBelow(depth);
    return {depths.begin(), depths.end()};
}

} // namespace

bool countsSolutions(const Settings& settings, const Problem& problem) {
    return Options(settings).wantsAllSolutions && !problem.objective;
}

BacktrackingSearch::BacktrackingSearch(const SolverSetup& setup, Probe& probe,
                                       Network::AllDifferents allDifferents)
    : options_(setup.settings),
      network_(std::make_shared<const Network>(setup.problem, allDifferents, probe)),
      countsSolutions_(countsSolutions(setup.settings, setup.problem)),
      deciding_(setup.problem.variableCount() - (countsSolutions_ ? setup.problem.auxiliaryVariables : 0)),
      ordering_(*network_, deciding_, annotationFor(setup, probe), setup.seed), bound_(*network_),
      state_(*network_) {
    for (const std::string& note : network_->notes())
        probe.noted(note);
    state_.tree.plant(probe.isShown(), probe.now());
}

CycleReport BacktrackingSearch::runCycle(std::int64_t cycle, Probe& probe) {
    SearchTree& tree = state_.tree;
    const std::int64_t nodesBefore = tree.nodes();
    const std::int64_t solutionsBefore = tree.solutions();
    const auto isDone = [&] {
        return tree.isFinished() || (bestLoss_ && !countsSolutions_ && !network_->problem().objective);
    };
    Node node(*network_, state_, options_, probe);
    try {
        if (cycle == 1)
            visitRoot(node);
        while (!isDone() && tree.nodes() - nodesBefore < options_.nodesPerCycle) {
            probe.throwIfStopped();
            if (tree.last().outcome == Outcome::consistent)
                selectVariable(node);
            if (backtrack(node))
                tryNextValue(node);
            else
                tree.finish();
        }
    } catch (const Cancelled&) {
        offerDeepestFailure(probe);
        throw;
    }
    offerDeepestFailure(probe);
    warnIfHopeless(node.supports.checks(), probe);
    return {.checks = node.supports.checks(),
            .exhausted = tree.isFinished(),
            .nodes = tree.nodes() - nodesBefore,
            .solutions = tree.solutions() - solutionsBefore};
}

void BacktrackingSearch::visitRoot(Node& node) {
    if (network_->isContradictory())
        state_.tree.mark(Outcome::failure);
    else if (prepareRoot(node) && state_.domains.isComplete())
        acceptSolution(node);
    state_.tree.stamp(node.probe.now());
    if (state_.tree.last().outcome != Outcome::consistent)
        state_.tree.finish();
}

void BacktrackingSearch::selectVariable(Node& node) {
    const Selection own = ordering_.selectVariable(options_.variableOrder, state_.domains);
    Selection taken = own;
    if (const Watcher watcher = node.probe.watcher(); watcher.isWatching()) {
        const std::vector<VariableId> open = ordering_.openVariables(state_.domains);
        if (const auto other = watcher.overruling(sizeOf(open)); other && open[*other] != own.variable)
            taken = {open[*other]};
    }
    path_.push_back(
        {.selection = taken,
         .values = ordering_.orderValues(options_.valueOrder, taken, state_.domains, node.supports),
         .trailLength = sizeOf(state_.domains.trail())});
    node.probe.step([&] { return node.explain.selection(ordering_, own, taken.variable); });
}

/// Undoes choices, up to the first variable that has a value left to try. False where there is none.
bool BacktrackingSearch::backtrack(Node& node) {
    state_.failed.reset();
    state_.domains.undoTo(path_.back().trailLength);
    // After a solution, no other value of a variable that does not count is of interest.
    bool isRedundant = state_.tree.last().outcome == Outcome::solution && sizeOf(path_) > deciding_;
    while (isRedundant || path_.back().tried == sizeOf(path_.back().values)) {
        const VariableId deadEnd = path_.back().selection.variable;
        const int depth = sizeOf(path_) - 1;
        int target = std::exchange(isRedundant, false) ? deciding_ - 1 : depth - 1;
        if (options_.backjumps) {
            ConflictSet culprits = std::move(path_.back().culprits);
            culprits.merge(choicesBehind(std::array{deadEnd}, *network_, state_.domains));
            culprits.erase(culprits.upper_bound(target), culprits.end());
            target = culprits.empty() ? -1 : *culprits.rbegin();
            if (target >= 0)
                path_[target].culprits.merge(culprits);
        }
        state_.domains.undoTo(path_[std::max(0, target)].trailLength);
        path_.resize(target + 1);
        if (path_.empty())
            return false;
        hasJumped_ = hasJumped_ || target < depth - 1;
        node.probe.step(
            [&] { return node.explain.retreat(deadEnd, path_.back().choice(), depth - 1 - target); });
    }
    return true;
}

void BacktrackingSearch::tryNextValue(Node& node) {
    Level& level = path_.back();
    const std::span untried = std::span(level.values).subspan(level.tried++);
    const int taken = node.probe.watcher().confirm(0, sizeOf(untried));
    std::rotate(untried.begin(), untried.begin() + taken, untried.begin() + taken + 1);
    const auto [variable, value] = level.choice();

    state_.domains.assign(variable, value);
    state_.tree.add({.branch = {variable, network_->valueAt(variable, value)},
                     .depth = sizeOf(path_),
                     .followsJump = std::exchange(hasJumped_, false)});
    queueArcsAfter(variable, node);
    node.probe.step([&] { return node.explain.choice(level.selection, untried, taken); });

    if (!lookAhead(variable, node) || !canBeatTheBest(node))
        learnFromFailure();
    else if (state_.domains.isComplete())
        acceptSolution(node);
    state_.tree.stamp(node.probe.now());
}

/// The bound of branch and bound.
bool BacktrackingSearch::canBeatTheBest(Node& node) {
    if (!bestLoss_ || !network_->problem().objective)
        return true;
    const std::int64_t optimisticLoss = bound_.optimisticLoss(state_.domains);
    if (optimisticLoss < *bestLoss_)
        return true;
    state_.tree.mark(Outcome::failure);
    node.probe.step([&] { return node.explain.bound(path_.back().choice(), optimisticLoss, *bestLoss_); });
    return false;
}

void BacktrackingSearch::acceptSolution(Node& node) {
    const auto loss =
        network_->problem().objective ? std::optional(bound_.optimisticLoss(state_.domains)) : std::nullopt;
    if (loss || !bestLoss_)
        node.probe.improved(state_.domains.assignment());
    bestLoss_ = loss.value_or(0);
    state_.tree.mark(Outcome::solution);
    if (path_.empty())
        return;
    if (options_.backjumps) // No choice above a solution may be passed over.
        path_.back().culprits = allChoicesAbove(sizeOf(path_));
    node.probe.step(
        [&] { return node.explain.solution(path_.back().choice(), state_.tree.solutions(), loss); });
}

void BacktrackingSearch::learnFromFailure() {
    const auto failed = state_.failed;
    if (failed)
        ordering_.noteFailure(*failed);
    if (options_.backjumps) // The objective's bound rests on every choice.
        path_.back().culprits.merge(
            failed ? choicesBehind(network_->pieces()[*failed].variables, *network_, state_.domains)
                   : allChoicesAbove(sizeOf(path_)));
    if (!bestLoss_ && path_.size() > deepestDepth_) {
        deepestDepth_ = path_.size();
        deepestFailure_ = state_.domains.assignment();
    }
}

/// Until there is a solution, the best to show is the deepest failure, completed anyhow.
void BacktrackingSearch::offerDeepestFailure(Probe& probe) {
    if (const std::vector<ValueIndex> deepest = std::exchange(deepestFailure_, {});
        !deepest.empty() && !bestLoss_)
        probe.improved(deepest);
}

void BacktrackingSearch::warnIfHopeless(std::int64_t checks, Probe& probe) {
    constexpr std::int64_t muchWork = 20'000'000;
    checks_ += checks;
    if (checks_ + 50 * state_.tree.nodes() < muchWork || std::exchange(hasWarned_, true))
        return;
    double covered = 0;
    double shareOfOneValue = 1;
    for (const Level& level : path_)
        covered += (level.tried - 1) * (shareOfOneValue /= sizeOf(level.values));
    if (!path_.empty() && covered < 0.01)
        probe.noted("The variant auto may suit a problem of this size better: after much work, this search "
                    "had covered under 1% of its tree.");
}

Snapshot BacktrackingSearch::snapshot(const SnapshotRequest& /*request*/) const {
    Snapshot shown;
    state_.describe(*network_, shown);
    for (const Level& level : path_) {
        const VariableId variable = level.selection.variable;
        const bool hasFailed = &level == &path_.back() && state_.tree.last().outcome == Outcome::failure;
        for (const RankedValue& each : std::span(level.values).first(level.tried)) {
            ValueState& state = shown.domains[network_->layout().valueNumber(variable, each.value)];
            state = shown.current[variable] != each.value ? ValueState::refuted
                    : hasFailed                           ? ValueState::failed
                                                          : state;
        }
    }
    return shown;
}

Listing BacktrackingSearch::listing() const {
    return listingAround(lookAheadListing(), options_, network_->problem().objective.has_value());
}

} // namespace antscope::backtracking
