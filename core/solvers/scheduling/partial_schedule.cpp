#include "core/solvers/scheduling/partial_schedule.hpp"

#include "core/support/containers.hpp"

#include <algorithm>
#include <utility>

namespace antscope::scheduling {

PartialSchedule::PartialSchedule(const SchedulingProblem& problem)
    : problem_(&problem), profiles_(problem.resources.size()), earliest_(problem.operations.size()),
      waitingFor_(earliest_.size()) {
    clear();
}

void PartialSchedule::clear() {
    for (ResourceProfile& profile : profiles_)
        profile.clear();
    starts_.assign(earliest_.size(), SchedulingProblem::notStarted);
    checkedAt_.assign(earliest_.size(), 0);
    changedAt_.assign(profiles_.size(), 0);
    placed_ = 0;
    eligible_.clear();
    for (OperationId operation = 0; operation < sizeOf(earliest_); ++operation) {
        earliest_[operation] = problem_->operations[operation].release;
        waitingFor_[operation] = sizeOf(problem_->operations[operation].predecessors);
        if (waitingFor_[operation] == 0)
            becomeEligible(operation);
    }
    settle();
}

void PartialSchedule::becomeEligible(OperationId operation) {
    (problem_->operations[operation].needs.empty() ? settling_ : eligible_).push_back(operation);
}

void PartialSchedule::settle() {
    while (!settling_.empty()) {
        const OperationId operation = settling_.back();
        settling_.pop_back();
        starts_[operation] = earliest_[operation];
        for (const auto& [successor, lag] : problem_->operations[operation].successors) {
            earliest_[successor] = std::max(earliest_[successor], starts_[operation] + lag);
            if (--waitingFor_[successor] == 0)
                becomeEligible(successor);
        }
    }
}

Time PartialSchedule::earliestStart(OperationId operation) {
    const auto& needs = problem_->operations[operation].needs;
    Time& start = earliest_[operation];
    if (std::ranges::all_of(
            needs, [&](const auto& need) { return changedAt_[need.resource] <= checkedAt_[operation]; }))
        return start;
    // Round the resources, until all in a row have room at the same time.
    for (std::size_t next = 0, agreeing = 0; agreeing < needs.size();
         next = next + 1 == needs.size() ? 0 : next + 1) {
        const auto [resource, position, amount] = needs[next];
        const Time fit = profiles_[resource].firstFit(start, problem_->operations[operation].duration,
                                                      problem_->resources[resource].capacity - amount);
        agreeing = std::exchange(start, fit) == fit ? agreeing + 1 : 1;
    }
    checkedAt_[operation] = placed_;
    return start;
}

void PartialSchedule::place(OperationId operation) {
    const Time start = earliestStart(operation);
    ++placed_;
    for (const auto& [resource, position, amount] : problem_->operations[operation].needs) {
        profiles_[resource].add(start, problem_->operations[operation].duration, amount);
        changedAt_[resource] = placed_;
    }
    eligible_.erase(std::ranges::find(eligible_, operation));
    settling_.push_back(operation);
    settle();
}

void PartialSchedule::placeAllBy(std::span<const Time> keys) {
    for (clear(); !complete();)
        place(std::ranges::min(eligible_, {}, [keys](OperationId operation) { return keys[operation]; }));
}

} // namespace antscope::scheduling
