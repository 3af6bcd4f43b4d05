#include "core/search/matrix.hpp"

#include "core/support/containers.hpp"

#include <algorithm>

namespace antscope {

AxisBlocks::AxisBlocks(const AxisWindow& window, int length)
    : first(std::clamp(window.first, 0, length)), end(first + std::clamp(window.count, 0, length - first)),
      step(std::max(1, divideRoundingUp(end - first, std::max(1, window.resolution)))) {
    // Blocks start at multiples of the step, so that they do not shimmer as the window is dragged.
    first -= first % step;
}

} // namespace antscope
