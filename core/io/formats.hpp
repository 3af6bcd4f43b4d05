#pragma once

#include "core/io/read_problem.hpp"

namespace antscope {

/// A file on its way to a reader.
struct Source {
    Source(std::string unpackedBytes, std::filesystem::path from, const ReadOptions& given,
           Progress& watcher);

    std::filesystem::path path;
    const ReadOptions& options;
    Progress& progress;
    bool isBinaryGraph;
    std::string content; ///< Decoded text, unless `isBinaryGraph`.

    /// Whether `extension` is among the name's extensions, as ".clq" is in "brock.CLQ.b".
    bool hasExtension(std::string_view extension) const;
};

struct Format {
    std::string_view kind;
    bool (*recognises)(const Source&);
    Problem (*read)(const Source&);
};

/// For a file of numbers that fits no layout, as when it is cut off: the kind that its first lines suggest,
/// whose reader can then say what is wrong. Empty for any other file.
std::string_view likelyKindOfNumbers(const Source& source);

/// Every format, in the order in which they are tried.
std::span<const Format> formats();

} // namespace antscope
