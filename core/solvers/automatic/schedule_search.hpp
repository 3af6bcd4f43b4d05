#pragma once

#include "core/model/scheduling_problem.hpp"
#include "core/solvers/automatic/task.hpp"

#include <memory>

namespace antscope::automatic {

/// A local search on schedules. It remembers nothing from one ant to the next, and each thread has its own.
class ScheduleSearch {
public:
    virtual ~ScheduleSearch() = default;

    /// Keeps the best schedule so far in `starts`, until the task's allowance is spent or the makespan is
    /// down to `bound`. Throws Cancelled once a stop is requested.
    virtual void improve(std::vector<Time>& starts, Time bound, Task& task) = 0;
};

// The problem must be one of scheduling, and outlive the search.

/// For a job shop.
std::unique_ptr<ScheduleSearch> criticalPathSearch(const Problem& problem);
/// For any.
std::unique_ptr<ScheduleSearch> forwardBackwardSearch(const Problem& problem);

} // namespace antscope::automatic
