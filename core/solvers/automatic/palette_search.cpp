#include "core/model/evaluate.hpp"
#include "core/solvers/automatic/local_search.hpp"
#include "core/solvers/automatic/weighted_conflicts.hpp"
#include "core/support/on_exit.hpp"

#include <algorithm>

namespace antscope::automatic {

// Local search for the fewest values, or the lowest, as in frequency assignment. The variables may take only
// the values of a palette. The breakout method (Morris, 1993) clears their conflicts, and each time that it
// succeeds the palette loses a value. Where it is stuck, one value of the palette is exchanged for another.

namespace {

class PaletteSearch final : public LocalSearch {
public:
    PaletteSearch(std::shared_ptr<const PaletteGraph> graph, ValueEconomy economy)
        : graph_(std::move(graph)), layout_(&graph_->layout()), economy_(economy), state_(*graph_) {}

    std::unique_ptr<LocalSearch> copy() const override { return std::make_unique<PaletteSearch>(*this); }
    Wording wording() const override { return wording::palette; }

    EffortRange effort() const override {
        const Ticks size = layout_->slotCount() + Ticks{10} * graph_->edges();
        return {std::min<Ticks>(500 * size, 50'000'000), std::min<Ticks>(20'000 * size, 1'000'000'000)};
    }

    void begin(const Memory& /*memory*/, Random& random) override {
        state_.clear();
        users_.assign(graph_->values(), 0);
        // Those with most neighbours choose first.
        waiting_ = graph_->leaders();
        random.shuffle(waiting_);
        std::ranges::stable_sort(waiting_, {},
                                 [this](VariableId leader) { return graph_->arcsOf(leader).size(); });
    }

    std::optional<VariableId> nextVariable(Task& /*task*/) override {
        return waiting_.empty() ? std::nullopt : std::optional(waiting_.back());
    }

    void heuristics(VariableId variable, std::span<float> out) override {
        for (ValueIndex value = 0; const int conflicts : state_.costsOf(variable)) {
            const int bundle = graph_->bundleOf(variable, value);
            out[value++] = bundle == PaletteGraph::forbidden ? 0
                           : isInUse(bundle)                 ? 1 / static_cast<float>(1 + 3 * conflicts)
                                                             : 1 / static_cast<float>(2 + 3 * conflicts);
        }
    }

    /// An assignment that is resumed may have a forbidden value. The first that is not stands in.
    void assign(VariableId variable, ValueIndex value) override {
        for (ValueIndex next = 0; graph_->bundleOf(variable, value) == PaletteGraph::forbidden; ++next)
            value = next;
        waiting_.pop_back();
        move(variable, value);
    }

    std::span<const ValueIndex> assignment() const override { return state_.assignment(); }

    void improve(Task& task) override {
        constexpr int stepsBetweenExchanges = 1000;
        std::vector<ValueIndex> best = state_.assignment();
        int fewestConflicted = state_.conflicted().size();
        const OnExit offerBest([&] { // Also where a stop cuts the search short.
            const Assignment values = valuesOf(graph_->problem(), best);
            task.offer(best, scoreOf(graph_->problem(), values,
                                     sizeOf(violatedConstraints(graph_->problem(), values))));
        });
        inPalette_.assign(graph_->values(), 1);
        exchangedAt_.assign(graph_->values(), 0);
        exchanges_ = 0;
        room_ = graph_->values();
        openBundles();
        for (int idle = 1; task.spend(state_.takeWork()); ++idle) {
            if (state_.conflicted().size() < fewestConflicted || state_.conflicted().empty()) {
                best = state_.assignment();
                fewestConflicted = state_.conflicted().size();
            }
            if (state_.conflicted().empty()) {
                idle = 0;
                if (!narrowPalette(task))
                    return;
            } else if (economy_ == ValueEconomy::fewest && fewestConflicted == 0 &&
                       idle % stepsBetweenExchanges == 0) {
                exchange(task);
            } else {
                breakOut(task);
            }
        }
    }

private:
    struct Choice {
        ValueIndex value = unassigned;
        int cost = std::numeric_limits<int>::max();
    };

