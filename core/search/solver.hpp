#pragma once

#include "core/search/cycle_report.hpp"
#include "core/search/probe.hpp"
#include "core/search/snapshot.hpp"

namespace antscope {

/// How alike the last cycle's ants were, and how undecided the trails are. Both run from 0 to 1.
struct Diversity {
    std::optional<double> distance;
    std::optional<double> entropy;
};

/// One algorithm at work on one problem. Instance, settings and seed decide everything it does.
class Solver {
public:
    virtual ~Solver() = default;

    /// Runs cycle number `cycle`, counted from 1. It may throw Cancelled once the probe requests a stop;
    /// after that only the const functions are called.
    virtual CycleReport runCycle(std::int64_t cycle, Probe& probe) = 0;

    // These are asked only when someone looks: between cycles, or from within a call to the probe.
    virtual Snapshot snapshot(const SnapshotRequest& request) const = 0;
    virtual Diversity diversity() const { return {}; }
    virtual std::optional<ParameterOdds> parameterOdds() const { return std::nullopt; }
};

} // namespace antscope
