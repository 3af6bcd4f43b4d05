#pragma once

#include "core/colony/cycle_ants.hpp"

namespace antscope::ant_solver {

/// The alpha and beta with which a value was chosen, where they are learnt.
struct ParameterChoice {
    std::uint8_t alpha = 0;
    std::uint8_t beta = 0;
};

/// What one ant brings home. Its violations are the papers' F, or cost.
struct Tour : Walked {
    int conflicts = 0; ///< The violations with each all-different counted by pairs; it breaks ties.

    // For the focused deposit.
    std::int64_t hardness = 0; ///< E(I_C), equation 7.
    std::vector<std::pair<VariableId, VariableId>> conflictingPairs;

    std::vector<ParameterChoice> parameters; ///< For each variable, under DPL.

    auto rank() const { return std::tuple(score.violations, conflicts, score.loss); }
    /// 1 / F: equations 3 and 8 of the focused paper.
    float reward() const { return 1 / static_cast<float>(std::max(1, score.violations)); }
};

} // namespace antscope::ant_solver
