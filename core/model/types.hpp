#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace antscope {

using VariableId = int;   ///< A position in Problem::variables.
using ConstraintId = int; ///< A position in Problem::constraints.
using Value = int;        ///< A value as the file writes it.
using ValueIndex = int;   ///< A value's position in its variable's domain.

constexpr ValueIndex unassigned = -1;

/// Values stay within this, so that the difference of two fits a Value.
constexpr Value largestValue = 1'000'000'000;

/// One value for each variable.
using Assignment = std::vector<Value>;

/// The values of a constraint's scope, in the scope's order.
using Tuple = std::span<const Value>;

} // namespace antscope
