#include "core/solvers/ant_decision/ant_groups.hpp"

namespace antscope::ant_decision {

AntGroups::AntGroups(const BinaryNetwork& network, int antsPerValue, double rho)
    : network_(&network), counts_(network.layout().slotCount()), antConflicts_(counts_.size()),
      spareSlots_(sizeOf(counts_)), trails_(network.layout(), {rho, -unbounded, unbounded}) {
    const ValueLayout& layout = network.layout();
    if (const CostNetwork* const weights = network.weights()) {
        antCosts_ = weights->unaryCosts();
        for (const CostFunction& function : costFunctionsOf(network.problem()))
            conflictWeight_ = std::max(conflictWeight_, 1 + weights->inTypicalCosts(function.largestCost()));
    }
    for (VariableId variable = 0; variable < layout.variables(); ++variable) {
        variableOfBlock_.insert(variableOfBlock_.end(), layout.paddedSize(variable) / blockSize, variable);
        for (ValueIndex value = 0; value < layout.size(variable); ++value)
            add(variable, value, antsPerValue);
    }
    resetTrails();
}

void AntGroups::add(VariableId variable, ValueIndex value, int ants) {
    counts_[slot(variable, value)] += ants;
    spareSlots_.include(slot(variable, value), count(variable, value) >= 2);
    network_->addConflicts(variable, value, ants, antConflicts_);
    if (const CostNetwork* const weights = network_->weights())
        for (const CostNetwork::Link& link : weights->linksOf(slot(variable, value)))
            antCosts_[link.slot] += ants * link.cost;
}

Cost AntGroups::antCosts(VariableId variable, ValueIndex value, VariableId except) const {
    Cost cost = antCosts_[slot(variable, value)];
    for (const CostNetwork::Link& link : std::ranges::equal_range(
             network_->weights()->linksOf(slot(variable, value)), except, {}, &CostNetwork::Link::variable))
        cost -= counts_[link.slot] * link.cost;
    return cost;
}

int AntGroups::antConflicts(VariableId variable, ValueIndex value, VariableId except) const {
    return antConflicts_[slot(variable, value)] - network_->sumConflicts(variable, value, except, counts_);
}

float AntGroups::greedyForce(const Swap& move) const {
    const auto [i, viOnI, vjOnI] = move.first;
    const auto [j, vjOnJ, viOnJ] = move.second;
    const int company = count(j, viOnJ) + count(i, vjOnI) - count(j, vjOnJ);
    const int conflictsAvoided = antConflicts(i, viOnI, j) + antConflicts(j, vjOnJ, i) -
                                 antConflicts(i, vjOnI, j) - antConflicts(j, viOnJ, i);
    if (antCosts_.empty())
        return static_cast<float>(company + conflictsAvoided);
    const Cost costsAvoided =
        antCosts(i, viOnI, j) + antCosts(j, vjOnJ, i) - antCosts(i, vjOnI, j) - antCosts(j, viOnJ, i);
    return static_cast<float>(company) + conflictWeight_ * static_cast<float>(conflictsAvoided) +
           static_cast<float>(costsAvoided) / network_->weights()->typicalCost();
}

float AntGroups::trail(const Swap& move) const {
    float sum = 0;
    for (const Swap::Side& side : {move.first, move.second})
        sum += trails_.at(side.variable, side.arrives) - trails_.at(side.variable, side.leaves);
    return sum;
}

void AntGroups::perform(const Swap& move) {
    for (const Swap::Side& side : {move.first, move.second}) {
        add(side.variable, side.leaves, -1);
        add(side.variable, side.arrives, 1);
    }
}

void AntGroups::deposit(std::span<const Swap> moves) {
    for (const Swap& move : moves) {
        for (const Swap::Side& side : {move.first, move.second}) {
            trails_.store().deposit(slot(side.variable, side.arrives), 1);
            trails_.store().deposit(slot(side.variable, side.leaves), -1);
        }
    }
}

PerValue AntGroups::counts() const {
    return network_->layout().perValue([this](int at) { return counts_[at]; });
}

} // namespace antscope::ant_decision
