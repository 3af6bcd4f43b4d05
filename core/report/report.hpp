#pragma once

#include "core/report/charts.hpp"
#include "core/report/results.hpp"

#include <variant>

namespace antscope {

struct ReportSection {
    std::string heading;
    /// Paragraphs of plain text, tables and figures.
    std::vector<std::variant<std::string, DataTable, Figure>> blocks;
};

/// What an experiment shows, ready for the window or for a file.
struct Report {
    std::string title;
    std::vector<ReportSection> sections;
};

Report buildReport(const Results& results);

/// The tables, verdicts and figures of one group of instances.
ReportSection reportGroup(const Results& results, const InstanceGroup& group);

/// One page that needs nothing from outside.
std::string toHtml(const Report& report);

/// Writes report.html, runs.csv, and the folders tables/, figures/ and iohanalyzer/. Throws UserError.
void writeReportFiles(const Results& results, const Report& report, const std::filesystem::path& folder);

} // namespace antscope
