#include "core/model/shapes.hpp"
#include "core/solvers/automatic/local_search.hpp"

#include <algorithm>

namespace antscope::automatic {

// Row weighting local search for set covering (Gao, Yao, Weise and Li, 2015). It keeps a set of columns that
// is cheaper than the best cover, and rows weigh more the longer they stay uncovered.

namespace {

struct CoverMatrix {
    explicit CoverMatrix(const Problem& problem) : costs(objectiveAs<LinearSum>(problem)->coefficients) {
        std::vector<std::vector<int>> lists(costs.size());
        for (const Constraint& row : problem.constraints) {
            for (const VariableId column : row.scope) {
                lists[column].push_back(columnsOf.size());
                columnsOf.add(column);
            }
            columnsOf.endList();
        }
        rowsOf = PackedLists(lists);
        for (const std::int64_t cost : costs)
            perCost.push_back(1 / std::max(1e-6, static_cast<double>(cost)));
    }

    std::vector<std::int64_t> costs;
    std::vector<double> perCost;
    PackedLists<int> rowsOf;
    PackedLists<int> columnsOf;
};

class RowWeighting final : public LocalSearch {
public:
    explicit RowWeighting(const Problem& problem)
        : matrix_(std::make_shared<const CoverMatrix>(problem)), uncovered_(problem.constraintCount()),
          taken_(problem.variableCount()) {}

    std::unique_ptr<LocalSearch> copy() const override { return std::make_unique<RowWeighting>(*this); }
    Wording wording() const override { return wording::cover; }

