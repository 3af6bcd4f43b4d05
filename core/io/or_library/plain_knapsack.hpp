#pragma once

#include "core/model/problem.hpp"

#include <string_view>

namespace antscope {

/// The 0/1 knapsack with one capacity: "items capacity", then a profit and a weight for each item, and
/// perhaps a line with a solution. The capacity may also stand on a line of its own, before or after the
/// items; these may be numbered; and headings may put the weights first. Throws ParseError.
Problem readPlainKnapsack(std::string_view text);

} // namespace antscope
