#include "core/solvers/automatic/weighted_conflicts.hpp"

#include <algorithm>

namespace antscope::automatic {

void WeightedConflicts::clear() {
    values_.assign(graph_->layout().variables(), unassigned);
    weights_.assign(graph_->edges(), 1);
    costs_.assign(graph_->layout().slotCount(), 0);
    conflicted_.clear();
    addedWeight_ = 0;
}

void WeightedConflicts::addAlong(const PaletteGraph::Arc& arc, ValueIndex value, std::int32_t amount) {
    std::int32_t* block = &costs_[graph_->layout().slot(arc.neighbour)];
    for (const BlockMask mask : arc.conflicts->row(value)) {
        addWhere(block, mask, amount);
        block += blockSize;
    }
    work_ += 4 + 2 * std::ssize(arc.conflicts->row(value));
}

void WeightedConflicts::assign(VariableId leader, ValueIndex value) {
    const ValueIndex old = values_[leader];
    graph_->ties().assign(leader, value, values_);
    for (const PaletteGraph::Arc& arc : graph_->arcsOf(leader)) {
        if (old != unassigned)
            addAlong(arc, old, -weights_[arc.edge]);
        addAlong(arc, value, weights_[arc.edge]);
        if (values_[arc.neighbour] != unassigned)
            conflicted_.include(arc.neighbour, ownCost(arc.neighbour) > 0);
    }
    conflicted_.include(leader, ownCost(leader) > 0);
}

void WeightedConflicts::raiseWeights() {
    constexpr std::int64_t heaviestMean = 20;
    for (const VariableId leader : conflicted_.members()) {
        for (const PaletteGraph::Arc& arc : graph_->arcsOf(leader)) {
            if (!arc.conflicts->test(values_[leader], values_[arc.neighbour]))
                continue;
            addAlong(arc, values_[leader], 1);
            weights_[arc.edge] += leader < arc.neighbour ? 1 : 0;
            ++addedWeight_;
        }
        work_ += 3 * std::ssize(graph_->arcsOf(leader));
    }
    if (addedWeight_ > heaviestMean * graph_->edges())
        fade();
}

void WeightedConflicts::fade() {
    addedWeight_ /= 3;
    for (std::int32_t& weight : weights_)
        weight = 1 + (weight - 1) / 3;
    std::ranges::fill(costs_, 0);
    for (const VariableId leader : graph_->leaders())
        for (const PaletteGraph::Arc& arc : graph_->arcsOf(leader))
            addAlong(arc, values_[leader], weights_[arc.edge]);
}

} // namespace antscope::automatic
