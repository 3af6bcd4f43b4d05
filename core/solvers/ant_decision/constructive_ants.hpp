#pragma once

#include "core/colony/value_colony.hpp"
#include "core/solvers/ant_decision/explanations.hpp"

namespace antscope::ant_decision {

/// Algorithm 1 of Zufferey's paper: the usual kind of ant system, in which each ant builds a whole solution.
/// Its step 2, with equation 2, is the colony's update.
class ConstructiveAnts final : public Copyable<ConstructiveAnts, ValueColony<PartialSolution>> {
public:
    ConstructiveAnts(const SolverSetup& setup, Probe& probe)
        : Copyable(setup, probe, UpdateRule::Amount::settling) {}

    Diversity diversity() const override {
        return {meanDistance(model_->layout(), colony_.ants()),
                trailEntropy(model_->layout(), trails_.perValue())};
    }

private:
    /// Step 1.
    void walk(AntContext& ant, PartialSolution& partial, ChoiceRule& rule,
              AntSolution& solution) const override {
        solution.checks = 0;
        for (std::vector<VariableId> waiting = indicesBelow(model_->layout().variables());
             !waiting.empty();) {
            const VariableId variable = partial.takeMostSaturated(waiting, ant.random);
            const auto conflicts = partial.conflictsOf(variable);
            const int least = std::ranges::min(conflicts);
            for (ValueIndex value = 0; value < sizeOf(conflicts); ++value) // The greedy force.
                rule.heuristics()[value] = 1 / static_cast<float>(1 + conflicts[value] - least);
            if (partial.costs() != nullptr)
                partial.costs()->heuristicsOf(variable, conflicts, rule.heuristics());
            assign(variable, ant, partial, rule); // Equation 1

            // Half of its neighbours have a value, on average.
            solution.checks += model_->checksOfAllValues(variable) / 2;
            if (waiting.size() % 256 == 255)
                ant.probe.throwIfStopped();
        }
        solution.score = partial.score();
    }

    std::string variableOrder() const override { return "take the most saturated one"; }

    void explain(Decision& decision, const PartialSolution& partial) const override {
        decision.reason = explainSaturation(partial, decision.variable);
        decision.terms = "τ is the value's trail. η = 1/(1 + conflicts − the fewest conflicts). Equation 1 "
                         "of the ADS paper.";
        if (partial.costs() != nullptr)
            decision.terms += " Here η counts what the value costs as well.";
    }
};

} // namespace antscope::ant_decision
