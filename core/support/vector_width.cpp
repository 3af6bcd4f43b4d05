#include "core/support/vector_width.hpp"

#include <cstdlib>
#include <string_view>

namespace antscope {

VectorWidth detectVectorWidth() {
    const char* const asked = std::getenv("ANTSCOPE_VECTORS");
    if (asked != nullptr && std::string_view(asked) == "baseline")
        return VectorWidth::baseline;
#if defined(__x86_64__)
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2"))
        return VectorWidth::wide;
#endif
    return VectorWidth::baseline;
}

} // namespace antscope
