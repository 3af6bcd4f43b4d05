#pragma once

#include "core/model/scheduling_problem.hpp"

#include <vector>

namespace antscope::scheduling {

/// The load on one resource over time, as steps, so that a long horizon costs nothing.
class ResourceProfile {
public:
    ResourceProfile() { clear(); }

    void clear() { steps_.assign(1, {std::numeric_limits<Time>::min(), 0}); }
    void add(Time start, Time duration, std::int64_t amount);

    /// The first time, from `earliest` on, after which the load stays at `mostLoad` or below for this long.
    Time firstFit(Time earliest, Time duration, std::int64_t mostLoad) const;

private:
    struct Step {
        Time from = 0;
        std::int64_t load = 0;
    };

    /// The position of the step that holds this time.
    std::size_t stepAt(Time time) const;
    /// That of a step that begins at this time, which is made if need be.
    std::size_t splitAt(Time time);

    std::vector<Step> steps_; ///< The last has no load, and no end.
};

} // namespace antscope::scheduling
