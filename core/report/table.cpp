#include "core/report/table.hpp"

#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace antscope {
namespace {

using Escapes = std::initializer_list<std::pair<std::string_view, std::string_view>>;

std::string withEscapes(std::string_view text, Escapes escapes) {
    std::string result;
    while (!text.empty()) {
        const auto* const found = std::ranges::find_if(
            escapes, [text](const auto& escape) { return text.starts_with(escape.first); });
        result += found != escapes.end() ? found->second : text.substr(0, 1);
        text.remove_prefix(found != escapes.end() ? found->first.size() : 1);
    }
    return result;
}

std::string csvField(const Cell& cell) {
    const bool looksLikeFormula = !cell.isNumber && (trimmed(cell.text).find_first_of("=+-@") == 0 ||
                                                     cell.text.find_first_of("\t\r") == 0);
    const std::string text = (looksLikeFormula ? "'" : "") + cell.text;
    return text.find_first_of(",;\"\n\r") == std::string::npos
               ? text
               : '"' + withEscapes(text, {{"\"", "\"\""}}) + '"';
}

std::string latexText(const Cell& cell) {
    // A bracket or a star at the start of a row would be taken for an argument of the \\ before it.
    return withEscapes(cell.text, {{"\\", "\\textbackslash{}"},
                                   {"&", "\\&"},
                                   {"%", "\\%"},
                                   {"$", "\\$"},
                                   {"#", "\\#"},
                                   {"_", "\\_"},
                                   {"{", "\\{"},
                                   {"}", "\\}"},
                                   {"~", "\\textasciitilde{}"},
                                   {"^", "\\textasciicircum{}"},
                                   {"<", "\\textless{}"},
                                   {">", "\\textgreater{}"},
                                   {"|", "\\textbar{}"},
                                   {"[", "{[}"},
                                   {"*", "{*}"},
                                   {"–", "--"},
                                   {"\n", " "},
                                   {"\r", " "}});
}

template <class Cells>
std::string lineOfCells(const Cells& cells, std::string (*convert)(const Cell&), std::string_view separator) {
    std::vector<std::string> fields;
    fields.reserve(cells.size());
    for (const auto& cell : cells)
        fields.push_back(convert(cell));
    return joined(fields, separator);
}

} // namespace

Cell Cell::number(std::string figure) {
    Cell cell(std::move(figure));
    cell.isNumber = true;
    return cell;
}

Cell Cell::exact(std::optional<double> value) {
    return number(value && std::isfinite(*value) ? fmt::format("{}", *value) : "");
}

bool DataTable::isNumeric(std::size_t column) const {
    return std::ranges::all_of(rows, [column](const auto& row) { return row[column].isNumber; });
}

std::string toCsv(const DataTable& table) {
    std::string text = lineOfCells(table.headings, csvField, ",") + "\n";
    for (const auto& row : table.rows)
        text += lineOfCells(row, csvField, ",") + "\n";
    return text;
}

std::string toLatex(const DataTable& table) {
    std::string alignments;
    for (std::size_t column = 0; column < table.headings.size(); ++column)
        alignments += table.isNumeric(column) ? 'r' : 'l';
    std::string text = fmt::format("\\begin{{table}}\n\\centering\\small\n\\caption{{{}. "
                                   "{}}}\n\\begin{{tabular}}{{{}}}\n\\toprule\n{} \\\\\n\\midrule\n",
                                   latexText(table.title), latexText(table.note), alignments,
                                   lineOfCells(table.headings, latexText, " & "));
    for (const auto& row : table.rows)
        text += lineOfCells(row, latexText, " & ") + " \\\\\n";
    return text + "\\bottomrule\n\\end{tabular}\n\\end{table}\n";
}

std::string toHtml(const DataTable& table) {
    const auto line = [&table](const auto& cells, std::string_view tag) {
        std::string html = "<tr>";
        for (std::size_t column = 0; column < cells.size(); ++column)
            html +=
                fmt::format(R"(<{0} align="{1}">{2}</{0}>)", tag, table.isNumeric(column) ? "right" : "left",
                            escapedMarkup(Cell(cells[column]).text));
        return html + "</tr>\n";
    };
    std::string html = "<table>\n" + line(table.headings, "th");
    for (const auto& row : table.rows)
        html += line(row, "td");
    return html + "</table>\n";
}

std::string escapedMarkup(std::string_view text) {
    std::string safe =
        withEscapes(text, {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}});
    std::ranges::replace_if(
        safe, [](unsigned char letter) { return letter < ' '; }, ' '); // XML has no way to hold these.
    return safe;
}

std::string roundedFigure(double value) {
    if (!std::isfinite(value))
        return "–";
    if (value == std::round(value))
        return fmt::format("{:.0f}", value + 0.0);
    const int digitsBeforePoint = 1 + static_cast<int>(std::floor(std::log10(std::abs(value))));
    return fmt::format("{:.{}f}", value,
                       std::abs(value) < 1     ? std::min(8, 3 - digitsBeforePoint)
                       : digitsBeforePoint > 4 ? 1
                                               : 2);
}

} // namespace antscope
