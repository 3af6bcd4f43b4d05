#include "core/colony/explanations.hpp"
#include "core/colony/trail_settings.hpp"
#include "core/search/variant.hpp"
#include "core/solvers/scheduling/scheduling_ant.hpp"

namespace antscope::scheduling {

// Ants for job shops, open shops and projects, after Blum and Sampels (2004). An ant chooses the next
// operation and never a time, so every schedule that it builds is feasible.

namespace {

class SchedulingColony final : public Copyable<SchedulingColony> {
public:
    SchedulingColony(const SolverSetup& setup, Probe& /*probe*/)
        : problem_(&setup.problem), options_(setup.settings, UpdateRule::Amount::settling),
          delay_(setup.settings.real("delay")), trails_(*problem_->scheduling, options_.trails),
          colony_(setup, options_.update) {}

    CycleReport runCycle(std::int64_t cycle, Probe& probe) override {
        const SchedulingAnt::Guidance guidance{trails_, options_.exponents, delay_, options_.update.greed};
        return colony_.runCycle(options_, trails_, cycle, probe, [&](AntContext& context, Timing& timing) {
            ants_.of(context, *problem_).walk(guidance, context, timing);
        });
    }

    Snapshot snapshot(const SnapshotRequest& /*request*/) const override {
        Snapshot snapshot{.current = colony_.best().assignment};
        snapshot.publish(
            trails_.summaryBeside(colony_.bestSoFar() ? colony_.bestSoFar()->starts : std::vector<Time>()));
        return snapshot;
    }

    Listing listing() const override {
        Listing lines = SchedulingAnt::listing(options_.update);
        lines.insert(lines.begin(), {"repeat:", &steps::betweenCycles});
        return withUpdates(options_.update, std::move(lines), "  measure the makespan");
    }

    void retune(const Settings& settings) override {
        options_ = ColonyOptions(settings, options_.update.amount);
        delay_ = settings.real("delay");
        trails_.store().setRule(options_.trails);
    }
    void useThreads(int threads) override { colony_.useThreads(threads); }
    void resetTrails() override { trails_.store().reset(); }

private:
    const Problem* problem_;
    ColonyOptions options_;
    double delay_;
    OrderTrails trails_;
    Colony<Timing> colony_;
    PerWorker<SchedulingAnt> ants_;
};

std::optional<std::string> obstacleToScheduling(const Problem& problem) {
    if (problem.scheduling)
        return std::nullopt;
    return "it needs a shortest schedule: operations of fixed durations, under precedences and resources "
           "only, with no deadlines, fixed starts or gaps in their domains";
}

} // namespace

std::vector<Variant> variants() {
    const SettingSpec delay =
        SettingSpec::real(
            "delay", "Delay", 0.6, 0, 1,
            "How long a resource may wait for an operation that is not yet ready. With 0 it never "
            "waits, which is good at once. With 1 an ant can build the best schedule, and many bad ones.")
            .markedOurs();
    return {
        {.id = "schedule-ants",
         .title = "Scheduling ants",
         .summary = "Ants choose which operation goes next, and their trails are on the order.",
         .citation = "After C. Blum and M. Sampels, An Ant Colony Optimization Algorithm for Shop Scheduling "
                     "Problems, Journal of Mathematical Modelling and Algorithms, 2004",
         .settings = joinedSettings({{antsSetting(20), alphaSetting(1.5), betaSetting(2), rhoSetting(0.05),
                                      lowestTrailSetting(0.02), highestTrailSetting(1), delay},
                                     updateSettings()}),
         .defaultLimits = {.cycles = 2000},
         .channels = always({channels::curves, channels::assignment, OrderSummary::channel}),
         .obstacle = obstacleToScheduling,
         .makeSolver = construct<SchedulingColony>}};
}

} // namespace antscope::scheduling
