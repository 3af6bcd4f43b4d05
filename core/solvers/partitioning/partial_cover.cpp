#include "core/solvers/partitioning/partial_cover.hpp"

namespace antscope::partitioning {
namespace {

void strike(ColumnSet& set, int column) {
    set[column / 64] &= ~(std::uint64_t{1} << (column % 64U));
}

} // namespace

void PartialCover::clear() {
    steps_.clear();
    timesCovered_.assign(columns_->rows(), 0);
    uncovered_ = columns_->rows();
    for (int column = 0; column < columns_->count(); ++column)
        newRows_[column] = sizeOf(columns_->rowsOf(column));
    alive_[0] = columns_->useful();
}

void PartialCover::take(int column, bool strikeOverlaps) {
    ColumnSet& left = alive_[steps_.size() + 1] = alive();
    for (const int row : columns_->rowsOf(column)) {
        if (timesCovered_[row]++ > 0)
            continue;
        --uncovered_;
        const ColumnSet& sharing = columns_->covering(row);
        if (strikeOverlaps)
            std::ranges::transform(left, sharing, left.begin(),
                                   [](std::uint64_t bits, std::uint64_t overlap) { return bits & ~overlap; });
        else
            forEachColumn(
                columns_->words(), [&](int word) { return sharing[word]; },
                [&](int other) {
                    if (--newRows_[other] == 0)
                        strike(left, other);
                });
    }
    CoverStep& step = steps_.emplace_back(CoverStep{column});
    for (const std::uint64_t word : left)
        step.columnsLeft += std::popcount(word);
}

void PartialCover::takeBack() {
    const int column = steps_.back().column;
    steps_.pop_back();
    for (const int row : columns_->rowsOf(column))
        timesCovered_[row] = 0;
    uncovered_ += sizeOf(columns_->rowsOf(column));
    strike(alive_[steps_.size()], column);
}

std::optional<int> PartialCover::redundantColumn() const {
    std::optional<int> dearest;
    for (const CoverStep& step : steps_)
        if ((!dearest || columns_->cost(step.column) > columns_->cost(*dearest)) &&
            std::ranges::all_of(columns_->rowsOf(step.column),
                                [this](int row) { return timesCovered_[row] > 1; }))
            dearest = step.column;
    return dearest;
}

void PartialCover::dropRedundant(int column) {
    for (const int row : columns_->rowsOf(column))
        --timesCovered_[row];
    steps_.erase(std::ranges::find(steps_, column, &CoverStep::column));
}

int PartialCover::violations() const {
    return columns_->allowsOverlaps()
               ? uncovered_
               : columns_->rows() - static_cast<int>(std::ranges::count(timesCovered_, 1));
}

PartialCover::Row PartialCover::tightestRow() const {
    Row tightest{-1, columns_->count() + 1};
    for (int row = 0; row < columns_->rows() && tightest.columnsLeft > 0; ++row)
        if (timesCovered_[row] == 0)
            if (const int left = columns_->countCovering(row, alive()); left < tightest.columnsLeft)
                tightest = {row, left};
    return tightest;
}

std::span<const int> PartialCover::listCandidates(const ColumnSet& allowed, const ColumnSet& preferred) {
    const ColumnSet& left = alive();
    const auto add = [this](int column) { candidates_.push_back(column); };
    candidates_.clear();
    if (!preferred.empty())
        forEachColumn(
            columns_->words(), [&](int word) { return left[word] & allowed[word] & preferred[word]; }, add);
    if (candidates_.empty())
        forEachColumn(
            columns_->words(), [&](int word) { return left[word] & allowed[word]; }, add);
    return candidates_;
}

} // namespace antscope::partitioning
