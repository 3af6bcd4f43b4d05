#include "core/model/scheduling_problem.hpp"

#include "core/model/evaluate.hpp"
#include "core/support/containers.hpp"

#include <algorithm>

namespace antscope {

bool SchedulingProblem::isJobShop() const {
    return std::ranges::all_of(resources, [](const Resource& resource) { return resource.capacity == 1; }) &&
           std::ranges::all_of(operations, [](const Operation& each) { return each.needs.size() <= 1; });
}

Time SchedulingProblem::makespanOf(std::span<const Time> starts) const {
    Time makespan = std::numeric_limits<Time>::min();
    for (OperationId operation = 0; operation < sizeOf(operations); ++operation)
        makespan = std::max(makespan, starts[operation] + operations[operation].remaining);
    return makespan;
}

Time SchedulingProblem::lowerBound() const {
    Time bound = std::numeric_limits<Time>::min();
    for (const Operation& operation : operations)
        bound = std::max(bound, operation.release + operation.remaining);
    for (int number = 0; number < sizeOf(resources); ++number) {
        const auto& [capacity, users] = resources[number];
        Time head = std::numeric_limits<Time>::max();
        Time tail = std::numeric_limits<Time>::max();
        Time work = 0; // In whole times at full capacity, and a rest, so that no sum can overflow.
        std::int64_t rest = 0;
        for (const OperationId user : users) {
            const Operation& operation = operations[user];
            head = std::min(head, operation.release);
            tail = std::min(tail, operation.remaining - operation.duration);
            rest += operation.duration * std::ranges::find(operation.needs, number, &Need::resource)->amount;
            work += rest / capacity;
            rest %= capacity;
        }
        bound = std::max(bound, head + work + (rest > 0 ? 1 : 0) + tail);
    }
    return bound;
}

ValueIndex SchedulingProblem::valueAt(const Problem& problem, VariableId variable, Time time) {
    const Domain& domain = problem.domain(variable);
    return static_cast<ValueIndex>(std::clamp<Time>(time - domain.min(), 0, domain.size() - 1));
}

std::vector<ValueIndex> SchedulingProblem::assignmentOf(const Problem& problem,
                                                        std::span<const Time> starts) const {
    std::vector<ValueIndex> assignment(variables.size(), unassigned);
    for (VariableId variable = 0; variable < sizeOf(variables); ++variable)
        if (const auto [operation, offset] = variables[variable];
            operation != noOperation && starts[operation] != notStarted)
            assignment[variable] = valueAt(problem, variable, starts[operation] + offset);
    for (const auto& [variable, first, second] : orderVariables)
        if (starts[first] != notStarted && starts[second] != notStarted)
            assignment[variable] = starts[first] < starts[second] ? 1 : 0;
    return assignment;
}

Score SchedulingProblem::scoreOf(const Problem& problem, std::span<const Time> starts,
                                 std::span<const ValueIndex> assignment) const {
    const Time makespan = makespanOf(starts);
    if (makespan <= horizon)
        return {0, makespan};
    const Assignment values = valuesOf(problem, assignment);
    const int violations = sizeOf(violatedConstraints(problem, values));
    return {violations, violations > 0 ? makespan : problem.objective->loss(values)};
}

} // namespace antscope
