#include "core/search/probe.hpp"

#include "core/support/errors.hpp"

namespace antscope {

void Probe::throwIfStopped() const {
    if (stopRequested())
        throw Cancelled();
}

} // namespace antscope
