#pragma once

namespace antscope {

/// Which vector instructions the tuned kernels use. Results are the same under both.
enum class VectorWidth { baseline, wide };

/// `wide` (AVX2) where the processor has it, unless ANTSCOPE_VECTORS=baseline is in the environment.
VectorWidth detectVectorWidth();

/// Read by every kernel call. Change it only while no solver runs.
inline VectorWidth activeVectorWidth = detectVectorWidth();

#if defined(__x86_64__)
template <class Kernel>
[[gnu::target("avx2,bmi,bmi2,popcnt"), gnu::flatten]] auto runWithWideVectors(const Kernel& kernel) {
    return kernel();
}
#endif

/// Compiles `kernel`, with all it calls, once for each width, and runs the active one.
template <class Kernel>
auto runVectorised(const Kernel& kernel) {
#if defined(__x86_64__)
    if (activeVectorWidth == VectorWidth::wide)
        return runWithWideVectors(kernel);
#endif
    return kernel();
}

} // namespace antscope
