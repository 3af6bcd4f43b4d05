#include "core/solvers/automatic/schedule_search.hpp"
#include "core/solvers/scheduling/partial_schedule.hpp"
#include "core/support/containers.hpp"

#include <algorithm>

namespace antscope::automatic {

// Local search for projects and open shops. A step takes an operation to another place in the order of
// starts, and then justifies the schedule twice (Valls, Ballestín and Quintanilla, 2005): every operation is
// pushed as late as it can go, and then as early. The step is kept unless the schedule has grown longer.

namespace {

/// The same problem with time running backwards from the makespan, so that a start there is an end here.
SchedulingProblem mirrorImageOf(const SchedulingProblem& problem) {
    SchedulingProblem mirror = problem;
    for (SchedulingProblem::Operation& operation : mirror.operations) {
        operation.release = operation.remaining - operation.duration;
        std::swap(operation.predecessors, operation.successors);
        for (auto& [successor, lag] : operation.successors)
            lag += operation.duration - problem.operations[successor].duration;
    }
    return mirror;
}

class ForwardBackwardSearch final : public ScheduleSearch {
public:
    explicit ForwardBackwardSearch(const Problem& problem)
        : problem_(problem), project_(*problem.scheduling), mirror_(mirrorImageOf(project_)),
          forwards_(project_), backwards_(mirror_) {
        for (OperationId number = 0; const SchedulingProblem::Operation& operation : project_.operations) {
            ticksPerPass_ += 60 + 70 * std::ssize(operation.needs) + 6 * std::ssize(operation.successors);
            if (!operation.needs.empty())
                movable_.push_back(number);
            ++number;
        }
    }

    void improve(std::vector<Time>& starts, Time bound, Task& task) override {
        for (Time best = project_.makespanOf(starts); best > bound && task.spend(3 * ticksPerPass_);) {
            keys_ = starts;
            const OperationId moved = task.random.pick(movable_);
            for (OperationId each = moved; each >= 0;
                 each = task.random.chance(0.5) ? task.random.pick(movable_) : -1)
                keys_[each] = starts[task.random.pick(movable_)] + task.random.between(-1, 1);
            forwards_.placeAllBy(keys_);
            justify(forwards_, backwards_);
            justify(backwards_, forwards_);
            ++task.checks;
            const Time makespan = project_.makespanOf(forwards_.starts());
            if (makespan > best)
                continue;
            best = makespan;
            starts = forwards_.starts();
            if (task.watcher.isWatching())
                task.moved(project_.operations[moved].variable, project_.assignmentOf(problem_, starts),
                           wording::justified, best);
        }
    }

private:
    /// What ends last in the one schedule is placed first in the other.
    void justify(const scheduling::PartialSchedule& from, scheduling::PartialSchedule& into) {
        for (const OperationId operation : movable_)
            keys_[operation] = -from.starts()[operation] - project_.operations[operation].duration;
        into.placeAllBy(keys_);
    }

    const Problem& problem_;
    const SchedulingProblem& project_;
    SchedulingProblem mirror_;
    scheduling::PartialSchedule forwards_;
    scheduling::PartialSchedule backwards_;
    std::vector<OperationId> movable_; ///< Those that need a resource.
    std::vector<Time> keys_;
    Ticks ticksPerPass_ = 0;
};

} // namespace

std::unique_ptr<ScheduleSearch> forwardBackwardSearch(const Problem& problem) {
    return std::make_unique<ForwardBackwardSearch>(problem);
}

} // namespace antscope::automatic
