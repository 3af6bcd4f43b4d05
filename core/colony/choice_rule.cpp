#include "core/colony/choice_rule.hpp"

#include "core/colony/portable_math.hpp"
#include "core/support/vector_width.hpp"

#include <algorithm>

namespace antscope {

ChoiceRule::ChoiceRule(int mostCandidates)
    : trails_(paddedToBlocks(mostCandidates), 1), heuristics_(trails_), weights_(trails_),
      runningTotals_(trails_) {}

void ChoiceRule::weigh(int candidates, Exponents exponents) {
    candidates_ = candidates;
    exponents_ = exponents;
    runVectorised([candidates, exponents, trails = trails_.data(), heuristics = heuristics_.data(),
                   weights = weights_.data(), totals = runningTotals_.data()] {
        for (int block = 0; block < candidates; block += blockSize) {
#pragma omp simd
            for (int lane = 0; lane < blockSize; ++lane)
                (weights + block)[lane] = exponents.alpha * portableLog2((trails + block)[lane]) +
                                          exponents.beta * portableLog2((heuristics + block)[lane]);
        }
        float largest = weights[0];
        for (int at = 1; at < candidates; ++at)
            largest = std::max(largest, weights[at]);
        for (int block = 0; block < candidates; block += blockSize) {
#pragma omp simd
            for (int lane = 0; lane < blockSize; ++lane) {
                const float below = (weights + block)[lane] - largest;
                (weights + block)[lane] = portableExp2(below < 0 ? below : 0);
            }
        }
        // Summed one by one: any other order would round differently with the vector width.
        float total = 0;
        for (int at = 0; at < candidates; ++at)
            totals[at] = total += weights[at];
    });
}

int ChoiceRule::select(double draw) const {
    const double mark = draw * runningTotals_[candidates_ - 1];
    int passed = 0;
    for (int at = 0; at < candidates_ - 1; ++at)
        passed += runningTotals_[at] <= mark ? 1 : 0;
    return passed;
}

Decision ChoiceRule::describe(VariableId variable, ValueIndex chosen, std::span<const int> conflicts) const {
    Decision decision{Decision::Kind::construct, variable, chosen, exponents_.alpha, exponents_.beta};
    for (ValueIndex value = 0; value < candidates_; ++value)
        decision.candidates.push_back(
            {value, conflicts[value], trails_[value], heuristics_[value], probability(value)});
    return decision;
}

int ChoiceRule::heaviest() const {
    return static_cast<int>(std::max_element(weights_.begin(), weights_.begin() + candidates_) -
                            weights_.begin());
}

} // namespace antscope
