#include "core/report/charts.hpp"

#include "core/report/svg_canvas.hpp"
#include "core/support/containers.hpp"
#include "core/support/viridis.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace antscope {
namespace {

constexpr double plotLeft = 72;
constexpr double plotRight = SvgCanvas::width - 16;
constexpr double plotHeight = 210;
constexpr double axisRoom = 42;

statistics::Sample finiteOf(statistics::Sample values) {
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    std::ranges::sort(values);
    return values;
}

ChartAxis axisOver(std::string title, const statistics::Sample& values, double from, double to,
                   bool logarithmic = false) {
    statistics::Sample finite = finiteOf(values);
    std::erase_if(finite, [logarithmic](double value) { return logarithmic && value <= 0; });
    ChartAxis axis = ChartAxis::around(std::move(title), finite.empty() ? 1 : finite.front(),
                                       finite.empty() ? 1 : finite.back(), logarithmic);
    axis.from = from;
    axis.to = to;
    return axis;
}

statistics::Sample pooled(const std::vector<ChartSeries>& series) {
    statistics::Sample all;
    for (const ChartSeries& each : series)
        all.insert(all.end(), each.values.begin(), each.values.end());
    return all;
}

template <class Series>
double drawLegend(SvgCanvas& canvas, const std::vector<Series>& series) {
    std::vector<std::pair<int, std::string>> entries;
    entries.reserve(series.size());
    for (const Series& each : series)
        entries.emplace_back(each.number, each.label);
    return canvas.legend(entries);
}

void addStep(SvgCanvas::Points& points, double x, double y) {
    if (!points.empty() && points.back().second != y)
        points.emplace_back(x, points.back().second);
    points.emplace_back(x, y);
}

void drawBox(SvgCanvas& canvas, const ChartAxis& axis, double y, int number,
             const statistics::Sample& values) {
    const double lower = statistics::quantile(values, 0.25);
    const double upper = statistics::quantile(values, 0.75);
    statistics::Sample within;
    for (const double value : std::set(values.begin(), values.end())) {
        if (value < lower - 1.5 * (upper - lower) || value > upper + 1.5 * (upper - lower))
            canvas.dot(axis.place(value), y, number);
        else
            within.push_back(value);
    }
    const std::string_view colour = SvgCanvas::colourOf(number);
    canvas.line(axis.place(within.front()), y, axis.place(within.back()), y, colour);
    for (const double end : {within.front(), within.back()})
        canvas.line(axis.place(end), y - 5, axis.place(end), y + 5, colour);
    canvas.box(axis.place(lower), y - 9, axis.place(upper) - axis.place(lower), 18, colour, 0.35,
               "median " + roundedFigure(statistics::median(values)));
    canvas.line(axis.place(statistics::median(values)), y - 9, axis.place(statistics::median(values)), y + 9,
                colour, 2.5);
}

std::string viridisHex(double share) {
    return fmt::format("#{:06x}", viridis(share));
}

} // namespace

Figure boxPlot(const std::string& title, const std::string& quantity,
               const std::vector<ChartSeries>& series) {
    constexpr double pitch = 32;
    constexpr double top = 32;
    Figure figure{{},
                  {title,
                   {"variant", "runs", "without a result", "least", "lower quartile", "median",
                    "upper quartile", "largest"},
                   {},
                   "Boxes span the quartiles, and whiskers reach the last run within 1.5 times that span."}};
    double labels = 0;
    for (const ChartSeries& each : series)
        labels = std::max(labels, SvgCanvas::widthOf(SvgCanvas::shortened(each.label, 36)));
    const bool anyMissing = finiteOf(pooled(series)).size() < pooled(series).size();
    const ChartAxis axis =
        axisOver(quantity, pooled(series), labels + 20, plotRight - (anyMissing ? 100 : 0));
    const double bottom = top + pitch * sizeOf(series);
    SvgCanvas canvas(title);
    canvas.bottomAxis(axis, top, bottom);

    double y = top + pitch / 2;
    for (const ChartSeries& each : series) {
        const statistics::Sample values = finiteOf(each.values);
        const int missing = sizeOf(each.values) - sizeOf(values);
        canvas.text(axis.from - 8, y, SvgCanvas::shortened(each.label, 36), "end");
        if (missing > 0)
            canvas.text(axis.to + 8, y, fmt::format("{} with no result", missing));
        if (!values.empty())
            drawBox(canvas, axis, y, each.number, values);
        auto& row = figure.numbers.rows.emplace_back(
            std::vector<Cell>{each.label, Cell::exact(sizeOf(each.values)), Cell::exact(missing)});
        for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0})
            row.push_back(Cell::exact(values.empty() ? std::nullopt
                                                     : std::optional(statistics::quantile(values, share))));
        y += pitch;
    }
    figure.svg = canvas.finish(bottom + axisRoom);
    return figure;
}

