#include "core/statistics/summaries.hpp"

#include "core/support/containers.hpp"

#include <boost/math/special_functions/beta.hpp>

#include <algorithm>
#include <cmath>

namespace antscope::statistics {

double mean(const Sample& sample) {
    return std::accumulate(sample.begin(), sample.end(), 0.0) / sizeOf(sample);
}

double standardDeviation(const Sample& sample) {
    if (sample.size() < 2)
        return std::nan("");
    // Measured from the first, so that equal measurements give exactly 0.
    Sample shifted = sample;
    for (double& each : shifted)
        each -= sample.front();
    const double centre = mean(shifted);
    double squares = 0;
    for (const double each : shifted)
        squares += (each - centre) * (each - centre);
    return std::sqrt(squares / (sizeOf(sample) - 1));
}

double quantile(Sample sample, double share) {
    std::ranges::sort(sample);
    const double position = share * (sizeOf(sample) - 1);
    const double below = sample[static_cast<std::size_t>(position)];
    const double above = sample[static_cast<std::size_t>(std::ceil(position))];
    return below == above ? below : below + (position - std::floor(position)) * (above - below);
}

Interval successInterval(int successes, int trials) {
    constexpr double tail = 0.025;
    const double won = successes;
    const double lost = trials - successes;
    return {successes == 0 ? 0 : boost::math::ibeta_inv(won, lost + 1, tail),
            lost == 0 ? 1 : boost::math::ibeta_inv(won + 1, lost, 1 - tail)};
}

Ranking rank(const Sample& sample) {
    std::vector<int> order = indicesBelow(sizeOf(sample));
    std::ranges::sort(order, {}, [&](int index) { return sample[index]; });
    Ranking ranking{std::vector<double>(sample.size())};
    for (int first = 0, end = 0; first < sizeOf(order); first = end) {
        while (end < sizeOf(order) && sample[order[end]] == sample[order[first]])
            ++end;
        for (int at = first; at < end; ++at)
            ranking.ranks[order[at]] = (first + 1 + end) / 2.0;
        ranking.tieTerm += std::pow(end - first, 3) - (end - first);
    }
    return ranking;
}

} // namespace antscope::statistics
