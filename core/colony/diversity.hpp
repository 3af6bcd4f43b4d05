#pragma once

#include "core/colony/value_layout.hpp"

namespace antscope {

/// The mean, over pairs of complete assignments, of the share of variables on which they differ. Nothing
/// where there is no pair.
std::optional<double> meanDistance(const ValueLayout& layout,
                                   const std::vector<std::span<const ValueIndex>>& ants);

/// The mean, over variables with a choice, of the entropy of their trails: 1 where a variable's trails are
/// all equal, and towards 0 as one value takes over.
std::optional<double> trailEntropy(const ValueLayout& layout, const PerValue& trails);

} // namespace antscope
