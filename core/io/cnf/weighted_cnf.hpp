#pragma once

#include "core/io/text/line_reader.hpp"
#include "core/model/problem.hpp"
#include "core/support/progress.hpp"

#include <string_view>

namespace antscope {

/// For the form that has no header: its next line is the first that can be a clause.
LineReader linesAfterTitle(std::string_view text);

/// Weighted clauses, with a `p wcnf` line or in the form of 2022, which marks hard clauses with `h`. The
/// objective is the weight of the soft clauses that are false. Throws ParseError.
Problem readWeightedCnf(std::string_view text, Progress& progress);

} // namespace antscope
