#pragma once

#include "core/model/types.hpp"

#include <algorithm>
#include <string_view>

namespace antscope {

/// No two of the scope's values and the constants are equal.
struct AllDifferent {
    static constexpr std::string_view kindName = "all-different";

    std::vector<Value> constants;

    bool holds(Tuple tuple) const {
        thread_local std::vector<Value> sorted;
        sorted.assign(tuple.begin(), tuple.end());
        sorted.insert(sorted.end(), constants.begin(), constants.end());
        std::ranges::sort(sorted);
        return std::ranges::adjacent_find(sorted) == sorted.end();
    }
};

} // namespace antscope
