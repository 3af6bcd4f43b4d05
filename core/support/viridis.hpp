#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

namespace antscope {

/// The perceptually uniform colour map of van der Walt and Smith, as 0xRRGGBB, for `share` from 0 to 1.
inline std::uint32_t viridis(double share) {
    static constexpr std::array<std::uint32_t, 10> stops{0x440154, 0x482878, 0x3E4A89, 0x31688E, 0x26828E,
                                                         0x1F9E89, 0x35B779, 0x6DCD59, 0xB4DE2C, 0xFDE725};
    const double position = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
    const auto below = std::min(static_cast<std::size_t>(position), stops.size() - 2);
    std::uint32_t colour = 0;
    for (const unsigned shift : {0U, 8U, 16U}) {
        const double channel =
            std::lerp(stops.at(below) >> shift & 0xFFU, stops.at(below + 1) >> shift & 0xFFU,
                      position - static_cast<double>(below));
        colour |= static_cast<std::uint32_t>(std::lround(channel)) << shift;
    }
    return colour;
}

} // namespace antscope
