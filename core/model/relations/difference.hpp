#pragma once

#include "core/model/relations/comparison.hpp"
#include "core/model/types.hpp"

#include <cstdlib>

namespace antscope {

/// x - y, or |x - y|, compared with a bound. Colouring and frequency assignment are made of these.
struct Difference {
    static constexpr std::string_view kindName = "difference";

    bool absolute = false;
    Comparison comparison = Comparison::ne;
    Value bound = 0;

    static Difference notEqual() { return {}; }
    static Difference distance(Comparison comparison, Value bound) { return {true, comparison, bound}; }

    bool holds(Value x, Value y) const {
        return compare(absolute ? std::abs(x - y) : x - y, comparison, bound);
    }
    bool holds(Tuple tuple) const { return holds(tuple[0], tuple[1]); }

    auto operator<=>(const Difference&) const = default;
};

} // namespace antscope
