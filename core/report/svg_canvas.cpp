#include "core/report/svg_canvas.hpp"

#include "core/report/table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace antscope {
namespace {

constexpr std::string_view mutedInk = "#596373";
constexpr std::string_view gridInk = "#e4e7ec";

bool startsALetter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
}

std::string tickLabel(double value, const std::vector<double>& ticks, bool logarithmic) {
    const double step = logarithmic || ticks.size() < 2 ? std::abs(value) : ticks[1] - ticks[0];
    for (const auto& [unit, letter] : {std::pair(1e9, "G"), {1e6, "M"}, {1e3, "k"}})
        if (step >= std::max(1e3, unit / 10) && value != 0)
            return fmt::format("{:.8g}{}", value / unit, letter);
    return fmt::format("{:.10g}", std::abs(value) < step / 1e6 ? 0.0 : value);
}

std::string pointList(const SvgCanvas::Points& points) {
    std::string list;
    for (const auto& [x, y] : points)
        list += fmt::format("{:.1f},{:.1f} ", x, y);
    return list;
}

} // namespace

ChartAxis ChartAxis::around(std::string title, double least, double largest, bool logarithmic) {
    if (logarithmic)
        return {std::move(title), least / 1.1, std::max(largest * 1.1, least * 3), true};
    const double margin = largest > least ? (largest - least) * 0.05 : 1;
    return {std::move(title), least - margin, largest + margin};
}

double ChartAxis::place(double value) const {
    const double within = std::clamp(value, low, high);
    return from + (to - from) * (logarithmic ? std::log(within / low) / std::log(high / low)
                                             : (within - low) / (high - low));
}

std::vector<double> ChartAxis::ticks() const {
    std::vector<double> values;
    if (logarithmic) {
        for (auto power = static_cast<int>(std::floor(std::log10(low))); std::pow(10.0, power) <= high;
             ++power)
            for (const double digit : {1, 2, 5})
                if (const double value = digit * std::pow(10.0, power);
                    value >= low && value <= high && (digit == 1 || high / low < 400))
                    values.push_back(value);
        return values;
    }
    const double rough = (high - low) / 6;
    const double power = std::pow(10.0, std::floor(std::log10(rough)));
    const double step = power * (rough <= 1.2 * power   ? 1
                                 : rough <= 2.2 * power ? 2
                                 : rough <= 5.5 * power ? 5
                                                        : 10);
    for (int tick = 0; tick < 12 && (std::ceil(low / step) + tick) * step <= high; ++tick)
        values.push_back((std::ceil(low / step) + tick) * step);
    return values;
}

