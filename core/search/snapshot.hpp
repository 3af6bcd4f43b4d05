#pragma once

#include "core/model/types.hpp"
#include "core/search/channel.hpp"
#include "core/search/matrix.hpp"

#include <any>
#include <map>
#include <optional>

namespace antscope {

/// What has become of a value at a node of a tree search.
enum class ValueState : std::uint8_t {
    removed, ///< By propagation.
    open,
    refuted, ///< Chosen earlier, and taken back.
    forced,  ///< The last one that propagation left.
    chosen,
    failed, ///< Chosen just now, and propagation failed.
};

/// Whether the value is still in its domain.
constexpr bool isLeft(ValueState state) {
    return state != ValueState::removed && state != ValueState::refuted;
}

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
    bool trailsHaveSigns = false; ///< They have no bounds, and go below zero.
    std::optional<MatrixTile> pairTrails;
    /// What the search is at now, such as the best ant of the last cycle. It may be partial.
    std::vector<ValueIndex> current;

    std::vector<ValueState> domains; ///< In the order of PerValue.
    /// The constraint on which propagation has just failed; nothing where the objective's bound did.
    std::optional<ConstraintId> failedConstraint;

    std::map<std::string_view, std::any> familyData; ///< By the name of its channel.

    /// Adds data that only a family and its views know. `Data` has a static member `channel`.
    template <class Data>
    void publish(Data data) {
        familyData[Data::channel.name] = std::move(data);
    }

    /// Null where it has not been published.
    template <class Data>
    const Data* find() const {
        const auto found = familyData.find(Data::channel.name);
        return found != familyData.end() ? std::any_cast<Data>(&found->second) : nullptr;
    }

    /// The same, with empty data in the place of null.
    template <class Data>
    const Data& get() const {
        static const Data empty{};
        const Data* const found = find<Data>();
        return found != nullptr ? *found : empty;
    }
};

} // namespace antscope
