#pragma once

#include <optional>
#include <string>
#include <vector>

namespace antscope {

/// Text from a user's file stays text in every format, so a cell knows whether it is ours.
struct Cell {
    std::string text;
    bool isNumber = false;

    Cell() = default;
    Cell(std::string words)
        : text(std::move(words)) {}          // NOLINT(google-explicit-constructor): rows are lists of text
    Cell(const char* words) : text(words) {} // NOLINT(google-explicit-constructor)

    /// A figure that we have formatted.
    static Cell number(std::string figure);
    /// With all its digits; empty where there is none.
    static Cell exact(std::optional<double> value);
};

struct DataTable {
    std::string title;
    std::vector<std::string> headings;
    std::vector<std::vector<Cell>> rows;
    std::string note;

    bool isNumeric(std::size_t column) const;
};

/// RFC 4180. Text that a spreadsheet would take for a formula gets an apostrophe in front.
std::string toCsv(const DataTable& table);
/// A table environment that needs the booktabs package.
std::string toLatex(const DataTable& table);
std::string toHtml(const DataTable& table);

/// For HTML and SVG, in text and in attributes.
std::string escapedMarkup(std::string_view text);

/// About four significant digits, without an exponent; a dash for NaN or infinity.
std::string roundedFigure(double value);

} // namespace antscope
