#pragma once

#include "core/search/variant.hpp"
#include "core/solvers/automatic/options.hpp"
#include "core/solvers/automatic/schedule_search.hpp"
#include "core/solvers/automatic/tree_beside_ants.hpp"
#include "core/solvers/automatic/work_shares.hpp"
#include "core/solvers/scheduling/scheduling_ant.hpp"

namespace antscope::automatic {

/// `auto` on a scheduling problem. Ants build schedules from trails on the order of operations, and a local
/// search improves each. A complete search works beside them, for more of the time the smaller the problem
/// is.
class ScheduleSolver final : public Copyable<ScheduleSolver> {
public:
    ScheduleSolver(const SolverSetup& setup, Probe& probe);

    CycleReport runCycle(std::int64_t cycle, Probe& probe) override;
    Snapshot snapshot(const SnapshotRequest& request) const override;
    Listing listing() const override;

    void retune(const Settings& settings) override;
    void useThreads(int threads) override { pool_.useThreads(threads); }
    void resetTrails() override;
    bool copiesAreIndependent() const override { return !tree_.hasStarted(); }

private:
    struct Scratch {
        explicit Scratch(const Problem& problem);

        scheduling::SchedulingAnt ant;
        std::unique_ptr<ScheduleSearch> localSearch;
    };

    Ticks antAllowance() const;
    /// Gives the work that it took.
    Ticks sendAnt(AntContext& context, scheduling::Timing& timing, Ticks allowance);
    double treeShare() const;
    void offer(ScoredAssignment found, Part part, std::int64_t cycle, Probe& probe);
    void layTrails(const std::vector<scheduling::Timing>& ants, const Watcher& watcher);

    const Problem* problem_;
    Options options_;
    bool isJobShop_;
    Time lowerBound_;
    WorkerPool pool_;
    PerWorker<Scratch> scratch_;
    scheduling::OrderTrails trails_;
    scheduling::Timing leader_; ///< The best ant since the trails were last reset.
    int staleCycles_ = 0;
    std::vector<ValueIndex> latest_;

    /// The problem without the starts that are too late to beat the best, which is much less to search.
    std::shared_ptr<const Problem> narrowed_;
    TreeBesideAnts tree_;
    Ticks spentByAnts_ = 0;
    ScoredAssignment best_;
    WorkShares shares_;
};

} // namespace antscope::automatic
