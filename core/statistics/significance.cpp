#include "core/statistics/significance.hpp"

#include "core/support/containers.hpp"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/students_t.hpp>

#include <algorithm>
#include <cmath>

namespace antscope::statistics {
namespace {

constexpr double undefined = std::numeric_limits<double>::quiet_NaN();
constexpr int exactBelow = 50;

TestResult tTest(double difference, double variance, double freedom) {
    if (!(variance > 0 && freedom > 0) || !std::isfinite(variance))
        return {undefined, undefined};
    const double t = difference / std::sqrt(variance);
    return {t, 2 * cdf(boost::math::students_t(freedom), -std::abs(t))};
}

double normalP(double deviation, double variance) {
    return variance > 0 ? std::erfc(std::max(0.0, std::abs(deviation) - 0.5) / std::sqrt(2 * variance))
                        : undefined;
}

/// `ways[s]` counts the arrangements whose statistic is s; they are symmetric about the middle.
double exactP(const std::vector<double>& ways, double statistic) {
    const auto nearerEnd = static_cast<std::ptrdiff_t>(std::min(statistic, sizeOf(ways) - 1 - statistic));
    return std::min(1.0, 2 * std::accumulate(ways.begin(), ways.begin() + nearerEnd + 1, 0.0) /
                             std::accumulate(ways.begin(), ways.end(), 0.0));
}

/// The ways to pick `picked` of the ranks 1 to `all`, by their sum less the least it can be.
std::vector<double> rankSumWays(int picked, int all) {
    std::vector ways(picked + 1, std::vector<double>(picked * (all - picked) + 1));
    ways[0][0] = 1;
    for (int next = 0; next < all; ++next)
        for (int count = std::min(next + 1, picked); count > 0; --count)
            for (int passed = next + 1 - count, sum = passed; sum < sizeOf(ways[count]); ++sum)
                ways[count][sum] += ways[count - 1][sum - passed];
    return ways.back();
}

std::pair<double, double> rankSumAndTies(const Sample& first, const Sample& second) {
    Sample both = first;
    both.insert(both.end(), second.begin(), second.end());
    const Ranking ranking = rank(both);
    const double m = sizeOf(first);
    return {std::accumulate(ranking.ranks.begin(), ranking.ranks.begin() + sizeOf(first), 0.0) -
                m * (m + 1) / 2,
            ranking.tieTerm};
}

double varianceOf(const Sample& sample) {
    return std::pow(standardDeviation(sample), 2);
}

} // namespace

TestResult studentTest(const Sample& first, const Sample& second) {
    const auto squares = [](const Sample& sample) {
        return sample.size() > 1 ? varianceOf(sample) * (sizeOf(sample) - 1) : 0;
    };
    const double freedom = sizeOf(first) + sizeOf(second) - 2;
    const double difference = mean(first) - mean(second);
    const double pooled =
        std::isfinite(difference) ? (squares(first) + squares(second)) / freedom : undefined;
    return tTest(difference, pooled * (1.0 / sizeOf(first) + 1.0 / sizeOf(second)), freedom);
}

TestResult welchTest(const Sample& first, const Sample& second) {
    const double a = varianceOf(first) / sizeOf(first);
    const double b = varianceOf(second) / sizeOf(second);
    return tTest(mean(first) - mean(second), a + b,
                 (a + b) * (a + b) / (a * a / (sizeOf(first) - 1) + b * b / (sizeOf(second) - 1)));
}

TestResult mannWhitneyTest(const Sample& first, const Sample& second) {
    const auto [u, ties] = rankSumAndTies(first, second);
    const double m = sizeOf(first);
    const double n = sizeOf(second);
    if (ties == 0 && m < exactBelow && n < exactBelow)
        return {u, exactP(rankSumWays(sizeOf(first), sizeOf(first) + sizeOf(second)), u)};
    return {u, normalP(u - m * n / 2, m * n / 12 * (m + n + 1 - ties / ((m + n) * (m + n - 1))))};
}

TestResult wilcoxonTest(const Sample& first, const Sample& second) {
    Sample sizes;
    std::vector<bool> firstIsGreater;
    for (std::size_t pair = 0; pair < first.size(); ++pair) {
        if (first[pair] != second[pair]) {
            sizes.push_back(std::abs(first[pair] - second[pair]));
            firstIsGreater.push_back(first[pair] > second[pair]);
        }
    }
    const Ranking ranking = rank(sizes);
    const double v =
        std::inner_product(ranking.ranks.begin(), ranking.ranks.end(), firstIsGreater.begin(), 0.0);
    const double n = sizeOf(sizes);
    if (ranking.tieTerm > 0 || sizes.size() < first.size() || n >= exactBelow)
        return {v, normalP(v - n * (n + 1) / 4, n * (n + 1) * (2 * n + 1) / 24 - ranking.tieTerm / 48)};

    std::vector<double> ways(sizes.size() * (sizes.size() + 1) / 2 + 1);
    ways[0] = 1;
    for (int next = 1; next <= n; ++next)
        for (int sum = sizeOf(ways) - 1; sum >= next; --sum)
            ways[sum] += ways[sum - next];
    return {v, exactP(ways, v)};
}

double chanceOfBeingBetter(const Sample& first, const Sample& second) {
    return 1 - rankSumAndTies(first, second).first / sizeOf(first) / sizeOf(second);
}

std::vector<double> holm(const std::vector<double>& pValues) {
    std::vector<int> order = indicesBelow(sizeOf(pValues));
    std::erase_if(order, [&](int index) { return std::isnan(pValues[index]); });
    std::ranges::sort(order, {}, [&](int index) { return pValues[index]; });
    std::vector<double> adjusted = pValues;
    double largest = 0;
    for (int at = 0; at < sizeOf(order); ++at)
        adjusted[order[at]] = largest = std::clamp((sizeOf(order) - at) * pValues[order[at]], largest, 1.0);
    return adjusted;
}

FriedmanResult friedmanTest(const std::vector<Sample>& blocks) {
    const double n = sizeOf(blocks);
    const double k = sizeOf(blocks.front());
    std::vector<double> sums(blocks.front().size());
    double ties = 0;
    for (const Sample& block : blocks) {
        const Ranking ranking = rank(block);
        std::ranges::transform(sums, ranking.ranks, sums.begin(), std::plus());
        ties += ranking.tieTerm;
    }
    FriedmanResult result{{undefined, undefined}, {}};
    double squares = 0;
    for (const double sum : sums) {
        result.meanRanks.push_back(sum / n);
        squares += std::pow(sum - n * (k + 1) / 2, 2);
    }
    if (const double divisor = n * k * (k + 1) - ties / (k - 1); divisor > 0)
        result.test = {12 * squares / divisor,
                       cdf(complement(boost::math::chi_squared(k - 1), 12 * squares / divisor))};
    return result;
}

} // namespace antscope::statistics
