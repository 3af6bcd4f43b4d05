#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace antscope {

enum class Comparison : std::uint8_t { eq, ne, lt, le, gt, ge };

/// As XCSP spells them, in the order of the enumeration.
constexpr std::array<std::string_view, 6> comparisonNames{"eq", "ne", "lt", "le", "gt", "ge"};

constexpr std::string_view nameOf(Comparison comparison) {
    return comparisonNames.at(static_cast<std::size_t>(comparison));
}

constexpr std::optional<Comparison> comparisonNamed(std::string_view name) {
    for (std::size_t index = 0; index < comparisonNames.size(); ++index)
        if (comparisonNames.at(index) == name)
            return static_cast<Comparison>(index);
    return std::nullopt;
}

constexpr bool compare(std::int64_t left, Comparison comparison, std::int64_t right) {
    switch (comparison) {
    case Comparison::eq:
        return left == right;
    case Comparison::ne:
        return left != right;
    case Comparison::lt:
        return left < right;
    case Comparison::le:
        return left <= right;
    case Comparison::gt:
        return left > right;
    case Comparison::ge:
        return left >= right;
    }
    return false;
}

/// The comparison that says the same with its two sides exchanged.
constexpr Comparison mirrored(Comparison comparison) {
    using enum Comparison;
    return std::array{eq, ne, gt, ge, lt, le}.at(static_cast<std::size_t>(comparison));
}

} // namespace antscope
