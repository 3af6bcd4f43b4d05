#include "core/report/comparisons.hpp"

#include "core/statistics/significance.hpp"
#include "core/support/containers.hpp"

#include <fmt/core.h>

#include <cmath>

namespace antscope {
namespace {

PairTests testPair(const std::vector<Outcome>& first, const std::vector<Outcome>& second,
                   double Outcome::*metric) {
    using namespace statistics;
    // The signed-rank test pairs the runs on the same instance with the same seed.
    Sample pairedFirst;
    Sample pairedSecond;
    const auto placeOf = [](const Outcome& outcome) {
        return std::pair(outcome.key.instance, outcome.key.repeat);
    };
    for (const Outcome& one : first) {
        for (const Outcome& other : std::ranges::equal_range(second, placeOf(one), {}, placeOf)) {
            pairedFirst.push_back(one.*metric);
            pairedSecond.push_back(other.*metric);
        }
    }
    const Sample a = sampleOf(first, metric);
    const Sample b = sampleOf(second, metric);
    return {studentTest(a, b).p, welchTest(a, b).p, mannWhitneyTest(a, b).p,
            pairedFirst.empty() ? std::nan("") : wilcoxonTest(pairedFirst, pairedSecond).p,
            chanceOfBeingBetter(a, b)};
}

void correctByHolm(std::vector<PairComparison>& pairs, PairTests PairComparison::*metric,
                   double PairTests::*test) {
    std::vector<double> raw;
    raw.reserve(pairs.size());
    for (const PairComparison& pair : pairs)
        raw.push_back(pair.*metric.*test);
    const std::vector<double> corrected = statistics::holm(raw);
    for (std::size_t at = 0; at < pairs.size(); ++at)
        pairs[at].*metric.*test = corrected[at];
}

} // namespace

std::vector<double> meanRanks(const Results& results, const InstanceGroup& group) {
    std::vector<std::vector<std::pair<double, double>>> byVariant(results.plan().variants.size());
    std::vector<std::pair<double, double>> all;
    for (int variant = 0; variant < sizeOf(byVariant); ++variant)
        for (const Outcome& outcome : results.outcomes(group, variant))
            all.push_back(byVariant[variant].emplace_back(outcome.loss, outcome.effortToSolve));
    std::ranges::sort(all);

    std::vector<double> means;
    for (const auto& runs : byVariant) {
        double sum = 0;
        for (const auto& run : runs) {
            const auto equals = std::ranges::equal_range(all, run);
            sum += static_cast<double>(equals.begin() - all.begin()) + (sizeOf(equals) + 1) / 2.0;
        }
        means.push_back(runs.empty() ? std::nan("") : sum / sizeOf(runs));
    }
    return means;
}

std::vector<int> variantsByRank(const Results& results, const InstanceGroup& group) {
    const std::vector<double> ranks = meanRanks(results, group);
    std::vector<int> variants = indicesBelow(sizeOf(ranks));
    std::erase_if(variants, [&](int variant) { return std::isnan(ranks[variant]); });
    std::ranges::stable_sort(variants, {}, [&](int variant) { return ranks[variant]; });
    return variants;
}

std::vector<PairComparison> comparePairs(const Results& results, const InstanceGroup& group,
                                         const std::vector<int>& variants) {
    constexpr int mostForEveryPair = 8;
    std::vector<PairComparison> pairs;
    for (int first = 0; first < (sizeOf(variants) > mostForEveryPair ? 1 : sizeOf(variants)); ++first) {
        const auto ours = results.outcomes(group, variants[first]);
        for (const int other : std::span(variants).subspan(first + 1))
            if (const auto theirs = results.outcomes(group, other); !ours.empty() && !theirs.empty())
                pairs.push_back({variants[first], other, testPair(ours, theirs, &Outcome::loss),
                                 testPair(ours, theirs, &Outcome::effortToSolve)});
    }
    for (const auto metric : {&PairComparison::onResult, &PairComparison::onEffort})
        for (const auto test :
             {&PairTests::student, &PairTests::welch, &PairTests::mannWhitney, &PairTests::wilcoxon})
            correctByHolm(pairs, metric, test);
    return pairs;
}

std::string describeP(double p) {
    return std::isnan(p) ? "–" : p < 0.001 ? "< 0.001" : fmt::format("{:.3f}", p);
}

std::string describeComparison(const Plan& plan, const PairComparison& pair) {
    const std::string& winner = plan.variants[pair.verdict() >= 0 ? pair.first : pair.second].label;
    const std::string& loser = plan.variants[pair.verdict() >= 0 ? pair.second : pair.first].label;
    if (pair.verdict() == 0)
        return fmt::format(
            "These runs show no difference between {} and {}, which is not proof that there is none.", winner,
            loser);
    const PairTests& tests = pair.deciding();
    const double chance = std::max(tests.chanceFirstIsBetter, 1 - tests.chanceFirstIsBetter);
    // Vargha and Delaney's thresholds.
    const char* const size = chance >= 0.71 ? "large" : chance >= 0.64 ? "medium" : "small";
    return fmt::format("{} {} than {}: it wins {:.0f}% of pairs of runs, a {} effect (p {}{}).", winner,
                       pair.onResult.differs() ? "ends with better results" : "solves it with less effort",
                       loser, 100 * chance, size, tests.mannWhitney < 0.001 ? "" : "= ",
                       describeP(tests.mannWhitney));
}

} // namespace antscope
