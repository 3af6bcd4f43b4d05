#pragma once

#include "core/search/listing.hpp"
#include "core/solvers/automatic/propagation.hpp"

namespace antscope::automatic {

/// The complete search of a solver whose ants all work first, and which then gives the tree its share.
class TreeBesideAnts {
public:
    /// Where in a run it works: it counts as one more ant of the cycle.
    struct Turn {
        std::int64_t cycle = 0;
        int ant = 0;
    };

    explicit TreeBesideAnts(std::uint64_t seed) : seed_(seed) {}

    /// Searches until its work since the run began comes to `total`. The problem must outlive it, and be the
    /// same each time. Throws Cancelled once the probe requests a stop.
    TaskResult workUpTo(Ticks total, const Problem& problem, const ScoredAssignment& best, Turn turn,
                        Probe& probe);

    bool hasStarted() const { return search_.has_value(); }
    /// The node that it is at, once it has started.
    std::vector<ValueIndex> current() const { return search_->snapshot().current; }
    static Listing listing(std::string heading);

private:
    std::uint64_t seed_;
    std::optional<CompleteSearch> search_;
    Ticks spent_ = 0;
};

} // namespace antscope::automatic
