#include "core/io/cnf/clauses.hpp"

#include "core/support/containers.hpp"

#include <algorithm>

namespace antscope {

/// A clause holds when sum(x) + sum(1 - y) >= 1, over its plain variables x and its negated ones y.
Constraint ClauseMaker::clauseOf(std::vector<int> literals) {
    sortAndDropRepeats(literals);
    const auto negated = std::ranges::lower_bound(literals, 0) - literals.begin();
    SharedRelation& relation = relations_[{literals.size(), negated}];
    if (!relation) {
        Linear clause{std::vector<std::int64_t>(literals.size(), 1), Comparison::ge, 1 - negated};
        std::fill_n(clause.coefficients.begin(), negated, -1);
        relation = share(std::move(clause));
    }
    for (int& literal : literals)
        literal = std::abs(literal) - 1;
    return {std::move(literals), relation};
}

} // namespace antscope
