#include "core/solvers/ant_solver/ant_solver.hpp"

namespace antscope::ant_solver {
namespace {

struct Paper {
    const char* citation;
    Limits limits;
};

Variant antSolverVariant(std::string id, std::string title, std::string summary, const Paper& paper,
                         Settings settings) {
    return {std::move(id),         std::move(title),
            std::move(summary),    paper.citation,
            std::move(settings),   paper.limits,
            channelsOfValueTrails, ValueLayout::obstacle,
            construct<AntSolver>,  "preprocess=false local_search=false beta=3 rho=0.03"};
}

} // namespace

std::vector<Variant> variants() {
    const Paper focused{
        "N. Rojas-Morales, M.-C. Riff and B. Neveu, Feasibility and Availability based Heuristics "
        "for ACO algorithms solving Binary CSP, IEEE CEC 2018",
        {.checks = 4'000'000'000}};
    const Paper reactive{
        "M. Khichane, P. Albert and C. Solnon, An ACO-Based Reactive Framework for Ant Colony "
        "Optimization: First Experiments on Constraint Satisfaction Problems, LION 2009",
        {.cycles = 10'000}};

    const Settings plain = Options::describe();
    const Settings onValues = plain.withDefaults(
        "trails=values ants=15 tau_min=0.1 tau_max=10 preprocess=false patience=20 tie_draws=3");
    return {
        antSolverVariant(
            "as", "Ant Solver",
            "Ants build assignments from trails on pairs of values, and min-conflicts repairs each.", focused,
            plain),
        antSolverVariant(
            "as-t", "Ant Solver, tuned",
            "Ant Solver with settings tuned for hard random problems: strong trails that change slowly.",
            focused, plain.withDefaults("ants=9 alpha=15 beta=4.5 rho=0.0001 tau_max=17")),
        antSolverVariant(
            "fas", "Focused Ant Solver",
            "Prefers conflicts that are easy to repair, and lays pheromone only on pairs without conflict.",
            focused,
            plain.withDefaults(
                "ants=46 alpha=15.5 beta=14.4 rho=0.0005 tau_max=26.3931 heuristic=focused deposit=focused")),
        antSolverVariant(
            "as-static", "Ant Solver, static",
            "Trails on single values, with alpha and beta fixed: the baseline for the two that learn them.",
            reactive, onValues),
        antSolverVariant(
            "as-gpl", "Learning per colony",
            "The colony draws alpha and beta each cycle from trails of their own, and learns which work.",
            reactive, onValues.withDefaults("learning=colony")),
        antSolverVariant("as-dpl", "Learning per variable",
                         "Every variable learns an alpha and a beta of its own.", reactive,
                         onValues.withDefaults("learning=variable")),
    };
}

} // namespace antscope::ant_solver
