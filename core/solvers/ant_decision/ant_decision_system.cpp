#include "core/solvers/ant_decision/ant_decision_system.hpp"

#include "core/colony/trail_settings.hpp"

namespace antscope::ant_decision {

AntDecisionSystem::AntDecisionSystem(const SolverSetup& setup, Probe& probe)
    : seed_(setup.seed), iterationsPerCycle_(setup.settings.integer("iterations")),
      longestTabu_(setup.settings.integer("tabu")),
      network_(std::make_shared<const BinaryNetwork>(setup.problem, probe)),
      groups_(*network_, setup.settings.integer("q"), setup.settings.real("rho")),
      moveChoice_(*network_, exponentsFrom(setup.settings), setup.settings.flag("variety")),
      solution_(*network_), toAssign_(indicesBelow(setup.problem.variableCount())) {}

CycleReport AntDecisionSystem::runCycle(std::int64_t cycle, Probe& probe) {
    Random random(seed_, cycle);
    report_ = {};
    CycleTally tally(network_->problem());
    for (int done = 0; done < iterationsPerCycle_ && best_ != Score(); ++done, ++iteration_) {
        probe.throwIfStopped();
        const Watcher watcher = probe.startAnt(done + 1);
        if (iteration_ > 0) // U_0 is every variable.
            moveAnts(random, watcher);
        assign(random, watcher);
        groups_.evaporate(watcher);
        groups_.deposit(moves_);
        watcher.tell(explainArrivals);

        const Score score = solution_.score();
        if (!best_ || score < *best_) {
            best_ = score;
            probe.improved(solution_.assignment());
        }
        tally.add(score, 0);
        probe.finishAnt(solution_.assignment());
    }
    CycleReport report = tally.report();
    report.ants = report_.ants;
    report.checks = report_.checks;
    report.exhausted = network_->weights() != nullptr && best_ == Score(); // Nothing costs less than nothing.
    return report;
}

/// Takes every ant of its present value off a random conflicting variable, and finds U_t (equation 4).
void AntDecisionSystem::moveAnts(Random& random, const Watcher& watcher) {
    constexpr std::size_t movesShown = 6;
    moves_.clear();
    solution_.listConflicting(toAssign_);
    if (toAssign_.empty())
        return;
    const VariableId variable = random.pick(toAssign_);
    const ValueIndex value = solution_.assignment()[variable];
    while (groups_.count(variable, value) > 0) {
        const auto move = moveChoice_.choose(groups_, variable, value, iteration_, random, watcher);
        if (!move)
            break;
        groups_.perform(moves_.emplace_back(*move));
        report_.ants += 2;
        for (const Swap::Side& side : {move->first, move->second})
            moveChoice_.forbid(side.variable, side.leaves, iteration_ + random.between(0, longestTabu_));
        if (std::ranges::count(toAssign_, move->second.variable) == 0)
            toAssign_.push_back(move->second.variable);

        if (lastMoves_.size() == movesShown)
            lastMoves_.erase(lastMoves_.begin());
        lastMoves_.push_back(*move);
        watcher.tell([&] { return explainSwap(moveChoice_).with(solution_.assignment()); });
    }
    for (const VariableId each : toAssign_)
        solution_.unassign(each);
}

/// The paper's procedure ASSIGN.
void AntDecisionSystem::assign(Random& random, const Watcher& watcher) {
    while (!toAssign_.empty()) {
        const VariableId variable = solution_.takeMostSaturated(toAssign_, random);
        const ValueIndex best = bestValue(variable, random);
        const ValueIndex wished = watcher.confirm(best, network_->layout().size(variable));
        const ValueIndex value = groups_.count(variable, wished) > 0 ? wished : best;
        solution_.assign(variable, value);
        report_.checks += network_->checksOfAllValues(variable);
        watcher.tell([&] { return explainAssignment(solution_, groups_, {variable, best}); });
    }
}

/// Of the values in the variable's group, one that adds fewest conflicts; then the cheapest; then the one
/// with most ants.
ValueIndex AntDecisionSystem::bestValue(VariableId variable, Random& random) const {
    LeastAtRandom<ValueRank, ValueIndex> best{{std::numeric_limits<int>::max(), 0, 0}, unassigned};
    for (ValueIndex value = 0; value < network_->layout().size(variable); ++value)
        if (const int ants = groups_.count(variable, value); ants > 0)
            best.offer(solution_.rankOf(variable, value, ants), value, random);
    return best.item;
}

void AntDecisionSystem::retune(const Settings& settings) {
    iterationsPerCycle_ = settings.integer("iterations");
    longestTabu_ = settings.integer("tabu");
    groups_.setRho(settings.real("rho"));
    moveChoice_.retune(exponentsFrom(settings), settings.flag("variety"));
}

Snapshot AntDecisionSystem::snapshot(const SnapshotRequest& /*request*/) const {
    Snapshot snapshot{.valueTrails = groups_.trails(), .trailsHaveSigns = true};
    if (iteration_ > 0)
        snapshot.current.assign(solution_.assignment().begin(), solution_.assignment().end());
    snapshot.publish(AntPositions{groups_.counts(), lastMoves_});
    return snapshot;
}

} // namespace antscope::ant_decision
