#pragma once

#include "core/colony/value_layout.hpp"
#include "core/model/cost_functions.hpp"
#include "core/search/probe.hpp"
#include "core/structure/ties.hpp"
#include "core/support/containers.hpp"

#include <memory>

namespace antscope {

/// A weighted problem compiled for asking what each value would cost. It never changes, and all ants share
/// it.
///
/// Every function is taken apart into the tuples that cost something: single values, pairs, and nogoods of
/// three or more. Where the costs could add up to more than `conflict`, they are scaled down. So they guide a
/// search, and what it finds is recounted by the plain evaluator.
class CostNetwork {
public:
    /// More than all soft costs together.
    static constexpr Cost conflict = Cost{1} << 40U;

    /// What a value costs together with another.
    struct Link {
        int slot = 0;
        VariableId variable = 0;
        Cost cost = 0;
    };

    // Both give null where there would be too many tuples. The problem must outlive the network. They throw
    // Cancelled once the probe requests a stop.

    /// Of the cost functions alone.
    static std::shared_ptr<const CostNetwork> ofCostFunctions(const Problem& problem, const Probe& probe);
    /// A violated constraint costs `conflict`, and all that is on a follower is on its leader.
    static std::shared_ptr<const CostNetwork> ofWholeProblem(const Problem& problem, const Probe& probe);

    const Problem& problem() const { return *problem_; }
    const ValueLayout& layout() const { return layout_; }
    const Ties& ties() const { return ties_; }
    VariableId variableOf(int slot) const { return variableOfBlock_[slot / blockSize]; }

    const std::vector<Cost>& unaryCosts() const { return unaryCosts_; }
    /// In the order of their slots.
    std::span<const Link> linksOf(int slot) const { return links_[slot]; }
    int nogoodCount() const { return nogoods_.size(); }
    std::span<const int> nogoodsOn(int slot) const { return nogoodsOn_[slot]; }
    std::span<const int> slotsOf(int nogood) const { return nogoods_[nogood]; }
    Cost costOf(int nogood) const { return nogoodCosts_[nogood]; }

    /// Whether no cost has been scaled down.
    bool isExact() const { return halvings_ == 0; }
    /// The median of what a tuple of a cost function costs, where that is anything. Heuristics count in this
    /// unit, so that they do not depend on the file's.
    float typicalCost() const { return typicalCost_; }
    /// A difference between two of the problem's own totals, in that unit.
    float inTypicalCosts(Cost difference) const {
        return static_cast<float>(difference >> halvings_) / typicalCost_;
    }

    CostNetwork(const Problem& problem, Ties ties);

private:
    class Compiler;

    const Problem* problem_;
    ValueLayout layout_;
    Ties ties_;
    std::vector<VariableId> variableOfBlock_;
    std::vector<Cost> unaryCosts_;
    PackedLists<Link> links_;
    PackedLists<int> nogoods_;
    std::vector<Cost> nogoodCosts_;
    PackedLists<int> nogoodsOn_;
    unsigned halvings_ = 0; ///< Of every cost.
    float typicalCost_ = 1;
};

} // namespace antscope
