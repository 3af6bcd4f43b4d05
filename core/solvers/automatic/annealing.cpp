#include "core/colony/portable_math.hpp"
#include "core/colony/value_costs.hpp"
#include "core/model/evaluate.hpp"
#include "core/solvers/automatic/local_search.hpp"
#include "core/support/on_exit.hpp"

#include <algorithm>
#include <ranges>

namespace antscope::automatic {

// Local search for weighted constraints. A step gives one variable another value, and lets the variables that
// this disturbs take their cheapest values in turn. So one step can make room for a value that was forbidden,
// or close a warehouse and send its customers elsewhere. The whole step is then kept or undone, as in
// simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983).

namespace {

class Annealing final : public LocalSearch {
public:
    explicit Annealing(std::shared_ptr<const CostNetwork> network)
        : network_(std::move(network)), layout_(&network_->layout()), leaders_(network_->ties().leaders()),
          costs_(*network_), awake_(layout_->variables()) {
        std::ranges::copy_if(leaders_, std::back_inserter(movable_),
                             [this](VariableId leader) { return layout_->size(leader) > 1; });
    }

    std::unique_ptr<LocalSearch> copy() const override { return std::make_unique<Annealing>(*this); }
    Wording wording() const override { return wording::annealing; }

    EffortRange effort() const override {
        Ticks sweep = 0;
        for (int slot = 0; slot < layout_->slotCount(); ++slot)
            sweep += 20 + std::ssize(network_->linksOf(slot)) + 2 * std::ssize(network_->nogoodsOn(slot));
        return {std::min<Ticks>(30 * sweep, 30'000'000), std::min<Ticks>(10'000 * sweep, 1'000'000'000)};
    }

    void begin(const Memory& /*memory*/, Random& random) override {
        costs_.clear();
        values_.assign(layout_->variables(), unassigned);
        waiting_ = leaders_;
        random.shuffle(waiting_);
    }

    std::optional<VariableId> nextVariable(Task& /*task*/) override {
        return waiting_.empty() ? std::nullopt : std::optional(waiting_.back());
    }

    void heuristics(VariableId variable, std::span<float> out) override {
        costs_.heuristicsOf(variable, {}, out);
    }

    void assign(VariableId variable, ValueIndex value) override {
        waiting_.pop_back();
        costs_.assign(variable, value);
        network_->ties().assign(variable, value, values_);
    }

    std::span<const ValueIndex> assignment() const override { return values_; }

    void improve(Task& task) override {
        best_ = values_;
        least_ = costs_.total();
        const OnExit offerBest([&] { // Also where a stop cuts the search short.
            const Problem& problem = network_->problem();
            const Assignment values = valuesOf(problem, best_);
            task.offer(best_, scoreOf(problem, values, sizeOf(violatedConstraints(problem, values))));
        });
        if (movable_.empty() || !task.spend(0))
            return;
        awake_.clear();
        for (const VariableId variable : movable_)
            awake_.insert(variable);
        descend(noVariable, task);
        noteIfBest();
        anneal(task);
    }

private:
    static constexpr VariableId noVariable = -1;

    /// The first steps are kept only where they do not rise, and show how steep the rises are. The
    /// temperature then falls from where a usual rise often passes, to where the gentlest seldom does.
    void anneal(Task& task) {
        constexpr int trialSteps = 200;
        constexpr int stages = 100;
        std::vector<Cost> rises;
        for (int trial = 0; trial < trialSteps && least_ > 0 && task.spend(0); ++trial)
            if (const Cost rise = step(0, task); rise > 0 && rise < CostNetwork::conflict / 2)
                rises.push_back(rise);
        std::ranges::sort(rises);
        const auto log2Rise = [&rises](double share) {
            return rises.empty() ? 0
                                 : portableLog2(static_cast<float>(
                                       rises[static_cast<std::size_t>(share * sizeOf(rises))]));
        };
        const float hottest = log2Rise(0.5) - (task.usesSecondMethod ? 4.0F : 2.0F);
        const float coldest = std::min<float>(hottest, log2Rise(0) - 3);
        const Ticks from = task.spent;
        for (int stage = 1; stage <= stages; ++stage) {
            const float log2Temperature = hottest + (coldest - hottest) * static_cast<float>(stage) / stages;
            const float temperature =
                0x1p40F * portableExp2(log2Temperature - 40); // It takes no positive power.
            while (least_ > 0 && task.spend(0) &&
                   task.spent < from + (task.allowance - from) / stages * stage)
                step(temperature, task);
        }
    }

