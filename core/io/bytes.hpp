#pragma once

// From a file to text: reading, unpacking and decoding, in one place for every format.

#include "core/support/progress.hpp"

#include <filesystem>
#include <string>

namespace antscope {

/// Throws ParseError where the file cannot be read.
std::string readBytes(const std::filesystem::path& path);

/// Undoes gzip, bzip2, xz, lzma or zip, recognised from the content. Other bytes come back as they are.
std::string unpacked(std::string bytes, const Progress& progress);

/// UTF-8 with '\n' line ends, from UTF-8, UTF-16 or Latin-1 with any line ends.
std::string decodedText(std::string bytes);

/// With those above it, unless it exists. Throws UserError.
void makeFolder(const std::filesystem::path& folder);

/// Replaces the file in one step, so that a failure leaves an earlier one whole. Throws UserError.
void writeFile(const std::filesystem::path& path, std::string_view content);

} // namespace antscope
