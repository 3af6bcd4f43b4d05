#pragma once

// CELAR frequency assignment, in the original layout and the one used in courses.

#include "core/model/problem.hpp"
#include "core/support/progress.hpp"

#include <filesystem>

namespace antscope {

/// Whether the text starts with rows like "13 14 D = 238" or "0 79 > 56".
bool looksLikeCelarConstraints(std::string_view text);

/// The one file of the folder whose name starts with "ctr". Throws ParseError.
std::filesystem::path celarConstraintFileIn(const std::filesystem::path& folder);

/// The file at `path` and, where that is a CELAR folder or constraint file, the others that belong to it.
std::vector<std::filesystem::path> filesOfInstance(const std::filesystem::path& path);

/// Reads the var and dom files that lie beside `path`, the file from which `constraints` came. Each
/// constraint counts one, whatever its priority.
Problem readCelar(std::string_view constraints, const std::filesystem::path& path, Progress& progress);

} // namespace antscope
