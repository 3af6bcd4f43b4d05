#include "core/solvers/automatic/disjunctive_graph.hpp"

#include <algorithm>

namespace antscope::automatic {

DisjunctiveGraph::DisjunctiveGraph(const SchedulingProblem& problem)
    : sorted_(indicesBelow(sizeOf(problem.operations))), heads_(sorted_.size()), tails_(sorted_.size()),
      newHeads_(sorted_.size()), isCarried_(sorted_.size()) {
    for (const SchedulingProblem::Operation& operation : problem.operations) {
        for (const auto& predecessor : operation.predecessors)
            predecessors_.add(predecessor);
        predecessors_.endList();
        for (const auto& successor : operation.successors)
            successors_.add(successor);
        successors_.endList();
        if (std::ranges::none_of(operation.predecessors, [&](const auto& each) {
                return problem.operations[each.other].release + each.lag >= operation.release;
            }))
            sources_.push_back(sizeOf(nodes_));
        nodes_.push_back({.duration = operation.duration,
                          .release = operation.release,
                          .remaining = operation.remaining,
                          .machine = operation.needs.empty() ? -1 : operation.needs.front().resource});
    }
    for (const SchedulingProblem::Resource& machine : problem.resources)
        orders_.push_back(machine.operations);
}

/// An operation's number settles ties, as precedences lead to higher numbers.
void DisjunctiveGraph::load(std::span<const Time> starts) {
    const auto byStart = [starts](OperationId operation) { return std::pair(starts[operation], operation); };
    for (int machine = 0; machine < sizeOf(orders_); ++machine) {
        std::ranges::sort(orders_[machine], {}, byStart);
        link(machine, 0, sizeOf(orders_[machine]) - 1);
    }
    std::ranges::sort(sorted_, {}, byStart);
    for (int rank = 0; rank < sizeOf(sorted_); ++rank)
        nodes_[sorted_[rank]].rank = rank;
    measure(0, sizeOf(sorted_) - 1);
}

void DisjunctiveGraph::link(int machine, int first, int last) {
    const std::vector<OperationId>& order = orders_[machine];
    for (int place = std::max(0, first - 1); place <= std::min(last + 1, sizeOf(order) - 1); ++place) {
        Node& node = nodes_[order[place]];
        node.place = place;
        node.before = place > 0 ? order[place - 1] : none;
        node.after = place + 1 < sizeOf(order) ? order[place + 1] : none;
    }
}

inline Time DisjunctiveGraph::headByPrecedences(OperationId operation) const {
    Time head = nodes_[operation].release;
    for (const auto& [predecessor, lag] : predecessors_[operation])
        head = std::max(head, heads_[predecessor] + lag);
    return head;
}

inline Time DisjunctiveGraph::tailByPrecedences(OperationId operation) const {
    Time tail = nodes_[operation].remaining;
    for (const auto& [successor, lag] : successors_[operation])
        tail = std::max(tail, lag + tails_[successor]);
    return tail;
}

void DisjunctiveGraph::measure(int firstRank, int lastRank) {
    for (const OperationId operation : std::span(sorted_).subspan(firstRank))
        heads_[operation] = std::max(headByPrecedences(operation), endOf(nodes_[operation].before));
    for (int rank = lastRank; rank >= 0; --rank) {
        const Node& node = nodes_[sorted_[rank]];
        tails_[sorted_[rank]] =
            std::max(tailByPrecedences(sorted_[rank]), node.duration + tailOf(node.after));
    }
    makespan_ = std::numeric_limits<Time>::min();
    for (const OperationId source : sources_)
        makespan_ = std::max(makespan_, nodes_[source].release + tails_[source]);
}

void DisjunctiveGraph::listCriticalBlocks(Random& random, std::vector<Block>& blocks) const {
    blocks.clear();
    LeastAtRandom<Time, OperationId> next{0, none};
    for (const OperationId source : sources_)
        next.offer(makespan_ - nodes_[source].release - tails_[source], source, random);
    for (OperationId last = none; next.item != none;) {
        const OperationId operation = next.item;
        const Node& node = nodes_[operation];
        if (last != none && node.before == last) {
            if (blocks.empty() || blocks.back().machine != node.machine ||
                blocks.back().last != node.place - 1)
                blocks.push_back({node.machine, node.place - 1});
            blocks.back().last = node.place;
        }
        last = operation;
        next = {0, none};
        next.offer(tails_[operation] - node.duration - tailOf(node.after), node.after, random);
        for (const auto& [successor, lag] : successors_[operation])
            next.offer(tails_[operation] - lag - tails_[successor], successor, random);
    }
}

bool DisjunctiveGraph::isSafe(const Move& move) const {
    const OperationId moved = orders_[move.machine][move.from];
    const OperationId passed = orders_[move.machine][move.to];
    if (move.from < move.to)
        return std::ranges::all_of(successors_[moved], [&](const auto& successor) {
            return successor.other != passed && tails_[successor.other] <= tails_[passed];
        });
    return std::ranges::all_of(predecessors_[moved], [&](const auto& predecessor) {
        return predecessor.other != passed && endOf(predecessor.other) <= endOf(passed);
    });
}

Time DisjunctiveGraph::estimate(const Move& move) {
    const std::vector<OperationId>& order = orders_[move.machine];
    const auto [first, last] = std::minmax(move.from, move.to);
    const int step = move.from < move.to ? 1 : -1;
    const auto newAt = [&](int place) { return order[place == move.to ? move.from : place + step]; };
    Time free = endOf(nodes_[order[first]].before);
    for (int place = first; place <= last; ++place) {
        newHeads_[place] = std::max(free, headByPrecedences(newAt(place)));
        free = newHeads_[place] + nodes_[newAt(place)].duration;
    }
    Time longest = std::numeric_limits<Time>::min();
    Time tail = tailOf(nodes_[order[last]].after);
    for (int place = last; place >= first; --place) {
        tail = std::max(tail + nodes_[newAt(place)].duration, tailByPrecedences(newAt(place)));
        longest = std::max(longest, newHeads_[place] + tail);
    }
    return longest;
}

void DisjunctiveGraph::shift(const Move& move) {
    const auto places = orders_[move.machine].begin();
    const auto [first, last] = std::minmax(move.from, move.to);
    std::rotate(places + first, places + (move.from < move.to ? first + 1 : last), places + last + 1);
    link(move.machine, first, last);
}

bool DisjunctiveGraph::make(const Move& move, std::int64_t& work) {
    const OperationId moved = orders_[move.machine][move.from];
    const OperationId passed = orders_[move.machine][move.to];
    const int firstRank = std::min(nodes_[moved].rank, nodes_[passed].rank);
    const int lastRank = std::max(nodes_[moved].rank, nodes_[passed].rank);
    shift(move);
    work += sizeOf(sorted_) + 2 * (lastRank - firstRank);
    if (!sortAgain(moved, passed, move.from < move.to)) {
        shift({move.machine, move.to, move.from});
        return false;
    }
    measure(firstRank, lastRank);
    return true;
}

/// The moved operation carries along all that must stay on its far side. Where that includes the operation
/// that it has passed, there is a cycle.
bool DisjunctiveGraph::sortAgain(OperationId moved, OperationId passed, bool forwards) {
    const int step = forwards ? 1 : -1;
    const int from = nodes_[moved].rank;
    const int end = nodes_[passed].rank + step;
    const auto isCarried = [this](OperationId operation) {
        return operation != none && isCarried_[operation] != 0;
    };
    carried_.clear();
    for (int rank = from; rank != end; rank += step) {
        const OperationId operation = sorted_[rank];
        if (operation == moved || isCarried(forwards ? nodes_[operation].before : nodes_[operation].after) ||
            std::ranges::any_of((forwards ? predecessors_ : successors_)[operation], isCarried,
                                &SchedulingProblem::Precedence::other))
            isCarried_[carried_.emplace_back(operation)] = 1;
    }
    const bool isAcyclic = !isCarried(passed);
    int next = from;
    const auto put = [&](OperationId operation) {
        nodes_[sorted_[next] = operation].rank = next;
        next += step;
    };
    for (int rank = from; isAcyclic && rank != end; rank += step)
        if (!isCarried(sorted_[rank]))
            put(sorted_[rank]);
    for (const OperationId operation : carried_) {
        isCarried_[operation] = 0;
        if (isAcyclic)
            put(operation);
    }
    return isAcyclic;
}

} // namespace antscope::automatic
