#pragma once

#include "core/model/problem.hpp"

#include <optional>
#include <string_view>

namespace antscope {

/// CSPLib's car sequencing. There is a variable for each slot, whose value is a class from 0; a constraint
/// for each class's demand; and one for each window of each option. `index` picks among several instances,
/// from 1. Without it, the first whole one is read. Throws ParseError.
Problem readCarSequencing(std::string_view text, std::optional<int> index);

} // namespace antscope
