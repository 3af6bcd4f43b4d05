#pragma once

// Logarithm and power of two from plain float operations. Unlike the C library's they give the same bits on
// every system, and a loop over them becomes vector code. Both are good to about 2 parts in 10^7.

#include <bit>
#include <cstdint>

namespace antscope {

/// For a finite x; 0 gives -127.
inline float portableLog2(float x) {
    constexpr std::int32_t halfRootTwo = 0x3F3504F3;
    const auto bits = std::bit_cast<std::int32_t>(x);
    const std::int32_t exponent = (bits - halfRootTwo) >> 23;
    const auto mantissa = std::bit_cast<float>(bits - exponent * (1 << 23)); // 0.707 to 1.414
    // log(m) = 2 artanh(s), as a series in s.
    const float s = (mantissa - 1) / (mantissa + 1);
    const float s2 = s * s;
    const float series = (2.885390082F + s2 * 0.961796694F) + s2 * s2 * (0.576584F + s2 * 0.434256F);
    return static_cast<float>(exponent) + s * series;
}

/// For x <= 0; below -125 it gives 0.
inline float portableExp2(float x) {
    const float bounded = x < -126 ? -126 : x;
    const auto whole = static_cast<std::int32_t>(bounded - 0.5F);
    const float f = bounded - static_cast<float>(whole); // -0.5 to 0.5
    const float f2 = f * f;
    // The Taylor series of 2^f.
    const float series = (1 + f * 0.693147181F) + f2 * (0.240226507F + f * 0.0555041087F) +
                         f2 * f2 * ((0.00961812911F + f * 0.00133335581F) + f2 * 0.000154035304F);
    const auto scale = std::bit_cast<float>((whole + 127) * (1 << 23));
    return (x < -125 ? 0 : scale) * series;
}

} // namespace antscope
