#pragma once

#include "core/model/cost_functions.hpp"
#include "live/run/recording.hpp"

namespace antscope {

/// While it is `seeking`, a run replays to another moment, and its frames still show the last one.
enum class RunState { compiling, seeking, running, paused, over, failed };

/// What an ant came home with, as the curves count it.
struct AntCost {
    Moment moment;
    double cost = 0;
};

/// One moment of a run, for views to draw. It never changes once it is published.
struct Frame {
    std::uint64_t runNumber = 0;
    RunState state = RunState::compiling;
    std::string failure; ///< Where the state is `failed`.

    double wallSeconds = 0; ///< Since the run was made, pauses included.
    RunResult result;
    std::vector<ValueIndex> best; ///< The result's assignment as indices; empty where there is none.
    std::optional<History> history;
    std::vector<AntCost> antCosts; ///< Of the first ants that were watched one by one.

    Snapshot snapshot;
    std::vector<ConstraintId> currentViolated; ///< By the snapshot's `current`.
    std::vector<Charge> currentCharges;        ///< Likewise, in a weighted problem.
    std::vector<Charge> bestCharges;
    std::optional<ParameterOdds> odds;
    /// Where the run is followed decision by decision. Its `broken` is always set.
    std::optional<Decision> decision;

    Listing listing;

    Moment moment;
    RunLog log;
    std::optional<WatchLog> watched;
    std::string breakpointHit;                    ///< Why the run has paused by itself.
    std::string mismatch;                         ///< In what the replay of a saved run differed from it.
    std::shared_ptr<const Checkpoint> checkpoint; ///< From which a branch can start, where there is one.
    std::int64_t replayedTo = 0;                  ///< The cycle that a run that is seeking has come to.
    std::uint64_t commandsObeyed = 0;

    bool ended() const { return state == RunState::over || state == RunState::failed; }
};

/// What an ant has in hand, in the middle of a cycle.
struct AntInHand {
    const Decision* decision = nullptr;
    std::span<const ValueIndex> assignment;
};

/// Copies what the search itself knows. Call it on the search's thread.
Frame captureFrame(const Search& search, const SnapshotRequest& request, const AntInHand& ant);

} // namespace antscope
