#pragma once

#include "core/model/problem.hpp"

#include <map>

namespace antscope {

/// The figures that describe a Problem to a person.
struct Summary {
    int variables = 0;
    int constraints = 0;
    int costFunctions = 0;
    int smallestDomain = 0;
    int largestDomain = 0;
    int largestArity = 0;
    double log10Assignments = 0;
    std::map<std::string, int> constraintsByKind;

    explicit Summary(const Problem& problem);

    /// "8" or "2 to 6".
    std::string domainSizes() const;
    /// "5 all-different, 14 expression".
    std::string constraintKinds() const;
};

} // namespace antscope
