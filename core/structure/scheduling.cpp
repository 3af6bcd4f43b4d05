#include "core/structure/scheduling.hpp"

#include "core/structure/cliques.hpp"
#include "core/structure/temporal_constraints.hpp"
#include "core/support/containers.hpp"

#include <algorithm>
#include <ranges>
#include <utility>

namespace antscope {
namespace {

/// Each step gives false where the constraints do not make a SchedulingProblem.
class OperationFinder {
public:
    explicit OperationFinder(TemporalConstraints given) : given_(std::move(given)) {}

    std::shared_ptr<const SchedulingProblem> find() && {
        if (!switchesStandApart() || !joinEqualVariables() || !addPrecedences() || !addResources() ||
            !addMachinesFromPairs() || !measureWaysToTheEnd() || !isOfModestSize())
            return nullptr;
        const Time bound = found_.lowerBound();
        // With deadlines that matter, or a makespan that must be padded, the earliest starts will not do.
        if (found_.horizon < bound || hasDeadlineOfItsOwn() || given_.leastLoss > bound)
            return nullptr;
        return std::make_shared<const SchedulingProblem>(std::move(found_));
    }

private:
    using Operation = SchedulingProblem::Operation;
    using Lag = TemporalConstraints::Lag;

    /// The same between the starts of operations.
    Lag betweenStarts(const Lag& lag) const {
        const auto [from, fromOffset] = found_.variables[lag.from];
        const auto [to, toOffset] = found_.variables[lag.to];
        return {from, to, lag.lag + fromOffset - toOffset};
    }

    /// Whether the Booleans that say which of two operations comes first have no other part in the model.
    bool switchesStandApart() const {
        bool isMet = false;
        const auto meet = [&](VariableId variable) { isMet = isMet || given_.switches.contains(variable); };
        const auto meetBoth = [&](const Lag& lag) {
            std::ranges::for_each(std::array{lag.from, lag.to}, meet);
        };
        std::ranges::for_each(given_.precedences, meetBoth);
        std::ranges::for_each(given_.equations, meetBoth);
        std::ranges::for_each(given_.disjunctions | std::views::join, meetBoth);
        std::ranges::for_each(given_.ends, meet, &Quantity::variable);
        for (const TemporalConstraints::Resource& resource : given_.resources)
            for (const TemporalConstraints::Task& task : resource.tasks)
                meet(task.start.variable);
        return !isMet && std::ranges::all_of(given_.switches | std::views::keys, [this](VariableId variable) {
            return given_.bounds[variable].least == 0 && given_.bounds[variable].most == 1;
        });
    }

    /// Variables that equations tie together are one operation, which starts at the earliest of them.
    bool joinEqualVariables() {
        constexpr OperationId none = SchedulingProblem::noOperation;
        std::vector<std::vector<std::pair<VariableId, Time>>> equals(given_.bounds.size());
        for (const auto& [from, to, lag] : given_.equations) {
            equals[from].emplace_back(to, lag);
            equals[to].emplace_back(from, -lag);
        }
        auto& readings = found_.variables;
        readings.assign(equals.size(), {none});
        for (VariableId first = 0; first < sizeOf(equals); ++first) {
            if (readings[first].operation != none || given_.switches.contains(first))
                continue;
            readings[first] = {sizeOf(found_.operations), 0};
            std::vector group{first};
            for (std::size_t next = 0; next < group.size(); ++next) {
                const SchedulingProblem::Reading own = readings[group[next]];
                for (const auto& [other, lag] : equals[group[next]])
                    if (readings[other].operation == none)
                        readings[group.emplace_back(other)] = {own.operation, own.offset + lag};
            }
            addOperation(group);
        }
        return std::ranges::all_of(given_.equations,
                                   [this](const Lag& equation) { return betweenStarts(equation).lag == 0; });
    }

