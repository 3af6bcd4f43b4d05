#pragma once

#include "core/model/problem.hpp"

namespace antscope {

/// Whether the text is a size n followed by just two n by n matrices.
bool fitsQaplibLayout(std::string_view text);

/// The cost of a permutation p is the sum of A[i][j] * B[p(i)][p(j)].
Problem readQaplib(std::string_view text);

} // namespace antscope
