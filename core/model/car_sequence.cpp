#include "core/model/car_sequence.hpp"

#include "core/support/containers.hpp"

namespace antscope {

std::vector<ValueIndex> CarSequence::lineOf(std::span<const ValueIndex> assignment) const {
    std::vector<ValueIndex> line;
    for (const VariableId slot : slotVariables)
        line.push_back(assignment[slot]);
    return line;
}

std::vector<ValueIndex> CarSequence::assignmentOf(std::span<const ValueIndex> line) const {
    std::vector<ValueIndex> assignment(slotVariables.size() + dependents.size(), unassigned);
    for (std::size_t slot = 0; slot < slotVariables.size(); ++slot)
        assignment[slotVariables[slot]] = line[slot];
    for (const auto& [variable, slot, byClass] : dependents)
        if (line[slot] != unassigned)
            assignment[variable] = byClass[line[slot]];
    return assignment;
}

std::vector<CarSequence::Window> CarSequence::overloadedWindows(std::span<const ValueIndex> line) const {
    std::vector<Window> overloaded;
    for (int number = 0; number < sizeOf(options); ++number) {
        const Option& option = options[number];
        const auto needs = [&](int slot) {
            return line[slot] == unassigned ? 0 : option.isNeededBy[line[slot]];
        };
        int load = 0;
        for (int last = 0; last < sizeOf(line); ++last) {
            const int first = last - option.window + 1;
            load += needs(last) - (first > 0 ? needs(first - 1) : 0);
            if (first >= 0 && load > option.capacity)
                overloaded.push_back({number, first});
        }
    }
    return overloaded;
}

} // namespace antscope
