#pragma once

#include "core/solvers/scheduling/resource_profile.hpp"

namespace antscope::scheduling {

/// The serial generation scheme: operations are placed one after another, each at its earliest start. So the
/// order in which they are taken decides the whole schedule, and it breaks no precedence and no capacity.
class PartialSchedule {
public:
    /// The problem must outlive it.
    explicit PartialSchedule(const SchedulingProblem& problem);

    void clear();
    /// Those that are not placed, though all their predecessors are. One that needs no resource is never
    /// among them, since there is nothing to decide: it is placed at once.
    std::span<const OperationId> eligible() const { return eligible_; }
    bool complete() const { return eligible_.empty(); }
    /// Of an eligible operation.
    Time earliestStart(OperationId operation);
    void place(OperationId operation);

    /// Starts afresh, and always places the eligible operation with the least of `keys`.
    void placeAllBy(std::span<const Time> keys);

    bool isPlaced(OperationId operation) const { return starts_[operation] != SchedulingProblem::notStarted; }
    const std::vector<Time>& starts() const { return starts_; }

private:
    void becomeEligible(OperationId operation);
    /// Fixes the starts of all in `settling_`, and follows their precedences.
    void settle();

    const SchedulingProblem* problem_;
    std::vector<ResourceProfile> profiles_;
    std::vector<Time> starts_;
    std::vector<Time> earliest_;
    std::vector<int> waitingFor_;
    std::vector<OperationId> eligible_;
    std::vector<OperationId> settling_;

    // An earliest start stands until one of its resources changes. Both count in placed operations.
    int placed_ = 0;
    std::vector<int> checkedAt_;
    std::vector<int> changedAt_;
};

} // namespace antscope::scheduling
