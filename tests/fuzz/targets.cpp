#include "tests/fuzz/targets.hpp"

#include "core/experiment/plan.hpp"
#include "core/io/celar/celar.hpp"
#include "core/io/cnf/dimacs_cnf.hpp"
#include "core/io/cnf/weighted_cnf.hpp"
#include "core/io/csplib/car_sequencing.hpp"
#include "core/io/files/decoding.hpp"
#include "core/io/flatzinc/flatzinc.hpp"
#include "core/io/graphs/edge_list.hpp"
#include "core/io/minizinc/capitals.hpp"
#include "core/io/modelling/solution_text.hpp"
#include "core/io/or_library/job_shop.hpp"
#include "core/io/or_library/knapsack.hpp"
#include "core/io/or_library/plain_knapsack.hpp"
#include "core/io/or_library/set_covering.hpp"
#include "core/io/or_library/set_partitioning.hpp"
#include "core/io/qaplib/qaplib.hpp"
#include "core/io/recognition/recognise.hpp"
#include "core/io/text/untidy_json.hpp"
#include "core/io/tours/coordinates.hpp"
#include "core/io/tours/distance_matrix.hpp"
#include "core/io/tours/tsplib.hpp"
#include "core/io/weighted/wcsp.hpp"
#include "core/io/xcsp2/xcsp2_reader.hpp"
#include "core/io/xcsp3/xcsp3.hpp"
#include "core/model/evaluate.hpp"
#include "core/structure/car_sequences.hpp"
#include "core/structure/scheduling.hpp"
#include "core/workspace/workspace_file.hpp"
#include "live/lesson/lesson.hpp"

#include <boost/crc.hpp>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>

