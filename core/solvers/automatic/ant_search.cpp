#include "core/solvers/automatic/ant_search.hpp"

#include "core/colony/diversity.hpp"
#include "core/colony/trail_update.hpp"

namespace antscope::automatic {
namespace {

constexpr Interval alphas{1, 3};
constexpr Interval betas{1, 8};
constexpr TrailRule parameterRule{0.05, 0.1F, 1};

} // namespace

AntSearch::AntSearch(const ValueLayout& layout, const Options& options)
    : trails_(layout, options.trailRule), parameters_(1, alphas, betas, parameterRule) {}

void AntSearch::sendAnt(LocalSearch& search, ParameterChoice parameters, const Options& options,
                        Task& task) const {
    search.begin({options.memory ? std::span(lastAnts_) : std::span<const ScoredAssignment>(), weights_},
                 task.random);
    parameters.alpha = options.memory && search.usesTrails() ? parameters.alpha : 0;
    build(search, parameters.exponents(), task);
    task.allowance = options.localSearch ? task.spent + task.allowance : 0;
    search.improve(task);
}

void AntSearch::resumeAnt(LocalSearch& search, const ScoredAssignment& best, Task& task) const {
    const auto equal = std::ranges::find(lastAnts_, best.score, &ScoredAssignment::score);
    const ScoredAssignment& start = search.walksOnPlateaus() && equal != lastAnts_.end() ? *equal : best;
    search.begin({{}, weights_}, task.random);
    while (const auto variable = search.nextVariable(task))
        search.assign(*variable, start.assignment[*variable]);
    task.allowance += task.spent;
    search.improve(task);
}

void AntSearch::build(LocalSearch& search, Exponents exponents, Task& task) const {
    const ValueLayout& layout = trails_.layout();
    ChoiceRule rule(layout.largestPaddedSize());
    std::vector<float> heuristics(layout.largestPaddedSize());
    std::vector<ValueIndex> allowed;
    while (const auto variable = search.nextVariable(task)) {
        search.heuristics(*variable, heuristics);
        allowed.clear();
        for (ValueIndex value = 0; value < layout.size(*variable); ++value) {
            if (heuristics[value] == 0)
                continue;
            rule.trails()[allowed.size()] = trails_.at(*variable, value);
            rule.heuristics()[allowed.size()] = heuristics[value];
            allowed.push_back(value);
        }
        rule.weigh(sizeOf(allowed), exponents);
        search.assign(*variable, allowed[rule.choose(task.random, task.watcher)]);
        task.spend(100 + 6 * layout.size(*variable));
        task.watcher.tell([&] {
            return explainConstruction(rule.explain(steps::construct, *variable, allowed), search.wording())
                .with(search.assignment());
        });
    }
}

void AntSearch::learn(const ScoredAssignment& cycleBest, std::vector<ScoredAssignment> ants,
                      std::optional<ParameterChoice> parameters, const Options& options,
                      const Watcher& watcher) {
    if (cycleBest.empty())
        return;
    const float amount = trails_.store().rule().settlingDeposit();
    evaporate(trails_.store(), watcher);
    deposit(trails_, cycleBest, amount);
    watcher.tell(
        [&] { return explainDeposit("the cycle's best assignment", amount).with(cycleBest.assignment); });

    if (parameters && options.learning)
        parameters_.update({&*parameters, 1}, 2 * parameterRule.settlingDeposit());
    if (!ants.empty())
        lastAnts_ = std::move(ants);

    staleCycles_ = cycleBest.beats(bestSinceReset_) ? 0 : staleCycles_ + 1;
    if (staleCycles_ == 0)
        bestSinceReset_ = cycleBest;
    if (staleCycles_ >= options.staleCycles)
        reset();
}

void AntSearch::addWeights(std::span<const int> added) {
    constexpr std::int64_t heaviestMean = 300;
    if (added.empty())
        return;
    weights_.resize(added.size());
    std::ranges::transform(weights_, added, weights_.begin(), std::plus());
    if (std::accumulate(weights_.begin(), weights_.end(), std::int64_t{0}) > heaviestMean * sizeOf(weights_))
        for (int& weight : weights_) // NuMVC's forgetting.
            weight = weight / 10 * 3;
}

void AntSearch::reset() {
    trails_.store().reset();
    lastAnts_.clear();
    bestSinceReset_ = {};
    staleCycles_ = 0;
}

Diversity AntSearch::diversity() const {
    return {meanDistance(trails_.layout(), lastAnts_), trailEntropy(trails_.layout(), trails_.perValue())};
}

} // namespace antscope::automatic
