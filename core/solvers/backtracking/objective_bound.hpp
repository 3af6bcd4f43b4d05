#pragma once

#include "core/model/formulas.hpp"
#include "core/solvers/backtracking/domains.hpp"

namespace antscope::backtracking {

/// The bound of branch and bound: it lets every term of the objective take its best value by itself.
class ObjectiveBound {
public:
    explicit ObjectiveBound(const Network& network);

    /// No solution within these domains has a smaller loss. Of a complete assignment, it is the loss.
    std::int64_t optimisticLoss(const Domains& domains);

private:
    Interval rangeOf(VariableId variable, const Domains& domains) const;
    /// The least loss of a term that is `coefficient` times something in this range.
    std::int64_t leastOf(std::int64_t coefficient, std::int64_t low, std::int64_t high) const {
        return std::min(sign_ * coefficient * low, sign_ * coefficient * high);
    }

    std::int64_t boundOf(const LinearSum& sum, const Domains& domains);
    std::int64_t boundOf(const QuadraticSum& sum, const Domains& domains);
    std::int64_t boundOf(const ComputedSum& sum, const Domains& domains);
    std::int64_t boundOf(const TourLength& length, const Domains& domains);
    std::int64_t boundOf(const TotalCost& total, const Domains& domains);
    Interval rangeOfComputed(VariableId id);

    const Network* network_;
    int sign_ = 1;
    // By id, for an objective on computed variables.
    std::vector<bool> isExact_; ///< Whether the bounds of its formula are free of rounding.
    std::vector<Interval> ranges_;
    Assignment values_;
};

} // namespace antscope::backtracking
