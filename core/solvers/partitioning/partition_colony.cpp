#include "core/solvers/partitioning/partition_colony.hpp"

#include "core/colony/trail_settings.hpp"

namespace antscope::partitioning {

Settings PartitionColony::describe() {
    using Spec = SettingSpec;
    const auto underAcs = [](const Spec& spec) { return spec.onlyWhen("system", {"acs"}); };
    const auto whenChecking = [](const Spec& spec) {
        return spec.markedOurs().onlyWhen("forward_checking", {true});
    };
    return Settings({
        antsSetting(120),
        alphaSetting(1),
        betaSetting(0.5),
        rhoSetting(0.4),
        lowestTrailSetting(0.02).markedOurs(),
        highestTrailSetting(1).markedOurs(),
        Spec::choice("system", "System", {"as", "acs"},
                     "Ant System rewards each cycle's best cover. Ant Colony System rewards the best so far, "
                     "is greedier, and wears "
                     "trails down as ants use them."),
        underAcs(Spec::real("q0", "Greed (q0)", 0.5, 0, 1,
                            "The chance that an ant takes the heaviest column rather than drawing one.")),
        underAcs(Spec::integer("candidates", "Candidate list", 500, 1, 1e7,
                               "The columns with most cover per cost, which are tried before any other.")),
        underAcs(Spec::real("local_rho", "Local update", 0.1, 0, 1,
                            "How far an ant wears the trails of its columns down towards the lowest.")
                     .markedOurs()),
        Spec::flag("forward_checking", "Forward checking", false,
                   "A chosen column strikes out all that overlap it, and an ant backtracks when a row has no "
                   "column left."),
        whenChecking(Spec::integer("backtracks", "Backtracks", 100, 0, 1e6,
                                   "An ant gives up after backtracking this often.")),
        whenChecking(Spec::integer("urgent", "Urgent rows", 10, 0, 1e7,
                                   "When a row has no more than this many columns left, the ant chooses "
                                   "among those of the tightest row. "
                                   "0 always chooses among all columns.")),
    });
}

PartitionColony::PartitionColony(const SolverSetup& setup, Probe& /*probe*/)
    : layout_(setup.problem), columns_(std::make_shared<const Columns>(setup.problem)),
      antCount_(setup.settings.integer("ants")), colonySystem_(setup.settings.choice("system") == "acs"),
      localRho_(setup.settings.real("local_rho")),
      trailRule_(trailRuleFrom(setup.settings)), rules_{exponentsFrom(setup.settings),
                                                        setup.settings.flag("forward_checking"),
                                                        setup.settings.integer("backtracks"),
                                                        setup.settings.integer("urgent")},
      trails_(columns_->count(), colonySystem_ ? trailRule_.minimum : trailRule_.maximum),
      // Each ant of ACS sees what the last one did to the trails, so they cannot go out together.
      colony_({setup.problem, setup.settings, setup.seed, colonySystem_ ? 1 : setup.threads}),
      ants_(colony_.workers(), CoverAnt(*columns_)), deadEndsByRow_(columns_->rows()) {
    if (colonySystem_) {
        rules_.greed = setup.settings.real("q0");
        rules_.candidateList = columns_->mostPromising(setup.settings.integer("candidates"));
    }
}

CycleReport PartitionColony::runCycle(std::int64_t cycle, Probe& probe) {
    const CycleReport report =
        colony_.send(antCount_, cycle, probe, [&](int worker, Random& random, Cover& cover, Probe* watcher) {
            ants_[worker].walk(rules_, trails_, random, cover, probe, watcher);
            if (colonySystem_)
                moveTrails(cover, localRho_, trailRule_.minimum);
        });
    if (!best_ || colony_.best().score < best_->score)
        best_ = colony_.best();

    if (colonySystem_) {
        moveTrails(*best_, trailRule_.rho, trailRule_.maximum);
    } else {
        for (float& trail : trails_)
            trail = std::max(trailRule_.minimum, static_cast<float>(1 - trailRule_.rho) * trail);
        for (const CoverStep& step : colony_.best().steps)
            trails_[step.column] =
                std::min(trailRule_.maximum,
                         trails_[step.column] + static_cast<float>(trailRule_.rho) * trailRule_.maximum);
    }

    std::ranges::fill(deadEndsByRow_, 0);
    for (const Cover& cover : colony_.tours())
        for (const int row : cover.deadRows)
            ++deadEndsByRow_[row];
    return report;
}

void PartitionColony::moveTrails(const Cover& cover, double share, float target) {
    for (const CoverStep& step : cover.steps)
        trails_[step.column] =
            std::clamp(trails_[step.column] + static_cast<float>(share) * (target - trails_[step.column]),
                       trailRule_.minimum, trailRule_.maximum);
}

Snapshot PartitionColony::snapshot(const SnapshotRequest& /*request*/) const {
    Snapshot snapshot;
    for (const float trail : trails_) // Leaving a column out has no trail.
        snapshot.valueTrails.insert(snapshot.valueTrails.end(), {Matrix::absent, trail});
    snapshot.current = colony_.best().assignment;
    const Cover& shown = ants_.front().inHand() != nullptr ? *ants_.front().inHand() : colony_.best();
    snapshot.cover = {shown.steps, deadEndsByRow_, shown.deadRows, rules_.forwardChecking};
    return snapshot;
}

} // namespace antscope::partitioning
