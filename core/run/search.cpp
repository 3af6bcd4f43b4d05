#include "core/run/search.hpp"

#include "core/model/evaluate.hpp"
#include "core/support/errors.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace antscope {

Search::Search(RunSpec spec, Observer& observer, bool keepHistory)
    : spec_(std::move(spec)), limits_(spec_.effectiveLimits()), observer_(observer), stopwatch_(spec_.clock) {
    result_.notes = spec_.problem->notes;
    noteIdleSettings();
    if (keepHistory)
        history_.emplace(spec_.problem->variableCount());
    if (spec_.problem->hasEmptyDomain()) {
        result_.status = Status::unsatisfiable;
        result_.ending = Ending::solved;
        result_.notes.emplace_back("A variable has no value in its domain.");
    }
}

void Search::noteIdleSettings() {
    const Settings& settings = spec_.settings;
    for (const SettingSpec& setting : settings.specs())
        if (!settings.applies(setting) && settings.value(setting.name) != setting.defaultValue)
            result_.notes.push_back(fmt::format("The setting {} has no effect while {} is {}.", setting.name,
                                                setting.appliesWhen->name,
                                                toText(settings.value(setting.appliesWhen->name))));
}

void Search::prepare() {
    if (over() || solver_)
        return;
    try {
        solver_ =
            spec_.variant->makeSolver({*spec_.problem, spec_.settings, spec_.seed, spec_.threads}, *this);
    } catch (const Cancelled&) {
        account({});
    }
}

void Search::advance() {
    prepare();
    if (over())
        return;
    CycleReport report;
    try {
        throwIfStopped();
        report = solver_->runCycle(result_.effort.cycles + 1, *this);
    } catch (const Cancelled&) {
        account({});
        return;
    }
    ++result_.effort.cycles;
    account(report);
    if (history_)
        history_->record(*spec_.problem, result_, report, *solver_);
    observer_.cycleFinished(*this, report);
}

const RunResult& Search::runToEnd() {
    while (!over())
        advance();
    return result_;
}

void Search::improved(std::span<const ValueIndex> assignment) {
    Incumbent found{valuesOf(*spec_.problem, assignment), {}, result_.effort};
    found.violated = violatedConstraints(*spec_.problem, found.values);
    found.effort.seconds = stopwatch_.seconds();
    const auto& objective = spec_.problem->objective;
    if (objective && found.violated.empty()) {
        found.loss = objective->loss(found.values);
        found.objective = objective->inFileUnits(static_cast<double>(*found.loss));
    }
    if (result_.best && !found.beats(*result_.best))
        return;
    result_.status = !found.violated.empty() ? Status::unknown
                     : objective             ? Status::feasible
                                             : Status::optimal;
    ++result_.improvements;
    result_.best = std::move(found);
    improvedThisCycle_ = true;
}

void Search::account(const CycleReport& report) {
    Effort& effort = result_.effort;
    effort.ants += report.ants;
    effort.checks += report.checks;
    effort.seconds = stopwatch_.seconds();
    if (std::exchange(improvedThisCycle_, false)) {
        result_.best->effort = {effort.cycles, effort.ants, effort.checks, result_.best->effort.seconds};
        if (const auto cost = result_.best->cost(*spec_.problem); cost && history_)
            history_->addImprovement({result_.best->effort, *cost});
    }
    if (report.exhausted && result_.status == Status::unknown) {
        result_.status = Status::unsatisfiable;
        result_.best.reset();
    } else if (report.exhausted) {
        result_.status = Status::optimal;
    }
    for (std::string& label : std::exchange(newMilestones_, {}))
        if (history_)
            history_->milestones.push_back({effort, std::move(label)});
    result_.ending = endingReached();
}

bool Search::outOfTime() const {
    if (spec_.replay)
        return result_.effort.cycles >= spec_.replay->cycles &&
               result_.improvements >= spec_.replay->improvements;
    return limits_.seconds && stopwatch_.hasReached(*limits_.seconds);
}

bool Search::hasSpent(double share) {
    const std::int64_t cycle = result_.effort.cycles + 1;
    const auto reaches = [share](std::int64_t used, std::optional<std::int64_t> limit) {
        return limit && static_cast<double>(used) >= share * static_cast<double>(*limit);
    };
    if (reaches(cycle, limits_.cycles) || reaches(result_.effort.checks, limits_.checks))
        return true;
    const bool byClock = spec_.replay ? std::ranges::count(spec_.replay->clockCycles, cycle) > 0
                                      : limits_.seconds && stopwatch_.hasReached(share * *limits_.seconds);
    if (byClock)
        result_.clockCycles.push_back(cycle);
    return byClock;
}

bool Search::reachesTarget() const {
    const auto cost = result_.best ? result_.best->cost(*spec_.problem) : std::nullopt;
    const bool maximised =
        spec_.problem->objective && spec_.problem->objective->sense == Objective::Sense::maximise;
    return spec_.target && cost && (maximised ? *cost >= *spec_.target : *cost <= *spec_.target);
}

Ending Search::endingReached() const {
    if (result_.status == Status::optimal || result_.status == Status::unsatisfiable)
        return Ending::solved;
    if (reachesTarget())
        return Ending::target;
    if (limits_.cycles && result_.effort.cycles >= *limits_.cycles)
        return Ending::cycleLimit;
    if (limits_.checks && result_.effort.checks >= *limits_.checks)
        return Ending::checkLimit;
    if (outOfTime())
        return Ending::timeLimit;
    return observer_.stopRequested() ? Ending::stopped : Ending::none;
}

RunResult solve(const RunSpec& spec) {
    spec.validate();
    Observer nobody;
    return Search(spec, nobody).runToEnd();
}

} // namespace antscope
