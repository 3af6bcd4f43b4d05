#include "core/solvers/automatic/disjunctive_graph.hpp"
#include "core/solvers/automatic/schedule_search.hpp"

#include <algorithm>

namespace antscope::automatic {

// Tabu search for the job shop, in the neighbourhood N7 of Zhang, Li, Guan and Rao (2007). Only a change at
// the ends of a block of the critical path can shorten a schedule. So a move takes an operation from within a
// block to one of its ends, or from an end into the block.

namespace {

class CriticalPathSearch final : public ScheduleSearch {
public:
    explicit CriticalPathSearch(const Problem& problem)
        : problem_(problem), shop_(*problem.scheduling), graph_(shop_) {
        for (const SchedulingProblem::Operation& operation : shop_.operations) {
            const bool isOnMachine = !operation.needs.empty();
            columns_.push_back(isOnMachine ? operation.needs.front().position : 0);
            rows_.push_back(tabuUntil_.size());
            tabuUntil_.resize(
                rows_.back() +
                (isOnMachine ? shop_.resources[operation.needs.front().resource].operations.size() : 0));
        }
    }

    void improve(std::vector<Time>& starts, Time bound, Task& task) override {
        graph_.load(starts);
        std::ranges::fill(tabuUntil_, 0);
        best_ = shop_.makespanOf(starts);
        for (iteration_ = 1; best_ > bound && task.spend(100 + 5 * std::exchange(work_, 0)); ++iteration_) {
            const auto move = chooseMove(task);
            if (!move)
                return;
            const OperationId moved = graph_.orderOf(move->machine)[move->from];
            forbidUndoing(*move, task.random);
            if (!graph_.make(*move, work_))
                continue;
            if (graph_.makespan() < best_) {
                best_ = graph_.makespan();
                starts = graph_.heads();
            }
            if (task.watcher.isWatching())
                task.moved(shop_.operations[moved].variable, shop_.assignmentOf(problem_, graph_.heads()),
                           wording::onCriticalPath, graph_.makespan());
        }
    }

private:
    using Move = DisjunctiveGraph::Move;

    /// Until when the one operation may not be put before the other.
    int& tabuUntil(OperationId first, OperationId second) {
        return tabuUntil_[rows_[first] + columns_[second]];
    }

    /// Calls visit(first, second) for each two operations that the move puts in this order.
    void forEachNewOrder(const Move& move, const auto& visit) const {
        const std::span<const OperationId> order = graph_.orderOf(move.machine);
        for (int place = move.from + 1; place <= move.to; ++place)
            visit(order[place], order[move.from]);
        for (int place = move.to; place < move.from; ++place)
            visit(order[move.from], order[place]);
    }

    void forbidUndoing(const Move& move, Random& random) {
        constexpr int shortest = 4;
        constexpr int longest = 10;
        const int until = iteration_ + random.between(shortest, longest);
        forEachNewOrder(move,
                        [&](OperationId first, OperationId second) { tabuUntil(second, first) = until; });
    }

    /// The one with the best estimate among those that are not tabu or promise a new best; or else any.
    std::optional<Move> chooseMove(Task& task) {
        LeastAtRandom<Time, std::optional<Move>> best{std::numeric_limits<Time>::max(), std::nullopt};
        LeastAtRandom<int, std::optional<Move>> any{0, std::nullopt};
        const auto consider = [&](const Move& move) {
            if (!graph_.isSafe(move))
                return;
            const Time estimate = graph_.estimate(move);
            work_ += 4 + 2 * std::abs(move.to - move.from);
            ++task.checks;
            if (estimate > best.rank)
                return;
            bool isTabu = false;
            forEachNewOrder(move, [&](OperationId first, OperationId second) {
                isTabu = isTabu || tabuUntil(first, second) >= iteration_;
            });
            isTabu&& estimate >= best_ ? any.offer(0, move, task.random)
                                       : best.offer(estimate, move, task.random);
        };
        graph_.listCriticalBlocks(task.random, blocks_);
        for (const auto& [machine, first, last] : blocks_) {
            for (int place = first; place < last; ++place)
                consider({machine, place, last});
            for (int place = first + 1; place <= last && last - first > 1; ++place)
                consider({machine, place, first});
            for (int place = first + 2; place < last; ++place)
                consider({machine, first, place});
            for (int place = first + 1; place < last - 1; ++place)
                consider({machine, last, place});
        }
        return best.item ? best.item : any.item;
    }

    const Problem& problem_;
    const SchedulingProblem& shop_;
    DisjunctiveGraph graph_;
    std::vector<DisjunctiveGraph::Block> blocks_;
    // Each operation has a row, with a column for each operation of its machine.
    std::vector<std::size_t> rows_;
    std::vector<int> columns_;
    std::vector<int> tabuUntil_;
    int iteration_ = 0;
    Time best_ = 0;
    std::int64_t work_ = 0;
};

} // namespace

std::unique_ptr<ScheduleSearch> criticalPathSearch(const Problem& problem) {
    return std::make_unique<CriticalPathSearch>(problem);
}

} // namespace antscope::automatic
