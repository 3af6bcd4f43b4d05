#pragma once

#include "core/colony/cost_network.hpp"

#include <utility>

namespace antscope {

/// One assignment to a CostNetwork, which may be partial, with what each value of each variable would cost
/// beside the others' values.
class ValueCosts {
public:
    explicit ValueCosts(const CostNetwork& network);

    void clear();
    void assign(VariableId variable, ValueIndex value);
    void unassign(VariableId variable);
    void move(VariableId variable, ValueIndex value) {
        move(variable, value, [](VariableId /*other*/) {});
    }
    /// The same in a complete assignment. It calls wake(other), perhaps several times, for each variable that
    /// may have come to prefer another value. Gives how many costs it has changed.
    template <class Wake>
    std::int64_t move(VariableId variable, ValueIndex value, const Wake& wake) {
        const int old = std::exchange(slots_[variable], layout_->slot(variable, value));
        if (old == slots_[variable]) // A nogood cannot have its slot taken twice.
            return 0;
        total_ += costs_[slots_[variable]] - costs_[old];
        const std::int64_t raised = spread<1>(slots_[variable], [&](VariableId other, int slot) {
            if (slot == slots_[other])
                wake(other);
        });
        return raised + spread<-1>(old, [&](VariableId other, int slot) {
                   if (slots_[other] != none && costs_[slot] < costs_[slots_[other]])
                       wake(other);
               });
    }

    const CostNetwork& network() const { return *network_; }
    /// Of the tuples whose variables all have their values. It leaves out the problem's constant.
    Cost total() const { return total_; }
    std::span<const Cost> costsOf(VariableId variable) const {
        return std::span(costs_).subspan(layout_->slot(variable), layout_->size(variable));
    }
    // Of a variable that has a value.
    ValueIndex valueOf(VariableId variable) const { return slots_[variable] - layout_->slot(variable); }
    Cost ownCost(VariableId variable) const { return costs_[slots_[variable]]; }

    /// An ant's greedy force for each value: 1 / (1 + what it costs beyond the cheapest, in typical costs).
    /// Each of its `conflicts`, which may be empty, counts as more than any difference in cost.
    void heuristicsOf(VariableId variable, std::span<const int> conflicts, std::span<float> out) const;

private:
    static constexpr int none = -1;

    /// A nogood's slots that are not taken now: how many, and their exclusive or, which names the last.
    struct Missing {
        int count = 0;
        int slotBits = 0;
    };

    /// Brings the others' costs up to date once a slot is taken, or given up.
    template <int sign, class Changed>
    std::int64_t spread(int slot, const Changed& changed) {
        const auto links = network_->linksOf(slot);
        for (const CostNetwork::Link& link : links) {
            costs_[link.slot] += sign * link.cost;
            changed(link.variable, link.slot);
        }
        const auto nogoods = network_->nogoodsOn(slot);
        for (const int nogood : nogoods) {
            const auto charge = [&](int other) {
                costs_[other] += sign * network_->costOf(nogood);
                changed(network_->variableOf(other), other);
            };
            Missing& missing = missing_[nogood];
            const Missing before = std::exchange(missing, {missing.count - sign, missing.slotBits ^ slot});
            const Missing& whileTaken = sign > 0 ? missing : before;
            if (whileTaken.count == 1)
                charge(whileTaken.slotBits);
            for (const int other : whileTaken.count == 0 ? network_->slotsOf(nogood) : std::span<const int>())
                if (other != slot)
                    charge(other);
        }
        return std::ssize(links) + 2 * std::ssize(nogoods);
    }

    const CostNetwork* network_;
    const ValueLayout* layout_;
    std::vector<int> slots_; ///< Of each variable's value.
    std::vector<Cost> costs_;
    std::vector<Missing> missing_;
    Cost total_ = 0;
};

} // namespace antscope
