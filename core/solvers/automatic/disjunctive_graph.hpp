#pragma once

#include "core/model/scheduling_problem.hpp"
#include "core/support/containers.hpp"
#include "core/support/random.hpp"

#include <limits>

namespace antscope::automatic {

/// A job shop with an order on each machine. An operation's head is its earliest start under those orders,
/// and its tail the longest way from its start to the end.
class DisjunctiveGraph {
public:
    static constexpr OperationId none = -1;

    /// A run of operations on one machine, by their places in its order, both included.
    struct Block {
        int machine = 0;
        int first = 0;
        int last = 0;
    };
    /// Takes the operation at one place of a machine's order to another, past those between.
    struct Move {
        int machine = 0;
        int from = 0;
        int to = 0;
    };

    /// The problem must be a job shop, and outlive the graph.
    explicit DisjunctiveGraph(const SchedulingProblem& problem);

    /// Takes the orders of a feasible schedule.
    void load(std::span<const Time> starts);

    const std::vector<Time>& heads() const { return heads_; }
    Time makespan() const { return makespan_; }
    std::span<const OperationId> orderOf(int machine) const { return orders_[machine]; }

    /// The blocks of two or more along one longest path, which is drawn at random among several.
    void listCriticalBlocks(Random& random, std::vector<Block>& blocks) const;

    /// Balas and Vazacopoulos's test, under which a move is sure to make no cycle.
    bool isSafe(const Move& move) const;
    /// Their estimate of the makespan after it: the longest path through the operations that change places.
    Time estimate(const Move& move);
    /// False, and without effect, where it would make a cycle. `work` grows by the operations visited.
    bool make(const Move& move, std::int64_t& work);

private:
    struct Node {
        Time duration = 0;
        Time release = 0;
        Time remaining = 0;
        OperationId before = none; ///< Its neighbours on its machine.
        OperationId after = none;
        int machine = -1;
        int place = 0; ///< In that machine's order.
        int rank = 0;  ///< In `sorted_`.
    };

    Time headByPrecedences(OperationId operation) const;
    Time tailByPrecedences(OperationId operation) const;
    Time endOf(OperationId operation) const {
        return operation == none ? std::numeric_limits<Time>::min()
                                 : heads_[operation] + nodes_[operation].duration;
    }
    Time tailOf(OperationId operation) const { return operation == none ? noTail : tails_[operation]; }

    void shift(const Move& move);
    void link(int machine, int first, int last);
    /// Sorts the ranks from one to the other anew, after a move of `moved`, which is at one end of them.
    bool sortAgain(OperationId moved, OperationId passed, bool forwards);
    /// Heads from the first rank on, and tails from the last one back.
    void measure(int firstRank, int lastRank);

    static constexpr Time noTail = -(Time{1} << 61U);

    PackedLists<SchedulingProblem::Precedence> predecessors_;
    PackedLists<SchedulingProblem::Precedence> successors_;
    std::vector<OperationId> sources_; ///< Those at whose release a longest path may begin.
    std::vector<Node> nodes_;
    std::vector<std::vector<OperationId>> orders_;
    std::vector<OperationId> sorted_; ///< Each after all that it must wait for.
    std::vector<Time> heads_;
    std::vector<Time> tails_;
    Time makespan_ = 0;

    std::vector<Time> newHeads_;
    std::vector<std::uint8_t> isCarried_;
    std::vector<OperationId> carried_;
};

} // namespace antscope::automatic
