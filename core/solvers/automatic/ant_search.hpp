#pragma once

#include "core/colony/parameter_learning.hpp"
#include "core/colony/value_trails.hpp"
#include "core/solvers/automatic/local_search.hpp"
#include "core/solvers/automatic/options.hpp"

namespace antscope::automatic {

/// The ants of `auto`, and the trails that all its parts read. The trails start afresh on stagnation.
class AntSearch {
public:
    /// The layout must outlive it.
    AntSearch(const ValueLayout& layout, const Options& options);

    ParameterChoice drawParameters(Random& random) const { return parameters_.draw(0, random); }
    /// One ant: builds an assignment, and has the local search improve it.
    void sendAnt(LocalSearch& search, ParameterChoice parameters, const Options& options, Task& task) const;
    /// Has the local search go on from where an earlier ant left off.
    void resumeAnt(LocalSearch& search, const ScoredAssignment& best, Task& task) const;

    /// `ants` are the assignments of the cycle's ants, and `parameters` those of the best ant, if there was
    /// one.
    void learn(const ScoredAssignment& cycleBest, std::vector<ScoredAssignment> ants,
               std::optional<ParameterChoice> parameters, const Options& options, const Watcher& watcher);
    /// What one ant has added to the weights of the constraints. Unlike trails, they outlast a stagnation.
    void addWeights(std::span<const int> added);

    ValueTrails& trails() { return trails_; }
    const ValueTrails& trails() const { return trails_; }
    void reset();
    ParameterOdds odds() const { return parameters_.odds(); }
    Diversity diversity() const;

private:
    void build(LocalSearch& search, Exponents exponents, Task& task) const;

    ValueTrails trails_;
    ParameterLearning parameters_;
    std::vector<ScoredAssignment> lastAnts_;
    std::vector<int> weights_;
    ScoredAssignment bestSinceReset_;
    int staleCycles_ = 0;
};

} // namespace antscope::automatic
