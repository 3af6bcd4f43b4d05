#pragma once

#include "core/model/problem.hpp"
#include "core/support/containers.hpp"

#include <bit>

namespace antscope::partitioning {

/// A set of columns, one bit each.
using ColumnSet = std::vector<std::uint64_t>;

/// Calls visit(column) for each column whose bit is set in `wordAt(0)`, `wordAt(1)`, ...
template <class WordAt, class Visit>
void forEachColumn(int words, const WordAt& wordAt, const Visit& visit) {
    for (int word = 0; word < words; ++word)
        for (std::uint64_t bits = wordAt(word); bits != 0; bits &= bits - 1)
            visit(word * 64 + std::countr_zero(bits));
}

/// A set partitioning or covering problem as a matrix of bits.
class Columns {
public:
    static std::optional<std::string> obstacle(const Problem& problem);

    explicit Columns(const Problem& problem);

    /// Whether a row may be covered more than once, as in set covering.
    bool allowsOverlaps() const { return allowsOverlaps_; }
    int rows() const { return sizeOf(covering_); }
    int count() const { return rowsOf_.size(); }
    int words() const { return sizeOf(useful_); }
    std::int64_t cost(int column) const { return (*costs_)[column]; }
    std::span<const int> rowsOf(int column) const { return rowsOf_[column]; }
    const ColumnSet& covering(int row) const { return covering_[row]; }
    /// The columns that cover any row.
    const ColumnSet& useful() const { return useful_; }

    /// How many of `set` cover the row.
    int countCovering(int row, const ColumnSet& set) const;

    /// The paper's eta = e / c, for a column that would cover `newRows`. A free column counts as costing 1/2.
    float coverPerCost(int column, int newRows) const {
        return static_cast<float>(newRows) / std::max(0.5F, static_cast<float>(cost(column)));
    }
    /// The `size` columns with the most cover per cost.
    ColumnSet mostPromising(int size) const;

private:
    bool allowsOverlaps_;
    const std::vector<std::int64_t>* costs_;
    PackedLists<int> rowsOf_;
    std::vector<ColumnSet> covering_;
    ColumnSet useful_;
};

} // namespace antscope::partitioning
