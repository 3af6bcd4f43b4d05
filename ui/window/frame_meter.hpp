#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include <array>

namespace antscope {

/// Measures how smooth the window is, in constant memory.
class FrameMeter {
public:
    /// From now on, notices whenever the event loop is held up.
    void watchForStalls();
    void addFrame(double milliseconds);

    std::int64_t frames() const { return frames_; }
    /// Rounded up to a tenth of a millisecond.
    double percentile(double share) const;
    double longestStall() const { return longestStall_; }

private:
    std::array<std::int64_t, 10'000> framesByTenths_{};
    std::int64_t frames_ = 0;
    QTimer heartbeat_;
    QElapsedTimer sinceLastBeat_;
    double longestStall_ = 0;
};

} // namespace antscope
