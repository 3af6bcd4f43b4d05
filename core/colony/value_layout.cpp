#include "core/colony/value_layout.hpp"

#include "core/support/text.hpp"

#include <fmt/core.h>

namespace antscope {

ValueLayout::ValueLayout(const Problem& problem) {
    for (const Variable& variable : problem.variables) {
        const int size = variable.domain->size();
        sizes_.push_back(size);
        firstSlots_.push_back(firstSlots_.back() + paddedToBlocks(size));
        firstValues_.push_back(firstValues_.back() + size);
        largestPaddedSize_ = std::max(largestPaddedSize_, paddedToBlocks(size));
    }
}

std::optional<std::string> ValueLayout::obstacle(const Problem& problem) {
    constexpr std::int64_t mostValues = 10'000'000;
    if (problem.totalValues() <= mostValues)
        return std::nullopt;
    return fmt::format("the domains hold {} values in all, and it keeps numbers for at most {}",
                       withCommas(problem.totalValues()), withCommas(mostValues));
}

} // namespace antscope
