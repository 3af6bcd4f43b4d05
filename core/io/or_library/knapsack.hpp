#pragma once

// OR-Library's multidimensional knapsacks.

#include "core/io/text/number_reader.hpp"
#include "core/model/problem.hpp"

namespace antscope {

struct KnapsackNumbers {
    std::string name;
    std::vector<Decimal> profits;
    std::vector<std::vector<Decimal>> weights;
    std::vector<Decimal> capacities;
    Decimal best; ///< 0 where it is not given.
};

/// Throws ParseError where the numbers overflow.
Problem knapsackProblem(const KnapsackNumbers& knapsack);

/// Whether instances are introduced by "problem NAME", as in mknap2.
bool hasNamedKnapsacks(std::string_view text);

/// Reads instance number `index`, from 1, in the layout of mknap1 and mknapcb, with or without their count,
/// or in that of mknap2, with or without its headings.
Problem readKnapsack(std::string_view text, int index);

} // namespace antscope
