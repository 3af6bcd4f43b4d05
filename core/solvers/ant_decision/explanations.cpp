#include "core/solvers/ant_decision/explanations.hpp"

#include "core/colony/least_cost.hpp"
#include "core/support/text.hpp"

namespace antscope::ant_decision {
namespace {

constexpr Step swapStep{.name = "swap",
                        .headline = "Swap: {variable} gets an ant of {candidate}",
                        .candidate = "{value} from {partner}"};
constexpr Step assignStep{
    .name = "assign", .role = Step::Role::assigns, .headline = "Choose {variable} = {value}"};

} // namespace

Decision explainSwap(const MoveChoice& choice) {
    std::vector<ValueIndex> arrivals;
    for (const Swap& move : choice.moves())
        arrivals.push_back(move.first.arrives);
    Decision decision = choice.rule().explain(swapStep, choice.moves().front().first.variable, arrivals);
    decision.reason =
        "It was drawn at random among the conflicting variables, and must lose every ant of its value.";
    decision.terms = "τ is the swap's trail (equation 6) and η its greedy force (equations 8 and 9), each "
                     "scaled to 0.01 … 1.01. Equation 1 of the ADS paper.";
    for (int move = 0; move < sizeOf(arrivals); ++move)
        decision.candidates[move].partner = choice.moves()[move].second.variable;
    decision.broken.emplace(); // No variable changes its value yet.
    return decision;
}

Decision explainAssignment(const PartialSolution& solution, const AntGroups& groups, ValueRef drawn) {
    const VariableId variable = drawn.variable;
    const auto conflicts = solution.conflictsOf(variable);
    const auto rank = [&](ValueIndex value) {
        return solution.rankOf(variable, value, groups.count(variable, value));
    };
    Decision decision =
        explainFewestConflicts(assignStep, {variable, solution.assignment()[variable]}, drawn.value,
                               conflicts, [&](ValueIndex value) { return rank(value) == rank(drawn.value); });
    decision.reason = explainSaturation(solution, variable);
    decision.terms = "Of the values whose ants sit on the variable, it takes one with fewest conflicts; then "
                     "with most ants; then at random.";
    if (solution.costs() != nullptr) {
        showCosts(decision, solution.costs()->costsOf(variable));
        decision.terms += " Cost counts after conflicts, and before ants.";
    }
    for (Candidate& candidate : decision.candidates)
        candidate.available = groups.count(variable, candidate.value) > 0;
    return std::move(decision).with(solution.assignment());
}

Decision explainArrivals() {
    return {.step = &steps::deposit,
            .reason = "A trail gains 1 where an ant arrived in this iteration, and loses 1 where one left."};
}

std::string explainSaturation(const PartialSolution& solution, VariableId variable) {
    return "No waiting variable is more saturated: its neighbours have " +
           counted(solution.saturation(variable), "different value") + ".";
}

Listing decisionSystemListing() {
    return {{"repeat, until no conflict is left:", &steps::betweenCycles},
            {" take a conflicting variable"},
            {" while an ant of its value sits on it:"},
            {"  draw a swap for that ant by τ^α · η^β", &swapStep},
            {" clear the conflicting and touched variables"},
            {" for each, most saturated first:"},
            {"  give it the best value among its ants", &assignStep},
            {" evaporate every trail", &steps::evaporate},
            {" reward arrivals, punish departures", &steps::deposit},
            {" count the conflicts", &steps::afterAnt}};
}

} // namespace antscope::ant_decision
