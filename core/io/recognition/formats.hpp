#pragma once

#include "core/io/recognition/clues.hpp"

#include <span>

namespace antscope {

/// A layout of files that Antscope knows, whether or not it can read it.
struct Format {
    /// The `kind` of every format of graphs, which stands for all the GraphQuestions.
    static constexpr std::string_view graph = "graph";

    std::string_view kind;  ///< As `--as` spells it; empty where it has no name there.
    std::string_view title; ///< What such a file is, to follow "this is".
    Evidence (*evidence)(const Clues&);
    Problem (*read)(const Source&) = nullptr;
    /// Follows the title where there is no reader.
    std::string_view refusal = "which Antscope cannot solve yet";
    bool isUsual = false; ///< Among those of its kind, where a file has the marks of none.

    bool isGraph() const { return kind == graph; }
    bool isReadable() const { return read != nullptr; }
    /// Whether `--as` with this word means this format, among others.
    bool answersTo(std::string_view asked) const;
    /// The kind of the problem that reading the file gives.
    std::string_view kindFor(const Source& source) const;
};

/// Every format. Of several with a signature in one file, the first counts.
std::span<const Format> formats();

/// What `--as` may say, each once.
std::vector<std::string> readableKinds();

} // namespace antscope
