#pragma once

#include <cstdint>

/// What a file may hold. Past these a reader refuses before it takes the memory. docs/formats.md lists them.
namespace antscope::limits {

constexpr std::int64_t unpackedBytes = std::int64_t{512} << 20U;
constexpr int variables = 2'000'000;
constexpr int constraints = 20'000'000;
constexpr int nesting = 500;
/// The largest intermediate value of any arithmetic; a little under 2^63.
constexpr double magnitude = 4e18;

} // namespace antscope::limits
