#pragma once

#include <compare>
#include <cstdint>

namespace antscope {

/// How good a complete assignment is; less is better.
struct Score {
    int violations = 0;
    /// The objective, turned so that less is better; 0 where there is none.
    std::int64_t loss = 0;

    auto operator<=>(const Score&) const = default;
};

} // namespace antscope
