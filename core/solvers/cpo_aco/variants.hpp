#pragma once

#include "core/search/variant.hpp"

namespace antscope::cpo_aco {

/// cpo-aco, cpo and ant-cp.
std::vector<Variant> variants();

} // namespace antscope::cpo_aco
