#include "core/support/stopwatch.hpp"

#include <pthread.h>

namespace antscope {

Stopwatch::Stopwatch(Kind kind) {
    if (kind == Kind::processor && pthread_getcpuclockid(pthread_self(), &clock_) != 0)
        clock_ = CLOCK_MONOTONIC;
    setSeconds(0);
}

bool Stopwatch::hasReached(double limit) const {
    // Processor time takes a system call to read, and never runs ahead of the wall clock.
    return read(CLOCK_MONOTONIC) - wallStart_ >= limit && seconds() >= limit;
}

void Stopwatch::pause() {
    pausedAt_ = seconds();
}

void Stopwatch::resume() {
    setSeconds(pausedAt_);
}

void Stopwatch::setSeconds(double elapsed) {
    wallStart_ = read(CLOCK_MONOTONIC) - elapsed;
    start_ = read(clock_) - elapsed;
    pausedAt_ = elapsed;
}

double Stopwatch::read(clockid_t clock) {
    timespec now{};
    clock_gettime(clock, &now);
    return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) * 1e-9;
}

} // namespace antscope