    /// Gives the rise that the step made, or would have made.
    Cost step(float temperature, Task& task) {
        const Cost before = costs_.total();
        const VariableId variable = task.random.pick(movable_);
        undoing_.clear();
        move(variable, otherValue(variable, task.random), task);
        descend(variable, task);
        const Cost rise = costs_.total() - before;
        // A rise of one temperature passes half of the time.
        if (rise > 0 && static_cast<float>(rise) >
                            -temperature * portableLog2(static_cast<float>(1 - task.random.unit()))) {
            for (const auto& [moved, value] : undoing_ | std::views::reverse) {
                task.spent += 10 + costs_.move(moved, value, [](VariableId /*other*/) {});
                network_->ties().assign(moved, value, values_);
            }
            return rise;
        }
        noteIfBest();
        task.moved(variable, values_, wording::annealingStep, undoing_.size() - 1);
        return rise;
    }

    /// The cheapest of a few that are drawn.
    ValueIndex otherValue(VariableId variable, Random& random) const {
        constexpr int most = 4;
        const std::span<const Cost> costs = costs_.costsOf(variable);
        ValueIndex chosen = unassigned;
        for (int draws = random.between(1, std::max(1, std::min(most, sizeOf(costs) / 2))); draws > 0;
             --draws) {
            ValueIndex drawn = random.below(sizeOf(costs) - 1);
            drawn += drawn >= values_[variable] ? 1 : 0;
            chosen = chosen == unassigned || costs[drawn] < costs[chosen] ? drawn : chosen;
        }
        return chosen;
    }

    void move(VariableId variable, ValueIndex value, Task& task) {
        undoing_.push_back({variable, values_[variable]});
        task.spent +=
            20 + 3 * costs_.move(variable, value, [this](VariableId other) { awake_.insert(other); }) / 2;
        network_->ties().assign(variable, value, values_);
    }

    /// Until no variable but the held one has a cheaper value.
    void descend(VariableId held, Task& task) {
        while (!awake_.empty()) {
            const VariableId variable = task.random.pick(awake_);
            awake_.erase(variable);
            if (variable == held)
                continue;
            const std::span<const Cost> costs = costs_.costsOf(variable);
            task.spent += 15 + sizeOf(costs);
            task.checks += sizeOf(costs);
            if (const auto cheapest = std::ranges::min_element(costs); *cheapest < costs_.ownCost(variable))
                move(variable, static_cast<ValueIndex>(cheapest - costs.begin()), task);
            task.poll();
        }
    }

    void noteIfBest() {
        if (costs_.total() >= least_)
            return;
        least_ = costs_.total();
        best_ = values_;
    }

    std::shared_ptr<const CostNetwork> network_;
    const ValueLayout* layout_;
    std::vector<VariableId> leaders_;
    std::vector<VariableId> movable_; ///< Those with a choice.
    ValueCosts costs_;
    std::vector<ValueIndex> values_;
    std::vector<VariableId> waiting_;
    IndexSet awake_; ///< The variables that may have a cheaper value.
    std::vector<ValueRef> undoing_;
    std::vector<ValueIndex> best_;
    Cost least_ = 0;
};

} // namespace

std::unique_ptr<LocalSearch> annealing(const Problem& problem, const Probe& probe) {
    auto network = CostNetwork::ofWholeProblem(problem, probe);
    return network ? std::make_unique<Annealing>(std::move(network)) : nullptr;
}

} // namespace antscope::automatic
