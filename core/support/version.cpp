#include "core/support/version.hpp"

namespace antscope {

std::string_view version() {
    return ANTSCOPE_VERSION;
}

} // namespace antscope
