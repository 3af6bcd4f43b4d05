#include "core/solvers/partitioning/columns.hpp"

#include "core/model/shapes.hpp"
#include "core/support/vector_width.hpp"

#include <algorithm>

namespace antscope::partitioning {

std::optional<std::string> Columns::obstacle(const Problem& problem) {
    if (!isSetPartitioning(problem) && !isSetCovering(problem))
        return "it needs set partitioning or covering: the cheapest 0/1 columns that cover each row exactly "
               "once, or at least once";
    if (std::ranges::any_of(objectiveAs<LinearSum>(problem)->coefficients,
                            [](std::int64_t cost) { return cost < 0; }))
        return "its heuristic needs costs that are not negative";
    if (std::int64_t{problem.variableCount()} * problem.constraintCount() > 4'000'000'000)
        return "rows times columns is more than its limit of 4,000,000,000";
    return std::nullopt;
}

Columns::Columns(const Problem& problem)
    : allowsOverlaps_(isSetCovering(problem)), costs_(&objectiveAs<LinearSum>(problem)->coefficients),
      useful_(divideRoundingUp(problem.variableCount(), 64)) {
    std::vector<std::vector<int>> rowsOf(problem.variableCount());
    for (const Constraint& constraint : problem.constraints) {
        ColumnSet& set = covering_.emplace_back(useful_.size());
        for (const VariableId column : constraint.scope) {
            set[column / 64] |= std::uint64_t{1} << (column % 64U);
            useful_[column / 64] |= set[column / 64];
            rowsOf[column].push_back(rows() - 1);
        }
    }
    rowsOf_ = PackedLists(rowsOf);
}

int Columns::countCovering(int row, const ColumnSet& set) const {
    return runVectorised([words = words(), ours = covering_[row].data(), theirs = set.data()] {
        int found = 0;
        for (int word = 0; word < words; ++word)
            found += std::popcount(ours[word] & theirs[word]);
        return found;
    });
}

ColumnSet Columns::mostPromising(int size) const {
    std::vector<int> order = indicesBelow(count());
    std::ranges::stable_sort(order, std::greater(),
                             [this](int column) { return coverPerCost(column, sizeOf(rowsOf(column))); });
    ColumnSet set(useful_.size());
    for (const int column : std::span(order).first(std::min(size, count())))
        set[column / 64] |= std::uint64_t{1} << (column % 64U);
    return set;
}

} // namespace antscope::partitioning
