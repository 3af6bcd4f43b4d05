#include "app/arguments/interrupt.hpp"
#include "app/arguments/run_arguments.hpp"
#include "app/cli/commands.hpp"
#include "core/io/files/bytes.hpp"
#include "core/io/minizinc/output_item.hpp"
#include "core/io/modelling/solution_text.hpp"
#include "core/io/readings.hpp"
#include "core/io/tours/tour_file.hpp"
#include "core/run/fewest_colours.hpp"
#include "core/run/json.hpp"
#include "core/run/search.hpp"
#include "core/run/wording.hpp"
#include "core/solvers/catalogue.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include <unistd.h>

#include <cstring>
#include <fstream>

namespace antscope {
namespace {

struct SolveArguments {
    std::string file;
    ReadOptions read;
    std::string variant;
    RunArguments run;
    bool processorTime = false;
    bool minimiseColours = false;
    bool json = false;
    bool competition = false;
    std::string trace;
    std::string saveTour;
};

/// Writes one row of CSV for each cycle.
class TraceFile {
public:
    explicit TraceFile(const std::string& path) : path_(path), file_(path) {
        file_ << "cycle,ants,checks,seconds,best,cycle_best,cycle_mean,distance,entropy,feasible_share,"
                 "branching\n";
        flush();
    }

    void add(const CurvePoint& point) {
        const auto cell = [](std::optional<double> value) {
            return value ? fmt::format("{:.15g}", *value) : "";
        };
        const Effort& effort = point.effort;
        file_ << fmt::format("{},{},{},{:.6f},{},{},{},{},{},{},{}\n", effort.cycles, effort.ants,
                             effort.checks, effort.seconds, cell(point.bestSoFar), cell(point.cycleBest),
                             cell(point.cycleMean), cell(point.diversity.distance),
                             cell(point.diversity.entropy), cell(point.feasibleShare),
                             cell(point.diversity.branching));
    }

    void flush() {
        if (!file_.flush())
            throw UserError(fmt::format("{}: cannot write the trace: {}", path_, std::strerror(errno)));
    }

private:
    std::string path_;
    std::ofstream file_;
};

/// The output that the XCSP3 competition asks of a solver.
class CompetitionLines {
public:
    explicit CompetitionLines(const Problem& problem) : problem_(problem) {}

    void printBound(const RunResult& result) {
        if (!result.best || !result.best->loss || result.best->loss == printedLoss_)
            return;
        printedLoss_ = result.best->loss;
        fmt::print("o {}\n", problem_.objective->describe(*printedLoss_));
        std::fflush(stdout);
    }

    void printAnswer(const RunResult& result) {
        printBound(result);
        for (const std::string& note : result.notes)
            fmt::print("c {}\n", note);
        if (result.status == Status::unknown || result.status == Status::unsatisfiable) {
            fmt::print("s {}\n", result.status == Status::unknown ? "UNKNOWN" : "UNSATISFIABLE");
            return;
        }
        const bool isOptimum = problem_.objective && result.status == Status::optimal;
        fmt::print("s {}\nv {}\n", isOptimum ? "OPTIMUM FOUND" : "SATISFIABLE",
                   instantiationText(problem_, result.best->values, isOptimum));
    }

private:
    const Problem& problem_;
    std::optional<std::int64_t> printedLoss_;
};

class TerminalObserver final : public Observer {
public:
    TerminalObserver(TraceFile* trace, CompetitionLines* lines, bool showProgress)
        : trace_(trace), lines_(lines), showProgress_(showProgress) {}

    bool stopRequested() const override { return interrupted(); }

    void cycleFinished(Search& search, const CycleReport& report) override {
        const RunResult& result = search.result();
        if (trace_ != nullptr)
            trace_->add(curvePointOf(*search.spec().problem, result, report, *search.solver()));
        if (lines_ != nullptr)
            lines_->printBound(result);
        if (!showProgress_ || result.effort.seconds < lastShown_ + 0.1)
            return;
        lastShown_ = result.effort.seconds;
        fmt::print(stderr, "\r{:.1f} s, cycle {}, best: {}\033[K", lastShown_,
                   withCommas(result.effort.cycles), describeBest(*search.spec().problem, result));
    }

