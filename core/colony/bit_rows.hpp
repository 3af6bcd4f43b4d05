#pragma once

#include "core/colony/blocks.hpp"
#include "core/search/probe.hpp"

#include <map>
#include <tuple>

namespace antscope {

/// A binary relation as bits: a row for each value of one variable, with a bit set for each value of the
/// other that conflicts with it.
class BitRows {
public:
    BitRows(int rows, int columns)
        : blocksPerRow_(paddedToBlocks(columns) / blockSize),
          masks_(static_cast<std::size_t>(rows) * blocksPerRow_) {}

    std::span<const BlockMask> row(ValueIndex value) const {
        return {&masks_[value * blocksPerRow_], blocksPerRow_};
    }
    bool test(ValueIndex value, ValueIndex other) const {
        return (masks_[value * blocksPerRow_ + other / blockSize] >> (other % blockSize) & 1U) != 0;
    }
    void set(ValueIndex value, ValueIndex other) {
        masks_[value * blocksPerRow_ + other / blockSize] |= 1U << (other % blockSize);
    }

private:
    std::size_t blocksPerRow_;
    std::vector<BlockMask> masks_;
};

/// The conflicts of a constraint on two variables, seen from each.
struct BinaryConflicts {
    BitRows fromFirst;
    BitRows fromSecond;
    int forbiddenPairs = 0;
    int occupiedBlocks = 0; ///< Over both directions, the blocks with a bit set.
};

/// Tabulates binary constraints, once for all those that have the same relation and domains.
class BinaryTabulator {
public:
    /// The conflicts of a constraint whose scope holds only `first` and `second`; null where they are too
    /// many to tabulate. They live as long as the tabulator. Throws Cancelled once the probe requests a stop.
    const BinaryConflicts* tabulate(const Problem& problem, const Constraint& constraint, VariableId first,
                                    VariableId second, const Probe& probe);

private:
    /// The last member tells which positions of the scope hold the first variable.
    using Key = std::tuple<const Relation*, const Domain*, const Domain*, std::vector<bool>>;

    std::map<Key, BinaryConflicts> tables_;
    std::int64_t pairsLeft_ = 200'000'000;
};

} // namespace antscope
