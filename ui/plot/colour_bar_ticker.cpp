#include "ui/plot/colour_bar_ticker.hpp"

#include <algorithm>
#include <cmath>

namespace antscope {
namespace {

/// Powers of ten; and 2 and 5 times each where there is room, since trails seldom span more than two or
/// three.
QVector<double> decadeTicks(const QCPRange& range, int room) {
    const double decades = std::log10(range.upper / range.lower);
    QVector<double> ticks;
    for (int power = qFloor(std::log10(range.lower)); power <= qCeil(std::log10(range.upper)); ++power)
        for (const double digit : {1, 2, 5})
            if (digit == 1 || decades * 2 < room)
                ticks << digit * std::pow(10.0, power);
    return ticks;
}

/// The power of ten from which a number of this size takes one digit.
double leadingUnitOf(double size) {
    return std::pow(10.0, std::floor(std::log10(size)));
}

} // namespace

QVector<double> ColourBarTicker::createTickVector(double step, const QCPRange& range) {
    QVector<double> ticks =
        logarithmic_ ? decadeTicks(range, tickCount()) : QCPAxisTicker::createTickVector(step, range);
    if (std::ranges::count_if(ticks, [&](double tick) { return range.contains(tick); }) >= 2)
        return ticks;
    const double upperUnit = leadingUnitOf(range.size() / 3);
    const double lowerUnit = logarithmic_ ? std::min(upperUnit, leadingUnitOf(range.lower)) : upperUnit;
    // Rounding must not carry either off the bar.
    return {std::max(range.lower, std::ceil(range.lower / lowerUnit) * lowerUnit),
            std::min(range.upper, std::floor(range.upper / upperUnit) * upperUnit)};
}

} // namespace antscope
