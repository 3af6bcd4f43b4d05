#include "core/io/read_problem.hpp"

#include "core/io/celar/celar.hpp"
#include "core/io/files/bytes.hpp"
#include "core/io/readings.hpp"
#include "core/io/recognition/by_count.hpp"
#include "core/io/recognition/graph_questions.hpp"
#include "core/io/recognition/recognise.hpp"
#include "core/structure/structure.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace antscope {
namespace {

/// Runs `read`, putting the file's name and the line in front of what it has to complain about.
template <class Read>
auto blamingFile(const std::filesystem::path& path, const Read& read) {
    try {
        return read();
    } catch (const ParseError& error) {
        throw UserError(error.messageFor(path.string()));
    } catch (const std::bad_alloc&) {
        throw UserError(path.string() + ": there is not enough memory to read this file");
    }
}

Problem readWith(const Format& format, const Source& source) {
    const ReadOptions& options = source.options;
    const std::string_view kind = format.kindFor(source);
    if (!options.data.empty() && kind != "minizinc")
        throw ParseError(fmt::format("data files were given, but the file is read as {}", kind));
    if (!options.mayRunPrograms && kind == "minizinc")
        throw ParseError("a MiniZinc model needs the minizinc program, and no program may be run from here");
    Problem problem = format.read(source);
    if (options.colours && !problem.colours)
        throw ParseError(fmt::format("a number of colours was given, but the file is read as {}", kind));
    if (options.index.value_or(problem.index) != problem.index)
        throw ParseError(
            fmt::format("instance {} was asked for, but the file holds only one", *options.index));
    if ((options.openPath || options.start) && kind != "tsp")
        throw ParseError(
            fmt::format("an open path or a start was asked for, but the file is read as {}", kind));
    if (!options.objective.empty() && kind != "celar")
        throw ParseError(fmt::format("an objective was given, but the file is read as {}", kind));
    findKindOfProblem(problem);
    problem.kind = kind;
    problem.name = problem.name.empty() ? source.path.filename().string() : problem.name;
    if (problem.instancesInFile.size() > 1) {
        problem.name += fmt::format(" #{}", problem.index);
        if (!options.index)
            problem.notes.push_back(
                problem.index == 1
                    ? fmt::format("This is the first of {} instances in the file.",
                                  problem.instancesInFile.size())
                    : fmt::format(
                          "This is number {} of {} instances in the file, and the first that is whole.",
                          problem.index, problem.instancesInFile.size()));
    }
    return problem;
}

Problem readChosenBy(Recognition (*choose)(const Source&), std::string bytes,
                     const std::filesystem::path& path, const ReadOptions& options, Progress& progress) {
    return blamingFile(path, [&] {
        const Source source(unpackedFiles(std::move(bytes), progress), path, options, progress);
        if (trimmed(source.content).empty())
            throw ParseError("the file is empty");
        const Recognition recognition = choose(source);
        Problem problem = readWith(*recognition.format, source);
        if (!recognition.note.empty())
            problem.notes.insert(problem.notes.begin(), recognition.note);
        return problem;
    });
}

} // namespace

std::vector<std::string> problemKinds() {
    return readableKinds();
}

std::string_view describeKind(const Problem& problem) {
    if (problem.kind == "cnf" && problem.objective)
        return "a Max-SAT problem of weighted clauses";
    return problem.kind == "knapsack" && problem.constraintCount() == 1 ? "a 0/1 knapsack"
                                                                        : describeKind(problem.kind);
}

std::string_view describeKind(std::string_view kind) {
    if (const GraphQuestion* question = graphQuestionOfKind(kind))
        return question->title;
    for (const auto& [several, title] :
         {std::pair("tsp", "a travelling salesman problem"), // These have several formats.
          {"job-shop", "a job shop"}})
        if (kind == several)
            return title;
    for (const Format& format : formats())
        if (format.isReadable() && format.answersTo(kind))
            return format.title;
    return {};
}

Problem readProblem(const std::filesystem::path& path, const ReadOptions& options, Progress& progress) {
    const auto file = blamingFile(path, [&] { return celarConstraintFileFor(path); });
    return readProblemFromBytes(blamingFile(file, [&] { return readBytes(file); }), file, options, progress);
}

Problem readProblem(const std::filesystem::path& path, const ReadOptions& options) {
    Progress unwatched;
    return readProblem(path, options, unwatched);
}

Problem readProblemFromBytes(std::string bytes, const std::filesystem::path& path, const ReadOptions& options,
                             Progress& progress) {
    return readChosenBy(recognise, std::move(bytes), path, options, progress);
}

Problem readSavedProblem(std::string bytes, const std::filesystem::path& path, const ReadOptions& options,
                         Progress& progress) {
    return readChosenBy(options.kind.empty() ? recogniseByCount : recognise, std::move(bytes), path, options,
                        progress);
}

std::vector<Reading> otherReadings(std::string bytes, const std::filesystem::path& path,
                                   const ReadOptions& options, Progress& progress) {
    return blamingFile(path, [&] {
        return recognise(Source(unpackedFiles(std::move(bytes), progress), path, options, progress)).others;
    });
}

} // namespace antscope