    EffortRange effort() const override {
        const auto entries = static_cast<Ticks>(matrix_->rowsOf.totalItems());
        return {std::min<Ticks>(300 * entries, 30'000'000), std::min<Ticks>(10'000 * entries, 300'000'000)};
    }

    void begin(const Memory& /*memory*/, Random& random) override {
        const int rows = matrix_->columnsOf.size();
        values_.assign(matrix_->costs.size(), unassigned);
        timesCovered_.assign(rows, 0);
        coverers_.assign(rows, 0);
        weights_.assign(rows, 1);
        changedAt_.assign(values_.size(), 0);
        scores_.clear();
        for (int column = 0; column < sizeOf(values_); ++column)
            scores_.push_back(std::ssize(matrix_->rowsOf[column]));
        taken_.clear();
        uncovered_.clear();
        for (int row = 0; row < rows; ++row)
            uncovered_.insert(row);
        cost_ = 0;
        step_ = 0;
        waitingRows_ = indicesBelow(rows);
        random.shuffle(waitingRows_);
    }

    /// The best undecided column of a row that is not covered. When there is none, the rest are left out.
    std::optional<VariableId> nextVariable(Task& task) override {
        for (; !waitingRows_.empty(); waitingRows_.pop_back()) {
            if (timesCovered_[waitingRows_.back()] > 0)
                continue;
            task.spent += 4 * std::ssize(matrix_->columnsOf[waitingRows_.back()]);
            if (const int column = bestOf(matrix_->columnsOf[waitingRows_.back()], 1,
                                          [this](int each) { return values_[each] == unassigned; });
                column >= 0)
                return column;
        }
        std::ranges::replace(values_, unassigned, 0);
        return std::nullopt;
    }

    void heuristics(VariableId variable, std::span<float> out) override {
        const auto hasNoOther = [&](int row) {
            return timesCovered_[row] == 0 && std::ranges::none_of(matrix_->columnsOf[row], [&](int other) {
                       return other != variable && values_[other] == unassigned;
                   });
        };
        out[0] = std::ranges::any_of(matrix_->rowsOf[variable], hasNoOther) ? 0 : 0.5F;
        out[1] = 1;
    }

    void assign(VariableId variable, ValueIndex value) override {
        values_[variable] = 0;
        if (value == 1)
            add(variable);
    }

    std::span<const ValueIndex> assignment() const override { return values_; }

    void improve(Task& task) override {
        task.offer(values_, {uncovered_.size(), uncovered_.empty() ? cost_ : 0});
        std::int64_t toBeat = uncovered_.empty() ? cost_ : std::numeric_limits<std::int64_t>::max();
        for (int added = -1; toBeat > 0 && task.spend(std::exchange(work_, 20)); ++step_) {
            // A cover is always made cheaper, so that there is a row to work on.
            while (cost_ >= toBeat || uncovered_.empty()) {
                if (uncovered_.empty() && cost_ < toBeat)
                    task.offer(values_, {0, toBeat = cost_});
                if (taken_.empty() || toBeat == 0)
                    return;
                const int column = bestOf(taken_.members(), -1, [added](int each) { return each != added; });
                remove(column >= 0 ? column : added);
            }
            raiseWeights();
            const std::span<const int> columns = matrix_->columnsOf[task.random.pick(uncovered_)];
            const int tenure = task.random.between(1, 3);
            added = bestOf(columns, 1, [&](int each) {
                return changedAt_[each] <= std::max<std::int64_t>(0, step_ - tenure);
            });
            added = added >= 0 ? added : task.random.pick(columns);
            add(added);
            task.checks += sizeOf(columns);
            task.moved(added, values_, wording::covering, uncovered_.size());
        }
    }

private:
    /// Of the allowed columns, the one with most score per cost, or with `sign` -1 the least; among equals,
    /// the one that has waited longest. -1 where none is allowed.
    int bestOf(std::span<const int> columns, int sign, const auto& isAllowed) {
        int best = -1;
        double highest = 0;
        for (const int column : columns) {
            const double worth = static_cast<double>(sign * scores_[column]) * matrix_->perCost[column];
            if ((best < 0 || worth > highest ||
                 (worth == highest && changedAt_[column] < changedAt_[best])) &&
                isAllowed(column)) {
                best = column;
                highest = worth;
            }
        }
        work_ += 3 * std::ssize(columns);
        return best;
    }

    void addToScores(int row, std::int64_t amount) {
        for (const int column : matrix_->columnsOf[row])
            scores_[column] += amount;
        work_ += 8 + std::ssize(matrix_->columnsOf[row]);
    }

    void add(int column) {
        const std::int64_t score = scores_[column];
        for (const int row : matrix_->rowsOf[column]) {
            if (++timesCovered_[row] == 1) {
                uncovered_.erase(row);
                addToScores(row, -weights_[row]);
            } else if (timesCovered_[row] == 2) {
                scores_[coverers_[row]] -= weights_[row];
            }
            coverers_[row] ^= column;
        }
        note(column, 1, score);
    }

    void remove(int column) {
        const std::int64_t score = scores_[column];
        for (const int row : matrix_->rowsOf[column]) {
            coverers_[row] ^= column;
            if (--timesCovered_[row] == 0) {
                uncovered_.insert(row);
                addToScores(row, weights_[row]);
            } else if (timesCovered_[row] == 1) {
                scores_[coverers_[row]] += weights_[row];
            }
        }
        note(column, 0, score);
    }

    /// What a column gained by coming is just what it would lose by going.
    void note(int column, ValueIndex value, std::int64_t score) {
        scores_[column] = score;
        values_[column] = value;
        taken_.include(column, value == 1);
        cost_ += (2 * value - 1) * matrix_->costs[column];
        changedAt_[column] = step_;
        work_ += 5 * std::ssize(matrix_->rowsOf[column]);
    }

    void raiseWeights() {
        for (const int row : uncovered_.members()) {
            ++weights_[row];
            addToScores(row, 1);
        }
    }

    std::shared_ptr<const CoverMatrix> matrix_;
    std::vector<ValueIndex> values_;
    std::vector<int> waitingRows_;

    // For each row.
    std::vector<int> timesCovered_;
    std::vector<int>
        coverers_; ///< The exclusive or of the taken columns that cover it, which names a lone one.
    std::vector<std::int64_t> weights_;
    IndexSet uncovered_;

    // For each column.
    std::vector<std::int64_t> scores_; ///< The weight of the rows that it alone covers, or would newly cover.
    std::vector<std::int64_t> changedAt_;
    IndexSet taken_;

    std::int64_t cost_ = 0;
    std::int64_t step_ = 0;
    Ticks work_ = 0;
};

} // namespace

std::unique_ptr<LocalSearch> rowWeighting(const Problem& problem) {
    return std::make_unique<RowWeighting>(problem);
}

} // namespace antscope::automatic
