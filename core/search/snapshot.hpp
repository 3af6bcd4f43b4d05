#pragma once

#include "core/model/types.hpp"
#include "core/search/matrix.hpp"

#include <optional>

namespace antscope {

/// Something a variant publishes. Views ask for a channel and never name an algorithm.
enum class Channel { curves, assignment, trails, parameters, antGroups };

/// One number for each value of each variable, in the order of variables and then of domains.
using PerValue = std::vector<float>;

/// The probability of each candidate alpha and beta. Column i stands for the value i. There is one row for
/// the colony, or one for each variable.
struct ParameterOdds {
    Matrix alpha;
    Matrix beta;
};

/// Two ants changing places. Each side counts values in its own variable's domain.
struct Swap {
    struct Side {
        VariableId variable = 0;
        ValueIndex leaves = 0;
        ValueIndex arrives = 0;
    };

    Side first;
    Side second;
};

struct SnapshotRequest {
    /// The part of the pair trails that is on screen; rows and columns are numbered as in PerValue.
    std::optional<MatrixWindow> pairWindow;

    bool operator==(const SnapshotRequest&) const = default;
};

/// A copy of what a solver has learnt. A member is empty where the solver has no such thing.
struct Snapshot {
    /// With trails on pairs, each value's mean trail to the values of `current`.
    PerValue valueTrails;
    bool trailsAreOnPairs = false;
    std::optional<MatrixTile> pairTrails;
    /// What the search is at now, such as the best ant of the last cycle. It may be partial.
    std::vector<ValueIndex> current;

    PerValue antCounts;
    std::vector<Swap> lastSwaps; ///< The newest is last.
};

} // namespace antscope
