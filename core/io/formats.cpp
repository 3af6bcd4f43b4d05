#include "core/io/formats.hpp"

#include "core/io/bytes.hpp"
#include "core/io/celar.hpp"
#include "core/io/dimacs_graph.hpp"
#include "core/io/knapsack.hpp"
#include "core/io/limits.hpp"
#include "core/io/line_reader.hpp"
#include "core/io/qaplib.hpp"
#include "core/io/set_partitioning.hpp"
#include "core/io/xcsp2_reader.hpp"
#include "core/model/colouring.hpp"
#include "core/model/independent_set.hpp"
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

/// A graph does not say what is asked of it, but for the comment that our generators write; its name may.
bool isGraphFor(const Source& source, std::string_view kind, std::string_view extension) {
    return (source.hasExtension(extension) || source.content.starts_with(graphKindComment(kind))) &&
           isGraph(source);
}

Problem readClique(const Source& source) {
    return readGraphProblem(source, [](const Graph& graph) {
        if (std::int64_t{graph.vertices} * (graph.vertices - 1) / 2 - std::ssize(graph.edges) >
            limits::constraints)
            throw ParseError("the pairs of vertices that are not joined are more than the limit of " +
                             counted(limits::constraints, "constraint"));
        return independentSetProblem(complementOf(graph));
    });
}

constexpr std::array allFormats{
    Format{"xcsp", [](const Source& source) { return looksLikeXml(source.content); },
           [](const Source& source) { return readXcsp2(source.content, source.progress); }},
    Format{"independent-set",
           [](const Source& source) { return isGraphFor(source, "independent-set", ".mis"); },
           [](const Source& source) { return readGraphProblem(source, independentSetProblem); }},
    Format{"clique", [](const Source& source) { return isGraphFor(source, "clique", ".clq"); }, readClique},
    Format{"colouring", isGraph, readColouring},
    Format{"celar", [](const Source& source) { return looksLikeCelarConstraints(source.content); },
           [](const Source& source) { return readCelar(source.content, source.path, source.progress); }},
    Format{"qap", [](const Source& source) { return fitsQaplibLayout(source.content); },
           [](const Source& source) { return readQaplib(source.content); }},
    Format{"partition", [](const Source& source) { return fitsPartitioningLayout(source.content); },
           [](const Source& source) { return readSetPartitioning(source.content, source.progress); }},
    Format{
        "knapsack",
        [](const Source& source) {
            return hasNamedKnapsacks(source.content) || fitsKnapsackLayout(source.content);
        },
        [](const Source& source) { return readKnapsack(source.content, source.options.index.value_or(1)); }},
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

std::string_view likelyKindOfNumbers(const Source& source) {
    LineReader lines(source.content);
    const auto numbersOnNextLine = [&lines] {
        return lines.next() && std::ranges::all_of(lines.words(),
                                                   [](auto word) { return parseReal(word).has_value(); })
                   ? lines.words().size()
                   : 0;
    };
    const std::size_t first = numbersOnNextLine();
    const std::size_t second = numbersOnNextLine();
    if (first == 0 || first > 3 || second == 0)
        return {};
    if (source.hasExtension(".qap") || (first == 1 && second != 3))
        return "qap";
    return first == 2 ? "partition" : "knapsack";
}

std::span<const Format> formats() {
    return allFormats;
}

} // namespace antscope
