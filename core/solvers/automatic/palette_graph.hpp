#pragma once

#include "core/colony/bit_rows.hpp"
#include "core/colony/value_layout.hpp"
#include "core/structure/ties.hpp"
#include "core/support/containers.hpp"

#include <deque>
#include <memory>

namespace antscope::automatic {

/// A problem of binary constraints, compiled for a search that economises on values. Tied variables are one
/// vertex, and so one choice may use several values, as a duplex link uses two frequencies.
class PaletteGraph {
public:
    /// All the constraints between two leaders, seen from one.
    struct Arc {
        VariableId neighbour = 0;
        int edge = 0;
        const BitRows* conflicts = nullptr;
    };

    /// Null where it would be too large. The problem must outlive it. Throws Cancelled once a stop is
    /// requested.
    static std::shared_ptr<const PaletteGraph> of(const Problem& problem, const Probe& probe);

    explicit PaletteGraph(const Problem& problem);

    const Problem& problem() const { return *problem_; }
    const ValueLayout& layout() const { return layout_; }
    const Ties& ties() const { return ties_; }
    const std::vector<VariableId>& leaders() const { return leaders_; }
    int edges() const { return sizeOf(conflicts_) / 2; }
    std::span<const Arc> arcsOf(VariableId leader) const { return arcs_[leader]; }

    /// The values of all domains are numbered together, in increasing order. A bundle is a set of them that
    /// some leader and its followers can take.
    int values() const { return values_; }
    int bundles() const { return bundles_.size(); }
    std::span<const int> valuesIn(int bundle) const { return bundles_[bundle]; }
    /// `forbidden` where a constraint within the leader's group rules that choice out.
    int bundleOf(VariableId leader, ValueIndex value) const {
        return bundleOfSlot_[layout_.slot(leader, value)];
    }

    static constexpr int forbidden = -1;

private:
    void numberBundles();
    void add(const Constraint& constraint);
    /// The values that a variable takes, for each of its leader's.
    std::vector<Value> valuesByLeader(VariableId variable) const;

    const Problem* problem_;
    ValueLayout layout_;
    Ties ties_;
    std::vector<VariableId> leaders_;
    std::vector<std::vector<Arc>> arcs_;
    std::deque<BitRows> conflicts_; ///< Two for each edge, from its lower end first.
    int values_ = 0;
    PackedLists<int> bundles_;
    std::vector<int> bundleOfSlot_;
};

} // namespace antscope::automatic
