#pragma once

#include "core/generate/generator.hpp"

namespace antscope {

/// One variable for each row, whose value is the column of that row's queen, from 1.
Problem queensProblem(int size);

Generator queensGenerator();

} // namespace antscope
