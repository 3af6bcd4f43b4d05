#pragma once

#include "core/run/measure.hpp"

#include <map>
#include <mutex>

namespace antscope {

/// Keeps runs on several threads in step: one that is ahead waits until the others have caught up.
class Race {
public:
    void setMeasure(Measure measure);

    /// Enters the run, or tells how far it has come.
    void report(std::uint64_t run, const Effort& effort);
    /// Nobody waits for this run any more.
    void leave(std::uint64_t run);
    bool isAhead(std::uint64_t run) const;
    /// How many runs are in it.
    int size() const;

private:
    mutable std::mutex mutex_;
    Measure measure_ = Measure::cycles;
    std::map<std::uint64_t, Effort> efforts_;
};

} // namespace antscope
