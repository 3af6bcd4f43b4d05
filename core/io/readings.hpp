#pragma once

// What a file is read as, or could be, in words.

#include "core/io/read_problem.hpp"
#include "core/io/recognition/reading.hpp"

namespace antscope {

/// "a graph to colour" for "colouring". Empty for a kind that no reader gives.
std::string_view describeKind(std::string_view kind);
/// The same, but it tells apart the problems that share a kind.
std::string_view describeKind(const Problem& problem);

/// The other ways to read a file that opens without being told its kind.
std::vector<Reading> otherReadings(std::string bytes, const std::filesystem::path& path,
                                   const ReadOptions& options, Progress& progress);

/// readProblemFromBytes() for the instance of a workspace. Where that records no kind, the saved runs belong
/// to the first layout that the numbers fit, so that one is taken, with a note if the evidence is against it.
Problem readSavedProblem(std::string bytes, const std::filesystem::path& path, const ReadOptions& options,
                         Progress& progress);

} // namespace antscope
