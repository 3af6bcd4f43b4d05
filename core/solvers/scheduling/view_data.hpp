#pragma once

#include "core/search/snapshot.hpp"

namespace antscope::scheduling {

/// The trails on the order of operations, beside the schedule that the search is at.
struct OrderSummary {
    static constexpr Channel channel{"order trails"};

    /// The operations of one resource, in the order of that schedule.
    struct Block {
        std::vector<VariableId> starts;
        /// For each two, the share of their two trails that is for the row's coming before the column's.
        Matrix shares;
    };

    std::vector<Block> resources; ///< The first ones only, where all would be too large to show.
    /// For each variable that is a start: how firmly the trails hold its operation between its neighbours on
    /// its resources, from 0 to 1.
    std::vector<float> firmness;
};

} // namespace antscope::scheduling
