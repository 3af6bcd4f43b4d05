#pragma once

#include "core/generate/generator.hpp"

namespace antscope {

/// Satellite range scheduling as colouring with lists. A request is a variable, and its colours are the
/// antennas and starting times that can serve it: antenna a from minute t is the value a * stride() + t. Two
/// requests that could meet on an antenna must be a whole contact apart.
struct SatelliteSchedule {
    int requests = 80;
    int antennas = 4;
    int horizon = 240; ///< Minutes.
    int duration = 10; ///< Of every contact, turning the antenna included.
    int slack = 15;    ///< How far a contact can move within its window.
    int visible = 2;   ///< The antennas that can see each request.

    /// The power of ten that keeps antennas' values apart, so that a value reads as antenna and minute.
    int stride() const;
    Problem build(Random& random, Progress& progress) const;
};

Generator satelliteGenerator();

} // namespace antscope
