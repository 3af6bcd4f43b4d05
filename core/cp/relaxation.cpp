#include "core/cp/relaxation.hpp"

#include <cmath>

namespace antscope::cp {
namespace {

using Rows = std::vector<LinearSystem::Row>;

double rowLength(const LinearSystem::Row& row) {
    double squares = 0;
    for (const auto& entry : row.entries)
        squares += static_cast<double>(entry.coefficient) * static_cast<double>(entry.coefficient);
    return std::max(1.0, std::sqrt(squares));
}

/// The bound under these prices. `excesses` gets how far the assignment that attains it breaks each row.
double priceRows(const Problem& problem, const std::vector<std::int64_t>& losses, const Rows& rows,
                 const std::vector<double>& prices, std::vector<double>& excesses) {
    std::vector<double> reduced(losses.begin(), losses.end());
    double bound = 0;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        bound -= prices[row] * static_cast<double>(rows[row].bound);
        if (prices[row] > 0)
            for (const auto& [variable, coefficient] : rows[row].entries)
                reduced[variable] += prices[row] * static_cast<double>(coefficient);
    }
    std::vector<double> values(losses.size());
    for (VariableId variable = 0; variable < sizeOf(losses); ++variable) {
        values[variable] =
            reduced[variable] < 0 ? problem.domain(variable).max() : problem.domain(variable).min();
        bound += reduced[variable] * values[variable];
    }
    for (std::size_t row = 0; row < rows.size(); ++row) {
        double excess = -static_cast<double>(rows[row].bound);
        for (const auto& [variable, coefficient] : rows[row].entries)
            excess += static_cast<double>(coefficient) * values[variable];
        excesses[row] = prices[row] > 0 || excess > 0 ? excess : 0;
    }
    return bound;
}

std::vector<double> findPrices(const Problem& problem, const std::vector<std::int64_t>& losses,
                               const Rows& rows, const Probe& probe) {
    std::vector<double> lengths;
    double entries = sizeOf(losses);
    for (const auto& row : rows) {
        lengths.push_back(rowLength(row));
        entries += sizeOf(row.entries);
    }
    double step = 1;
    for (const std::int64_t loss : losses)
        step += static_cast<double>(loss) * static_cast<double>(loss);
    step = std::sqrt(step) / 10;

    // The step shrinks evenly to a thousandth of what it was.
    const int rounds =
        std::clamp(static_cast<int>(2e8 / entries), 50, std::min(3000, 30 * sizeOf(losses) + 50));
    const double shrink = 1 - 7.0 / rounds;
    std::vector<double> prices(rows.size());
    std::vector<double> excesses(rows.size());
    std::vector<double> best = prices;
    double bestBound = -std::numeric_limits<double>::infinity();
    for (int round = 0; round < rounds; ++round, step *= shrink) {
        probe.throwIfStopped();
        if (const double bound = priceRows(problem, losses, rows, prices, excesses); bound > bestBound) {
            bestBound = bound;
            best = prices;
        }
        double squares = 0;
        for (std::size_t row = 0; row < rows.size(); ++row)
            squares += (excesses[row] / lengths[row]) * (excesses[row] / lengths[row]);
        if (squares == 0)
            break;
        for (std::size_t row = 0; row < rows.size(); ++row)
            prices[row] = std::max(0.0, prices[row] + step * excesses[row] /
                                                          (std::sqrt(squares) * lengths[row] * lengths[row]));
    }
    return best;
}

} // namespace

std::optional<LinearBound> lagrangianBound(const Problem& problem, const std::vector<std::int64_t>& losses,
                                           const Rows& rows, const Probe& probe) {
    if (rows.empty())
        return std::nullopt;
    const std::vector<double> prices = findPrices(problem, losses, rows, probe);

    const auto reach = [&](VariableId variable, std::int64_t coefficient) {
        return std::abs(static_cast<double>(coefficient)) *
               std::max({1, -problem.domain(variable).min(), problem.domain(variable).max()});
    };
    double magnitude = 1;
    for (VariableId variable = 0; variable < sizeOf(losses); ++variable)
        magnitude += reach(variable, losses[variable]);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        magnitude += prices[row] * (1 + std::abs(static_cast<double>(rows[row].bound)));
        for (const auto& [variable, coefficient] : rows[row].entries)
            magnitude += prices[row] * reach(variable, coefficient);
    }
    LinearBound bound{losses, static_cast<std::int64_t>(std::min(1e18 / magnitude, 1e9))};
    if (bound.scale < 1)
        return std::nullopt;

    for (std::int64_t& coefficient : bound.coefficients)
        coefficient *= bound.scale;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const auto price = static_cast<std::int64_t>(prices[row] * static_cast<double>(bound.scale));
        bound.offset += price * rows[row].bound;
        for (const auto& [variable, coefficient] : rows[row].entries)
            bound.coefficients[variable] += price * coefficient;
    }
    return bound;
}

} // namespace antscope::cp
