#pragma once

#include "core/search/variant.hpp"

namespace antscope::ant_solver {

/// as, as-t, fas, as-static, as-gpl and as-dpl.
std::vector<Variant> variants();

} // namespace antscope::ant_solver
