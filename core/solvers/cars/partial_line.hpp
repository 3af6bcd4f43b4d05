#pragma once

#include "core/model/car_sequence.hpp"

#include <span>
#include <vector>

namespace antscope::cars {

/// The cars that one ant has put on the line so far, from its first slot on.
class PartialLine {
public:
    /// The sequence must outlive it.
    explicit PartialLine(const CarSequence& sequence) : sequence_(&sequence) { clear(); }

    void clear();
    /// Fills the next slot.
    void add(ValueIndex carClass);

    int nextSlot() const { return length_; }
    bool complete() const { return length_ == std::ssize(line_); }
    /// The slots after the last car are unassigned.
    const std::vector<ValueIndex>& line() const { return line_; }
    int carsLeft(ValueIndex carClass) const { return carsLeft_[carClass]; }

    /// For each class, Solnon's greedy force in the next slot: the dynamic sum of utilisation rates, which is
    /// high for a car whose options are still much in demand. It is 0 for a class that is used up, or that
    /// would overload more stations than another.
    void heuristics(std::span<float> out) const;

private:
    const CarSequence* sequence_;
    std::vector<ValueIndex> line_;
    int length_ = 0;
    std::vector<int> carsLeft_;
    // For each option, the cars with it: among those left, and among the last that share a window with the
    // next.
    std::vector<int> demandLeft_;
    std::vector<int> recent_;
};

} // namespace antscope::cars
