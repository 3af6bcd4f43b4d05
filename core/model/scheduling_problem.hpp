#pragma once

#include "core/model/problem.hpp"
#include "core/model/score.hpp"

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace antscope {

using Time = std::int64_t;
using OperationId = int; ///< A position in SchedulingProblem::operations.

/// A Problem seen as operations on resources, all to be finished as early as can be: a job shop, an open
/// shop, or a project under cumulative resources.
struct SchedulingProblem {
    /// The later of the two operations starts at least `lag` after the start of the earlier.
    struct Precedence {
        OperationId other = 0;
        Time lag = 0;
    };
    struct Need {
        int resource = 0;
        int position = 0; ///< Among the resource's operations.
        std::int64_t amount = 1;
    };
    struct Operation {
        VariableId variable = 0; ///< Its start.
        Time duration = 0;
        Time release = 0; ///< No start is earlier.
        /// The longest way from its start to the makespan, by precedences alone.
        Time remaining = 0;
        std::vector<Precedence> predecessors;
        std::vector<Precedence> successors;
        std::vector<Need> needs;
    };
    struct Resource {
        std::int64_t capacity = 1;
        std::vector<OperationId> operations;
    };
    /// A variable is the start of an operation plus a constant, as an end is.
    struct Reading {
        OperationId operation = 0; ///< `noOperation` for an OrderVariable.
        Time offset = 0;
    };
    /// A Boolean that is 1 where the one operation comes before the other on their machine.
    struct OrderVariable {
        VariableId variable = 0;
        OperationId first = 0;
        OperationId second = 0;
    };

    std::vector<Operation> operations; ///< Each comes after its predecessors.
    std::vector<Resource> resources;
    std::vector<Reading> variables;
    std::vector<OrderVariable> orderVariables;
    /// A schedule that ends by then keeps every variable within its domain.
    Time horizon = 0;

    /// Whether each resource is a machine, and no operation needs more than one.
    bool isJobShop() const;
    /// The problem's loss, for the start of each operation.
    Time makespanOf(std::span<const Time> starts) const;
    /// No schedule has a smaller makespan: the longest chain, or all the work of one resource.
    Time lowerBound() const;
    /// The value of the problem's variable that is nearest to this time.
    static ValueIndex valueAt(const Problem& problem, VariableId variable, Time time);
    /// An operation whose start is `notStarted` leaves its variables unassigned.
    std::vector<ValueIndex> assignmentOf(const Problem& problem, std::span<const Time> starts) const;
    /// Of a whole schedule and its assignment. Only one that passes the horizon has to be recounted.
    Score scoreOf(const Problem& problem, std::span<const Time> starts,
                  std::span<const ValueIndex> assignment) const;

    static constexpr OperationId noOperation = -1;
    static constexpr Time notStarted = std::numeric_limits<Time>::min();
};

} // namespace antscope
