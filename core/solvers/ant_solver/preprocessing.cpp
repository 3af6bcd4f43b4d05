#include "core/solvers/ant_solver/preprocessing.hpp"

#include <algorithm>

namespace antscope::ant_solver {

double Sample::absorb(std::span<const Tour> tours, int size) {
    const auto totalCost = [this] {
        double total = 0;
        for (const Tour& tour : kept_)
            total += tour.cost();
        return total;
    };
    const bool first = kept_.empty();
    const double before = totalCost();
    kept_.insert(kept_.end(), tours.begin(), tours.end());

    // std::stable_sort's own buffer is not aligned as tours need, so their places are sorted instead.
    std::vector<int> ranked = indicesBelow(sizeOf(kept_));
    std::ranges::stable_sort(ranked, {}, [this](int place) { return kept_[place].rank(); });
    std::vector<Tour> best;
    for (const int place : std::span(ranked).first(std::min(size, sizeOf(ranked))))
        best.push_back(std::move(kept_[place]));
    kept_ = std::move(best);
    return first ? 1 : (before - totalCost()) / std::max(1.0, before);
}

} // namespace antscope::ant_solver
