#include "core/io/formats.hpp"

#include "core/io/bytes.hpp"
#include "core/io/celar.hpp"
#include "core/io/dimacs_graph.hpp"
#include "core/io/xcsp2_reader.hpp"
#include "core/model/colouring.hpp"
#include "core/support/text.hpp"

#include <array>

namespace antscope {
namespace {

bool isGraph(const Source& source) {
    return source.isBinaryGraph || looksLikeDimacsGraph(source.content);
}

/// Reads a graph, and lets `pose` say what is asked of it.
template <class Pose>
Problem readGraphProblem(const Source& source, const Pose& pose) {
    const DimacsGraph file = source.isBinaryGraph ? readBinaryDimacsGraph(source.content, source.progress)
                                                  : readDimacsGraph(source.content, source.progress);
    Problem problem = pose(file.graph);
    problem.notes.insert(problem.notes.end(), file.notes.begin(), file.notes.end());
    return problem;
}

Problem readColouring(const Source& source) {
    return readGraphProblem(
        source, [&](const Graph& graph) { return colouringProblem(graph, source.options.colours); });
}

constexpr std::array allFormats{
    Format{"xcsp", [](const Source& source) { return looksLikeXml(source.content); },
           [](const Source& source) { return readXcsp2(source.content, source.progress); }},
    Format{"colouring", isGraph, readColouring},
    Format{"celar", [](const Source& source) { return looksLikeCelarConstraints(source.content); },
           [](const Source& source) { return readCelar(source.content, source.path, source.progress); }},
};

} // namespace

Source::Source(std::string unpackedBytes, std::filesystem::path from, const ReadOptions& given,
               Progress& watcher)
    : path(std::move(from)), options(given), progress(watcher),
      isBinaryGraph(looksLikeBinaryDimacsGraph(unpackedBytes)),
      content(isBinaryGraph ? std::move(unpackedBytes) : decodedText(std::move(unpackedBytes))) {}

bool Source::hasExtension(std::string_view extension) const {
    return (lowerCase(path.filename().string()) + ".").find(std::string(extension) + ".") !=
           std::string::npos;
}

std::span<const Format> formats() {
    return allFormats;
}

} // namespace antscope