Figure runLengthPlot(const std::string& title, const std::string& effort,
                     const std::vector<ChartSeries>& series) {
    Figure figure{{},
                  {title,
                   {"variant", effort, "share solved"},
                   {},
                   "Unsolved runs count, so a curve ends at its variant's success rate."}};
    SvgCanvas canvas(title);
    const double top = drawLegend(canvas, series);
    const ChartAxis across = axisOver(effort, pooled(series), plotLeft, plotRight, true);
    const ChartAxis up{"Runs solved (%)", -2, 102, false, top + plotHeight, top};
    canvas.bottomAxis(across, top, up.from);
    canvas.leftAxis(up, plotLeft, plotRight);
    for (const ChartSeries& each : series) {
        SvgCanvas::Points points{{plotLeft, up.place(0)}};
        double solved = 0;
        for (const double length : finiteOf(each.values)) {
            const double share = ++solved / sizeOf(each.values);
            addStep(points, across.place(length), up.place(100 * share));
            figure.numbers.rows.push_back({each.label, Cell::exact(length), Cell::exact(share)});
        }
        addStep(points, plotRight, points.back().second);
        canvas.curve(points, each.number);
    }
    figure.svg = canvas.finish(up.from + axisRoom);
    return figure;
}

Figure convergencePlot(const std::string& title, const std::string& effort, const std::string& quantity,
                       const std::vector<BandSeries>& series) {
    Figure figure{{},
                  {title,
                   {"variant", effort, "lower quartile", "median", "upper quartile"},
                   {},
                   "Lines are the median of the best so far, and bands its quartiles; a line starts once "
                   "half the runs have a result."}};
    statistics::Sample efforts;
    statistics::Sample heights;
    for (const BandSeries& each : series) {
        for (const auto& point : each.points) {
            figure.numbers.rows.push_back({each.label, Cell::exact(point.effort), Cell::exact(point.lower),
                                           Cell::exact(point.median), Cell::exact(point.upper)});
            efforts.push_back(point.effort);
            heights.insert(heights.end(), {point.lower, point.median, point.upper});
        }
    }
    SvgCanvas canvas(title);
    const double top = drawLegend(canvas, series);
    const ChartAxis across = axisOver(effort, efforts, plotLeft, plotRight, true);
    const ChartAxis up = axisOver(quantity, heights, top + plotHeight, top);
    canvas.bottomAxis(across, top, up.from);
    canvas.leftAxis(up, plotLeft, plotRight);

    std::vector<SvgCanvas::Points> medians;
    for (const BandSeries& each : series) {
        SvgCanvas::Points lower;
        SvgCanvas::Points upper;
        medians.emplace_back();
        for (const auto& point : each.points) {
            if (!std::isfinite(point.median))
                continue;
            addStep(lower, across.place(point.effort), up.place(point.lower));
            addStep(medians.back(), across.place(point.effort), up.place(point.median));
            addStep(upper, across.place(point.effort), up.place(point.upper));
        }
        lower.insert(lower.end(), upper.rbegin(), upper.rend());
        canvas.band(lower, each.number);
    }
    for (int at = 0; at < sizeOf(series); ++at)
        canvas.curve(medians[at], series[at].number);
    figure.svg = canvas.finish(up.from + axisRoom);
    return figure;
}

Figure heatMap(const std::string& title, const std::string& quantity, const HeatGrid& grid) {
    constexpr double top = 32;
    constexpr double right = SvgCanvas::width - 104;
    Figure figure{{}, {title, {grid.across, grid.down, quantity}, {}, "Brighter is better."}};
    const statistics::Sample finite = finiteOf(grid.cells);
    const double worst = finite.empty() ? 0 : grid.moreIsBetter ? finite.front() : finite.back();
    const double best = finite.empty() ? 0 : grid.moreIsBetter ? finite.back() : finite.front();
    const double cellWidth = (right - plotLeft) / sizeOf(grid.columns);
    const double cellHeight = std::clamp(plotHeight / sizeOf(grid.rows), 16.0, 80.0);
    const double bottom = top + cellHeight * sizeOf(grid.rows);

    SvgCanvas canvas(title);
    for (int cell = 0; cell < sizeOf(grid.cells); ++cell) {
        const auto [row, column] = std::div(cell, sizeOf(grid.columns));
        const double value = grid.cells[cell];
        const double share = best == worst ? 0.5 : (value - worst) / (best - worst);
        const double x = plotLeft + (column + 0.5) * cellWidth;
        const double y = top + (row + 0.5) * cellHeight;
        const std::string label = roundedFigure(value);
        canvas.box(x - cellWidth / 2, y - cellHeight / 2, cellWidth - 1, cellHeight - 1,
                   std::isfinite(value) ? viridisHex(share) : "#e4e7ec", 1, label);
        if (SvgCanvas::widthOf(label) < cellWidth)
            canvas.text(x, y, label, "middle", std::isfinite(value) && share < 0.55 ? "#fff" : "#000");
        if (column == 0)
            canvas.text(plotLeft - 6, y, grid.rows[row], "end");
        if (row == 0 && column % static_cast<int>(std::ceil(36 / cellWidth)) == 0)
            canvas.text(x, bottom + 11, grid.columns[column], "middle");
        figure.numbers.rows.push_back({grid.columns[column], grid.rows[row], Cell::exact(value)});
    }
    canvas.text((plotLeft + right) / 2, bottom + 29, grid.across, "middle");
    canvas.uprightText(12, (top + bottom) / 2, grid.down);

    constexpr int steps = 32;
    for (int step = 0; step < steps; ++step)
        canvas.box(right + 10, top + (bottom - top) * step / steps, 12, (bottom - top) / steps + 0.5,
                   viridisHex(1 - step / (steps - 1.0)));
    canvas.text(right + 26, top + 5, roundedFigure(best));
    canvas.text(right + 26, bottom - 5, roundedFigure(worst));
    canvas.text(SvgCanvas::width - 4, bottom + 29, quantity, "end");
    figure.svg = canvas.finish(bottom + axisRoom);
    return figure;
}

} // namespace antscope
