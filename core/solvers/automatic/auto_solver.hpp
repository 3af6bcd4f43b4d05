#pragma once

#include "core/search/variant.hpp"
#include "core/solvers/automatic/ant_search.hpp"
#include "core/solvers/automatic/budget.hpp"
#include "core/solvers/automatic/knapsack_programme.hpp"
#include "core/solvers/automatic/linear_search.hpp"
#include "core/solvers/automatic/propagation.hpp"
#include "core/solvers/automatic/work_shares.hpp"

namespace antscope::automatic {

/// Our own variant. It has four parts: ants with local search, neighbourhood search, and two complete
/// searches. Each cycle a budget shares work among them, as tasks that run on any number of threads. Between
/// cycles they share the best solution and the trails.
class AutoSolver final : public Copyable<AutoSolver> {
public:
    AutoSolver(const SolverSetup& setup, Probe& probe);

    CycleReport runCycle(std::int64_t cycle, Probe& probe) override;
    Snapshot snapshot(const SnapshotRequest& request) const override;
    Listing listing() const override {
        return listingOf(shares_.working, linear_.has_value(),
                         localSearch_ ? localSearch_->wording() : wording::conflicts);
    }
    Diversity diversity() const override { return ants_.diversity(); }
    std::optional<ParameterOdds> parameterOdds() const override { return ants_.odds(); }

    void retune(const Settings& settings) override;
    void useThreads(int threads) override { pool_.useThreads(threads); }
    void resetTrails() override { ants_.reset(); }
    void paintTrail(const TrailCell& cell, bool strong) override { ants_.trails().paint(cell.value, strong); }
    bool copiesAreIndependent() const override { return !tree_; }

private:
    struct PlannedTask {
        Part part = Part::ants;
        Ticks allowance = 0;
        ParameterChoice parameters;
        double freeShare = 0;
        bool usesSecondMethod = false;
        bool resumesTheBest = false; ///< An ant that builds nothing.
        TaskResult result;
    };

    /// Each is made when the worker first needs it.
    struct Scratch {
        std::unique_ptr<LocalSearch> localSearch;
        std::optional<NeighbourhoodSearch> neighbourhoods;
    };

    bool hasSolution() const { return best_.isSolution(); }
    void setUp(Probe& probe);
    bool needsFirstFit() const;
    ScoredAssignment makeFirstFit() const;
    CycleReport runFirstFit(std::int64_t cycle, Probe& probe);
    void keepBestOfCutCycle(const std::vector<PlannedTask>& plan, Probe& probe) const;
    PerPart<double> weights() const;
    std::vector<PlannedTask> planAnts() const;
    Ticks antAllowance() const;
    std::vector<PlannedTask> planCycle(Probe& probe);
    void perform(PlannedTask& planned, Task& task, const std::optional<Orderings>& orderings);
    void runTasks(std::vector<PlannedTask>& plan, std::int64_t cycle, Probe& probe);

    CycleReport gather(std::vector<PlannedTask>& plan, std::int64_t cycle, Probe& probe);
    void compareMethods(const std::vector<PlannedTask>& plan);
    void record(const ScoredAssignment& found, Part part, std::int64_t cycle, Probe& probe);
    bool hasGivenUp() const;

    const Problem* problem_;
    std::uint64_t seed_;
    Options options_;
    bool isLarge_; ///< Setting the parts up, or a whole cycle of ants, takes a noticeable time.
    bool isSetUp_ = false;
    std::shared_ptr<const ValueLayout> layout_;
    WorkerPool pool_;
    PerWorker<Scratch> scratch_;

    /// Workers copy it. The one that suits any problem is made only when it is first needed.
    std::shared_ptr<const LocalSearch> localSearch_;
    bool hasTailoredSearch_ = false; ///< The local search is made for this problem's structure.
    bool secondMethodLeads_ = false; ///< Its ants did better in the last cycle, so most ants use it.
    AntSearch ants_;
    std::optional<CompleteSearch> tree_;         ///< Likewise made when it is first needed.
    std::optional<KnapsackProgramme> programme_; ///< While it lasts, it is the complete search.
    std::optional<LinearSearch> linear_;
    double freeShare_ = 0.2;
    Budget budget_;

    ScoredAssignment best_;
    std::vector<ValueIndex> latest_;
    Ticks spentAtBest_ = 0;
    bool refuted_ = false;
    WorkShares shares_;
};

} // namespace antscope::automatic
