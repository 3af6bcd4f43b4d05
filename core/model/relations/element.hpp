#pragma once

#include "core/model/relations/term.hpp"

#include <string_view>

namespace antscope {

/// items[index] = result, with the index counted from 1.
struct Element {
    static constexpr std::string_view kindName = "element";

    Term index;
    std::vector<Term> items;
    Term result;

    bool holds(Tuple tuple) const {
        const Value at = index.in(tuple);
        return at >= 1 && at <= std::ssize(items) && items[at - 1].in(tuple) == result.in(tuple);
    }
};

} // namespace antscope
