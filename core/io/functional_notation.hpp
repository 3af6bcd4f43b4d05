#pragma once

// Expressions as XCSP writes them: and(ne(X,Y),gt(abs(sub(X,Y)),3)).

#include "core/model/relations/expression.hpp"

namespace antscope {

/// The variable at position i is called `names[i]`. Throws ParseError.
Expression parseFunctional(std::string_view text, const std::vector<std::string>& names);

std::string toFunctional(const Expression& expression, const std::vector<std::string>& names);

} // namespace antscope
