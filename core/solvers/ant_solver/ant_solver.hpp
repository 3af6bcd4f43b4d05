#pragma once

#include "core/solvers/ant_solver/explanations.hpp"
#include "core/solvers/ant_solver/preprocessing.hpp"

namespace antscope::ant_solver {

/// Solnon's Ant Solver, a MAX-MIN Ant System for constraint problems, with the focused paper's heuristics and
/// the reactive paper's learning of alpha and beta as switches.
class AntSolver final : public Copyable<AntSolver> {
public:
    AntSolver(const SolverSetup& setup, Probe& probe);

    CycleReport runCycle(std::int64_t cycle, Probe& probe) override;

    Snapshot snapshot(const SnapshotRequest& request) const override;
    Diversity diversity() const override;
    std::optional<ParameterOdds> parameterOdds() const override;
    Listing listing() const override {
        return listingOf(options_, sample_.has_value(), annotation_ != nullptr);
    }

    void retune(const Settings& settings) override;
    void useThreads(int threads) override { colony_.useThreads(threads); }
    void resetTrails() override { pheromone_.store().reset(); }
    void paintTrail(const TrailCell& cell, bool strong) override { pheromone_.paint(cell, strong); }
    void compact() override { pheromone_.store().compact(); }

private:
    CycleReport preprocess(std::int64_t cycle, Probe& probe);
    auto walkBy(Guidance guidance) {
        guidance.weights = weights_.get();
        guidance.bestSoFar = colony_.bestSoFar() ? &*colony_.bestSoFar() : nullptr;
        return [this, guidance](AntContext& context, Tour& tour) {
            ants_.of(context, *model_).walk(guidance, context, tour);
        };
    }

    Options options_;
    std::uint64_t seed_;
    std::shared_ptr<const ConflictModel> model_;
    std::shared_ptr<const SearchAnnotation> annotation_; ///< Null unless the ants follow it.
    std::shared_ptr<const CostNetwork> weights_;         ///< Null unless they guide the ants.
    Colony<Tour> colony_;
    PerWorker<Ant> ants_;

    Pheromone pheromone_;
    std::optional<ParameterLearning> learning_;
    std::optional<Sample> sample_; ///< While pre-processing lasts.
};

} // namespace antscope::ant_solver
