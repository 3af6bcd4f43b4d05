#pragma once

#include "core/colony/conflict_table.hpp"
#include "core/colony/value_costs.hpp"
#include "core/solvers/ant_solver/pheromone.hpp"

namespace antscope::ant_solver {

/// What steers the ants of one cycle.
struct Guidance {
    const Options& options;
    const Pheromone* pheromone; ///< Null during pre-processing.
    Exponents exponents;
    const SearchAnnotation* annotation = nullptr;   ///< Where given, it orders the variables.
    const ParameterLearning* perVariable = nullptr; ///< Where given, each variable draws its own exponents.
    const CostNetwork* weights = nullptr;           ///< Of a weighted problem.
    const Tour* bestSoFar = nullptr;
};

/// Builds and repairs one assignment at a time. It owns all the scratch space for that, so it allocates
/// nothing on its way.
class alignas(64) Ant {
public:
    explicit Ant(const ConflictModel& model);

    /// Lines 5 and 6 of the focused paper's Algorithm 1.
    void walk(const Guidance& guidance, AntContext& context, Tour& tour);

private:
    void construct(const Guidance& guidance, AntContext& context, Tour& tour);
    void finish(const Guidance& guidance, Tour& tour);
    void computeHeuristic(VariableId variable, bool focused);

    const ConflictModel* model_;
    ConflictTable table_;
    std::optional<ValueCosts> costs_; ///< Where weights guide it.
    ChoiceRule rule_;
    PairTrails::Path path_;
    BlockVector<float> hardness_;
};

} // namespace antscope::ant_solver
