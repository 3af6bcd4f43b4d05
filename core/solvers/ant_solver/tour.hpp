#pragma once

#include "core/model/types.hpp"

#include <tuple>

namespace antscope::ant_solver {

/// The alpha and beta with which a value was chosen, where they are learnt.
struct ParameterChoice {
    std::uint8_t alpha = 0;
    std::uint8_t beta = 0;
};

/// What one ant brings home. Aligned so that ants on different threads share no cache line.
struct alignas(64) Tour {
    std::vector<ValueIndex> assignment;
    int violations = 0; ///< The papers' F, or cost.
    int conflicts = 0;  ///< The same with each all-different counted by pairs; it breaks ties.
    std::int64_t checks = 0;

    // For the focused deposit.
    std::int64_t hardness = 0; ///< E(I_C), equation 7.
    std::vector<std::pair<VariableId, VariableId>> conflictingPairs;

    std::vector<ParameterChoice> parameters; ///< For each variable, under DPL.

    auto cost() const { return std::tuple(violations, conflicts); }
    /// 1 / F: equations 3 and 8 of the focused paper.
    float reward() const { return 1 / static_cast<float>(std::max(1, violations)); }
};

} // namespace antscope::ant_solver
