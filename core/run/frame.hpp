#pragma once

#include "core/run/history.hpp"

namespace antscope {

class Search;

enum class RunState { compiling, running, paused, over, failed };

/// One moment of a run, for views to draw. It never changes once it is published.
struct Frame {
    std::uint64_t runNumber = 0;
    RunState state = RunState::compiling;
    std::string failure; ///< Where the state is `failed`.

    double wallSeconds = 0; ///< Since the run was made, pauses included.
    RunResult result;
    std::vector<ValueIndex> best; ///< The result's assignment as indices; empty where there is none.
    std::optional<History> history;

    Snapshot snapshot;
    std::vector<ConstraintId> currentViolated; ///< By the snapshot's `current`.
    std::optional<ParameterOdds> odds;
    std::optional<Decision> decision; ///< Where the run is followed decision by decision.

    bool ended() const { return state == RunState::over || state == RunState::failed; }
};

/// What an ant has in hand, in the middle of a cycle.
struct AntInHand {
    const Decision* decision = nullptr;
    std::span<const ValueIndex> assignment;
};

/// Copies all but the run's number and state. Call it on the search's thread.
Frame captureFrame(const Search& search, const SnapshotRequest& request, const AntInHand& ant);

} // namespace antscope
