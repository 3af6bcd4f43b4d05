#include "core/solvers/ant_solver/explanations.hpp"

#include <fmt/core.h>

namespace antscope::ant_solver {

Decision explainChoice(Decision choice, const Selection& variable, const Guidance& guidance) {
    choice.reason = variable.phase != nullptr
                        ? variable.reason()
                        : fmt::format("No open variable has fewer values free of conflict; it has {}.",
                                      std::ranges::count(choice.candidates, 0, &Candidate::conflicts));
    if (guidance.pheromone == nullptr) {
        choice.terms = "Pre-processing uses no trails: the heuristic η decides alone.";
        return choice;
    }
    const bool onPairs = guidance.pheromone->pairs().has_value();
    choice.terms = onPairs ? "τ sums the trails to the values chosen so far. " : "τ is the value's trail. ";
    if (guidance.weights != nullptr)
        choice.terms +=
            "η = 1/(1 + what the value costs beyond the cheapest, in typical costs). A conflict counts "
            "as more than any cost.";
    else if (guidance.options.focusedHeuristic)
        choice.terms += "η = 1/(1 + conflicts) + 1/(1 + hardness)². Equations 1 and 6 of the focused paper.";
    else
        choice.terms +=
            fmt::format("η = 1/(1 + conflicts). {}.", onPairs ? "Equations 1 and 2 of the focused paper"
                                                              : "Section 2.3 of the reactive paper");
    return choice;
}

Decision explainFirstTrails() {
    return {.step = &steps::deposit,
            .reason = "The sample has levelled off. Each of its ants lays 1 / violations on its trails."};
}

Listing listingOf(const Options& options, bool preprocessing, bool followsModel) {
    const Learning learning = preprocessing ? Learning::none : options.learning;
    Listing lines{
        {preprocessing ? "repeat, to pre-process:" : "repeat, until solved:", &steps::betweenCycles}};
    if (learning == Learning::colony)
        lines.push_back({" draw α and β from their own trails"});
    lines.insert(lines.end(), {{" for each ant:"},
                               {"  while a variable has no value:"},
                               {followsModel ? "   take the one that the model asks for"
                                             : "   take one with fewest free values"}});
    if (learning == Learning::variable)
        lines.push_back({"   draw its α and β from its own trails"});
    lines.push_back(preprocessing ? ListingLine{"   draw its value by η^β alone", &steps::construct}
                                  : choiceLine(options.update, "its value"));
    if (options.repair)
        lines.insert(lines.end(), {{"  while there is patience left:"},
                                   {"   give a conflicting variable its best value", &steps::repair}});
    if (preprocessing)
        lines.insert(lines.end(), {{"  count the violations", &steps::afterAnt},
                                   {" keep the best ants so far"},
                                   {"once they level off, they lay the first trails", &steps::deposit}});
    else
        lines = withUpdates(options.update, std::move(lines), "  count the violations");
    if (learning != Learning::none)
        lines.push_back({" reward the α and β of the best ant"});
    return lines;
}

} // namespace antscope::ant_solver
