#pragma once

#include "core/colony/value_costs.hpp"
#include "core/model/score.hpp"
#include "core/solvers/ant_decision/binary_network.hpp"
#include "core/support/random.hpp"

namespace antscope::ant_decision {

/// Conflicts, cost, and the ants of a value, negated. ASSIGN takes a value with the least.
using ValueRank = std::tuple<int, Cost, int>;

/// The paper's solution s, from which values can be taken and given back, with each variable's saturation and
/// the conflicts that each of its values would have.
class PartialSolution {
public:
    using Model = BinaryNetwork;

    explicit PartialSolution(const BinaryNetwork& network);

    void clear();
    void assign(VariableId variable, ValueIndex value);
    void unassign(VariableId variable);

    std::span<const ValueIndex> assignment() const { return values_; }
    /// The paper's f, over the variables that have a value.
    int conflicts() const { return conflicts_; }
    std::span<const int> conflictsOf(VariableId variable) const {
        return std::span(counts_).subspan(network_->layout().slot(variable),
                                          network_->layout().size(variable));
    }
    ValueRank rankOf(VariableId variable, ValueIndex value, int ants) const {
        return {conflictsOf(variable)[value], costs_ ? costs_->costsOf(variable)[value] : 0, -ants};
    }
    /// Null unless the problem is a weighted one.
    const ValueCosts* costs() const { return costs_ ? &*costs_ : nullptr; }
    /// Of a complete solution.
    Score score() const;

    /// How many different values the variable's neighbours have.
    int saturation(VariableId variable) const { return saturations_[variable]; }

    /// Removes from `waiting` a variable of largest saturation, at random among equals.
    VariableId takeMostSaturated(std::vector<VariableId>& waiting, Random& random) const;
    /// Of a complete solution: those that are in conflict, or pay for a cost function.
    void listConflicting(std::vector<VariableId>& variables) const;

private:
    template <int change>
    void update(VariableId variable, ValueIndex value);

    const BinaryNetwork* network_;
    std::vector<ValueIndex> values_;
    int conflicts_ = 0;
    BlockVector<std::int32_t> counts_;
    std::vector<int> neighboursWith_; ///< For each shared value and variable, the neighbours that have it.
    std::vector<int> saturations_;
    std::optional<ValueCosts> costs_;
};

} // namespace antscope::ant_decision
