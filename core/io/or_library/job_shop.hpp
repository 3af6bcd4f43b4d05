#pragma once

#include "core/model/problem.hpp"

#include <string_view>

namespace antscope {

// Job shops. There is a variable for the start of each operation, job by job, and the objective is the
// makespan. Both readers take instance number `index`, from 1, and throw ParseError.

/// OR-Library's layout: for each job, pairs of a machine and a duration.
Problem readJobShop(std::string_view text, int index);

/// Taillard's layout: a matrix of durations, and then one of machines.
Problem readTaillardJobShop(std::string_view text, int index);

} // namespace antscope
