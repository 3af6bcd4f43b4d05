#pragma once

#include "core/model/problem.hpp"

namespace antscope {

/// Throws ParseError where evaluating the constraint on the problem's domains could overflow 64 bits, so that
/// no evaluator has to check.
void refuseOverflow(const Problem& problem, const Constraint& constraint);

/// The same for every constraint, and the objective.
void refuseOverflow(const Problem& problem);

} // namespace antscope
