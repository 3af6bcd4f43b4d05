#include "app/arguments/run_arguments.hpp"
#include "app/cli/commands.hpp"
#include "app/cli/interrupt.hpp"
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
    bool json = false;
    std::string trace;
};

/// Writes one row of CSV for each cycle.
class TraceFile {
public:
    explicit TraceFile(const std::string& path) : path_(path), file_(path) {
        file_ << "cycle,ants,checks,seconds,best,cycle_best,cycle_mean,distance,entropy,feasible_share\n";
        flush();
    }

    void add(const CurvePoint& point) {
        const auto cell = [](std::optional<double> value) {
            return value ? fmt::format("{:.15g}", *value) : "";
        };
        const Effort& effort = point.effort;
        file_ << fmt::format("{},{},{},{:.6f},{},{},{},{},{},{}\n", effort.cycles, effort.ants, effort.checks,
                             effort.seconds, cell(point.bestSoFar), cell(point.cycleBest),
                             cell(point.cycleMean), cell(point.diversity.distance),
                             cell(point.diversity.entropy), cell(point.feasibleShare));
    }

    void flush() {
        if (!file_.flush())
            throw UserError(fmt::format("{}: cannot write the trace: {}", path_, std::strerror(errno)));
    }

private:
    std::string path_;
    std::ofstream file_;
};

class TerminalObserver final : public Observer {
public:
    TerminalObserver(TraceFile* trace, bool showProgress) : trace_(trace), showProgress_(showProgress) {}

    bool stopRequested() const override { return interrupted(); }

    void cycleFinished(Search& search, const CycleReport& report) override {
        const RunResult& result = search.result();
        if (trace_ != nullptr)
            trace_->add(curvePointOf(*search.spec().problem, result, report, *search.solver()));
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
    bool showProgress_;
    double lastShown_ = 0;
};

void printReadable(const RunSpec& spec, const RunResult& result) {
    const Effort& effort = result.effort;
    fmt::print("{}: {} with seed {}\n", spec.problem->name, spec.variant->id, spec.seed);
    for (const std::string& note : result.notes)
        fmt::print("Note        {}\n", note);
    fmt::print("Result      {}\n", describeOutcome(*spec.problem, result));
    fmt::print("Effort      {}, {}, {}, {:.3f} s\n", counted(effort.cycles, "cycle"),
               counted(effort.ants, "ant"), counted(effort.checks, "check"), effort.seconds);
    if (!result.best)
        return;
    constexpr std::size_t mostShown = 120;
    const auto shown = std::span(result.best->values).first(std::min(mostShown, result.best->values.size()));
    fmt::print("Best found  in cycle {}, after {:.3f} s\n", withCommas(result.best->effort.cycles),
               result.best->effort.seconds);
    fmt::print("Assignment  {}{}\n", fmt::join(shown, " "),
               shown.size() < result.best->values.size() ? " ... (--json gives all of it)" : "");
}

void runSolve(const SolveArguments& arguments) {
    const Variant* named = arguments.variant.empty() ? nullptr : &variantNamed(arguments.variant);
    const auto problem = std::make_shared<const Problem>(readProblem(arguments.file, arguments.read));
    RunSpec spec(problem, named != nullptr ? *named : defaultVariantFor(*problem));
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
    const auto trace = arguments.trace.empty() ? nullptr : std::make_unique<TraceFile>(arguments.trace);
    TerminalObserver observer(trace.get(), !arguments.json && isatty(STDERR_FILENO) != 0);
    catchInterrupts();
    const RunResult result = Search(spec, observer).runToEnd();
    observer.clearProgress();

    if (arguments.json)
        fmt::print("{}\n", jsonText(toJson(spec, result)));
    else
        printReadable(spec, result);
    if (trace)
        trace->flush();
}

} // namespace

void addSolveCommand(Command& program) {
    const auto arguments = std::make_shared<SolveArguments>();
    Command command = program.subcommand("solve", "Run a variant on an instance");
    command.text("FILE", "", arguments->file, "The instance, plain or compressed", true);
    addReadOptions(command, arguments->read);
    command.text("--variant", "ID", arguments->variant, "The algorithm; see 'antscope-cli variants'");
    arguments->run.addTo(command);
    command.flag("--processor-time", arguments->processorTime,
                 "Count the run's own processor time, as the window and experiments do");
    command.flag("--json", arguments->json, "Print the result as one JSON object");
    command.text("--trace", "FILE.csv", arguments->trace, "Write one row for each cycle");
    command.onChosen([arguments] { runSolve(*arguments); });
}

} // namespace antscope
