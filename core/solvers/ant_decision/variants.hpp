#pragma once

#include "core/search/variant.hpp"

namespace antscope::ant_decision {

/// ads and cas.
std::vector<Variant> variants();

} // namespace antscope::ant_decision
