#pragma once

#include "core/colony/colony.hpp"
#include "core/colony/parameter_learning.hpp"

namespace antscope::ant_solver {

/// What one ant brings home. Its violations are the papers' F, or cost.
struct Tour : AntSolution {
    int conflicts = 0; ///< The violations with each all-different counted by pairs; it breaks ties.

    // For the focused deposit; otherwise 0 and empty.
    std::int64_t hardness = 0; ///< E(I_C), equation 7.
    std::vector<std::pair<VariableId, VariableId>> conflictingPairs;

    std::vector<ParameterChoice> parameters; ///< For each variable, under DPL.

    /// Under weighted constraints, F is the violations plus the total cost in typical costs. Totals may be
    /// far from 0, so the deposit goes by how much more that is than the best so far had.
    struct Weighted {
        float cost = 0;
        float excess = 0;
    };
    std::optional<Weighted> weighted;

    float cost() const { return weighted ? weighted->cost : static_cast<float>(score.violations); }
    float quality() const { return weighted ? 1 / (1 + weighted->excess) : AntSolution::quality(); }

    auto rank() const { return std::tuple(score.violations, conflicts, score.loss); }
    /// The ant with the least of this deposits: equation 8 of the focused paper, and without hardness, 3.
    auto depositRank() const { return std::pair(hardness, rank()); }
};

} // namespace antscope::ant_solver
