#pragma once

#include <chrono>

namespace antscope {

/// Wall-clock time that can leave out pauses.
class Stopwatch {
public:
    using Clock = std::chrono::steady_clock;

    double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }
    void leaveOut(Clock::duration pause) { start_ += pause; }

private:
    Clock::time_point start_ = Clock::now();
};

} // namespace antscope
