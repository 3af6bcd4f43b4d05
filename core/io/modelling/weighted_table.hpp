#pragma once

#include "core/model/cost_functions.hpp"

namespace antscope {

/// A table of costs as a file gives it, in which a cost of `top` or more forbids a tuple. It is taken apart
/// into a hard constraint and a cost function.
struct WeightedTable {
    WeightedTable(const CostTable& given, Cost top);

    int arity;
    SharedRelation hard;                   ///< Null where nothing is forbidden.
    std::shared_ptr<const CostTable> soft; ///< Null where nothing else costs anything.
};

/// Makes the total the problem's objective. A note says where it could reach `top`. Throws ParseError
/// where the total could overflow.
void setTotalCost(Problem& problem, TotalCost total, std::optional<Cost> top = std::nullopt);

} // namespace antscope
