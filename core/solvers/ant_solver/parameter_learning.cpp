#include "core/solvers/ant_solver/parameter_learning.hpp"

#include "core/support/containers.hpp"

namespace antscope::ant_solver {

ParameterTrails::ParameterTrails(int owners, int largestValue, const TrailRule& rule)
    : candidates_(largestValue + 1), store_(owners * candidates_, rule), runningTotals_(store_.size()) {
    refreshTotals();
}

std::uint8_t ParameterTrails::draw(int owner, Random& random) const {
    const auto totals = std::span(runningTotals_).subspan(owner * candidates_, candidates_);
    const double mark = random.unit() * totals.back();
    return static_cast<std::uint8_t>(
        std::ranges::count_if(totals, [mark](float total) { return total <= mark; }));
}

void ParameterTrails::refreshTotals() {
    for (std::size_t first = 0; first < store_.size(); first += candidates_) {
        float total = 0;
        for (std::size_t at = first; at < first + candidates_; ++at)
            runningTotals_[at] = total += store_[at];
    }
}

Matrix ParameterTrails::probabilities() const {
    Matrix odds(static_cast<int>(store_.size() / candidates_), static_cast<int>(candidates_));
    for (std::size_t at = 0; at < store_.size(); ++at)
        odds.cells[at] = store_[at] / runningTotals_[at - at % candidates_ + candidates_ - 1];
    return odds;
}

void ParameterLearning::update(std::span<const ParameterChoice> choices, float reward) {
    alpha_.evaporate();
    beta_.evaporate();
    for (int owner = 0; owner < sizeOf(choices); ++owner) {
        alpha_.deposit(owner, choices[owner].alpha, reward);
        beta_.deposit(owner, choices[owner].beta, reward);
    }
    alpha_.refreshTotals();
    beta_.refreshTotals();
}

} // namespace antscope::ant_solver
