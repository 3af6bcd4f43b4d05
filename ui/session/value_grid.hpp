#pragma once

#include "core/model/problem.hpp"
#include "core/search/snapshot.hpp"

#include <QString>

namespace antscope {

/// Lays per-value numbers out with a column for each variable and a row for each value. Where domains have
/// too little in common for that, rows are positions in the domain instead.
class ValueGrid {
public:
    explicit ValueGrid(const Problem& problem);

    int rows() const { return rows_; }
    bool rowsAreValues() const { return rowsAreValues_; }
    QString rowLabel(int row) const;
    int rowOf(VariableId variable, ValueIndex value) const;
    /// `unassigned` where the variable has nothing in that row.
    ValueIndex valueAt(VariableId variable, int row) const;

    /// Numbering as in PerValue.
    int valueCount() const { return firstNumbers_.back(); }
    int numberOf(VariableId variable, ValueIndex value) const { return firstNumbers_[variable] + value; }
    std::pair<VariableId, ValueIndex> withNumber(int number) const;

    /// "x3 = 7".
    QString describe(VariableId variable, ValueIndex value) const;

    MatrixTile tile(const PerValue& numbers, const MatrixWindow& window, int firstRow = 0) const;

private:
    const Problem* problem_;
    Domain allValues_;
    bool rowsAreValues_ = false;
    int rows_ = 0;
    std::vector<int> firstNumbers_{0};
    std::vector<int> rowOfNumber_; ///< Empty where each value's row is its position.
};

} // namespace antscope
