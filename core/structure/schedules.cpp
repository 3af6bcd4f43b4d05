#include "core/structure/schedules.hpp"

#include "core/model/presentation.hpp"
#include "core/structure/cliques.hpp"
#include "core/structure/sums.hpp"
#include "core/structure/task_orders.hpp"
#include "core/support/containers.hpp"

#include <fmt/core.h>

#include <ranges>
#include <set>
#include <tuple>

namespace antscope {
namespace {

class ScheduleFinder {
public:
    explicit ScheduleFinder(const Problem& problem) : problem_(problem), orders_(problem) {}

    std::optional<Schedule> find(std::span<const Rectangle> rectangles) {
        for (const Constraint* part : plainPartsOf(problem_))
            if (const auto* const cumulative = part->as<Cumulative>())
                addResource(*cumulative, part->scope);
        std::set<VariableId> taken;
        for (const Schedule::Task& task : schedule_.tasks)
            taken.insert(task.start.variable);
        for (const Rectangle& rectangle : rectangles)
            taken.insert({rectangle.origin[0].variable, rectangle.origin[1].variable});
        addMachinesFromPairs(taken);
        if (schedule_.tasks.size() < 2)
            return std::nullopt;
        addTasksWithoutResource();
        linkTasks();
        if (!groupByChains() && !groupByRows())
            groupSingly();
        return std::move(schedule_);
    }

private:
    /// A resource may hold several tasks that are fixed alike. `copy` counts them.
    int taskFor(const Quantity& start, const Quantity& duration, int copy = 0) {
        const auto [known, isNew] = numbers_.try_emplace({start, duration, copy}, sizeOf(schedule_.tasks));
        if (!isNew)
            return known->second;
        schedule_.tasks.push_back({start, duration,
                                   start.isOwn(problem_) ? problem_.variables[start.variable].name
                                                         : fmt::format("task {}", known->second + 1)});
        if (!start.isConstant())
            tasksFrom_[start.variable].push_back(known->second);
        return known->second;
    }

    void addResource(const Cumulative& cumulative, std::span<const VariableId> scope) {
        const auto quantity = [&](const Term& term) {
            return simplified(problem_, Quantity::of(term, scope));
        };
        Schedule::Resource resource{.capacity = quantity(cumulative.limit)};
        std::map<std::pair<Quantity, Quantity>, int> copies;
        for (const Cumulative::Task& task : cumulative.tasks) {
            if (!task.origin || !task.duration || quantity(task.height).most(problem_) <= 0)
                continue;
            const Quantity start = quantity(*task.origin);
            const Quantity duration = quantity(*task.duration);
            resource.uses.push_back(
                {taskFor(start, duration, start.isConstant() ? copies[{start, duration}]++ : 0),
                 quantity(task.height)});
        }
        if (!resource.uses.empty())
            schedule_.resources.push_back(std::move(resource));
    }

    /// A machine is a clique of tasks of which every two are kept apart.
    void addMachinesFromPairs(const std::set<VariableId>& taken) {
        Adjacency apart;
        std::map<VariableId, Quantity> durations; // The least, since others include a time to set up.
        const auto mayBeStart = [&](VariableId variable) {
            return !taken.contains(variable) && problem_.domainOfAny(variable).size() > 2;
        };
        for (const auto& [pair, duration] : orders_.conditional) {
            const auto [first, second] = pair;
            if (!orders_.conditional.contains({second, first}) || !mayBeStart(first) || !mayBeStart(second))
                continue;
            apart[first].insert(second);
            Quantity& least = durations.try_emplace(first, duration).first->second;
            least = duration.most(problem_) < least.most(problem_) ? duration : least;
        }
        // With one duration for all, these are distances between frequencies, or plain differences.
        if (std::ranges::all_of(durations,
                                [&](const auto& each) { return each.second == durations.begin()->second; }))
            return;
        takeOffGaps(durations);
        for (const std::vector<VariableId>& clique : coverByCliques(std::move(apart))) {
            Schedule::Resource& machine = schedule_.resources.emplace_back();
            machine.isFromPairs = true;
            for (const VariableId start : clique)
                machine.uses.push_back({taskFor({start}, durations.at(start))});
        }
    }

    /// Where every task lets what must follow it come sooner than the next on its machine, the rest is a gap.
    /// Where only some do, those are orders between starts, as for breaking a symmetry.
    void takeOffGaps(std::map<VariableId, Quantity>& durations) const {
        std::map<VariableId, Quantity> shorter;
        for (const auto& [pair, duration] : orders_.required)
            if (durations.contains(pair.first) && duration.isConstant())
                shorter[pair.first] = std::max(shorter[pair.first], duration);
        const auto isShorter = [&](const auto& task) {
            return shorter.contains(task.first) &&
                   shorter.at(task.first).offset < task.second.least(problem_);
        };
        if (std::ranges::all_of(durations, isShorter))
            durations = std::move(shorter);
    }

