#pragma once

#include "core/search/variant.hpp"
#include "core/solvers/ant_decision/explanations.hpp"

namespace antscope::ant_decision {

/// Algorithm 2 and section III of Zufferey's paper. There is one solution; ants are values that sit on its
/// variables, and a variable may only take a value that an ant on it stands for.
class AntDecisionSystem final : public Copyable<AntDecisionSystem> {
public:
    AntDecisionSystem(const SolverSetup& setup, Probe& probe);

    /// A cycle is a number of the paper's iterations, which are too short to follow one by one.
    CycleReport runCycle(std::int64_t cycle, Probe& probe) override;
    Snapshot snapshot(const SnapshotRequest& request) const override;
    Listing listing() const override { return decisionSystemListing(); }

    void retune(const Settings& settings) override;
    void resetTrails() override { groups_.resetTrails(); }
    void paintTrail(const TrailCell& cell, bool strong) override { groups_.paintTrail(cell.value, strong); }

private:
    void moveAnts(Random& random, const Watcher& watcher);
    void assign(Random& random, const Watcher& watcher);
    ValueIndex bestValue(VariableId variable, Random& random) const;

    std::uint64_t seed_;
    int iterationsPerCycle_;
    int longestTabu_;
    std::shared_ptr<const BinaryNetwork> network_;
    AntGroups groups_;
    MoveChoice moveChoice_;
    PartialSolution solution_;

    std::int64_t iteration_ = 0;
    std::vector<VariableId> toAssign_; ///< U_t.
    std::vector<Swap> moves_;          ///< Of this iteration.
    std::vector<Swap> lastMoves_;      ///< A few, for the view.
    CycleReport report_;
    std::optional<Score> best_;
};

} // namespace antscope::ant_decision
