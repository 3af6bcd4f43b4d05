#include "core/solvers/ant_solver/preprocessing.hpp"

#include <algorithm>

namespace antscope::ant_solver {

double Sample::absorb(std::span<const Tour> tours, int size) {
    const auto totalCost = [this] {
        double total = 0;
        for (const Tour& tour : kept_)
            total += tour.score.violations;
        return total;
    };
    const bool first = kept_.empty();
    const double before = totalCost();
    kept_.insert(kept_.end(), tours.begin(), tours.end());

    std::vector<const Tour*> ranked;
    for (const Tour& tour : kept_)
        ranked.push_back(&tour);
    std::ranges::stable_sort(ranked, {}, [](const Tour* tour) { return tour->rank(); });
    std::vector<Tour> best;
    for (const Tour* tour : std::span(ranked).first(std::min<std::size_t>(size, ranked.size())))
        best.push_back(*tour);
    kept_ = std::move(best);
    return first ? 1 : (before - totalCost()) / std::max(1.0, before);
}

} // namespace antscope::ant_solver
