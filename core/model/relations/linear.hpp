#pragma once

#include "core/model/relations/comparison.hpp"
#include "core/model/types.hpp"

namespace antscope {

/// The sum of coefficient times variable, compared with a bound.
struct Linear {
    static constexpr std::string_view kindName = "linear";

    std::vector<std::int64_t> coefficients; ///< One for each position of the scope.
    Comparison comparison = Comparison::le;
    std::int64_t bound = 0;

    std::int64_t sum(Tuple tuple) const {
        std::int64_t total = 0;
        for (std::size_t position = 0; position < tuple.size(); ++position)
            total += coefficients[position] * tuple[position];
        return total;
    }

    bool holds(Tuple tuple) const { return compare(sum(tuple), comparison, bound); }
};

} // namespace antscope
