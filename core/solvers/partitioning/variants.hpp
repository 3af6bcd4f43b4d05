#pragma once

#include "core/search/variant.hpp"

namespace antscope::partitioning {

/// spp-as, spp-acs, spp-as-fc and spp-acs-fc.
std::vector<Variant> variants();

} // namespace antscope::partitioning