    void addOperation(const std::vector<VariableId>& group) {
        const VariableId start =
            std::ranges::min(group, {}, [this](VariableId each) { return found_.variables[each].offset; });
        const Time shift = found_.variables[start].offset;
        auto [release, deadline] = given_.bounds[start];
        for (const VariableId variable : group) {
            const Time offset = found_.variables[variable].offset -= shift;
            release = std::max(release, given_.bounds[variable].least - offset);
            deadline = std::min(deadline, given_.bounds[variable].most - offset);
        }
        found_.operations.push_back({.variable = start, .release = release});
        deadlines_.push_back(deadline);
    }

    /// It also numbers the operations anew, so that each comes after its predecessors.
    bool addPrecedences() {
        std::vector<std::vector<OperationId>> successors(found_.operations.size());
        std::vector<int> waitingFor(successors.size());
        std::erase_if(given_.precedences, [this](const Lag& each) {
            const Lag lag = betweenStarts(each);
            return lag.from == lag.to && lag.lag <= 0;
        });
        for (const Lag& each : given_.precedences) {
            const auto [from, to, lag] = betweenStarts(each);
            if (lag < 0)
                return false;
            successors[from].push_back(to);
            ++waitingFor[to];
        }
        std::vector<OperationId> order = indicesBelow(sizeOf(successors));
        std::erase_if(order, [&waitingFor](OperationId each) { return waitingFor[each] > 0; });
        for (std::size_t next = 0; next < order.size(); ++next)
            for (const OperationId successor : successors[order[next]])
                if (--waitingFor[successor] == 0)
                    order.push_back(successor);
        if (order.size() < successors.size())
            return false;
        renumber(order);
        for (const Lag& each : given_.precedences) {
            const auto [from, to, lag] = betweenStarts(each);
            found_.operations[from].successors.push_back({to, lag});
            found_.operations[to].predecessors.push_back({from, lag});
        }
        return true;
    }

    void renumber(const std::vector<OperationId>& order) {
        const std::vector<Operation> operations = std::exchange(found_.operations, {});
        const std::vector<Time> deadlines = std::exchange(deadlines_, {});
        std::vector<OperationId> numbers(order.size());
        for (const OperationId old : order) {
            numbers[old] = sizeOf(found_.operations);
            found_.operations.push_back(operations[old]);
            deadlines_.push_back(deadlines[old]);
        }
        for (SchedulingProblem::Reading& reading : found_.variables)
            if (reading.operation != SchedulingProblem::noOperation)
                reading.operation = numbers[reading.operation];
    }

    /// An operation takes equally long on every resource.
    bool setDuration(OperationId operation, Time duration) {
        const Time known = std::exchange(found_.operations[operation].duration, duration);
        return duration > 0 && (known == 0 || known == duration);
    }

    /// False where the operation is on that resource already.
    bool addNeed(OperationId operation, std::int64_t amount) {
        const int resource = sizeOf(found_.resources) - 1;
        auto& needs = found_.operations[operation].needs;
        if (!needs.empty() && needs.back().resource == resource)
            return false;
        needs.push_back({resource, sizeOf(found_.resources.back().operations), amount});
        found_.resources.back().operations.push_back(operation);
        return true;
    }

    bool addResources() {
        for (auto& [capacity, tasks] : given_.resources) {
            if (tasks.size() < 2)
                continue;
            std::ranges::partial_sort(tasks, tasks.begin() + 2, {}, &TemporalConstraints::Task::height);
            const bool isMachine = tasks[0].height + tasks[1].height > capacity;
            found_.resources.push_back({isMachine ? 1 : capacity});
            std::ranges::sort(tasks, {}, &TemporalConstraints::Task::start);
            for (const auto& [start, duration, height] : tasks) {
                const auto [operation, offset] = found_.variables[start.variable];
                if (offset + start.offset != 0 || !setDuration(operation, duration) ||
                    !addNeed(operation, isMachine ? 1 : height))
                    return false;
            }
        }
        return true;
    }

