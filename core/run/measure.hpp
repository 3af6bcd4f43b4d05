#pragma once

#include "core/run/run_result.hpp"

namespace antscope {

/// A way to tell how far a run has come.
enum class Measure { cycles, seconds, ants, checks };

inline double measured(const Effort& effort, Measure measure) {
    switch (measure) {
    case Measure::cycles:
        return static_cast<double>(effort.cycles);
    case Measure::ants:
        return static_cast<double>(effort.ants);
    case Measure::checks:
        return static_cast<double>(effort.checks);
    default:
        return effort.seconds;
    }
}

} // namespace antscope
