#pragma once

#include <string_view>

namespace antscope {

std::string_view version();

} // namespace antscope
