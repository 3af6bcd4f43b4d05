#pragma once

#include "core/model/types.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace antscope {

/// A Problem seen as a line of cars. Each slot takes a class, each class is wanted so many times, and the
/// station of each option can equip only so many cars in any window. A class is a ValueIndex of the slots.
struct CarSequence {
    struct Option {
        int capacity = 0;                     ///< The most cars with the option ...
        int window = 0;                       ///< ... among so many in a row.
        std::vector<std::uint8_t> isNeededBy; ///< For each class.
    };
    /// A variable whose value follows from one slot's class, such as whether that car has an option.
    struct Dependent {
        VariableId variable = 0;
        int slot = 0;
        std::vector<ValueIndex> byClass;
    };
    struct Window {
        int option = 0;
        int first = 0;

        bool operator==(const Window&) const = default;
    };

    std::vector<VariableId> slotVariables; ///< From the first slot to the last.
    std::vector<int> demands;              ///< For each class. They add up to the slots.
    std::vector<Option> options;
    std::vector<Dependent> dependents;
    /// The model has further sums, which are mostly implied ones. A line then has to be recounted.
    bool hasOtherConstraints = false;

    /// The class in each slot, from an assignment that may be partial.
    std::vector<ValueIndex> lineOf(std::span<const ValueIndex> assignment) const;
    /// The other way round.
    std::vector<ValueIndex> assignmentOf(std::span<const ValueIndex> line) const;
    /// Those in which the cars that a line has so far are over capacity.
    std::vector<Window> overloadedWindows(std::span<const ValueIndex> line) const;
};

} // namespace antscope
