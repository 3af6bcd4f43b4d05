#pragma once

#include "core/model/types.hpp"

#include <optional>
#include <string>

namespace antscope {

/// How finely a run is followed, from fine to coarse.
enum class Grain { decision, ant, cycle };

/// One value that an ant could have chosen, with the solver's own numbers.
struct Candidate {
    ValueIndex value = 0;
    int conflicts = 0;
    float trail = 0;
    float heuristic = 0;
    float probability = 0;
    std::optional<VariableId> partner; ///< Where a swap's value would come from, or the column on offer.
};

struct Decision {
    enum class Kind { construct, repair, swap, assign, branch, backtrack };

    Kind kind = Kind::construct;
    VariableId variable = 0;
    ValueIndex value = 0;
    float alpha = 0;
    float beta = 0;
    std::vector<Candidate> candidates;
    std::vector<ValueIndex>
        assignment; ///< After the decision. It may be partial, or empty where the snapshot has it.

    Decision with(std::span<const ValueIndex> values) && {
        assignment.assign(values.begin(), values.end());
        return std::move(*this);
    }
};

/// What a solver reports to. Pausing is one of these calls not returning. The const functions are safe on any
/// thread; the others are called from the one that called Solver::runCycle().
class Probe {
public:
    virtual ~Probe() = default;

    /// Asked before each ant. A solver builds no detail finer than this.
    virtual Grain grain() const = 0;
    /// Cheap enough to ask every few microseconds.
    virtual bool stopRequested() const = 0;

    virtual void decided(const Decision& decision) = 0;
    virtual void antFinished(std::span<const ValueIndex> assignment) = 0;
    /// An assignment that the solver takes for its best so far. It is recounted before it is believed.
    virtual void improved(std::span<const ValueIndex> assignment) = 0;
    /// Something the user should know about this run.
    virtual void noted(const std::string& note) = 0;
    /// A moment to mark on the curves, such as a change of phase.
    virtual void marked(const std::string& label) = 0;

    /// Whether the run has used this share of any of its limits, by the end of the present cycle. Where the
    /// clock decides it, the cycle is logged, so that a replay decides the same.
    virtual bool hasSpent(double share) = 0;

    /// Throws Cancelled once a stop is requested; for work that has nothing to keep.
    void throwIfStopped() const;
};

} // namespace antscope
