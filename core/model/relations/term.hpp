#pragma once

#include "core/model/types.hpp"

namespace antscope {

/// An argument of a constraint: a constant, or the variable at a position of the scope.
struct Term {
    bool isConstant = false;
    int number = 0; ///< The constant, or the position.

    static Term constant(Value value) { return {true, value}; }
    static Term at(int position) { return {false, position}; }

    Value in(Tuple tuple) const { return isConstant ? number : tuple[number]; }

    auto operator<=>(const Term&) const = default;
};

} // namespace antscope
