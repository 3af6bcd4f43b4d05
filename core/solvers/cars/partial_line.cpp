#include "core/solvers/cars/partial_line.hpp"

#include "core/support/containers.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace antscope::cars {

void PartialLine::clear() {
    line_.assign(sequence_->slotVariables.size(), unassigned);
    length_ = 0;
    carsLeft_ = sequence_->demands;
    recent_.assign(sequence_->options.size(), 0);
    demandLeft_.clear();
    for (const CarSequence::Option& option : sequence_->options)
        demandLeft_.push_back(
            std::inner_product(carsLeft_.begin(), carsLeft_.end(), option.isNeededBy.begin(), 0));
}

void PartialLine::add(ValueIndex carClass) {
    line_[length_++] = carClass;
    --carsLeft_[carClass];
    for (int number = 0; number < sizeOf(recent_); ++number) {
        const auto& [capacity, window, isNeededBy] = sequence_->options[number];
        demandLeft_[number] -= isNeededBy[carClass];
        recent_[number] +=
            isNeededBy[carClass] - (length_ >= window ? isNeededBy[line_[length_ - window]] : 0);
    }
}

void PartialLine::heuristics(std::span<float> out) const {
    constexpr float ofNoOption = 0.01F;
    const auto slotsLeft = static_cast<float>(sizeOf(line_) - length_);
    int fewestOverloads = std::numeric_limits<int>::max();
    for (ValueIndex carClass = 0; carClass < sizeOf(carsLeft_); ++carClass) {
        out[carClass] = 0;
        if (carsLeft_[carClass] == 0)
            continue;
        int overloads = 0;
        float utilisation = ofNoOption;
        for (int number = 0; number < sizeOf(recent_); ++number) {
            const auto& [capacity, window, isNeededBy] = sequence_->options[number];
            if (isNeededBy[carClass] == 0)
                continue;
            overloads += recent_[number] >= capacity ? 1 : 0;
            utilisation += static_cast<float>(demandLeft_[number]) * static_cast<float>(window) /
                           (static_cast<float>(std::max(1, capacity)) * slotsLeft);
        }
        if (overloads < fewestOverloads)
            std::ranges::fill(out.first(carClass), 0.0F);
        fewestOverloads = std::min(fewestOverloads, overloads);
        out[carClass] = overloads == fewestOverloads ? utilisation : 0;
    }
}

} // namespace antscope::cars
