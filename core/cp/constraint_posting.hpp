#pragma once

#include "core/cp/model_space.hpp"
#include "core/search/probe.hpp"

#include <map>

namespace antscope::cp {

/// Posts single constraints. Each kind goes to Gecode's own propagator where that means exactly the same; the
/// rest are tabulated where they are small, and otherwise checked forward with the plain evaluator.
class ConstraintPoster {
public:
    /// The problem must outlive the space and its clones.
    ConstraintPoster(const Problem& problem, ModelSpace& space, const Probe& probe)
        : problem_(problem), space_(space), probe_(probe) {}

    /// Its propagators join `group`, by which a failure can be traced back to it.
    void post(const Constraint& constraint, Gecode::PropagatorGroup group);

private:
    /// Each gives false where it leaves the constraint to the general ways.
    bool postKind(Gecode::Home home, const Gecode::IntVarArgs& scope, const Difference& difference);
    static bool postKind(const Gecode::Home& home, const Gecode::IntVarArgs& scope, const Table& table,
                         Gecode::TupleSet& tuples);
    bool postKind(Gecode::Home home, const Gecode::IntVarArgs& scope, const AllDifferent& relation) const;
    static bool postKind(Gecode::Home home, const Gecode::IntVarArgs& scope, const Element& element);
    static bool postKind(Gecode::Home home, const Gecode::IntVarArgs& scope, const Cumulative& cumulative);
    bool postTabulated(const Gecode::Home& home, const Constraint& constraint);

    const Problem& problem_;
    ModelSpace& space_;
    const Probe& probe_;
    std::map<const Relation*, Gecode::TupleSet> listedTuples_;
    /// By relation and by the domain and first position of each variable of the scope.
    std::map<std::pair<const Relation*, std::vector<std::pair<const Domain*, int>>>, Gecode::TupleSet>
        foundTuples_;
    double tuplesLeft_ = 3e7;
};

/// Removes the values of a constraint's last free variable that would violate it.
void postForwardCheck(Gecode::Home home, const Gecode::IntVarArgs& scope, const Relation& relation);

/// |x - y| >= distance, to arc consistency.
void postLeastDistance(Gecode::Home home, const Gecode::IntVar& x, const Gecode::IntVar& y, int distance);

} // namespace antscope::cp
