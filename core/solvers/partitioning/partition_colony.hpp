#pragma once

#include "core/colony/colony.hpp"
#include "core/solvers/partitioning/explanations.hpp"

namespace antscope::partitioning {

struct Cover : AntSolution {
    std::vector<CoverStep> steps;
    std::vector<int> deadRows; ///< One for each dead end that the ant came to.

    float quality() const {
        return 1 / (static_cast<float>(1 + score.violations) *
                    static_cast<float>(std::max<std::int64_t>(1, score.loss)));
    }
};

/// Ant System and Ant Colony System for set partitioning and covering, with a trail on each column.
class PartitionColony final : public Copyable<PartitionColony> {
public:
    PartitionColony(const SolverSetup& setup, Probe& probe);

    CycleReport runCycle(std::int64_t cycle, Probe& probe) override;
    Snapshot snapshot(const SnapshotRequest& request) const override;
    Diversity diversity() const override { return {meanDistance(*layout_, colony_.ants()), std::nullopt}; }
    Listing listing() const override {
        return listingOf(options_.update, strikesOverlaps(), columns_->allowsOverlaps());
    }

    void retune(const Settings& settings) override;
    void useThreads(int threads) override { colony_.useThreads(threads); }
    void resetTrails() override { trails_.store().reset(); }
    void paintTrail(const TrailCell& cell, bool strong) override {
        trails_.store().setToBound(cell.value.variable, strong);
    }

private:
    struct Options : ColonyOptions {
        Options(const Settings& settings, const Columns& columns);

        bool forwardChecking;
        int mostBacktracks;
        int urgentBelow;         ///< With forward checking, a row with no more columns left is covered next.
        ColumnSet candidateList; ///< Under ACS, the columns that are tried first.
    };

    struct ColumnTrails {
        TrailStore byColumn;

        TrailStore& store() { return byColumn; }
        void forEachTrailOf(const Cover& cover, const auto& visit) const {
            for (const CoverStep& step : cover.steps)
                visit(step.column);
        }
    };

    struct alignas(64) Scratch {
        explicit Scratch(const Columns& columns) : partial(columns), rule(columns.count()) {}

        PartialCover partial;
        ChoiceRule rule;
        const Cover* inHand = nullptr; ///< Null between walks.
    };

    /// In a cover, looking ahead finds only the urgent rows: no column rules another out.
    bool strikesOverlaps() const { return options_.forwardChecking && !columns_->allowsOverlaps(); }

    void walk(AntContext& ant, Scratch& scratch, Cover& cover) const;
    /// False where no column covers what is left.
    bool addColumn(AntContext& ant, Scratch& scratch, PartialCover::Row urgent, Cover& cover) const;

    std::shared_ptr<const ValueLayout> layout_;
    std::shared_ptr<const Columns> columns_;
    Options options_;
    ColumnTrails trails_;
    Colony<Cover> colony_;
    PerWorker<Scratch> scratch_;
    std::vector<int> deadEndsByRow_; ///< In the last cycle.
};

} // namespace antscope::partitioning
