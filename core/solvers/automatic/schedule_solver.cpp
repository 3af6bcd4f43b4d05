#include "core/solvers/automatic/schedule_solver.hpp"

#include "core/colony/explanations.hpp"
#include "core/model/evaluate.hpp"
#include "core/support/on_exit.hpp"

#include <algorithm>

namespace antscope::automatic {

using scheduling::Timing;

namespace {

/// Only the ends of domains are cut off, so every value keeps its index.
Problem endingBy(const Problem& problem, Time makespan) {
    Problem narrowed = problem;
    for (VariableId variable = 0; variable < problem.variableCount(); ++variable) {
        const auto [operation, offset] = problem.scheduling->variables[variable];
        if (operation == SchedulingProblem::noOperation)
            continue;
        const Domain& domain = problem.domain(variable);
        const Time latest = makespan - problem.scheduling->operations[operation].remaining + offset;
        narrowed.variables[variable].domain = Domain::range(
            domain.min(), static_cast<Value>(std::clamp<Time>(latest, domain.min(), domain.max())));
    }
    return narrowed;
}

} // namespace

ScheduleSolver::Scratch::Scratch(const Problem& problem)
    : ant(problem), localSearch(problem.scheduling->isJobShop() ? criticalPathSearch(problem)
                                                                : forwardBackwardSearch(problem)) {}

ScheduleSolver::ScheduleSolver(const SolverSetup& setup, Probe& /*probe*/)
    : problem_(&setup.problem), options_(setup.settings), isJobShop_(problem_->scheduling->isJobShop()),
      lowerBound_(problem_->scheduling->lowerBound()), pool_(setup.seed, setup.threads),
      trails_(*problem_->scheduling, options_.trailRule), tree_(setup.seed) {}

void ScheduleSolver::retune(const Settings& settings) {
    options_ = Options(settings);
    trails_.store().setRule(options_.trailRule);
}

void ScheduleSolver::resetTrails() {
    trails_.store().reset();
    leader_ = {};
    staleCycles_ = 0;
}

/// The first cycle only builds, so that there is an answer at once. Then the searches grow longer with the
/// run.
Ticks ScheduleSolver::antAllowance() const {
    constexpr double cyclesPerDoubling = 16;
    const double operations = sizeOf(problem_->scheduling->operations);
    const double grown = static_cast<double>(spentByAnts_) / (cyclesPerDoubling * options_.ants);
    if (best_.empty() || !options_.localSearch)
        return 0;
    return static_cast<Ticks>(options_.effort *
                              std::min(std::max(grown, 100 * operations * operations), 1e9));
}

/// Its work, against the ants'. It is the only way to a proof, unless the makespan meets the lower bound.
double ScheduleSolver::treeShare() const {
    const int operations = sizeOf(problem_->scheduling->operations);
    if (!options_.tree)
        return 0;
    if (operations <= 64 || !best_.isSolution())
        return 1;
    return operations <= 128 ? 0.25 : 0.03;
}

CycleReport ScheduleSolver::runCycle(std::int64_t cycle, Probe& probe) {
    const Ticks allowance = antAllowance();
    std::vector<Timing> ants(options_.ants);
    std::vector<Ticks> spent(ants.size());
    const OnExit rest([this] { shares_.working.reset(); });
    shares_.working = Part::ants;
    const auto offerSchedules = [&] {
        for (const Timing& ant : ants)
            offer({ant.assignment, ant.score}, Part::ants, cycle, probe);
    };
    try {
        pool_.send(sizeOf(ants), cycle, probe, [&](int ant, AntContext& context) {
            spent[ant] = sendAnt(context, ants[ant], allowance);
            return std::span<const ValueIndex>(ants[ant].assignment);
        });
    } catch (const Cancelled&) {
        offerSchedules();
        throw;
    }
    offerSchedules();
    CycleTally tally(*problem_);
    for (const Timing& ant : ants)
        tally.add(ant.score, ant.checks);
    CycleReport report = tally.report();
    PerPart<Ticks> done{};
    spentByAnts_ += done[Part::ants] = std::accumulate(spent.begin(), spent.end(), Ticks{0});

    report.exhausted = best_.isSolution() && best_.score.loss <= lowerBound_;
    const auto due = static_cast<Ticks>(treeShare() * static_cast<double>(spentByAnts_));
    if (!report.exhausted && cycle > 1 &&
        (tree_.hasStarted() || due > CompleteSearch::costToStart(*problem_))) {
        if (!tree_.hasStarted())
            narrowed_ = std::make_shared<const Problem>(
                endingBy(*problem_, best_.isSolution() ? best_.score.loss : Time{4} * largestValue));
        if (!ValueLayout::obstacle(*narrowed_)) {
            shares_.working = Part::tree;
            const TaskResult found = tree_.workUpTo(due, *narrowed_, best_, {cycle, sizeOf(ants) + 1}, probe);
            if (found.best.isSolution())
                offer(found.best, Part::tree, cycle, probe);
            done[Part::tree] = found.spent;
            report.checks += found.checks;
            report.exhausted = found.exhausted;
        }
    }
    shares_.addWork(cycle, done);
    shares_.working.reset();
    layTrails(ants, probe.startUpdate());
    return report;
}

Ticks ScheduleSolver::sendAnt(AntContext& context, Timing& timing, Ticks allowance) {
    auto& [ant, localSearch] = scratch_.of(context, *problem_);
    ant.walk({trails_, {options_.memory ? 2.0F : 0.0F, 2}, best_.empty() ? 0.2 : 1}, context, timing);
    const Ticks building = 200 * std::ssize(timing.starts) + 20 * timing.checks;
    Task task(context, allowance);
    const OnExit keep([&] { timing.measure(*problem_); }); // Also where a stop cuts the search short.
    if (allowance > 0)
        localSearch->improve(timing.starts, lowerBound_, task);
    timing.checks += task.checks;
    return building + task.spent;
}

/// A schedule is recounted before it bounds the tree or ends the run.
void ScheduleSolver::offer(ScoredAssignment found, Part part, std::int64_t cycle, Probe& probe) {
    if (!found.beats(best_))
        return;
    const Assignment values = valuesOf(*problem_, found.assignment);
    found.score.violations = sizeOf(violatedConstraints(*problem_, values));
    found.score.loss = found.isSolution() ? problem_->objective->loss(values) : found.score.loss;
    if (!found.beats(best_))
        return;
    best_ = std::move(found);
    if (best_.isSolution())
        shares_.addNewBest(
            {cycle, part, problem_->objective->inFileUnits(static_cast<double>(best_.score.loss))});
    probe.improved(best_.assignment);
}

void ScheduleSolver::layTrails(const std::vector<Timing>& ants, const Watcher& watcher) {
    const Timing& best = *std::ranges::min_element(ants, {}, &Timing::score);
    latest_ = best.assignment;
    const bool hasGained = leader_.starts.empty() || best.score < leader_.score;
    staleCycles_ = hasGained ? 0 : staleCycles_ + 1;
    if (hasGained)
        leader_ = best;
    const float amount = trails_.store().rule().settlingDeposit();
    evaporate(trails_.store(), watcher);
    deposit(trails_, best, amount);
    watcher.tell([&] { return explainDeposit("the cycle's best schedule", amount).with(best.assignment); });
    if (staleCycles_ >= options_.staleCycles)
        resetTrails();
}

Snapshot ScheduleSolver::snapshot(const SnapshotRequest& /*request*/) const {
    Snapshot snapshot{.current =
                          shares_.working == Part::tree && tree_.hasStarted() ? tree_.current() : latest_};
    snapshot.publish(trails_.summaryBeside(leader_.starts));
    snapshot.publish(shares_);
    return snapshot;
}

Listing ScheduleSolver::listing() const {
    Listing lines = scheduling::SchedulingAnt::listing({});
    lines.insert(lines.begin(), {"repeat:", &steps::betweenCycles});
    lines.insert(lines.end(), {{"  then, for a while:"},
                               {isJobShop_ ? "   move an operation of the critical path, by tabu search"
                                           : "   move an operation; push all late, then early",
                                &steps::repair}});
    std::ranges::copy(TreeBesideAnts::listing(" a complete search:"), std::back_inserter(lines));
    return withUpdates({.leader = "the best; reset on stagnation"}, std::move(lines),
                       " note what each has found");
}

} // namespace antscope::automatic
