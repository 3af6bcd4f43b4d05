#include "core/run/history.hpp"

#include <algorithm>

namespace antscope {
namespace {

constexpr int mostCurvePoints = 512;
/// Records times variables, for odds that are kept per variable.
constexpr int oddsBudget = 200'000;

} // namespace

History::History(int variables)
    : points(mostCurvePoints), odds(std::clamp(oddsBudget / std::max(1, variables), 8, mostCurvePoints / 2)) {
}

void History::record(const RunResult& result, const CycleReport& report, const Solver& solver) {
    if (points.wants(result.effort.cycles))
        points.add(curvePointOf(result, report, solver));
    if (odds.wants(result.effort.cycles))
        if (auto current = solver.parameterOdds())
            odds.add({result.effort, std::make_shared<const ParameterOdds>(std::move(*current))});
}

CurvePoint curvePointOf(const RunResult& result, const CycleReport& report, const Solver& solver) {
    return {result.effort, result.best ? std::optional(result.best->cost()) : std::nullopt, report.best,
            report.mean, solver.diversity()};
}

} // namespace antscope
