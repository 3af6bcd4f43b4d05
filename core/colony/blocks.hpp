#pragma once

// Arithmetic on one block of a padded row at a time.

#include "core/colony/value_layout.hpp"

#include <array>
#include <cstdint>
#include <new>

namespace antscope {

/// One bit for each value of a block.
using BlockMask = std::uint8_t;

/// Puts a vector's first item on a cache line, so that no block straddles two.
template <class Item>
struct CacheAligned {
    using value_type = Item; // NOLINT(readability-identifier-naming): the standard's name
    static constexpr std::align_val_t alignment{64};

    CacheAligned() = default;
    template <class Other>
    explicit CacheAligned(const CacheAligned<Other>& /*other*/) {}

    Item* allocate(std::size_t count) {
        return static_cast<Item*>(::operator new(count * sizeof(Item), alignment));
    }
    void deallocate(Item* items, std::size_t /*count*/) { ::operator delete(items, alignment); }
    bool operator==(const CacheAligned&) const = default;
};

template <class Item>
using BlockVector = std::vector<Item, CacheAligned<Item>>;

/// For each mask, its bits as a block of zeros and ones.
alignas(64) inline constexpr auto expandedMasks = [] {
    std::array<std::array<std::int32_t, blockSize>, 1U << blockSize> blocks{};
    for (unsigned mask = 0; mask < blocks.size(); ++mask)
        for (unsigned lane = 0; lane < blockSize; ++lane)
            blocks[mask][lane] = static_cast<std::int32_t>((mask >> lane) & 1U);
    return blocks;
}();

/// For each mask, the lanes whose bits are set, in increasing order.
inline constexpr auto setLanes = [] {
    std::array<std::array<std::uint8_t, blockSize>, 1U << blockSize> lanes{};
    for (unsigned mask = 0; mask < lanes.size(); ++mask)
        for (unsigned lane = 0, found = 0; lane < blockSize; ++lane)
            if ((mask >> lane & 1U) != 0)
                lanes[mask][found++] = static_cast<std::uint8_t>(lane);
    return lanes;
}();

/// Adds `amount` to the numbers of a block whose bits are set in `mask`.
inline void addWhere(std::int32_t* block, BlockMask mask, std::int32_t amount) {
    const std::int32_t* const ones = expandedMasks[mask].data();
#pragma omp simd
    for (int lane = 0; lane < blockSize; ++lane)
        block[lane] += ones[lane] * amount;
}

} // namespace antscope
