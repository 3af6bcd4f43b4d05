#pragma once

#include <ctime>

namespace antscope {

/// Time since construction, leaving out pauses.
class Stopwatch {
public:
    /// `processor` counts only the time that the constructing thread works, which keeps runs comparable when
    /// there are more of them than cores.
    enum class Kind { wall, processor };

    explicit Stopwatch(Kind kind = Kind::wall);

    double seconds() const { return read(clock_) - start_; }
    /// The same as seconds() >= limit, but cheap even for processor time.
    bool hasReached(double limit) const;

    void pause();
    void resume();
    void setSeconds(double elapsed);

private:
    static double read(clockid_t clock);

    clockid_t clock_ = CLOCK_MONOTONIC;
    double start_ = 0;
    double wallStart_ = 0;
    double pausedAt_ = 0;
};

} // namespace antscope
