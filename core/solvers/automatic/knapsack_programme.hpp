#pragma once

#include "core/solvers/automatic/task.hpp"

namespace antscope::automatic {

/// Solves a knapsack with one capacity exactly, by dynamic programming on an expanding core (Pisinger, 1997).
/// It starts from the greedy packing, and decides the items around the first that did not fit, outwards. Of
/// the packings so reached it keeps those that no other dominates, and whose bound can beat the best.
class KnapsackProgramme {
public:
    /// The problem must be a knapsack, by Structure::isKnapsack.
    static bool suits(const Problem& problem);

    /// The problem must outlive it.
    explicit KnapsackProgramme(const Problem& problem);

    void work(Task& task);
    /// Its packings have become too many to keep, so it can go no further.
    bool hasGivenUp() const { return hasGivenUp_; }

private:
    struct Item {
        VariableId variable = 0;
        std::int64_t profit = 0;
        std::int64_t weight = 0;
    };
    /// How a packing differs from the greedy one: a bit for each of up to 64 decided items, and where in
    /// `history_` the 64 before those are.
    struct Changes {
        std::uint64_t bits = 0;
        int earlier = -1;
    };
    struct Packing {
        std::int64_t profit = 0;
        std::int64_t weight = 0;
        Changes changes;
    };

    /// Lets every packing take the item too, or with `sign` -1, leave it out.
    void decide(int item, int sign);
    bool canBeatTheBest(const Packing& packing) const;
    void offerBest(Task& task) const;

    const Problem* problem_;
    std::int64_t capacity_;
    std::vector<Item> items_;        ///< Those worth taking, by falling profit per weight.
    std::vector<ValueIndex> greedy_; ///< The assignment.
    // The items from `firstDecided_` up to `endDecided_` are decided, in the order of `decided_`.
    int firstDecided_ = 0;
    int endDecided_ = 0;
    std::vector<int> decided_;
    std::vector<Packing> packings_; ///< By rising weight, and so by rising profit.
    std::vector<Changes> history_;
    Packing best_;
    int decidedAtBest_ = 0;
    bool hasGivenUp_ = false;
};

} // namespace antscope::automatic
