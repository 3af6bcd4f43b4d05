#include "core/solvers/automatic/knapsack_programme.hpp"

#include "core/model/evaluate.hpp"
#include "core/model/shapes.hpp"
#include "core/support/containers.hpp"

#include <algorithm>

namespace antscope::automatic {
namespace {

__extension__ using Product = __int128;
constexpr int bitsInChanges = 64;

} // namespace

bool KnapsackProgramme::suits(const Problem& problem) {
    return problem.constraintCount() == 1 && problem.constraints[0].as<Linear>()->bound >= 0;
}

KnapsackProgramme::KnapsackProgramme(const Problem& problem)
    : problem_(&problem), capacity_(problem.constraints[0].as<Linear>()->bound),
      greedy_(problem.variables.size()) {
    const Constraint& fits = problem.constraints[0];
    std::vector<std::int64_t> weights(problem.variables.size());
    for (std::size_t at = 0; at < fits.scope.size(); ++at)
        weights[fits.scope[at]] += fits.as<Linear>()->coefficients[at];
    const int sign = problem.objective->sense == Objective::Sense::maximise ? 1 : -1;
    for (VariableId variable = 0; variable < problem.variableCount(); ++variable) {
        const std::int64_t profit = sign * objectiveAs<LinearSum>(problem)->coefficients[variable];
        if (profit > 0 && weights[variable] == 0)
            greedy_[variable] = 1;
        else if (profit > 0 && weights[variable] <= capacity_)
            items_.push_back({variable, profit, weights[variable]});
    }
    std::ranges::stable_sort(items_, [](const Item& one, const Item& other) {
        return Product{one.profit} * other.weight > Product{other.profit} * one.weight;
    });
    for (; endDecided_ < sizeOf(items_) && best_.weight + items_[endDecided_].weight <= capacity_;
         ++endDecided_) {
        best_.profit += items_[endDecided_].profit;
        best_.weight += items_[endDecided_].weight;
        greedy_[items_[endDecided_].variable] = 1;
    }
    firstDecided_ = endDecided_;
    packings_.push_back(best_);
}

void KnapsackProgramme::work(Task& task) {
    constexpr std::size_t mostKept = 2'000'000;
    const auto isFinished = [this] { return packings_.empty() || sizeOf(decided_) == sizeOf(items_); };
    offerBest(task);
    while (!isFinished() && !hasGivenUp_ && task.spend(100 + 25 * std::ssize(packings_))) {
        task.checks += std::ssize(packings_);
        if (firstDecided_ > 0 && (decided_.size() % 2 == 1 || endDecided_ == sizeOf(items_)))
            decide(--firstDecided_, -1);
        else
            decide(endDecided_++, 1);
        hasGivenUp_ = packings_.size() > mostKept / 2 || history_.size() > 4 * mostKept;
    }
    offerBest(task);
    task.exhausted = isFinished();
    if (hasGivenUp_ && !task.exhausted) {
        packings_ = {};
        history_ = {};
    }
}

void KnapsackProgramme::decide(int item, int sign) {
    const std::size_t bit = decided_.size() % bitsInChanges;
    for (Packing& packing : bit == 0 && !decided_.empty() ? std::span(packings_) : std::span<Packing>()) {
        history_.push_back(packing.changes);
        packing.changes = {0, sizeOf(history_) - 1};
    }
    decided_.push_back(item);
    std::vector<Packing> changed = packings_;
    for (Packing& packing : changed) {
        packing.profit += sign * items_[item].profit;
        packing.weight += sign * items_[item].weight;
        packing.changes.bits |= std::uint64_t{1} << bit;
    }
    std::vector<Packing> merged(2 * packings_.size());
    std::ranges::merge(packings_, changed, merged.begin(), [](const Packing& one, const Packing& other) {
        return std::pair(one.weight, other.profit) < std::pair(other.weight, one.profit);
    });
    packings_.clear();
    std::int64_t mostProfit = -1;
    for (const Packing& packing : merged) {
        if (packing.profit <= mostProfit) // A lighter packing is worth as much.
            continue;
        mostProfit = packing.profit;
        if (packing.weight <= capacity_ && packing.profit > best_.profit) {
            best_ = packing;
            decidedAtBest_ = sizeOf(decided_);
        }
        if (canBeatTheBest(packing))
            packings_.push_back(packing);
    }
}

/// At best, its spare room is filled at the rate of the next item to take; or its excess is shed at the rate
/// of the next to leave out.
bool KnapsackProgramme::canBeatTheBest(const Packing& packing) const {
    const int next = packing.weight <= capacity_ ? endDecided_ : firstDecided_ - 1;
    return next >= 0 && next < sizeOf(items_) &&
           Product{capacity_ - packing.weight} * items_[next].profit >=
               Product{best_.profit + 1 - packing.profit} * items_[next].weight;
}

void KnapsackProgramme::offerBest(Task& task) const {
    std::vector<ValueIndex> assignment = greedy_;
    Changes changes = best_.changes;
    for (int step = decidedAtBest_ - 1; step >= 0; --step) {
        const auto bit = static_cast<unsigned>(step % bitsInChanges);
        assignment[items_[decided_[step]].variable] ^= static_cast<int>(changes.bits >> bit & 1U);
        if (bit == 0 && step > 0)
            changes = history_[changes.earlier];
    }
    const Assignment values = valuesOf(*problem_, assignment);
    task.offer(assignment, scoreOf(*problem_, values, sizeOf(violatedConstraints(*problem_, values))));
}

} // namespace antscope::automatic
