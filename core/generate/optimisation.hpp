#pragma once

// Generators of problems with an objective. Each writes the format that its public instances have.

#include "core/generate/generator.hpp"

namespace antscope {

Generator knapsackGenerator();
Generator qapGenerator();
Generator partitionGenerator();

} // namespace antscope
