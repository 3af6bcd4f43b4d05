#include "core/colony/value_costs.hpp"

#include <algorithm>

namespace antscope {

ValueCosts::ValueCosts(const CostNetwork& network)
    : network_(&network), layout_(&network.layout()), slots_(layout_->variables()),
      missing_(network.nogoodCount()) {
    clear();
}

void ValueCosts::clear() {
    std::ranges::fill(slots_, none);
    costs_ = network_->unaryCosts();
    total_ = 0;
    for (int nogood = 0; nogood < sizeOf(missing_); ++nogood) {
        missing_[nogood] = {sizeOf(network_->slotsOf(nogood)), 0};
        for (const int slot : network_->slotsOf(nogood))
            missing_[nogood].slotBits ^= slot;
    }
}

void ValueCosts::assign(VariableId variable, ValueIndex value) {
    slots_[variable] = layout_->slot(variable, value);
    total_ += ownCost(variable);
    spread<1>(slots_[variable], [](VariableId /*other*/, int /*slot*/) {});
}

void ValueCosts::unassign(VariableId variable) {
    total_ -= ownCost(variable);
    spread<-1>(std::exchange(slots_[variable], none), [](VariableId /*other*/, int /*slot*/) {});
}

void ValueCosts::heuristicsOf(VariableId variable, std::span<const int> conflicts,
                              std::span<float> out) const {
    const std::span<const Cost> costs = costsOf(variable);
    const auto [least, most] = std::ranges::minmax(costs);
    // A broken hard constraint is worse than any price, and by far, or ants buy their way out of feasibility.
    constexpr float hardness = 100;
    const float ofConflict = hardness * (1 + static_cast<float>(most - least) / network_->typicalCost());
    for (ValueIndex value = 0; value < sizeOf(costs); ++value)
        out[value] = 1 / (1 + static_cast<float>(costs[value] - least) / network_->typicalCost() +
                          (conflicts.empty() ? 0 : ofConflict * static_cast<float>(conflicts[value])));
}

} // namespace antscope
