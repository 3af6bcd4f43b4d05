#include "core/solvers/scheduling/resource_profile.hpp"

#include <algorithm>

namespace antscope::scheduling {

std::size_t ResourceProfile::stepAt(Time time) const {
    std::size_t step = steps_.size() - 1; // Schedules grow at their end, so it is mostly near.
    while (steps_[step].from > time)
        --step;
    return step;
}

std::size_t ResourceProfile::splitAt(Time time) {
    const std::size_t step = stepAt(time);
    if (steps_[step].from == time)
        return step;
    steps_.insert(steps_.begin() + static_cast<std::ptrdiff_t>(step) + 1, {time, steps_[step].load});
    return step + 1;
}

void ResourceProfile::add(Time start, Time duration, std::int64_t amount) {
    const std::size_t first = splitAt(start);
    const std::size_t end = splitAt(start + duration);
    for (std::size_t step = first; step < end; ++step)
        steps_[step].load += amount;
    if (steps_[first].load == steps_[first - 1].load) // A busy machine thus stays a few steps.
        steps_.erase(steps_.begin() + static_cast<std::ptrdiff_t>(first));
}

Time ResourceProfile::firstFit(Time earliest, Time duration, std::int64_t mostLoad) const {
    Time start = earliest;
    for (std::size_t step = stepAt(start); step < steps_.size() && steps_[step].from < start + duration;
         ++step)
        if (steps_[step].load > mostLoad)
            start = steps_[step + 1].from;
    return start;
}

} // namespace antscope::scheduling