    void clearProgress() const {
        if (lastShown_ > 0)
            fmt::print(stderr, "\r\033[K");
    }

private:
    TraceFile* trace_;
    CompetitionLines* lines_;
    bool showProgress_;
    double lastShown_ = 0;
};

void printReadable(const RunSpec& spec, const RunResult& result) {
    const Effort& effort = result.effort;
    fmt::print("{}: {}{} with seed {}\n", spec.problem->name, spec.variant->id,
               spec.preset.empty() ? "" : " under the preset " + spec.preset, spec.seed);
    fmt::print("Read as     {}\n", describeKind(*spec.problem));
    for (const std::string& note : result.notes)
        fmt::print("Note        {}\n", note);
    fmt::print("Result      {}\n", describeOutcome(*spec.problem, result));
    fmt::print("Effort      {}, {}, {}, {:.3f} s\n", counted(effort.cycles, "cycle"),
               result.nodes ? counted(*result.nodes, "node") : counted(effort.ants, "ant"),
               counted(effort.checks, "check"), effort.seconds);
    if (!result.best)
        return;
    fmt::print("Best found  in cycle {}, after {:.3f} s\n", withCommas(result.best->effort.cycles),
               result.best->effort.seconds);
    constexpr std::size_t mostNamed = 2000;
    if (!spec.problem->declarations.empty() && result.best->values.size() <= mostNamed) {
        fmt::print("{}", solutionText(*spec.problem, result.best->values));
        return;
    }
    constexpr std::size_t mostShown = 120;
    const std::vector<int> tour = spec.problem->tour && result.best->loss
                                      ? spec.problem->tour->numbersOf(result.best->values)
                                      : std::vector<int>();
    const std::span all = tour.empty() ? result.best->values : tour;
    fmt::print("{:<12}{}{}\n", tour.empty() ? "Assignment" : "Tour",
               fmt::join(all.first(std::min(mostShown, all.size())), " "),
               all.size() > mostShown ? " ... (--json gives all of it)" : "");
}

/// The result stands whether or not this succeeds.
void printOutputItem(const Problem& problem, const RunResult& result) {
    if (!hasOutputItem(problem) || !result.best || !result.best->violated.empty())
        return;
    std::fflush(stdout);
    try {
        Progress unwatched;
        const std::string text = outputItemText(problem, result.best->values, unwatched);
        fmt::print("Output\n{}{}", text, text.ends_with('\n') ? "" : "\n");
    } catch (const UserError& error) {
        fmt::print("Note        The output item cannot be shown: {}\n", error.what());
    }
}

/// `auto`; but settings that it does not have, such as alpha, are meant for the usual variant of a paper.
const Variant& unnamedVariantFor(const Problem& problem, const std::vector<std::string>& settings) {
    const Variant& automatic = variantNamed("auto");
    return automatic.settings.has(settings) ? automatic : defaultVariantFor(problem, settings);
}

/// The reader's own choice is one colour fewer than is known to be enough.
std::shared_ptr<const Problem> firstColouring(const Problem& problem, const SolveArguments& arguments) {
    if (!problem.colours)
        throw UserError(arguments.file + ": --minimise-colours was given, but this is not a graph to colour");
    return withColours(problem, arguments.read.colours.value_or(*problem.colours + 1));
}

void runSolve(const SolveArguments& arguments) {
    if (arguments.json && arguments.competition)
        throw UserError("--json and --competition cannot both be given");
    const Variant* named = arguments.variant.empty() ? nullptr : &variantNamed(arguments.variant);
    const auto problem = std::make_shared<const Problem>(readProblem(arguments.file, arguments.read));
    const Preset* const preset = arguments.run.preset;
    RunSpec spec(problem, named != nullptr    ? *named
                          : preset != nullptr ? preset->variantFor(*problem)
                                              : unnamedVariantFor(*problem, arguments.run.settings));
    if (preset != nullptr) {
        spec.settings = preset->settingsFor(*spec.variant);
        spec.preset = preset->id;
    }
    if (arguments.minimiseColours)
        spec.problem = firstColouring(*problem, arguments);
    for (const std::string& setting : arguments.run.settings)
        spec.settings.assign(setting);
    spec.seed = arguments.run.seed;
    spec.threads = arguments.run.threads;
    spec.limits = arguments.run.limits;
    spec.target = arguments.run.target;
    spec.clock = arguments.processorTime ? Stopwatch::Kind::processor : Stopwatch::Kind::wall;
    spec.validate();

    std::error_code unrelated;
    if (std::filesystem::equivalent(arguments.file, arguments.trace, unrelated))
        throw UserError(arguments.trace + ": the trace would overwrite the instance");
    if (!arguments.saveTour.empty()) {
        tourOf(*problem);
        if (std::filesystem::equivalent(arguments.file, arguments.saveTour, unrelated))
            throw UserError(arguments.saveTour + ": the tour would overwrite the instance");
    }
    const auto trace = arguments.trace.empty() ? nullptr : std::make_unique<TraceFile>(arguments.trace);
    CompetitionLines lines(*problem);
    TerminalObserver observer(trace.get(), arguments.competition ? &lines : nullptr,
                              !arguments.json && !arguments.competition && isatty(STDERR_FILENO) != 0);
    catchInterrupts();
    std::optional<FewestColours> fewest;
    if (arguments.minimiseColours)
        spec = fewest.emplace(minimiseColours(spec, observer)).spec;
    const RunResult result = fewest ? fewest->result : Search(spec, observer).runToEnd();
    observer.clearProgress();

    if (arguments.json)
        fmt::print("{}\n", jsonText(toJson(spec, result)));
    else if (arguments.competition)
        lines.printAnswer(result);
    else
        printReadable(spec, result);
    if (!arguments.json && !arguments.competition)
        printOutputItem(*problem, result);
    if (trace)
        trace->flush();
    if (!arguments.saveTour.empty() && result.best && result.best->loss)
        writeFile(arguments.saveTour, tourFileText(*problem, result.best->values));
}

} // namespace

void addSolveCommand(Command& program) {
    const auto arguments = std::make_shared<SolveArguments>();
    Command command = program.subcommand("solve", "Run a variant on an instance");
    command.text("FILE", "", arguments->file, "The instance, plain or compressed", true);
    addReadOptions(command, arguments->read);
    command.text("--variant", "ID", arguments->variant,
                 "The algorithm (default: auto); see 'antscope-cli variants'");
    arguments->run.addTo(command);
    command.flag("--processor-time", arguments->processorTime,
                 "Count the run's own processor time, as the window and experiments do");
    command.flag("--minimise-colours", arguments->minimiseColours,
                 "For a graph: take one colour away after each success");
    command.flag("--json", arguments->json, "Print the result as one JSON object");
    command.flag("--competition", arguments->competition,
                 "Print the o, s and v lines of the XCSP3 competition");
    command.text("--trace", "FILE.csv", arguments->trace, "Write one row for each cycle");
    command.text("--save-tour", "FILE.tour", arguments->saveTour, "Write the best tour, in TSPLIB's format");
    command.onChosen([arguments] { runSolve(*arguments); });
}

} // namespace antscope
