#pragma once

#include "core/cp/model_space.hpp"

namespace antscope::cp {

/// Bounds a quadratic objective by the cost among the fixed variables, plus each free variable's cheapest
/// value against those. The objective must outlive the space and its clones.
void postQuadraticBound(ModelSpace& home, const Objective& objective);

} // namespace antscope::cp
