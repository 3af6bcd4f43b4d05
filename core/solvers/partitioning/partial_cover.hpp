#pragma once

#include "core/solvers/partitioning/columns.hpp"
#include "core/solvers/partitioning/view_data.hpp"

#include <optional>

namespace antscope::partitioning {

/// The columns that one ant has taken, and those that it may still take.
class PartialCover {
public:
    struct Row {
        int number = -1; ///< Where there is none.
        int columnsLeft = 0;
    };

    explicit PartialCover(const Columns& columns)
        : columns_(&columns), newRows_(columns.count()), alive_(columns.rows() + 1) {}

    void clear();
    /// With `strikeOverlaps`, no column that shares a row with it can be taken afterwards.
    void take(int column, bool strikeOverlaps);
    /// Puts the last column back and strikes it out. No row may be covered twice.
    void takeBack();
    /// Of a complete cover: the dearest column whose rows others cover too, if there is one.
    std::optional<int> redundantColumn() const;
    /// After this, the cover can only be read.
    void dropRedundant(int column);

    const Columns& columns() const { return *columns_; }
    const std::vector<CoverStep>& steps() const { return steps_; }
    bool complete() const { return uncovered_ == 0; }
    /// The rows that are not covered as often as they must be.
    int violations() const;
    std::span<const int> timesCovered() const { return timesCovered_; }
    /// The paper's e_j.
    int newRows(int column) const { return newRows_[column]; }
    /// The columns that may be taken now, or that might so many steps ago.
    const ColumnSet& alive(int stepsAgo = 0) const { return alive_[steps_.size() - stepsAgo]; }
    /// The uncovered row with fewest of them.
    Row tightestRow() const;
    /// Those of them that are `allowed`; and if any of those are `preferred`, which may be empty, only these.
    std::span<const int> listCandidates(const ColumnSet& allowed, const ColumnSet& preferred);

private:
    const Columns* columns_;
    std::vector<CoverStep> steps_;
    std::vector<int> timesCovered_;
    int uncovered_ = 0;
    std::vector<int> newRows_;     ///< Where overlaps are struck out, it never changes.
    std::vector<ColumnSet> alive_; ///< For each number of steps.
    std::vector<int> candidates_;
};

} // namespace antscope::partitioning
