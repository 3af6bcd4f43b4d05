#pragma once

#include "core/colony/bit_rows.hpp"
#include "core/colony/compiled_problem.hpp"
#include "core/colony/cost_network.hpp"
#include "core/support/containers.hpp"

#include <algorithm>

namespace antscope::ant_decision {

/// A problem of unary and binary constraints, compiled for asking which values conflict. The paper's three
/// forms, and every other Difference, stay arithmetic, so they cost the same on any domain; the rest are
/// tabulated.
class BinaryNetwork : public CompiledProblem {
public:
    /// Why the problem cannot be compiled, or nothing.
    static std::optional<std::string> obstacle(const Problem& problem);

    /// The problem must outlive the network. Throws Cancelled once the probe requests a stop.
    BinaryNetwork(const Problem& problem, const Probe& probe);

    /// The cost functions of a weighted problem; otherwise null.
    const CostNetwork* weights() const { return weights_.get(); }

    /// The paper's A(s_i), sorted.
    std::span<const VariableId> neighbours(VariableId variable) const { return neighbours_[variable]; }

    /// The values of all domains are numbered together, since ants carry them from one variable to another.
    int sharedValues() const { return allValues_.size(); }
    int sharedNumber(VariableId variable, ValueIndex value) const {
        return sharedNumbers_[layout_.slot(variable, value)];
    }
    /// `unassigned` where the variable's domain lacks that value.
    ValueIndex indexIn(VariableId variable, int shared) const {
        const int* const below = valuesBelow_[variable] + shared;
        return below[1] > below[0] ? below[0] : unassigned;
    }

    /// Adds `amount` in the slot of each neighbour's value that conflicts with this one, once per constraint.
    void addConflicts(VariableId variable, ValueIndex value, int amount, std::span<int> slots) const;
    /// The sum of `slots` over the values of `other` that conflict with this one.
    int sumConflicts(VariableId variable, ValueIndex value, VariableId other,
                     std::span<const int> slots) const;

private:
    /// Forbids the neighbour's values from ours + low to ours + high.
    struct Band {
        VariableId neighbour;
        std::int64_t low;
        std::int64_t high;
    };
    struct Tabulated {
        VariableId neighbour;
        const BitRows* rows;
    };
    struct Draft;

    void numberValues(const Problem& problem);
    void add(const Problem& problem, const Constraint& constraint, Draft& draft);
    /// How many of all values are below `value`.
    int sharedBelow(std::int64_t value) const;
    template <class Visit>
    void visitBand(const Band& band, Value own, const Visit& visit) const;
    template <class Visit>
    void visitTable(const Tabulated& table, ValueIndex own, const Visit& visit) const;

    Domain allValues_;
    std::vector<Value> sharedValueList_;
    std::vector<int> sharedBelowTable_; ///< By value - the least value; empty where the values are far apart.
    std::vector<int> sharedNumbers_;
    std::map<const Domain*, std::vector<int>> valuesBelowByDomain_;
    std::vector<const int*> valuesBelow_; ///< For each variable and shared number, its own values below that.

    PackedLists<VariableId> neighbours_;
    // Each list is sorted by neighbour.
    PackedLists<int>
        unequalSlots_; ///< x != y on one domain, by the neighbour's first slot: all of colouring.
    PackedLists<Band> bands_;
    PackedLists<Tabulated> tables_;
    BinaryTabulator tabulator_;
    std::shared_ptr<const CostNetwork> weights_;
};

} // namespace antscope::ant_decision