    /// The array that holds most of the starts, if any does.
    const Declaration* arrayOfStarts() const {
        for (const Declaration& declaration : problem_.declarations)
            if (const auto starts = std::ranges::count_if(
                    declaration.cells, [this](VariableId cell) { return tasksFrom_.contains(cell); });
                2 * starts > std::ssize(tasksFrom_) && declaration.entry == Declaration::Entry::single)
                return &declaration;
        return nullptr;
    }

    /// Other cells of that array, whose duration shows in what must follow them.
    void addTasksWithoutResource() {
        const Declaration* const array = arrayOfStarts();
        for (const VariableId cell : array != nullptr ? array->cells : std::vector<VariableId>())
            if (const auto order = orders_.required.lower_bound({cell, 0});
                !tasksFrom_.contains(cell) && order != orders_.required.end() && order->first.first == cell)
                taskFor({cell}, order->second);
    }

    void linkTasks() {
        for (const auto& [first, second] : orders_.required | std::views::keys)
            if (tasksFrom_.contains(first) && tasksFrom_.contains(second))
                for (const int later : tasksFrom_.at(second))
                    std::ranges::copy(tasksFrom_.at(first),
                                      std::back_inserter(schedule_.tasks[later].predecessors));
    }

    void addJob(std::span<const VariableId> starts, std::string name) {
        const int job = sizeOf(schedule_.jobNames);
        bool isEmpty = true;
        for (const VariableId start : starts) {
            for (const int task : tasksFrom_.contains(start) ? tasksFrom_.at(start) : std::vector<int>()) {
                schedule_.tasks[task].job = job;
                grouped_.insert(task);
                isEmpty = false;
            }
        }
        if (!isEmpty)
            schedule_.jobNames.push_back(std::move(name));
    }

    bool groupByChains() {
        std::map<VariableId, VariableId> next;
        std::set<VariableId> followers;
        for (const auto& [first, second] : orders_.required | std::views::keys)
            if (tasksFrom_.contains(first) && tasksFrom_.contains(second) &&
                (!next.emplace(first, second).second || !followers.insert(second).second))
                return false;
        if (3 * next.size() < tasksFrom_.size())
            return false;
        for (const VariableId first : tasksFrom_ | std::views::keys) {
            if (followers.contains(first))
                continue;
            std::vector chain{first};
            while (next.contains(chain.back()))
                chain.push_back(next.at(chain.back()));
            addJob(chain, fmt::format("Job {}", schedule_.jobNames.size() + 1));
        }
        groupSingly();
        return true;
    }

    bool groupByRows() {
        const Declaration* const array = arrayOfStarts();
        if (array == nullptr || array->indexRanges.size() < 2)
            return false;
        const auto [first, last] = array->indexRanges.front();
        const std::size_t width = array->cells.size() / (last - first + 1);
        for (Value row = first; row <= last; ++row)
            addJob(std::span(array->cells).subspan((row - first) * width, width),
                   fmt::format("{}[{}]", array->name, array->indexText(0, row)));
        groupSingly();
        return true;
    }

    /// Those that are left.
    void groupSingly() {
        for (const auto& [start, tasks] : tasksFrom_)
            if (!grouped_.contains(tasks.front()))
                addJob(std::array{start}, schedule_.tasks[tasks.front()].name);
        for (Schedule::Task& task : schedule_.tasks) {
            if (task.start.isConstant()) {
                task.job = sizeOf(schedule_.jobNames);
                schedule_.jobNames.push_back(task.name);
            }
        }
    }

    const Problem& problem_;
    TaskOrders orders_;
    Schedule schedule_;
    std::map<std::tuple<Quantity, Quantity, int>, int>
        numbers_; ///< Of the tasks, by start, duration and copy.
    std::map<VariableId, std::vector<int>>
        tasksFrom_; ///< Several, where the duration depends on the machine.
    std::set<int> grouped_;
};

} // namespace

std::vector<Quantity> Schedule::quantities() const {
    std::vector<Quantity> all;
    for (const Task& task : tasks)
        all.insert(all.end(), {task.start, task.duration});
    for (const Resource& resource : resources) {
        all.push_back(resource.capacity);
        std::ranges::transform(resource.uses, std::back_inserter(all), &Use::need);
    }
    return all;
}

std::optional<Schedule> findSchedule(const Problem& problem, std::span<const Rectangle> rectangles) {
    return ScheduleFinder(problem).find(rectangles);
}

Schedule scheduleOf(const Sketch& sketch) {
    Schedule schedule{.jobNames = sketch.labels};
    for (int task = 0; task < sizeOf(sketch.first); ++task)
        schedule.tasks.push_back({sketch.first[task], sketch.second[task], sketch.labels[task], task});
    return schedule;
}

} // namespace antscope
