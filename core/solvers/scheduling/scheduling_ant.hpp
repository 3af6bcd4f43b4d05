#pragma once

#include "core/colony/choice_rule.hpp"
#include "core/search/listing.hpp"
#include "core/solvers/scheduling/order_trails.hpp"

namespace antscope::scheduling {

/// Builds one schedule at a time, by choosing the next operation.
class alignas(64) SchedulingAnt {
public:
    struct Guidance {
        const OrderTrails& trails;
        Exponents exponents;
        /// From 0, where no resource waits while an operation is ready for it, to 1, where the ant can build
        /// every active schedule.
        double delay = 1;
        std::optional<double> greed;
    };

    /// The problem must outlive the ant, and be one of scheduling.
    explicit SchedulingAnt(const Problem& problem);

    void walk(const Guidance& guidance, AntContext& context, Timing& timing);

    /// The lines of pseudo-code for a walk.
    static Listing listing(const UpdateRule& rule);

private:
    /// Gives the operation that could end first.
    OperationId findRivals(double delay);
    Decision explain(OperationId first, OperationId chosen);

    const Problem* problem_;
    const SchedulingProblem* scheduling_;
    PartialSchedule schedule_;
    ChoiceRule rule_;
    std::vector<OperationId> rivals_;
    std::vector<Time> rivalStarts_;
};

} // namespace antscope::scheduling
