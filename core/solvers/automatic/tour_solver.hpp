#pragma once

#include "core/search/variant.hpp"
#include "core/solvers/automatic/options.hpp"
#include "core/solvers/automatic/tree_beside_ants.hpp"
#include "core/solvers/automatic/work_shares.hpp"
#include "core/solvers/tours/edge_exchange.hpp"
#include "core/solvers/tours/tour_ant.hpp"

namespace antscope::automatic {

/// `auto` on a travelling salesman. A few ants each keep a tour, and improve it by chained Lin-Kernighan. One
/// that has stopped gaining builds a new tour from the trails that all have laid. On a small problem a
/// complete search works beside them.
class TourSolver final : public Copyable<TourSolver> {
public:
    TourSolver(const SolverSetup& setup, Probe& probe);

    CycleReport runCycle(std::int64_t cycle, Probe& probe) override;
    Snapshot snapshot(const SnapshotRequest& request) const override;
    Listing listing() const override;
    Diversity diversity() const override;

    void retune(const Settings& settings) override;
    void useThreads(int threads) override { pool_.useThreads(threads); }
    void resetTrails() override { trails_.store().reset(); }
    void paintTrail(const TrailCell& cell, bool strong) override { trails_.paint(cell.value, strong); }
    void changeMap(const std::shared_ptr<const Cities>& cities) override;
    bool copiesAreIndependent() const override { return !tree_.hasStarted(); }

private:
    struct AntState {
        bool isLocalOptimum = false;
        std::int64_t idleKicks = 0;
        Ticks spent = 0; ///< In the last cycle.
    };

    struct Scratch {
        explicit Scratch(int width) : ant(width) {}

        tours::TourAnt ant;
        tours::EdgeExchange localSearch;
    };

    const tours::Roads& roads() const { return trails_.roads(); }
    double treeShare() const;
    void sendAnt(AntContext& ant, tours::Tour& tour, AntState& state, Ticks allowance);
    void improve(AntContext& ant, tours::EdgeExchange& search, AntState& state, Ticks allowance) const;
    void offer(const ScoredAssignment& found, Part part, std::int64_t cycle, Probe& probe);
    void layTrails(const Watcher& watcher);

    const Problem* problem_;
    Options options_;
    WorkerPool pool_;
    PerWorker<Scratch> scratch_;
    tours::EdgeTrails trails_;
    std::vector<tours::Tour> tours_;
    std::vector<AntState> states_;
    TreeBesideAnts tree_;
    bool mapHasChanged_ = false;      ///< The complete search knows only the problem as it was read.
    bool shorterIsForbidden_ = false; ///< The model has ruled out a tour that is shorter than the best.
    Ticks spentByAnts_ = 0;
    ScoredAssignment best_;
    WorkShares shares_;
};

} // namespace antscope::automatic