    bool isInUse(int bundle) const {
        return std::ranges::all_of(graph_->valuesIn(bundle), [this](int value) { return users_[value] > 0; });
    }

    std::span<const int> valuesUsedBy(VariableId leader) const {
        return graph_->valuesIn(graph_->bundleOf(leader, state_.assignment()[leader]));
    }

    void move(VariableId leader, ValueIndex value) {
        for (const int used :
             state_.assignment()[leader] != unassigned ? valuesUsedBy(leader) : std::span<const int>())
            --users_[used];
        state_.assign(leader, value);
        for (const int used : valuesUsedBy(leader))
            ++users_[used];
    }

    void openBundles() {
        isOpen_.assign(1, 0); // For the forbidden choices.
        for (int bundle = 0; bundle < graph_->bundles(); ++bundle)
            isOpen_.push_back(std::ranges::all_of(graph_->valuesIn(bundle),
                                                  [this](int value) { return inPalette_[value] != 0; }));
    }

    bool isOpen(VariableId leader, ValueIndex value) const {
        return isOpen_[1 + graph_->bundleOf(leader, value)] != 0;
    }

    /// The best move of a variable in conflict, if it gains; otherwise the conflicts weigh more.
    void breakOut(Task& task) {
        constexpr int mostLookedAt = 32;
        const IndexSet& conflicted = state_.conflicted();
        LeastAtRandom<int, ValueRef> best{0, {-1}};
        for (int looked = 0, first = task.random.below(conflicted.size());
             looked < std::min(mostLookedAt, conflicted.size()); ++looked) {
            const VariableId leader = conflicted[(first + looked) % conflicted.size()];
            const auto costs = state_.costsOf(leader);
            const ValueIndex own = state_.assignment()[leader];
            for (ValueIndex value = 0; value < sizeOf(costs); ++value)
                if (costs[value] - costs[own] <= best.rank && value != own && isOpen(leader, value))
                    best.offer(costs[value] - costs[own], {leader, value}, task.random);
            task.spent += 20 + 2 * sizeOf(costs);
            task.checks += sizeOf(costs);
        }
        constexpr double flatMoveChance = 0.3;
        if (best.item.variable < 0 || (best.rank == 0 && !task.random.chance(flatMoveChance)))
            return state_.raiseWeights();
        move(best.item.variable, best.item.value);
        task.moved(best.item.variable, state_.assignment(), wording::withinPalette,
                   state_.conflicted().size());
    }

    /// The leader's cheapest choice in the palette that does not use this value.
    Choice choiceWithout(VariableId leader, int value) const {
        Choice best;
        for (ValueIndex each = 0; const int cost : state_.costsOf(leader)) {
            if (cost < best.cost && isOpen(leader, each) &&
                std::ranges::count(graph_->valuesIn(graph_->bundleOf(leader, each)), value) == 0)
                best = {each, cost};
            ++each;
        }
        return best;
    }

    /// Takes a value out of the palette, and moves those that use it. Each must have another choice.
    void giveUp(int value) {
        for (const VariableId leader : graph_->leaders())
            if (std::ranges::count(valuesUsedBy(leader), value) > 0)
                move(leader, choiceWithout(leader, value).value);
        inPalette_[value] = 0;
        exchangedAt_[value] = exchanges_;
        openBundles();
    }

    /// For each value, what the conflicts would gain in weight if its users each took their next best choice.
    /// Nothing where one has no other.
    std::vector<std::optional<std::int64_t>> lossesOfValues(Task& task) const {
        std::vector<std::optional<std::int64_t>> losses(graph_->values(), 0);
        for (const VariableId leader : graph_->leaders()) {
            for (const int value : valuesUsedBy(leader)) {
                const Choice next = choiceWithout(leader, value);
                losses[value] = losses[value] && next.value != unassigned
                                    ? std::optional(*losses[value] + next.cost - state_.ownCost(leader))
                                    : std::nullopt;
                task.spent += 2 * layout_->size(leader);
            }
        }
        return losses;
    }

