#include "core/io/recognition/formats.hpp"

#include "core/io/celar/celar.hpp"
#include "core/io/cnf/dimacs_cnf.hpp"
#include "core/io/cnf/weighted_cnf.hpp"
#include "core/io/csplib/car_sequencing.hpp"
#include "core/io/flatzinc/flatzinc.hpp"
#include "core/io/graphs/edge_list.hpp"
#include "core/io/graphs/matrix_market.hpp"
#include "core/io/minizinc/minizinc.hpp"
#include "core/io/or_library/job_shop.hpp"
#include "core/io/or_library/knapsack.hpp"
#include "core/io/or_library/plain_knapsack.hpp"
#include "core/io/or_library/set_covering.hpp"
#include "core/io/or_library/set_partitioning.hpp"
#include "core/io/qaplib/qaplib.hpp"
#include "core/io/recognition/graph_questions.hpp"
#include "core/io/recognition/keyword_marks.hpp"
#include "core/io/recognition/matrix_marks.hpp"
#include "core/io/recognition/scheduling_marks.hpp"
#include "core/io/recognition/subset_marks.hpp"
#include "core/io/recognition/table_marks.hpp"
#include "core/io/tours/coordinates.hpp"
#include "core/io/tours/distance_matrix.hpp"
#include "core/io/tours/tsplib.hpp"
#include "core/io/weighted/wcsp.hpp"
#include "core/io/xcsp2/xcsp2_reader.hpp"
#include "core/io/xcsp3/xcsp3.hpp"
#include "core/io/xml/xml_document.hpp"

#include <algorithm>
#include <array>