    bool areKeptApart(OperationId one, OperationId other) const {
        for (const auto& mine : found_.operations[one].needs)
            for (const auto& theirs : found_.operations[other].needs)
                if (mine.resource == theirs.resource &&
                    mine.amount + theirs.amount > found_.resources[mine.resource].capacity)
                    return true;
        return false;
    }

    bool addMachinesFromPairs() {
        Adjacency apart;
        for (const auto& [first, second] : given_.disjunctions) {
            const Lag one = betweenStarts(first);
            const Lag other = betweenStarts(second);
            if (one.from == one.to || one.from != other.to || one.to != other.from ||
                !setDuration(one.from, one.lag) || !setDuration(other.from, other.lag))
                return false;
            if (!areKeptApart(one.from, one.to)) {
                apart[one.from].insert(one.to);
                apart[one.to].insert(one.from);
            }
        }
        for (const std::vector<OperationId>& machine : coverByCliques(std::move(apart))) {
            found_.resources.emplace_back();
            for (const OperationId operation : machine)
                addNeed(operation, 1);
        }
        for (const auto& [variable, lags] : given_.switches)
            found_.orderVariables.push_back(
                {variable, betweenStarts(lags[1]).from, betweenStarts(lags[1]).to});
        return !found_.resources.empty();
    }

    /// A bound on all starts alike only limits the makespan, which the ants lower anyway. But one operation
    /// may be due early while others may start late, and nothing steers the ants to that.
    bool hasDeadlineOfItsOwn() const {
        std::vector<Time> latest = deadlines_;
        Time latestOfAll = std::numeric_limits<Time>::min();
        Time longestChain = 0;
        Time work = 0;
        for (OperationId number = sizeOf(latest) - 1; number >= 0; --number) {
            const Operation& operation = found_.operations[number];
            for (const auto& [successor, lag] : operation.successors)
                latest[number] = std::min(latest[number], latest[successor] - lag);
            if (!operation.needs.empty())
                latestOfAll = std::max(latestOfAll, latest[number]);
            longestChain = std::max(longestChain, operation.release + operation.remaining);
            work += operation.duration;
        }
        return found_.horizon < std::min(latestOfAll, longestChain + work);
    }

    /// Whatever can be delayed must delay the makespan in the end, or the horizon would not bound it.
    bool measureWaysToTheEnd() {
        constexpr Time noWay = -(Time{1} << 60U);
        for (Operation& operation : found_.operations)
            operation.remaining = noWay;
        for (const auto& [variable, plus] : given_.ends) {
            const auto [operation, offset] = found_.variables[variable];
            found_.operations[operation].remaining =
                std::max(found_.operations[operation].remaining, offset + plus);
        }
        found_.horizon = std::numeric_limits<Time>::max();
        for (OperationId number = sizeOf(found_.operations) - 1; number >= 0; --number) {
            Operation& operation = found_.operations[number];
            for (const auto& [successor, lag] : operation.successors)
                operation.remaining =
                    std::max(operation.remaining, lag + found_.operations[successor].remaining);
            if (operation.release > deadlines_[number])
                return false;
            if (operation.needs.empty() && operation.predecessors.empty())
                continue;
            if (operation.remaining == noWay)
                return false;
            found_.horizon = std::min(found_.horizon, deadlines_[number] + operation.remaining);
        }
        return true;
    }

    /// Ants keep a trail for each two operations of a resource.
    bool isOfModestSize() const {
        constexpr std::int64_t mostPairs = 25'000'000;
        std::int64_t pairs = 0;
        for (const auto& resource : found_.resources)
            pairs += std::ssize(resource.operations) * std::ssize(resource.operations);
        return pairs <= mostPairs;
    }

    TemporalConstraints given_;
    SchedulingProblem found_;
    std::vector<Time> deadlines_; ///< The latest start of each operation.
};

} // namespace

std::shared_ptr<const SchedulingProblem> findScheduling(const Problem& problem) {
    auto constraints = temporalConstraintsOf(problem);
    return constraints ? OperationFinder(std::move(*constraints)).find() : nullptr;
}

} // namespace antscope
