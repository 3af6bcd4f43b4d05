#include "core/solvers/scheduling/scheduling_ant.hpp"

#include "core/colony/explanations.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace antscope::scheduling {
namespace {

constexpr Step scheduleStep{
    .name = "schedule", .role = Step::Role::assigns, .headline = "Take {variable} next, at {value}"};

bool shareAResource(const SchedulingProblem::Operation& one, const SchedulingProblem::Operation& other) {
    using Need = SchedulingProblem::Need;
    return std::ranges::find_first_of(one.needs, other.needs, {}, &Need::resource, &Need::resource) !=
           one.needs.end();
}

} // namespace

SchedulingAnt::SchedulingAnt(const Problem& problem)
    : problem_(&problem), scheduling_(problem.scheduling.get()), schedule_(*scheduling_),
      rule_(sizeOf(scheduling_->operations)) {}

void SchedulingAnt::walk(const Guidance& guidance, AntContext& context, Timing& timing) {
    timing.checks = 0;
    schedule_.clear();
    for (int step = 1; !schedule_.complete(); ++step) {
        timing.checks += std::ssize(schedule_.eligible());
        const OperationId first = findRivals(guidance.delay);
        for (int at = 0; at < sizeOf(rivals_); ++at) {
            const SchedulingProblem::Operation& rival = scheduling_->operations[rivals_[at]];
            rule_.trails()[at] = guidance.trails.toGoNext(rivals_[at], schedule_);
            rule_.heuristics()[at] = static_cast<float>(std::max(rival.remaining, rival.duration));
        }
        rule_.weigh(sizeOf(rivals_), guidance.exponents);
        const OperationId chosen = rivals_[rule_.choose(context.random, context.watcher, guidance.greed)];
        schedule_.place(chosen);
        context.watcher.tell([&] { return explain(first, chosen); });
        if (step % 64 == 0)
            context.probe.throwIfStopped();
    }
    timing.starts = schedule_.starts();
    timing.measure(*problem_);
}

/// Giffler and Thompson's conflict set: the operations that could start on the same resource before the one
/// that could end first has ended. Any other can wait without loss.
OperationId SchedulingAnt::findRivals(double delay) {
    const auto& operations = scheduling_->operations;
    const auto startOf = [this](OperationId operation) { return schedule_.earliestStart(operation); };
    const auto endOf = [&](OperationId operation) {
        return startOf(operation) + operations[operation].duration;
    };
    const OperationId first = std::ranges::min(schedule_.eligible(), {}, endOf);
    rivals_.clear();
    for (const OperationId operation : schedule_.eligible())
        if (shareAResource(operations[operation], operations[first]))
            rivals_.push_back(operation);
    const Time earliest = startOf(std::ranges::min(rivals_, {}, startOf));
    const Time latest =
        earliest + static_cast<Time>(delay * static_cast<double>(endOf(first) - 1 - earliest));
    std::erase_if(rivals_, [&](OperationId operation) { return startOf(operation) > latest; });
    return first;
}

Decision SchedulingAnt::explain(OperationId first, OperationId chosen) {
    const auto variableOf = [this](OperationId operation) {
        return scheduling_->operations[operation].variable;
    };
    const std::vector<ValueIndex> assignment = scheduling_->assignmentOf(*problem_, schedule_.starts());
    const VariableId variable = variableOf(chosen);
    Decision decision =
        rule_.explain(scheduleStep, variable, std::vector(rivals_.size(), assignment[variable]));
    for (int at = 0; at < sizeOf(rivals_); ++at)
        decision.candidates[at].partner = variableOf(rivals_[at]);
    decision.reason = fmt::format("Of the operations that are ready, {} could end first. {}",
                                  problem_->variables[variableOf(first)].name,
                                  rivals_.size() == 1 ? "Only one can start on its resource soon enough."
                                                      : "These compete for its resource before that.");
    decision.terms =
        "τ is the weakest trail for going before an operation that is not yet placed. η is the work "
        "that remains from its start to the end.";
    return std::move(decision).with(assignment);
}

Listing SchedulingAnt::listing(const UpdateRule& rule) {
    return {{" for each ant:"},
            {"  while an operation is not placed:"},
            {"   find the one that could end first, and its rivals"},
            {choiceLine(rule, "one of them").text, &scheduleStep},
            {"   start it as early as it fits"}};
}

} // namespace antscope::scheduling
