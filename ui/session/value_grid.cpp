#include "ui/session/value_grid.hpp"

#include "core/colony/value_layout.hpp"
#include "ui/support/strings.hpp"

#include <algorithm>
#include <cmath>

namespace antscope {

ValueGrid::ValueGrid(const Problem& problem) : problem_(&problem), allValues_(problem.allValues()) {
    // No solver publishes numbers for a problem with more values than it can lay out.
    const bool tooLarge = ValueLayout::obstacle(problem).has_value();
    for (const Variable& variable : problem.variables) {
        firstNumbers_.push_back(tooLarge ? 0 : firstNumbers_.back() + variable.domain->size());
    }
    rowsAreValues_ = !tooLarge && allValues_.size() <= std::max(16, 4 * problem.largestDomain());
    rows_ = rowsAreValues_ ? allValues_.size() : problem.largestDomain();
    if (rowsAreValues_ && valueCount() != std::int64_t{rows_} * problem.variableCount())
        for (const Variable& variable : problem.variables)
            for (const Value value : variable.domain->values())
                rowOfNumber_.push_back(allValues_.indexOf(value));
}

QString ValueGrid::rowLabel(int row) const {
    return QString::number(rowsAreValues_ ? allValues_.valueAt(row) : row + 1);
}

int ValueGrid::rowOf(VariableId variable, ValueIndex value) const {
    return rowOfNumber_.empty() ? value : rowOfNumber_[numberOf(variable, value)];
}

ValueIndex ValueGrid::valueAt(VariableId variable, int row) const {
    const Domain& domain = problem_->domain(variable);
    if (rowsAreValues_)
        return domain.indexOf(allValues_.valueAt(row));
    return row < domain.size() ? row : unassigned;
}

std::pair<VariableId, ValueIndex> ValueGrid::withNumber(int number) const {
    const auto variable =
        static_cast<VariableId>(std::ranges::upper_bound(firstNumbers_, number) - firstNumbers_.begin() - 1);
    return {variable, number - firstNumbers_[variable]};
}

QString ValueGrid::describe(VariableId variable, ValueIndex value) const {
    return qt(problem_->variables[variable].name) + " = " +
           QString::number(problem_->domain(variable).valueAt(value));
}

MatrixTile ValueGrid::tile(const PerValue& numbers, const MatrixWindow& window, int firstRow) const {
    MatrixTile tile(window, rows_ - firstRow, problem_->variableCount());
    for (VariableId variable = tile.columns.first; variable < tile.columns.end && !numbers.empty();
         ++variable)
        for (int number = firstNumbers_[variable]; number < firstNumbers_[variable + 1]; ++number)
            if (!std::isnan(numbers[number]))
                tile.include(rowOf(variable, number - firstNumbers_[variable]) - firstRow, variable,
                             numbers[number]);
    return tile;
}

} // namespace antscope
