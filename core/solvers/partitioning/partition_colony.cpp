// Equation numbers are those of the set partitioning paper (Crawford, Castro and Monfroy, 2008). Its section
// 3 names Ant System and Ant Colony System without giving their updates, so these are the colony's usual
// ones.
#include "core/solvers/partitioning/partition_colony.hpp"

#include "core/support/on_exit.hpp"

namespace antscope::partitioning {

PartitionColony::Options::Options(const Settings& settings, const Columns& columns)
    : ColonyOptions(settings, UpdateRule::Amount::settling),
      forwardChecking(settings.flag("forward_checking")), mostBacktracks(settings.integer("backtracks")),
      urgentBelow(settings.integer("urgent")) {
    trails.evaporation = TrailRule::Evaporation::eager;
    update.greed = 0; // Both systems choose by one rule, and Ant System is never greedy.
    if (settings.choice("system") == "acs") {
        useColonySystem(settings);
        candidateList = columns.mostPromising(settings.integer("candidates"));
    }
}

PartitionColony::PartitionColony(const SolverSetup& setup, Probe& /*probe*/)
    : layout_(std::make_shared<const ValueLayout>(setup.problem)),
      columns_(std::make_shared<const Columns>(setup.problem)),
      options_(setup.settings, *columns_), trails_{TrailStore(columns_->count(), options_.trails)},
      colony_(setup, options_.update), deadEndsByRow_(columns_->rows()) {}

CycleReport PartitionColony::runCycle(std::int64_t cycle, Probe& probe) {
    const CycleReport report =
        colony_.runCycle(options_, trails_, cycle, probe, [this](AntContext& ant, Cover& cover) {
            walk(ant, scratch_.of(ant, *columns_), cover);
        });
    std::ranges::fill(deadEndsByRow_, 0);
    for (const Cover& cover : colony_.ants())
        for (const int row : cover.deadRows)
            ++deadEndsByRow_[row];
    return report;
}

/// Adds columns until every row is covered. With forward checking a row left without columns is a dead end,
/// from which the ant backtracks.
void PartitionColony::walk(AntContext& ant, Scratch& scratch, Cover& cover) const {
    PartialCover& partial = scratch.partial;
    partial.clear();
    cover.deadRows.clear();
    cover.checks = 0;
    scratch.inHand = &cover;
    const OnExit letGo(
        [&scratch] { scratch.inHand = nullptr; }); // Also after a stop, which discards the cover.

    while (!partial.complete()) {
        ant.probe.throwIfStopped();
        const PartialCover::Row tightest =
            options_.forwardChecking ? partial.tightestRow() : PartialCover::Row();
        if (tightest.number >= 0 && tightest.columnsLeft == 0) {
            cover.deadRows.push_back(tightest.number);
            if (partial.steps().empty() || sizeOf(cover.deadRows) > options_.mostBacktracks)
                break;
            ant.watcher.tell([&] { return explainDeadEnd(partial, tightest.number); });
            partial.takeBack();
        } else if (!addColumn(ant, scratch,
                              tightest.columnsLeft <= options_.urgentBelow ? tightest : PartialCover::Row(),
                              cover)) {
            break;
        }
    }

    while (const auto column = columns_->allowsOverlaps() ? partial.redundantColumn() : std::nullopt) {
        partial.dropRedundant(*column);
        ant.watcher.tell([&] { return explainDropping(partial, *column); });
    }
    cover.steps = partial.steps();
    cover.assignment.assign(columns_->count(), 0);
    cover.score = {partial.violations(), 0};
    for (const CoverStep& step : cover.steps) {
        cover.assignment[step.column] = 1;
        cover.score.loss += columns_->cost(step.column); // Equation 1
    }
}

bool PartitionColony::addColumn(AntContext& ant, Scratch& scratch, PartialCover::Row urgent,
                                Cover& cover) const {
    PartialCover& partial = scratch.partial;
    ChoiceRule& rule = scratch.rule;
    const std::span<const int> candidates = partial.listCandidates(
        urgent.number >= 0 ? columns_->covering(urgent.number) : partial.alive(), options_.candidateList);
    if (candidates.empty())
        return false;
    cover.checks += sizeOf(candidates);

    float* trail = rule.trails().data();
    float* heuristic = rule.heuristics().data();
    for (const auto trailOf = trails_.byColumn.reader(); const int column : candidates) {
        *trail++ = trailOf(column);
        *heuristic++ = columns_->coverPerCost(column, partial.newRows(column));
    }
    rule.weigh(sizeOf(candidates), options_.exponents); // Equation 3
    partial.take(candidates[rule.choose(ant.random, ant.watcher, options_.update.greed)], strikesOverlaps());

    ant.watcher.tell([&] { return explainColumn(partial, rule, candidates, urgent, strikesOverlaps()); });
    if (strikesOverlaps())
        ant.watcher.tell([&] { return explainStrikingOut(partial); });
    return true;
}

void PartitionColony::retune(const Settings& settings) {
    options_ = Options(settings, *columns_);
    trails_.store().setRule(options_.trails);
}

Snapshot PartitionColony::snapshot(const SnapshotRequest& /*request*/) const {
    Snapshot snapshot{.current = colony_.best().assignment};
    for (int column = 0; column < columns_->count(); ++column) // Leaving a column out has no trail.
        snapshot.valueTrails.insert(snapshot.valueTrails.end(), {Matrix::absent, trails_.byColumn[column]});
    const Scratch* const watched = scratch_.watched();
    const bool isWalking = watched != nullptr && watched->inHand != nullptr;
    snapshot.publish(CoverTrace{isWalking ? watched->partial.steps() : colony_.best().steps, deadEndsByRow_,
                                (isWalking ? *watched->inHand : colony_.best()).deadRows, strikesOverlaps()});
    return snapshot;
}

} // namespace antscope::partitioning
