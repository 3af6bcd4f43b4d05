#pragma once

// The figures of a report. Each comes with the numbers that it draws.

#include "core/report/table.hpp"
#include "core/statistics/summaries.hpp"

namespace antscope {

struct Figure {
    std::string svg;
    DataTable numbers; ///< Its title and note are the figure's.
};

/// Infinity stands for a run with nothing to show.
struct ChartSeries {
    int number = 0; ///< Decides its colour.
    std::string label;
    statistics::Sample values;
};

/// Tukey's box plots, one above the other.
Figure boxPlot(const std::string& title, const std::string& quantity, const std::vector<ChartSeries>& series);

/// The share of all runs that were solved within each effort; `values` are the efforts.
Figure runLengthPlot(const std::string& title, const std::string& effort,
                     const std::vector<ChartSeries>& series);

struct BandSeries {
    struct Point {
        double effort;
        double lower; ///< The quartiles and the median; infinite until enough runs have a result.
        double median;
        double upper;
    };

    int number = 0;
    std::string label;
    std::vector<Point> points;
};

Figure convergencePlot(const std::string& title, const std::string& effort, const std::string& quantity,
                       const std::vector<BandSeries>& series);

struct HeatGrid {
    std::string across;
    std::string down; ///< Empty for a single row.
    std::vector<std::string> columns;
    std::vector<std::string> rows;
    std::vector<double> cells; ///< Row by row.
    bool moreIsBetter = false;
};

Figure heatMap(const std::string& title, const std::string& quantity, const HeatGrid& grid);

} // namespace antscope
