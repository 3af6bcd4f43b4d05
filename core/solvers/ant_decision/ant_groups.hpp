#pragma once

// Equation numbers are those of Zufferey's paper on Ant Decision Systems.

#include "core/colony/trail_update.hpp"
#include "core/colony/value_trails.hpp"
#include "core/solvers/ant_decision/binary_network.hpp"
#include "core/solvers/ant_decision/view_data.hpp"

namespace antscope::ant_decision {

/// The groups G_i: how many ants of each value sit on each variable, and the trails that they leave.
class AntGroups {
public:
    /// Puts `antsPerValue` ants of each of its values on each variable.
    AntGroups(const BinaryNetwork& network, int antsPerValue, double rho);

    /// N_v(s_i).
    int count(VariableId variable, ValueIndex value) const { return counts_[slot(variable, value)]; }
    /// The slots that hold two ants or more, and whose variable a slot is.
    const IndexSet& spareSlots() const { return spareSlots_; }
    VariableId variableOf(int slot) const { return variableOfBlock_[slot / blockSize]; }

    /// A(m) - D(m), equations 8 and 9.
    /// Under weights, an ant that would make a value pay counts by that cost, and a conflict as more than
    /// any.
    float greedyForce(const Swap& move) const;
    /// Tr(m), equation 6.
    float trail(const Swap& move) const;

    void perform(const Swap& move);
    /// Equation 5, in its two halves: the second adds 1 for each arrival and takes 1 for each departure.
    void evaporate(const Watcher& watcher) { antscope::evaporate(trails_.store(), watcher); }
    void deposit(std::span<const Swap> moves);

    void setRho(double rho) { trails_.store().setRule({rho, -unbounded, unbounded}); }
    void resetTrails() { trails_.store().fill(0); }
    /// These trails have no bounds, so it sets what a few arrivals, or departures, would leave.
    void paintTrail(ValueRef cell, bool strong) {
        trails_.store().set(slot(cell.variable, cell.value), strong ? 3 : -3);
    }

    PerValue counts() const;
    PerValue trails() const { return trails_.perValue(); }

private:
    /// The paper's trails have no bounds, and go below zero.
    static constexpr float unbounded = 1e15F;

    int slot(VariableId variable, ValueIndex value) const { return network_->layout().slot(variable, value); }
    /// N_v(s_i, s_j), equation 7.
    int antConflicts(VariableId variable, ValueIndex value, VariableId except) const;
    /// The same by the cost functions: what the value would pay, by itself and to the ants elsewhere.
    Cost antCosts(VariableId variable, ValueIndex value, VariableId except) const;
    void add(VariableId variable, ValueIndex value, int ants);

    const BinaryNetwork* network_;
    std::vector<VariableId> variableOfBlock_;
    std::vector<int> counts_;
    std::vector<int> antConflicts_; ///< For each slot, the ants elsewhere that conflict with its value.
    std::vector<Cost> antCosts_;    ///< Empty without weights.
    float conflictWeight_ = 1;      ///< In typical costs.
    IndexSet spareSlots_;
    ValueTrails trails_;
};

} // namespace antscope::ant_decision
