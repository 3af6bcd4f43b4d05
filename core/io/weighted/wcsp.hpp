#pragma once

#include "core/io/text/line_reader.hpp"
#include "core/model/problem.hpp"
#include "core/support/progress.hpp"

#include <string_view>

namespace antscope {

/// Moves to the line "NAME VARIABLES LARGEST-DOMAIN FUNCTIONS TOP", past any title. False where there is
/// none.
bool findWcspHeader(LineReader& lines);

/// A weighted constraint problem in toulbar2's WCSP format, with cost functions that are tables. Values count
/// from 0. Throws ParseError.
Problem readWcsp(std::string_view text, Progress& progress);

} // namespace antscope
