#include "core/io/recognition/table_marks.hpp"

#include "core/io/graphs/edge_list_layout.hpp"
#include "core/io/tours/coordinates.hpp"
#include "core/io/tours/distance_matrix.hpp"
#include "core/support/text.hpp"

#include <algorithm>
#include <cmath>
#include <set>

namespace antscope {
namespace {

/// Below this many rows, a table can have any of the patterns here by chance.
constexpr std::size_t longTable = 10;

bool holdsVertexNumbers(const EdgeListLayout& layout, std::size_t end) {
    return std::ranges::all_of(layout.firstRows(), [&](const FieldRow& row) {
        const auto ends = layout.endsOf(row);
        return !ends || vertexNumber(ends->at(end));
    });
}

/// Whether the column holds only words, and nearly all of them are different.
bool holdsDistinctWords(const EdgeListLayout& layout, std::size_t end) {
    std::set<std::string_view> words;
    std::size_t rows = 0;
    for (const FieldRow& row : layout.firstRows()) {
        if (const auto ends = layout.endsOf(row)) {
            if (vertexNumber(ends->at(end)))
                return false;
            words.insert(ends->at(end));
            ++rows;
        }
    }
    return 5 * words.size() > 4 * rows;
}

/// Whether the first row holds only the number of the others.
bool startsWithRowCount(TableRows rows) {
    return !rows.empty() && rows[0].width == 1 && rows[0].cells[0] == static_cast<double>(rows.size() - 1);
}

/// The items under "items capacity", past a last line that holds the solution.
TableRows knapsackItemsOf(const ColumnTable& table) {
    const TableRows rows = table.rows;
    if (rows.size() < 3 || (!table.reachesEnd && !table.endsInWideRow) || !holdNumbers(rows.first(1), 2))
        return {};
    const auto& last = rows.back();
    const bool endsInSolution = static_cast<double>(last.width) == rows[0].cells[0] && last.width > 2;
    const bool hasHeadings = std::isnan(rows[1].cells[0]) && std::isnan(rows[1].cells[1]);
    const TableRows items = rows.first(rows.size() - (endsInSolution ? 1 : 0)).subspan(hasHeadings ? 2 : 1);
    return static_cast<double>(items.size()) == rows[0].cells[0] && holdNumbers(items, 2) ? items
                                                                                          : TableRows();
}

/// Whether some item fits, but not all together.
bool capacityBinds(double capacity, TableRows items, std::size_t column) {
    double total = 0;
    double lightest = INFINITY;
    for (const ColumnTable::Row& item : items) {
        total += item.cells.at(column);
        lightest = std::min(lightest, item.cells.at(column));
    }
    return 0 < lightest && lightest <= capacity && capacity < total;
}

/// Whether the rows are different edges, none a loop, that use every number from 0 or 1 to the greatest.
bool isSimpleGaplessGraph(TableRows rows) {
    std::set<std::pair<double, double>> edges;
    std::set<double> vertices;
    for (const auto& [cells, width] : rows) {
        if (cells[0] == cells[1] || !edges.emplace(cells[0], cells[1]).second)
            return false;
        vertices.insert({cells[0], cells[1]});
    }
    return isPermutation(std::vector(vertices.begin(), vertices.end()));
}

/// The count and the capacity on lines of their own: both above the items, or one above and one below.
bool hasKnapsackSizesApart(TableRows rows) {
    if (rows.size() < 4 || rows[0].width != 1 || (rows[1].width != 1 && rows.back().width != 1))
        return false;
    const TableRows items = rows.subspan(rows[1].width == 1 ? 2 : 1, rows.size() - 2);
    return rows[0].cells[0] == static_cast<double>(items.size()) &&
           (holdNumbers(items, 2) || (holdNumbers(items, 3) && areNumberedInOrder(items)));
}

} // namespace

Evidence edgeListEvidence(const Clues& clues) {
    const EdgeListLayout layout(clues.text());
    if (layout.fit() == EdgeListFit::none)
        return Evidence::none;
    if (layout.hasHeadings())
        return Evidence::signature;
    if (holdsVertexNumbers(layout, 0) && holdsVertexNumbers(layout, 1))
        return clues.graphLikeness() == GraphLikeness::none ? Evidence::shape : Evidence::values;
    // Names that recur are vertices, but a column of different names beside one of numbers is a list of
    // facts.
    for (const std::size_t end : {0, 1})
        if (holdsDistinctWords(layout, end) && holdsVertexNumbers(layout, 1 - end))
            return Evidence::count;
    return Evidence::values;
}

/// "x y", perhaps after a number or a name, and perhaps under headings or the count of the rows.
Evidence coordinatesEvidence(const Clues& clues) {
    const ColumnTable& table = clues.table();
    const bool isCounted = startsWithRowCount(table.rows);
    const TableRows rows = TableRows(table.rows).subspan(isCounted ? 1 : 0);
    const GraphLikeness likeness = clues.graphLikeness();
    if (isSpreadsheetMatrix(clues.text())) // Its cities may be called X and Y.
        return Evidence::none;
    if (hasCoordinateHeadings(clues.text()))
        return likeness >= GraphLikeness::gapless && !rows.empty() && rows[0].width == 2
                   ? Evidence::values
                   : Evidence::signature;
    if (rows.size() < 3 || !table.reachesEnd)
        return Evidence::none;
    if (!holdNumbers(rows, 2) && !holdNumbers(rows, 3, 1))
        return Evidence::none;
    if (isCounted)
        return Evidence::values;
    if (hasOtherHeadings(clues.text()))
        return Evidence::count;
    // A column that numbers the rows makes any table gapless.
    const bool isNumbered = rows[0].width == 3 && areNumberedInOrder(rows);
    const auto passesNumbering = [&rows](const ColumnTable::Row& row) {
        return row.cells[1] > static_cast<double>(2 * rows.size());
    };
    if (isNumbered && rows.size() >= longTable && std::ranges::any_of(rows, passesNumbering))
        return Evidence::values;
    if (likeness == GraphLikeness::arranged ||
        (likeness == GraphLikeness::gapless && (!isNumbered || rows.size() < longTable)))
        return Evidence::none;
    return isNumbered ? Evidence::values : Evidence::shape;
}

/// "items capacity", then "profit weight" for each item; or a table with such headings.
Evidence itemTableEvidence(const Clues& clues) {
    const ColumnTable& table = clues.table();
    return signatureIf(table.hasHeading({"weight", "weights"}) &&
                       table.hasHeading({"value", "values", "profit", "profits"}));
}

Evidence plainKnapsackEvidence(const Clues& clues) {
    const ColumnTable& table = clues.table();
    if (table.reachesEnd && hasKnapsackSizesApart(table.rows))
        return Evidence::shape;
    const TableRows items = knapsackItemsOf(table);
    if (items.empty())
        return Evidence::none;
    const double capacity = table.rows[0].cells[1];
    const bool endsInSolution = &items.back() != &table.rows.back() || table.endsInWideRow;
    const auto isBelowCapacity = [capacity](const ColumnTable::Row& item) {
        return std::max(item.cells[0], item.cells[1]) < capacity;
    };
    // The first vertex of a graph can happen to equal the number of the other edges.
    if (!endsInSolution && (startsWithGraphCounts(table.rows) ||
                            (items.size() < 3 && clues.graphLikeness() >= GraphLikeness::gapless) ||
                            (items.size() >= longTable && isSimpleGaplessGraph(table.rows))))
        return Evidence::shape;
    // Either column may be the weights.
    if (!capacityBinds(capacity, items, 0) && !capacityBinds(capacity, items, 1))
        return Evidence::shape;
    return endsInSolution || (items.size() >= longTable && std::ranges::all_of(items, isBelowCapacity))
               ? Evidence::signature
               : Evidence::values;
}

/// "link domain [frequency mobility]" by rising link, with many links to each of a few domains.
Evidence celarVariablesEvidence(const Clues& clues) {
    constexpr double lastDomain = 9;
    const bool isCounted = startsWithRowCount(clues.table().rows);
    const TableRows rows = TableRows(clues.table().rows).subspan(isCounted ? 1 : 0);
    if (rows.size() < 3 * longTable || !clues.table().reachesEnd)
        return Evidence::none;
    bool isTree = !isCounted; // Each vertex in turn with an earlier one, its parent.
    for (std::size_t at = 0; at < rows.size(); ++at) {
        const auto& [cells, width] = rows[at];
        const double previous = at > 0 ? rows[at - 1].cells[0] : cells[0] - 1;
        if ((width != 2 && width != 4) || !(cells[0] > previous) || !isWholeIn(cells[1], 0, lastDomain))
            return Evidence::none;
        isTree = isTree && width == 2 && cells[0] == previous + 1 && cells[1] < cells[0];
    }
    return isTree ? Evidence::none : isCounted ? Evidence::signature : Evidence::values;
}

/// "domain count frequencies" on each line, perhaps under the count of the lines.
Evidence celarDomainsEvidence(const Clues& clues) {
    const NumberLines& numbers = clues.numbers();
    const bool isCounted = numbers.line(0).size() == 1 && numbers.whole(0, 1) == numbers.lineCount() - 1;
    for (std::int64_t line = isCounted ? 1 : 0; line < numbers.lineCount(); ++line)
        if (const Numbers row = numbers.line(line); row.size() < 4 ||
                                                    row[1] != static_cast<double>(row.size() - 2) ||
                                                    !std::ranges::is_sorted(row.subspan(2)))
            return Evidence::none;
    return numbers.size() > 0 && numbers.reachEnd() ? Evidence::values : Evidence::none;
}

} // namespace antscope
