#pragma once

#include "core/model/problem.hpp"
#include "core/support/progress.hpp"

#include <string_view>

namespace antscope {

/// OR-Library's set covering: "rows columns", the columns' costs, and for each row the columns that cover it.
/// Throws ParseError.
Problem readSetCovering(std::string_view text, Progress& progress);

} // namespace antscope
