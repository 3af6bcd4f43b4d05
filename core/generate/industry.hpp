#pragma once

#include "core/generate/generator.hpp"

namespace antscope {

// Generators of job shops, covers, car sequences and weighted constraints. Each writes the format that its
// public instances have.

Generator jobShopGenerator();
Generator coverGenerator();
Generator plainKnapsackGenerator();
Generator carSequencingGenerator();
Generator weightedGenerator();

} // namespace antscope