std::string_view SvgCanvas::colourOf(int series) {
    // Okabe and Ito's colours, in the order of the window's lanes.
    constexpr std::array colours{"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                 "#e69f00", "#56b4e9", "#333333", "#999933"};
    return colours.at(series % colours.size());
}

double SvgCanvas::widthOf(std::string_view text) {
    return 6.7 * static_cast<double>(std::ranges::count_if(text, startsALetter));
}

std::string SvgCanvas::shortened(std::string_view text, std::size_t letters) {
    // The end is kept, since that is where the labels of a sweep differ.
    std::size_t start = text.size();
    for (std::size_t kept = 0; start > 0 && kept < letters;)
        kept += startsALetter(text[--start]) ? 1 : 0;
    return (start > 0 ? "…" : "") + std::string(text.substr(start));
}

SvgCanvas::SvgCanvas(std::string_view title) : title_(escapedMarkup(title)) {
    // A long title breaks after its colon, and the drawing moves down to make room.
    const std::size_t colon = widthOf(title) * 1.3 > width ? title.find(": ") : std::string_view::npos;
    heading_ = fmt::format(R"(<text x="8" y="18" font-size="13" font-weight="bold" fill="#1c2330">{}</text>)",
                           escapedMarkup(shortened(title.substr(0, colon), 64)));
    if (colon != std::string_view::npos) {
        drop_ = 16;
        heading_ += fmt::format(R"(<text x="8" y="34" fill="#1c2330">{}</text>)",
                                escapedMarkup(shortened(title.substr(colon + 2), 80)));
    }
}

void SvgCanvas::text(double x, double y, std::string_view words, std::string_view anchor,
                     std::string_view colour) {
    body_ += fmt::format(R"(<text x="{:.1f}" y="{:.1f}" text-anchor="{}" fill="{}">{}</text>)", x, y + 4,
                         anchor, colour, escapedMarkup(words));
}

void SvgCanvas::uprightText(double x, double y, std::string_view words) {
    body_ += fmt::format(R"svg(<g transform="translate({:.1f},{:.1f}) rotate(-90)">)svg", x, y);
    text(0, 0, words, "middle");
    body_ += "</g>";
}

void SvgCanvas::line(double x1, double y1, double x2, double y2, std::string_view colour, double thickness) {
    body_ += fmt::format(R"(<path d="M{:.1f} {:.1f}L{:.1f} {:.1f}" stroke="{}" stroke-width="{}"/>)", x1, y1,
                         x2, y2, colour, thickness);
}

void SvgCanvas::curve(const Points& points, int series) {
    constexpr std::array dashes{"none", "7,3", "2,2", "8,2,2,2", "4,4"};
    if (points.size() > 1)
        body_ += fmt::format(
            R"(<polyline points="{}" fill="none" stroke="{}" stroke-width="1.8" stroke-dasharray="{}"/>)",
            pointList(points), colourOf(series), dashes.at(series % dashes.size()));
}

void SvgCanvas::band(const Points& outline, int series) {
    if (outline.size() > 2)
        body_ += fmt::format(R"(<polygon points="{}" fill="{}" fill-opacity="0.15"/>)", pointList(outline),
                             colourOf(series));
}

void SvgCanvas::box(double x, double y, double across, double down, std::string_view fill, double opacity,
                    std::string_view tip) {
    body_ += fmt::format(
        R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" fill="{}" fill-opacity="{}">{}</rect>)",
        x, y, across, down, fill, opacity, tip.empty() ? "" : "<title>" + escapedMarkup(tip) + "</title>");
}

void SvgCanvas::dot(double x, double y, int series) {
    body_ += fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="2.6" fill="none" stroke="{}"/>)", x, y,
                         colourOf(series));
}

void SvgCanvas::bottomAxis(const ChartAxis& axis, double top, double bottom) {
    const std::vector<double> ticks = axis.ticks();
    double free = 0;
    for (const double tick : ticks) {
        line(axis.place(tick), top, axis.place(tick), bottom, gridInk);
        const std::string label = tickLabel(tick, ticks, axis.logarithmic);
        if (const double half = widthOf(label) / 2;
            axis.place(tick) - half >= free && axis.place(tick) + half <= width) {
            text(axis.place(tick), bottom + 11, label, "middle", mutedInk);
            free = axis.place(tick) + half + 6;
        }
    }
    line(axis.from, bottom, axis.to, bottom, mutedInk);
    text((axis.from + axis.to) / 2, bottom + 29, axis.title, "middle");
}

void SvgCanvas::leftAxis(const ChartAxis& axis, double left, double right) {
    const std::vector<double> ticks = axis.ticks();
    for (const double tick : ticks) {
        line(left, axis.place(tick), right, axis.place(tick), gridInk);
        text(left - 5, axis.place(tick), tickLabel(tick, ticks, axis.logarithmic), "end", mutedInk);
    }
    line(left, axis.from, left, axis.to, mutedInk);
    uprightText(12, (axis.from + axis.to) / 2, axis.title);
}

double SvgCanvas::legend(const std::vector<std::pair<int, std::string>>& series) {
    double x = 8;
    double y = 38;
    for (const auto& [number, name] : series) {
        const std::string label = shortened(name, 60);
        if (x > 8 && x + 30 + widthOf(label) > width) {
            x = 8;
            y += 17;
        }
        curve({{x, y}, {x + 24, y}}, number);
        text(x + 29, y, label);
        x += 42 + widthOf(label);
    }
    return y + 14;
}

std::string SvgCanvas::finish(double height) const {
    return fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1:.0f}" viewBox="0 0 {0} {1:.0f}" role="img" aria-label="{2}" )"
        R"(font-family="sans-serif" font-size="11"><rect width="{0}" height="{1:.0f}" fill="#fff"/>{3})"
        R"svg(<g transform="translate(0,{4})">{5}</g></svg>)svg",
        width, height + drop_, title_, heading_, drop_, body_);
}

} // namespace antscope