namespace antscope::testing {
namespace {

/// No parser finds a file here.
constexpr const char* nowhere = "/nonexistent/input";

void expect(bool holds, const char* what) {
    if (!holds)
        throw std::logic_error(what);
}

/// Evaluates the least and the greatest values, so that the sanitizers see any overflow or bad position.
/// The structures that every file is searched for are looked for too.
void exercise(Problem problem) {
    for (const Constraint& constraint : problem.constraints)
        for (const VariableId variable : constraint.scope)
            expect(variable >= 0 && variable < problem.variableCount(), "a scope names no variable");
    if (problem.hasEmptyDomain())
        return;
    problem.scheduling = findScheduling(problem);
    problem.carSequence = findCarSequence(problem);
    for (const auto end : {&Domain::min, &Domain::max}) {
        Assignment values;
        for (const Variable& variable : problem.variables)
            values.push_back((*variable.domain.*end)());
        violatedConstraints(problem, values);
        solutionText(problem, values);
        if (problem.objective)
            problem.objective->describe(problem.objective->loss(values));
    }
}

void exercise(const GraphFile& file) {
    expect(file.names.empty() || std::ssize(file.names) == file.graph.vertices, "a vertex has no name");
    for (const Graph::Edge& edge : file.graph.edges)
        expect(0 <= edge.from && edge.from < edge.to && edge.to < file.graph.vertices, "a stray edge");
}

template <auto read>
void fuzzReader(const std::string& bytes) {
    Progress unwatched;
    exercise(read(bytes, unwatched));
}

template <auto read>
void fuzzCities(const std::string& bytes) {
    Progress unwatched;
    exercise(tourQuestion(read(bytes, unwatched), {}));
}

/// Unpacking, decoding, every recogniser, and the reader that they choose.
void fuzzAnyFile(const std::string& bytes) {
    Progress unwatched;
    const ReadOptions options;
    const Source source(unpackedFiles(bytes, unwatched), nowhere, options, unwatched);
    const Format* const format = recognise(source).format;
    if (format->kind == "minizinc") // Another program does the rest.
        minizinc::withSmallKeywords(source.content);
    else
        exercise(format->read(source));
}

void fuzzGraph(const std::string& bytes) {
    (looksLikeBinaryDimacsGraph(bytes) ? fuzzReader<readBinaryDimacsGraph>
                                       : fuzzReader<readDimacsGraph>)(bytes);
}

/// The four files, parted by '@'. The length picks the objective.
void fuzzCelar(const std::string& bytes) {
    std::array<std::string, 4> files;
    std::size_t current = 0;
    for (const char letter : bytes) {
        if (letter == '@')
            current = (current + 1) % files.size();
        else
            files.at(current) += letter;
    }
    Progress unwatched;
    exercise(readCelar(files[0], {{"dom", files[2]}, {"var", files[1]}, CelarPart{"cst", files[3]}},
                       static_cast<CelarObjective>(bytes.size() % celarObjectiveNames.size()), unwatched));
}

/// The checksum is put right first, or hardly any input would get past it.
void fuzzWorkspace(const std::string& bytes) {
    Json file = Json::parse(strictJson(bytes), nullptr, false);
    if (!file.is_object() || !file.contains("content")) {
        parseWorkspace(bytes);
        return;
    }
    const std::string content = jsonText(file["content"]);
    boost::crc_32_type sum;
    sum.process_bytes(content.data(), content.size());
    file["crc32"] = sum.checksum();
    workspaceText(parseWorkspace(jsonText(file)));
}

void fuzzLesson(const std::string& bytes) {
    static const lesson::Vocabulary vocabulary{
        {"pheromone", "cover", "impacts", "domains", "tree", "graph", "convergence", "parameters", "picture",
         "difference", "tour", "roads", "bridge"},
        {"why", "history", "breakpoints"},
        {"setup", "pace", "timeline", "candidates", "wheel", "formula", "listing", "seeds"}};
    std::vector<std::string> faults;
    for (const lesson::Step& step : lesson::parseLesson(bytes, vocabulary).steps)
        step.text.render([](const std::string& /*name*/, int lane) { return lane - 1.0; }, faults);
}

constexpr std::array allFuzzTargets{
    FuzzTarget{"any-file", fuzzAnyFile},
    FuzzTarget{"xcsp2", fuzzReader<readXcsp2>},
    FuzzTarget{"xcsp3", fuzzReader<readXcsp3>},
    FuzzTarget{"flatzinc", fuzzReader<readFlatZinc>},
    FuzzTarget{"cnf", fuzzReader<readDimacsCnf>},
    FuzzTarget{"graph", fuzzGraph},
    FuzzTarget{"edge-list", fuzzReader<readEdgeList>},
    FuzzTarget{"celar", fuzzCelar},
    FuzzTarget{"knapsack", [](const std::string& bytes) { exercise(readKnapsack(bytes, 1)); }},
    FuzzTarget{"qap", [](const std::string& bytes) { exercise(readQaplib(bytes)); }},
    FuzzTarget{"partition", fuzzReader<readSetPartitioning>},
    FuzzTarget{"job-shop", [](const std::string& bytes) { exercise(readJobShop(bytes, 1)); }},
    FuzzTarget{"taillard", [](const std::string& bytes) { exercise(readTaillardJobShop(bytes, 1)); }},
    FuzzTarget{"cover", fuzzReader<readSetCovering>},
    FuzzTarget{"plain-knapsack", [](const std::string& bytes) { exercise(readPlainKnapsack(bytes)); }},
    FuzzTarget{"car-sequencing",
               [](const std::string& bytes) { exercise(readCarSequencing(bytes, std::nullopt)); }},
    FuzzTarget{"wcsp", fuzzReader<readWcsp>},
    FuzzTarget{"wcnf", fuzzReader<readWeightedCnf>},
    FuzzTarget{"tsplib", fuzzCities<readTsplib>},
    FuzzTarget{"coordinates", fuzzCities<readCoordinates>},
    FuzzTarget{"distance-matrix", fuzzCities<readDistanceMatrix>},
    FuzzTarget{"plan", [](const std::string& bytes) { parsePlan(decodedText(bytes), nowhere); }},
    FuzzTarget{"workspace", fuzzWorkspace},
    FuzzTarget{"lesson", fuzzLesson},
};

} // namespace

std::span<const FuzzTarget> fuzzTargets() {
    return allFuzzTargets;
}

} // namespace antscope::testing
