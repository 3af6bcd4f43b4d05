#include "live/run/race.hpp"

#include <algorithm>

namespace antscope {

void Race::setMeasure(Measure measure) {
    const std::scoped_lock lock(mutex_);
    measure_ = measure;
}

void Race::report(std::uint64_t run, const Effort& effort) {
    const std::scoped_lock lock(mutex_);
    efforts_[run] = effort;
}

void Race::leave(std::uint64_t run) {
    const std::scoped_lock lock(mutex_);
    efforts_.erase(run);
}

bool Race::isAhead(std::uint64_t run) const {
    const std::scoped_lock lock(mutex_);
    const auto own = efforts_.find(run);
    return own != efforts_.end() && std::ranges::any_of(efforts_, [&](const auto& entry) {
               // A solver that has no ants, or counts no checks, would hold the others back for ever.
               const bool cannotAdvance = entry.second.cycles > 0 && measured(entry.second, measure_) == 0;
               return !cannotAdvance && measured(entry.second, measure_) < measured(own->second, measure_);
           });
}

int Race::size() const {
    const std::scoped_lock lock(mutex_);
    return static_cast<int>(efforts_.size());
}

} // namespace antscope
