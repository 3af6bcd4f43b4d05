#pragma once

#include "core/model/problem.hpp"

#include <map>
#include <vector>

namespace antscope {

/// Makes constraints of DIMACS clauses. Those of one length with as many negations share their relation.
class ClauseMaker {
public:
    /// A literal is a variable's number from 1, or its negative. They may repeat and contradict each other.
    Constraint clauseOf(std::vector<int> literals);

private:
    std::map<std::pair<std::size_t, std::ptrdiff_t>, SharedRelation> relations_;
};

} // namespace antscope