namespace antscope {
namespace {

/// For a reader that knows its own keywords.
template <bool (*looksLikeIt)(std::string_view)>
Evidence bySignature(const Clues& clues) {
    return signatureIf(looksLikeIt(clues.text()));
}

Evidence flatZincEvidence(const Clues& clues) {
    const Source& source = clues.source();
    const ZincDialect dialect = zincDialectOf(source.content);
    return signatureIf(
        dialect == ZincDialect::flatZinc ||
        (dialect == ZincDialect::either && !source.hasExtension(".mzn") && source.options.data.empty()));
}

Evidence miniZincEvidence(const Clues& clues) {
    return signatureIf(zincDialectOf(clues.text()) != ZincDialect::neither);
}

Evidence dimacsGraphEvidence(const Clues& clues) {
    // A matrix has a row that starts like an edge, if it has a city E.
    return signatureIf(clues.source().isBinaryGraph ||
                       (looksLikeDimacsGraph(clues.text()) && !isSpreadsheetMatrix(clues.text())));
}

template <Problem (*read)(std::string_view, Progress&)>
Problem fromText(const Source& source) {
    return read(source.content, source.progress);
}

template <GraphFile (*read)(std::string_view, Progress&)>
Problem fromGraph(const Source& source) {
    return graphProblem(read(source.content, source.progress), source);
}

template <CityFile (*read)(std::string_view, Progress&)>
Problem fromCities(const Source& source) {
    return tourQuestion(read(source.content, source.progress), source.options);
}

Problem fromXcsp(const Source& source) {
    return (looksLikeXcsp3(source.content) ? readXcsp3 : readXcsp2)(source.content, source.progress);
}

Problem fromMiniZinc(const Source& source) {
    return readMiniZinc(source.content, source.path, source.options.data, source.progress);
}

Problem fromCelar(const Source& source) {
    const auto part = [&](std::string_view kind) {
        return celarPart(kind, source.path, source.companions, source.progress);
    };
    const CelarObjective objective = celarObjectiveNamed(source.options.objective);
    CelarParts parts{part("dom"), part("var")};
    try {
        if (objective == CelarObjective::interference || hasCelarPart("cst", source.path, source.companions))
            parts.costs = part("cst");
    } catch (const UserError&) { // Without its coefficients, the cst file gives only a note.
        if (objective == CelarObjective::interference)
            throw;
    }
    Problem problem = readCelar(source.content, parts, objective, source.progress);
    problem.name = source.companions.empty() ? celarInstanceName(source.path) : "";
    return problem;
}

/// Graphs of every kind are published in this format, so the default is worth a note.
Problem fromDimacsGraph(const Source& source) {
    Problem problem =
        source.isBinaryGraph ? fromGraph<readBinaryDimacsGraph>(source) : fromGraph<readDimacsGraph>(source);
    if (graphQuestionStatedBy(source) == nullptr)
        problem.notes.emplace_back("Nothing says what to find in this graph, so it is coloured "
                                   "(--as colouring); --as clique and --as independent-set ask otherwise.");
    return problem;
}

Problem fromQaplib(const Source& source) {
    return readQaplib(source.content);
}

template <Problem (*read)(std::string_view, int)>
Problem fromCollection(const Source& source) {
    return read(source.content, source.options.index.value_or(1));
}

Problem fromPlainKnapsack(const Source& source) {
    return readPlainKnapsack(source.content);
}

Problem fromCars(const Source& source) {
    return readCarSequencing(source.content, source.options.index);
}

constexpr std::string_view unreadGraph =
    "which Antscope cannot read yet; save it as an edge list or a DIMACS graph";
constexpr std::string_view noInstance = "and not an instance to solve";
constexpr std::string_view celarPiece = "which is only a part of it; open the ctr file or its folder";

constexpr std::array allFormats{
    // Known by their keywords.
    Format{Format::graph, "a graph in GraphML", graphMlEvidence, nullptr, unreadGraph},
    Format{"xcsp", "a constraint problem in XCSP", bySignature<looksLikeXml>, fromXcsp},
    Format{"", "a pseudo-Boolean problem in OPB format", opbEvidence},
    Format{"flatzinc", "a FlatZinc model", flatZincEvidence, fromText<readFlatZinc>},
    Format{"minizinc", "a MiniZinc model", miniZincEvidence, fromMiniZinc},
    Format{"cnf",
           "a satisfiability problem in DIMACS CNF",
           bySignature<looksLikeDimacsCnf>,
           fromText<readDimacsCnf>,
           {},
           true},
    Format{"celar", "a CELAR frequency assignment", bySignature<looksLikeCelarConstraints>, fromCelar},
    Format{Format::graph, "a DIMACS graph", dimacsGraphEvidence, fromDimacsGraph},
    Format{Format::graph, "a Matrix Market graph", bySignature<looksLikeMatrixMarket>,
           fromGraph<readMatrixMarket>},
    Format{Format::graph, "a graph in Graphviz's DOT language", dotEvidence, nullptr, unreadGraph},
    Format{Format::graph, "a graph in GML", gmlEvidence, nullptr, unreadGraph},
    Format{"cnf", "a Max-SAT problem of weighted clauses (WCNF)", wcnfEvidence, fromText<readWeightedCnf>},
    Format{"wcsp", "a weighted constraint problem in WCSP format", wcspEvidence, fromText<readWcsp>},
    Format{"wcsp", "a cost function network in CFN format", cfnEvidence},
    Format{"", "a linear program in MPS format", mpsEvidence},
    Format{"", "a linear program in LP format", lpEvidence},
    Format{
        "", "a tour in TSPLIB format", tsplibTourEvidence, nullptr,
        "and not an instance to solve; open its cities, and load it from the map's menu or with info --tour"},
    Format{"", "a vehicle routing problem in CVRPLIB format", cvrplibEvidence},
    Format{"tsp", "a travelling salesman problem in TSPLIB format", tsplibEvidence, fromCities<readTsplib>},
    Format{"", "a vehicle routing problem with time windows in Solomon's format", solomonEvidence},
    Format{"", "the objective (cst) of a CELAR instance", celarObjectiveEvidence, nullptr, celarPiece},
    // Known by their headings, or by the shape and the values of their numbers.
    Format{"", "an open shop in Taillard's layout", taillardOpenShopEvidence, nullptr,
           "which Antscope solves only as a MiniZinc or XCSP3 model; --as job-shop reads it as a job shop"},
    Format{"job-shop", "a job shop in Taillard's layout", taillardJobShopEvidence,
           fromCollection<readTaillardJobShop>},
    Format{"", "a flow shop in Taillard's layout", taillardFlowShopEvidence},
    Format{Format::graph, "an edge list", edgeListEvidence, fromGraph<readEdgeList>},
    Format{
        "knapsack", "a multidimensional knapsack", knapsackEvidence, fromCollection<readKnapsack>, {}, true},
    Format{"qap", "a quadratic assignment problem", qaplibEvidence, fromQaplib},
    Format{"partition", "a set partitioning problem", partitioningEvidence, fromText<readSetPartitioning>},
    Format{"cover", "a set covering problem", coveringEvidence, fromText<readSetCovering>},
    Format{"knapsack", "a plain 0/1 knapsack", plainKnapsackEvidence, fromPlainKnapsack},
    Format{"knapsack", "a table of weights and profits with no capacity", itemTableEvidence, nullptr,
           "so it is not yet a knapsack; put a line 'ITEMS CAPACITY' above it, and leave only those two "
           "columns"},
    Format{"job-shop", "a job shop in OR-Library's layout", jobShopEvidence, fromCollection<readJobShop>},
    Format{"", "a flow shop in OR-Library's layout", flowShopEvidence, nullptr,
           "which Antscope cannot solve yet; --as job-shop lets each machine take the jobs in an order of "
           "its own"},
    Format{"car-sequencing", "a car sequencing problem", carSequencingEvidence, fromCars},
    Format{Format::graph, "a graph in METIS format", metisEvidence, nullptr, unreadGraph},
    Format{Format::graph, "the adjacency matrix of a graph", adjacencyMatrixEvidence, nullptr, unreadGraph},
    Format{"tsp", "a distance matrix for a tour", distanceMatrixEvidence, fromCities<readDistanceMatrix>},
    Format{"tsp", "a list of coordinates for a tour of cities", coordinatesEvidence,
           fromCities<readCoordinates>},
    Format{"", "a permutation, such as a QAPLIB solution", permutationEvidence, nullptr, noInstance},
    Format{"", "the var file of a CELAR instance", celarVariablesEvidence, nullptr, celarPiece},
    Format{"", "the dom file of a CELAR instance", celarDomainsEvidence, nullptr, celarPiece},
};

} // namespace

bool Format::answersTo(std::string_view asked) const {
    return isGraph() ? graphQuestionOfKind(asked) != nullptr : !kind.empty() && kind == asked;
}

std::string_view Format::kindFor(const Source& source) const {
    return isGraph() ? graphQuestionFor(source).kind : kind;
}

std::span<const Format> formats() {
    return allFormats;
}

std::vector<std::string> readableKinds() {
    std::vector<std::string> kinds;
    for (const Format& format : formats())
        if (format.isReadable() && !format.isGraph() && std::ranges::count(kinds, format.kind) == 0)
            kinds.emplace_back(format.kind);
    for (const GraphQuestion& question : graphQuestions())
        kinds.emplace_back(question.kind);
    return kinds;
}

} // namespace antscope
