#include "core/solvers/ant_decision/partial_solution.hpp"

#include "core/model/evaluate.hpp"

#include <utility>

namespace antscope::ant_decision {

PartialSolution::PartialSolution(const BinaryNetwork& network) : network_(&network) {
    if (network.weights() != nullptr)
        costs_.emplace(*network.weights());
    clear();
}

void PartialSolution::clear() {
    const std::size_t variables = network_->layout().variables();
    values_.assign(variables, unassigned);
    conflicts_ = network_->constantConflicts();
    counts_ = network_->unaryCounts();
    neighboursWith_.assign(variables * network_->sharedValues(), 0);
    saturations_.assign(variables, 0);
    if (costs_)
        costs_->clear();
}

template <int change>
void PartialSolution::update(VariableId variable, ValueIndex value) {
    conflicts_ += change * conflictsOf(variable)[value];
    network_->addConflicts(variable, value, change, counts_);
    int* const holders = &neighboursWith_[network_->sharedNumber(variable, value) * values_.size()];
    int* const saturations = saturations_.data();
    for (const VariableId neighbour : network_->neighbours(variable)) {
        const int now = holders[neighbour] += change;
        saturations[neighbour] += change * static_cast<int>(now == (change > 0 ? 1 : 0));
    }
}

void PartialSolution::assign(VariableId variable, ValueIndex value) {
    values_[variable] = value;
    update<1>(variable, value);
    if (costs_)
        costs_->assign(variable, value);
}

void PartialSolution::unassign(VariableId variable) {
    update<-1>(variable, std::exchange(values_[variable], unassigned));
    if (costs_)
        costs_->unassign(variable);
}

Score PartialSolution::score() const {
    if (!costs_)
        return {conflicts_};
    const Problem& problem = network_->problem();
    return {conflicts_, costs_->network().isExact() ? problem.objective->totalCost->constant + costs_->total()
                                                    : problem.objective->loss(valuesOf(problem, values_))};
}

VariableId PartialSolution::takeMostSaturated(std::vector<VariableId>& waiting, Random& random) const {
    int most = 0;
    for (const VariableId variable : waiting)
        most = std::max(most, saturations_[variable]);
    int ties = 0;
    for (const VariableId variable : waiting)
        ties += saturations_[variable] == most ? 1 : 0;
    const auto chosen =
        std::ranges::find_if(waiting, [&, skip = random.below(ties)](VariableId variable) mutable {
            return saturations_[variable] == most && skip-- == 0;
        });
    const VariableId variable = std::exchange(*chosen, waiting.back());
    waiting.pop_back();
    return variable;
}

void PartialSolution::listConflicting(std::vector<VariableId>& variables) const {
    variables.clear();
    for (VariableId variable = 0; variable < sizeOf(values_); ++variable)
        if (counts_[network_->layout().slot(variable, values_[variable])] > 0 ||
            (costs_ && costs_->ownCost(variable) > 0))
            variables.push_back(variable);
}

} // namespace antscope::ant_decision
