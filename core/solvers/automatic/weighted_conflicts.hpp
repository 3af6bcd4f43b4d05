#pragma once

#include "core/solvers/automatic/palette_graph.hpp"
#include "core/solvers/automatic/task.hpp"

#include <utility>

namespace antscope::automatic {

/// An assignment to the leaders of a PaletteGraph, with a weight on each edge, and for each value the weight
/// of the edges on which it would conflict. This is the state of Morris's breakout method.
class WeightedConflicts {
public:
    explicit WeightedConflicts(const PaletteGraph& graph)
        : graph_(&graph), conflicted_(graph.layout().variables()) {}

    /// Every weight is then 1.
    void clear();
    /// For a leader, with or without a value so far. Its followers follow.
    void assign(VariableId leader, ValueIndex value);
    /// Makes each edge that is in conflict heavier. Now and then all weights fade.
    void raiseWeights();

    const std::vector<ValueIndex>& assignment() const { return values_; }
    std::span<const std::int32_t> costsOf(VariableId leader) const {
        return std::span(costs_).subspan(graph_->layout().slot(leader), graph_->layout().size(leader));
    }
    int ownCost(VariableId leader) const { return costsOf(leader)[values_[leader]]; }
    const IndexSet& conflicted() const { return conflicted_; }

    /// The work since the last call.
    Ticks takeWork() { return std::exchange(work_, 0); }

private:
    /// Adds to the costs of the neighbour's values that conflict with this one.
    void addAlong(const PaletteGraph::Arc& arc, ValueIndex value, std::int32_t amount);
    void fade();

    const PaletteGraph* graph_;
    std::vector<ValueIndex> values_;
    std::vector<std::int32_t> weights_;
    BlockVector<std::int32_t> costs_;
    IndexSet conflicted_;
    std::int64_t addedWeight_ = 0;
    Ticks work_ = 0;
};

} // namespace antscope::automatic
