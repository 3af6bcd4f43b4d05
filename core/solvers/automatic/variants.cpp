#include "core/solvers/automatic/auto_solver.hpp"
#include "core/solvers/automatic/schedule_solver.hpp"
#include "core/solvers/automatic/tour_solver.hpp"
#include "core/solvers/tours/view_data.hpp"

namespace antscope::automatic {

namespace {

/// An open shop has no critical path search here, and does better under the general parts if they can run.
bool needsScheduleSolver(const Problem& problem) {
    if (!problem.scheduling)
        return false;
    const auto isMachine = [](const SchedulingProblem::Resource& resource) { return resource.capacity == 1; };
    return problem.scheduling->isJobShop() ||
           !std::ranges::all_of(problem.scheduling->resources, isMachine) || ValueLayout::obstacle(problem);
}

std::vector<Channel> channelsOfAuto(const Settings& /*settings*/, const Problem& problem) {
    using namespace channels;
    if (problem.tour)
        return {curves, assignment, tours::TourTrails::channel, WorkShares::channel};
    if (needsScheduleSolver(problem))
        return {curves, assignment, scheduling::OrderSummary::channel, WorkShares::channel};
    return {curves, assignment, trails, parameters, WorkShares::channel};
}

} // namespace

std::vector<Variant> variants() {
    return {{.id = "auto",
             .title = "Automatic",
             .summary = "Ants with a local search made for the problem's structure, beside propagation and "
                        "complete search. For the best answer.",
             .citation = "Antscope's own; docs/auto.md credits the methods that it joins",
             .settings = Options::describe(),
             .defaultLimits = {.seconds = 60},
             .channels = channelsOfAuto,
             .obstacle =
                 [](const Problem& problem) {
                     return problem.tour || problem.scheduling ? std::nullopt
                                                               : ValueLayout::obstacle(problem);
                 },
             .makeSolver =
                 [](const SolverSetup& setup, Probe& probe) {
                     return setup.problem.tour                   ? construct<TourSolver>(setup, probe)
                            : needsScheduleSolver(setup.problem) ? construct<ScheduleSolver>(setup, probe)
                                                                 : construct<AutoSolver>(setup, probe);
                 }}};
}

} // namespace antscope::automatic
