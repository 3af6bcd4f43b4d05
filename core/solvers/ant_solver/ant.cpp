// Equation numbers are those of the focused paper (Rojas-Morales, Riff and Neveu, 2018).

#include "core/solvers/ant_solver/ant.hpp"

#include "core/colony/least_cost.hpp"
#include "core/colony/min_conflicts.hpp"
#include "core/solvers/ant_solver/explanations.hpp"

#include <cmath>

namespace antscope::ant_solver {

Ant::Ant(const ConflictModel& model)
    : model_(&model), table_(model), rule_(model.layout().largestPaddedSize()),
      hardness_(model.layout().largestPaddedSize()) {}

void Ant::walk(const Guidance& guidance, AntContext& context, Tour& tour) {
    const Options& options = guidance.options;
    construct(guidance, context, tour);
    tour.checks = table_.constructionChecks();
    const RepairBudget budget{std::llround(options.patience * model_->layout().variables()),
                              options.creditPerGain};
    try {
        if (options.repair)
            tour.checks += costs_ ? repairByLeastCost(*model_, table_, *costs_, budget, context)
                                  : repairByMinConflicts(*model_, table_, budget, context);
    } catch (const Cancelled&) {
        finish(guidance, tour); // A repair that is cut short still leaves a whole assignment.
        throw;
    }
    finish(guidance, tour);
}

void Ant::finish(const Guidance& guidance, Tour& tour) {
    const Options& options = guidance.options;
    tour.score = table_.score();
    if (guidance.weights != nullptr) {
        const auto costOf = [&](const Score& score) {
            return static_cast<float>(score.violations) + guidance.weights->inTypicalCosts(score.loss);
        };
        const Score& best = guidance.bestSoFar != nullptr ? guidance.bestSoFar->score : tour.score;
        tour.weighted = {costOf(tour.score), costOf({std::max(0, tour.score.violations - best.violations),
                                                     std::max<Cost>(0, tour.score.loss - best.loss)})};
    }
    tour.conflicts = table_.conflicts();
    tour.conflictingPairs.clear();
    tour.hardness = options.focusedDeposit ? table_.hardness() : 0; // Equation 7
    if (options.focusedDeposit)
        table_.listConflictingPairs(tour.conflictingPairs);
    tour.assignment.assign(table_.assignment().begin(), table_.assignment().end());
}

void Ant::construct(const Guidance& guidance, AntContext& context, Tour& tour) {
    table_.clear();
    path_.clear();
    if (costs_)
        costs_->clear();
    else if (guidance.weights != nullptr)
        costs_.emplace(*guidance.weights);
    tour.parameters.resize(guidance.perVariable != nullptr ? model_->layout().variables() : 0);
    if (guidance.pheromone == nullptr)
        std::ranges::fill(rule_.trails(), 1.0F);
    const auto greed = guidance.pheromone != nullptr ? guidance.options.update.greed : std::nullopt;

    for (int step = 1; !table_.complete(); ++step) {
        const Selection next =
            guidance.annotation != nullptr
                ? table_.takeInModelOrder(*guidance.annotation, context.random, guidance.options.tieDraws)
                : Selection{table_.takeSmallestDomain(context.random, guidance.options.tieDraws)};
        const VariableId variable = next.variable;

        Exponents exponents = guidance.exponents;
        if (guidance.perVariable != nullptr) { // Reactive paper, section 3.2
            tour.parameters[variable] = guidance.perVariable->draw(variable, context.random);
            exponents = tour.parameters[variable].exponents();
        }

        if (guidance.pheromone != nullptr)
            guidance.pheromone->factors(variable, table_.assignment(), path_, rule_.trails());
        computeHeuristic(variable, guidance.options.focusedHeuristic);
        rule_.weigh(model_->layout().size(variable), exponents); // Equation 1
        const ValueIndex value = rule_.choose(context.random, context.watcher, greed);

        table_.assign(variable, value);
        if (costs_)
            costs_->assign(variable, value);
        context.watcher.tell([&] {
            return explainChoice(rule_.explain(variable, table_.conflictsOf(variable)), next, guidance)
                .with(table_.assignment());
        });
        if (guidance.pheromone != nullptr)
            guidance.pheromone->extend(path_, variable, value);
        if (step % 256 == 0)
            context.probe.throwIfStopped();
    }
}

void Ant::computeHeuristic(VariableId variable, bool focused) {
    const auto newConflicts = table_.conflictsOf(variable);
    const int values = sizeOf(newConflicts);
    float* const heuristic = rule_.heuristics().data();
#pragma omp simd
    for (ValueIndex value = 0; value < values; ++value)
        heuristic[value] = 1 / (1 + static_cast<float>(newConflicts[value])); // Equation 2
    if (costs_)
        costs_->heuristicsOf(variable, newConflicts, rule_.heuristics());
    if (!focused)
        return;

    table_.hardnessOf(variable, hardness_); // Equation 5
    const float* const hardness = hardness_.data();
#pragma omp simd
    for (ValueIndex value = 0; value < values; ++value)
        heuristic[value] += 1 / ((1 + hardness[value]) * (1 + hardness[value])); // Equation 6
}

} // namespace antscope::ant_solver
