#pragma once

#include "core/colony/value_layout.hpp"
#include "core/cp/model_space.hpp"
#include "core/model/cost_functions.hpp"
#include "core/search/probe.hpp"
#include "core/support/containers.hpp"

namespace antscope::cp {

/// The lower bound of a weighted problem. Costs are moved from the functions onto single values, in ways that
/// change no assignment's total, and each variable's cheapest value adds to the bound.
///
/// Functions on two variables are kept at full directional arc consistency (Larrosa and Schiex, 2003), which
/// gathers costs on the earlier variables. Any other adds to its last open variable, as in partial forward
/// checking (Freuder and Wallace, 1992).
class CostBound {
public:
    /// Both must outlive it. Throws Cancelled once the probe requests a stop.
    CostBound(const Problem& problem, const ValueLayout& layout, const Probe& probe);

    /// The bound must outlive the space and its clones.
    void post(ModelSpace& home) const;

    /// Roughly what it adds to the work of a node, in the units of Engine::nodeSize().
    std::int64_t nodeSize() const { return stateSize_ / 4 + work_ / std::max(1, layout_.variables()); }

private:
    class Propagator;

    /// All the functions on two variables, added up.
    struct Edge {
        VariableId first = 0; ///< The earlier.
        VariableId second = 0;
        std::vector<Cost> costs; ///< A row for each value of the first.
        int moved =
            0; ///< Where a node keeps what has been moved onto each value of the first, then the second.
    };
    struct Function {
        const CostFunction* given = nullptr;
        std::vector<VariableId> variables; ///< Distinct.
    };

    void addTo(Edge& edge, const CostFunction& function, Assignment& values) const;

    const Problem& problem_;
    const ValueLayout& layout_;
    std::vector<Cost> unaryCosts_; ///< By the numbers of the values.
    std::vector<Edge> edges_;
    PackedLists<int> edgesOn_;
    std::vector<Function> others_;
    PackedLists<int> othersOn_;
    int stateSize_ = 0;
    std::int64_t work_ = 0;
};

} // namespace antscope::cp
