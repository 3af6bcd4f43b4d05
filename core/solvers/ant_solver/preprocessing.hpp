#pragma once

#include "core/solvers/ant_solver/tour.hpp"

namespace antscope::ant_solver {

/// Line 1 of the focused paper's Algorithm 1: the best assignments found without pheromone.
class Sample {
public:
    /// Keeps the `size` best of what it has and `tours`. Gives the share by which their total cost fell,
    /// which is 1 for the first tours.
    double absorb(std::span<const Tour> tours, int size);

    const std::vector<Tour>& tours() const { return kept_; }

private:
    std::vector<Tour> kept_;
};

} // namespace antscope::ant_solver
