#pragma once

#include "core/search/variant.hpp"

namespace antscope {

/// Every variant, in the order in which they are offered.
const std::vector<Variant>& catalogue();

/// Throws UserError, listing the variants, where there is no such one.
const Variant& variantNamed(std::string_view id);

/// The variant to run where the user names none.
const Variant& defaultVariantFor(const Problem& problem);

} // namespace antscope