    /// After a solution, it leaves room for one value less. False where no value can go.
    bool narrowPalette(Task& task) {
        if (economy_ == ValueEconomy::fewest) {
            room_ = graph_->values() - static_cast<int>(std::ranges::count(users_, 0)) - 1;
            return fitPalette(task);
        }
        int highest = graph_->values() - 1;
        for (; users_[highest] == 0; --highest)
            inPalette_[highest] = 0;
        openBundles();
        if (!lossesOfValues(task)[highest])
            return false;
        giveUp(highest);
        return true;
    }

    /// Gives up the values that are missed least until the rest fit, but one that has just come only if no
    /// other can go.
    bool fitPalette(Task& task) {
        while (true) {
            std::ranges::transform(users_, inPalette_.begin(), [](int users) { return users > 0; });
            openBundles();
            if (std::ranges::count(inPalette_, 1) <= room_)
                return true;
            const auto losses = lossesOfValues(task);
            LeastAtRandom<std::pair<bool, std::int64_t>, int> least{
                {true, std::numeric_limits<std::int64_t>::max()}, -1};
            for (int value = 0; value < graph_->values(); ++value)
                if (users_[value] > 0 && losses[value])
                    least.offer({isRecent(value, task.random), *losses[value]}, value, task.random);
            if (least.item < 0)
                return false;
            giveUp(least.item);
        }
    }

    bool isRecent(int value, Random& random) const {
        return exchangedAt_[value] > 0 && exchangedAt_[value] + random.between(0, 2) >= exchanges_;
    }

    /// Brings in the bundle that the variables in conflict would gain most from, and lets them settle before
    /// another has to go.
    void exchange(Task& task) {
        constexpr int stepsToSettle = 100;
        ++exchanges_;
        std::vector<std::int64_t> gains(graph_->bundles());
        for (const VariableId leader : state_.conflicted().members())
            for (ValueIndex value = 0; const int cost : state_.costsOf(leader))
                if (const int bundle = graph_->bundleOf(leader, value++); bundle != PaletteGraph::forbidden)
                    gains[bundle] += std::max(0, state_.ownCost(leader) - cost);
        LeastAtRandom<std::int64_t, int> best{-1, -1};
        for (int bundle = 0; bundle < graph_->bundles(); ++bundle)
            if (isOpen_[1 + bundle] == 0 && !isRecent(graph_->valuesIn(bundle).front(), task.random))
                best.offer(-gains[bundle], bundle, task.random);
        if (best.item < 0)
            return;
        for (const int value : graph_->valuesIn(best.item))
            if (std::exchange(inPalette_[value], 1) == 0)
                exchangedAt_[value] = exchanges_;
        openBundles();
        for (int step = 0; step < stepsToSettle && !state_.conflicted().empty(); ++step)
            breakOut(task);
        fitPalette(task);
    }

    std::shared_ptr<const PaletteGraph> graph_;
    const ValueLayout* layout_;
    ValueEconomy economy_;
    WeightedConflicts state_;
    std::vector<VariableId> waiting_;

    // For each of the graph's values.
    std::vector<int> users_;
    std::vector<std::uint8_t> inPalette_;
    std::vector<int> exchangedAt_;

    std::vector<std::uint8_t> isOpen_; ///< At 1 + each bundle: whether the palette has all its values.
    int room_ = 0;                     ///< The most values that the palette may have.
    int exchanges_ = 0;
};

} // namespace

std::unique_ptr<LocalSearch> paletteSearch(const Problem& problem, ValueEconomy economy, const Probe& probe) {
    auto graph = PaletteGraph::of(problem, probe);
    return graph ? std::make_unique<PaletteSearch>(std::move(graph), economy) : nullptr;
}

} // namespace antscope::automatic
