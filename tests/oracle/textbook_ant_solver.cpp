#include "tests/oracle/textbook_ant_solver.hpp"

#include "core/model/evaluate.hpp"
#include "core/support/containers.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

namespace antscope::testing {
namespace {

/// One of the items below `count` for which `cost` is least, at random; a negative cost rules an item out.
template <class Cost>
int cheapest(int count, Random& random, const Cost& cost) {
    int best = -1;
    int least = std::numeric_limits<int>::max();
    int ties = 0;
    for (int item = 0; item < count; ++item) {
        const int price = cost(item);
        if (price < 0 || price > least)
            continue;
        ties = price < least ? 1 : ties + 1;
        least = price;
        best = random.below(ties) == 0 ? item : best;
    }
    return best;
}

} // namespace

TextbookAntSolver::TextbookAntSolver(const Problem& problem, const Settings& settings)
    : problem_(problem), settings_(settings), onPairs_(settings.choice("trails") == "pairs"),
      focusedHeuristic_(settings.choice("heuristic") == "focused"), rulesOn_(problem.variables.size()) {
    for (const Variable& variable : problem.variables)
        firstValues_.push_back(firstValues_.back() + sizes_.emplace_back(variable.domain->size()));
    trails_.assign(firstValues_.back() * (onPairs_ ? firstValues_.back() : 1), settings.real("tau_max"));

    rules_.reserve(problem.constraints.size());
    Assignment values(problem.variables.size());
    for (const Constraint& constraint : problem.constraints) {
        Rule& rule = rules_.emplace_back(Rule{&constraint, constraint.distinctVariables()});
        for (const VariableId variable : rule.variables)
            rulesOn_[variable].push_back(&rule);
        if (rule.variables.size() != 2)
            continue;
        for (const Value first : problem.domain(rule.variables[0]).values()) {
            for (const Value second : problem.domain(rule.variables[1]).values()) {
                values[rule.variables[0]] = first;
                values[rule.variables[1]] = second;
                rule.forbids.push_back(satisfies(values, constraint) ? 0 : 1);
            }
        }
        rule.hardness = static_cast<int>(std::ranges::count(rule.forbids, 1));
    }
}

bool TextbookAntSolver::isReady(const Rule& rule, const Partial& partial, VariableId variable) {
    if (rule.variables.size() == 2)
        return partial[rule.variables[0] + rule.variables[1] - variable] != unassigned;
    return std::ranges::all_of(
        rule.variables, [&](VariableId other) { return other == variable || partial[other] != unassigned; });
}

bool TextbookAntSolver::violates(const Rule& rule, const Partial& partial, VariableId variable,
                                 ValueIndex value) const {
    const auto indexOf = [&](VariableId each) { return each == variable ? value : partial[each]; };
    if (!rule.forbids.empty())
        return rule.forbids[indexOf(rule.variables[0]) * sizes_[rule.variables[1]] +
                            indexOf(rule.variables[1])] != 0;
    std::vector<Value> tuple;
    for (const VariableId each : rule.constraint->scope)
        tuple.push_back(problem_.domain(each).valueAt(indexOf(each)));
    return !holds(*rule.constraint->relation, tuple);
}

int TextbookAntSolver::newConflicts(const Partial& partial, VariableId variable, ValueIndex value) const {
    int conflicts = 0;
    for (const Rule* rule : rulesOn_[variable])
        conflicts += isReady(*rule, partial, variable) && violates(*rule, partial, variable, value) ? 1 : 0;
    return conflicts;
}

int TextbookAntSolver::domainSize(const Partial& partial, VariableId variable) const {
    int size = 0;
    for (ValueIndex value = 0; value < sizes_[variable]; ++value)
        size += newConflicts(partial, variable, value) == 0 ? 1 : 0;
    return size;
}

std::int64_t TextbookAntSolver::checks(const Partial& partial, VariableId variable) const {
    return sizes_[variable] * std::ranges::count_if(rulesOn_[variable], [&](const Rule* rule) {
               return isReady(*rule, partial, variable);
           });
}

std::size_t TextbookAntSolver::trailIndex(VariableId one, ValueIndex itsValue, VariableId other,
                                          ValueIndex othersValue) const {
    return (firstValues_[one] + itsValue) * firstValues_.back() + firstValues_[other] + othersValue;
}

double TextbookAntSolver::pheromoneFactor(const Partial& partial, VariableId variable,
                                          ValueIndex value) const {
    if (!onPairs_)
        return trails_[firstValues_[variable] + value];
    double sum = 0;
    for (VariableId other = 0; other < sizeOf(partial); ++other)
        if (partial[other] != unassigned)
            sum += trails_[trailIndex(other, partial[other], variable, value)];
    return sum > 0 ? sum : 1;
}

std::vector<double> TextbookAntSolver::probabilities(const Partial& partial, VariableId variable,
                                                     double alpha, double beta) const {
    std::vector<double> weights;
    for (ValueIndex value = 0; value < sizes_[variable]; ++value) {
        double heuristic = 1.0 / (1 + newConflicts(partial, variable, value));
        if (focusedHeuristic_) {
            double hardness = 0;
            for (const Rule* rule : rulesOn_[variable])
                hardness += isReady(*rule, partial, variable) && violates(*rule, partial, variable, value)
                                ? rule->hardness
                                : 0;
            heuristic += 1 / std::pow(1 + hardness, 2);
        }
        weights.push_back(std::pow(pheromoneFactor(partial, variable, value), alpha) *
                          std::pow(heuristic, beta));
    }
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    for (double& weight : weights)
        weight /= total;
    return weights;
}

std::vector<const TextbookAntSolver::Rule*> TextbookAntSolver::violatedRules(const Partial& complete) const {
    std::vector<const Rule*> violated;
    for (const Rule& rule : rules_)
        if (violates(rule, complete, -1, 0))
            violated.push_back(&rule);
    return violated;
}

int TextbookAntSolver::violations(const Partial& complete) const {
    return sizeOf(violatedRules(complete));
}

void TextbookAntSolver::updateTrails(const std::vector<Partial>& ants) {
    const bool focused = settings_.choice("deposit") == "focused";
    const Partial& best = *std::ranges::min_element(ants, {}, [&](const Partial& ant) {
        int hardness = 0;
        for (const Rule* rule : violatedRules(ant))
            hardness += focused ? rule->hardness : 1;
        return std::pair(hardness, violations(ant));
    });
    std::set<std::pair<VariableId, VariableId>> spared;
    for (const Rule* rule : focused ? violatedRules(best) : std::vector<const Rule*>())
        for (const VariableId one : rule->variables)
            for (const VariableId other : rule->variables)
                spared.emplace(one, other);

    const double kept = 1 - settings_.real("rho");
    const double reward = 1.0 / std::max(1, violations(best));
    for (double& trail : trails_)
        trail *= kept;
    for (VariableId one = 0; one < sizeOf(best); ++one) {
        if (!onPairs_ && !spared.contains({one, one}))
            trails_[firstValues_[one] + best[one]] += reward;
        for (VariableId other = 0; other < sizeOf(best) && onPairs_; ++other)
            if (!spared.contains({one, other}))
                trails_[trailIndex(one, best[one], other, best[other])] += reward;
    }
    const double lowest = settings_.real("tau_min");
    const double highest = settings_.real("tau_max");
    for (double& trail : trails_)
        trail = std::clamp(trail, lowest, highest);
}

TextbookAntSolver::Partial TextbookAntSolver::construct(Random& random) const {
    const double alpha = settings_.real("alpha");
    const double beta = settings_.real("beta");
    Partial partial(sizes_.size(), unassigned);
    for (int step = 0; step < sizeOf(partial); ++step) {
        const VariableId variable = cheapest(sizeOf(partial), random, [&](VariableId each) {
            return partial[each] == unassigned ? domainSize(partial, each) : -1;
        });
        const std::vector<double> odds = probabilities(partial, variable, alpha, beta);
        ValueIndex value = 0;
        for (double draw = random.unit(); value + 1 < sizeOf(odds) && (draw -= odds[value]) >= 0;)
            ++value;
        partial[variable] = value;
    }
    return partial;
}

void TextbookAntSolver::repair(Partial& complete, Random& random) const {
    const double patience = settings_.real("patience") * sizeOf(complete);
    for (int idle = 0; idle < patience; ++idle) {
        const VariableId variable = cheapest(sizeOf(complete), random, [&](VariableId each) {
            return newConflicts(complete, each, complete[each]) > 0 ? 0 : -1;
        });
        if (variable < 0)
            return;
        const int before = newConflicts(complete, variable, complete[variable]);
        complete[variable] = cheapest(sizes_[variable], random, [&](ValueIndex value) {
            return newConflicts(complete, variable, value);
        });
        if (newConflicts(complete, variable, complete[variable]) < before)
            idle = -1;
    }
}

int TextbookAntSolver::runCycle(Random& random) {
    std::vector<Partial> ants;
    int fewest = std::numeric_limits<int>::max();
    for (int ant = 0; ant < settings_.integer("ants"); ++ant) {
        repair(ants.emplace_back(construct(random)), random);
        fewest = std::min(fewest, violations(ants.back()));
    }
    updateTrails(ants);
    return fewest;
}

} // namespace antscope::testing
