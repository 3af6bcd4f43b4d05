#pragma once

#include <string>
#include <vector>

namespace antscope {

/// A linear or logarithmic axis, and where it lies on the page.
struct ChartAxis {
    std::string title;
    double low = 0;
    double high = 1;
    bool logarithmic = false;
    double from = 0; ///< The page coordinate of `low`.
    double to = 1;

    /// With a margin around the data, which may be a single value.
    static ChartAxis around(std::string title, double least, double largest, bool logarithmic = false);

    /// Values beyond either end, infinity among them, lie at that end.
    double place(double value) const;
    std::vector<double> ticks() const;
};

/// Writes a figure as plain SVG that browsers, Qt and drawing programs all read alike. It is dark on white,
/// for print.
class SvgCanvas {
public:
    static constexpr double width = 560;
    using Points = std::vector<std::pair<double, double>>;

    /// A series keeps its colour in every figure, and has a dash of its own for print in grey.
    static std::string_view colourOf(int series);
    /// Roughly, at the size of all text.
    static double widthOf(std::string_view text);
    static std::string shortened(std::string_view text, std::size_t letters);

    explicit SvgCanvas(std::string_view title);

    /// `anchor` is start, middle or end; `y` is the middle of the line.
    void text(double x, double y, std::string_view words, std::string_view anchor = "start",
              std::string_view colour = "#1c2330");
    void line(double x1, double y1, double x2, double y2, std::string_view colour, double thickness = 1);
    void curve(const Points& points, int series);
    void band(const Points& outline, int series);
    void box(double x, double y, double across, double down, std::string_view fill, double opacity = 1,
             std::string_view tip = {});
    void dot(double x, double y, int series);

    /// Each draws ticks, grid lines across the other axis's length, and the title.
    void bottomAxis(const ChartAxis& axis, double top, double bottom);
    void leftAxis(const ChartAxis& axis, double left, double right);
    void uprightText(double x, double y, std::string_view words);
    /// Under the title; gives the y below it.
    double legend(const std::vector<std::pair<int, std::string>>& series);

    std::string finish(double height) const;

private:
    std::string title_;
    std::string heading_;
    std::string body_;
    int drop_ = 0; ///< How far a second line of title moves the body down.
};

} // namespace antscope
