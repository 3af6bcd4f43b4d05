#pragma once

#include "core/model/quantity.hpp"

#include <array>
#include <map>
#include <optional>
#include <vector>

namespace antscope {

/// All that a problem asks, restated on its own variables as the few things that a schedule is made of.
struct TemporalConstraints {
    /// from + lag ≤ to; or, among the equations, from + lag = to.
    struct Lag {
        VariableId from = 0;
        VariableId to = 0;
        std::int64_t lag = 0;
    };
    struct Task {
        Quantity start;
        std::int64_t duration = 0;
        std::int64_t height = 0;
    };
    struct Resource {
        std::int64_t capacity = 0;
        std::vector<Task> tasks; ///< Only those that take some time and some of the resource.
    };
    struct Bounds {
        std::int64_t least = 0;
        std::int64_t most = 0;
    };

    std::vector<Bounds> bounds; ///< Of each variable.
    std::vector<Lag> precedences;
    std::vector<Lag> equations;
    std::vector<std::array<Lag, 2>> disjunctions; ///< One of the two must hold.
    /// A Boolean of the model's own may say which. Then the first must hold where it is 0, and the second
    /// where it is 1. The two are among the disjunctions as well.
    std::map<VariableId, std::array<Lag, 2>> switches;
    std::vector<Resource> resources;
    std::vector<Quantity> ends; ///< The loss is the largest of these.
    /// The model allows no smaller loss, though nothing above says so.
    std::optional<std::int64_t> leastLoss;
};

/// Nothing where the problem asks anything else, or does not minimise the largest of some ends.
std::optional<TemporalConstraints> temporalConstraintsOf(const Problem& problem);

} // namespace antscope
