// The program that `minizinc --solver antscope` runs. Its flags and output are those of the FlatZinc
// standard.

#include "app/arguments/interrupt.hpp"
#include "app/arguments/run_arguments.hpp"
#include "core/cp/enumeration.hpp"
#include "core/io/modelling/solution_text.hpp"
#include "core/model/search_annotation.hpp"
#include "core/run/search.hpp"
#include "core/solvers/catalogue.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <charconv>
#include <cstdio>
#include <utility>

namespace antscope {
namespace {

constexpr std::int64_t unlimited = std::numeric_limits<std::int64_t>::max();

struct FlatZincArguments {
    std::string file;
    bool all = false;
    bool intermediate = false;
    bool statistics = false;
    bool freeSearch = false;
    std::int64_t solutions = 0;
    std::int64_t milliseconds = 0;
    std::uint64_t seed = 1;
    int threads = 1;
    std::string variant;
    std::vector<std::string> settings;
};

/// MiniZinc passes a seed as an unsigned number of 64 bits. A negative one wraps round, as it does there.
std::uint64_t seedFrom(const std::string& text) {
    std::uint64_t seed = 0;
    const char* const last = text.data() + text.size();
    if (const auto [end, error] = std::from_chars(text.data(), last, seed);
        error == std::errc() && end == last)
        return seed;
    if (const auto number = parseWholeNumber(text))
        return static_cast<std::uint64_t>(*number);
    throw UserError("-r must be a whole number of at most 64 bits, not " + inQuotes(text));
}

class FlatZincRun final : public Observer {
public:
    explicit FlatZincRun(const FlatZincArguments& arguments)
        : arguments_(arguments),
          problem_(std::make_shared<const Problem>(readProblem(arguments.file, {.kind = "flatzinc"}))) {}

    void run() {
        catchInterrupts();
        const bool wantsSeveral = arguments_.solutions > 1 || (arguments_.all && arguments_.solutions == 0);
        const bool complete = !problem_->objective && wantsSeveral ? enumerate() : search(askedSpec());
        if (complete)
            fmt::print("{}\n", printed_ > 0 ? "==========" : "=====UNSATISFIABLE=====");
        else if (printed_ == 0)
            fmt::print("=====UNKNOWN=====\n");
        if (!arguments_.statistics)
            return;
        printStatistic("nSolutions", printed_);
        printStatistic("variables", problem_->variableCount());
        printStatistic("solveTime", clock_.seconds());
        fmt::print("%%%mzn-stat-end\n");
    }

private:
    bool stopRequested() const override { return interrupted() || hasEnough(); }
    bool hasEnough() const { return arguments_.solutions > 0 && printed_ >= arguments_.solutions; }

    bool printsAsItGoes() const {
        return arguments_.all || arguments_.intermediate || arguments_.solutions > 0;
    }
    /// Null under -f.
    const SearchAnnotation* annotation() const {
        return arguments_.freeSearch ? nullptr : problem_->search.get();
    }
    /// Whoever lists solutions expects the model's own order, unless they have asked for another search.
    bool followsAnnotation() const {
        return annotation() != nullptr && printsAsItGoes() && arguments_.variant.empty() &&
               arguments_.settings.empty();
    }

    static bool isInModelsOrder(const Settings& settings) {
        return std::ranges::count(settings.specs(), "search", &SettingSpec::name) > 0 &&
               settings.choice("search") == "model";
    }

    void improved(Search& search) override {
        if (printsAsItGoes() && isInModelsOrder(search.spec().settings) && !hasEnough())
            printIfNew(search.result());
    }

    void cycleFinished(Search& search, const CycleReport& /*report*/) override {
        if (printsAsItGoes() && !hasEnough())
            printIfNew(search.result());
    }

    void printIfNew(const RunResult& result) {
        if (result.best && result.best->violated.empty() &&
            std::exchange(improvementsSeen_, result.improvements) != result.improvements)
            print(result.best->values);
    }

    void print(const Assignment& solution) {
        fmt::print("{}----------\n", flatZincSolutionText(*problem_, solution));
        std::fflush(stdout);
        ++printed_;
    }

    template <class Number>
    static void printStatistic(std::string_view name, Number value) {
        fmt::print("%%%mzn-stat: {}={}\n", name, value);
    }

    /// MiniZinc shows what a solver writes to the standard error.
    static void warn(const std::string& note) { fmt::print(stderr, "fzn-antscope: {}\n", note); }

    void warnOfUnsupportedAnnotations() const {
        if (arguments_.freeSearch)
            return;
        for (const std::string& name : problem_->unsupportedAnnotations)
            warn(unsupportedAnnotationNote(name));
    }

    RunSpec askedSpec() const {
        RunSpec spec(problem_, variantNamed(followsAnnotation()          ? "cpo"
                                            : arguments_.variant.empty() ? "cpo-aco"
                                                                         : arguments_.variant));
        if (followsAnnotation())
            spec.settings.assign("search=model");
        // With no time limit to take a share of, the paper's first phase would keep a large model waiting.
        if (spec.variant->id == "cpo-aco")
            spec.settings.assign("stale_cycles=20");
        for (const std::string& setting : arguments_.settings)
            spec.settings.assign(setting);
        return spec;
    }

    /// Both give whether the whole search space has been covered.
    bool enumerate() {
        warnOfUnsupportedAnnotations();
        if (!arguments_.variant.empty() || !arguments_.settings.empty())
            warn("Several solutions are listed by plain tree search, so --variant and --set have no effect.");
        const auto shouldStop = [this] {
            return interrupted() || (arguments_.milliseconds > 0 &&
                                     clock_.hasReached(static_cast<double>(arguments_.milliseconds) / 1000));
        };
        return cp::enumerateSolutions(
            *problem_, shouldStop,
            [this](const Assignment& solution) {
                print(solution);
                return !hasEnough();
            },
            annotation());
    }

    bool search(RunSpec spec) {
        if (printsAsItGoes() || isInModelsOrder(spec.settings))
            warnOfUnsupportedAnnotations();
        spec.seed = arguments_.seed;
        spec.threads = arguments_.threads;
        if (arguments_.milliseconds > 0)
            spec.limits.seconds =
                std::max(0.001, static_cast<double>(arguments_.milliseconds) / 1000 - clock_.seconds());
        else
            spec.limits.cycles = unlimited;
        spec.validate();
        const RunResult result = Search(spec, *this).runToEnd();
        if (!hasEnough())
            printIfNew(result);
        if (arguments_.statistics) {
            printStatistic("cycles", result.effort.cycles);
            printStatistic("ants", result.effort.ants);
            printStatistic("checks", result.effort.checks);
        }
        return result.status == Status::unsatisfiable ||
               (result.status == Status::optimal && problem_->objective);
    }

    const FlatZincArguments& arguments_;
    Stopwatch clock_{Stopwatch::Kind::wall};
    std::shared_ptr<const Problem> problem_;
    std::int64_t printed_ = 0;
    std::int64_t improvementsSeen_ = 0;
};

} // namespace
} // namespace antscope

int main(int argc, char** argv) {
    using namespace antscope;
    return reportingErrors("fzn-antscope", [&] {
        FlatZincArguments given;
        Command program("fzn-antscope", "Antscope as a FlatZinc solver, for MiniZinc to run.");
        program.text("FILE", "", given.file, "The FlatZinc", true);
        program.flag("-a", given.all, "Print all solutions, or where there is an objective, each better one");
        program.flag("-i", given.intermediate, "Print each better solution");
        program.integer("-n", given.solutions, 0, unlimited, "Stop after this many solutions");
        program.integer("-t", given.milliseconds, 0, unlimited, "Stop after this many milliseconds");
        program.custom(
            "-r", "N", [&](const std::string& text) { given.seed = seedFrom(text); }, "The random seed");
        program.integer("-p", given.threads, 1, 1024, "Threads for the ants of a cycle");
        program.flag("-s", given.statistics, "Print statistics");
        program.flag("-f", given.freeSearch,
                     "List solutions in any order, and not in that of the search annotation");
        program.text("--variant", "ID", given.variant,
                     "The algorithm (default: cpo-aco); see 'antscope-cli variants'");
        program.texts("--set", "NAME=VALUE", given.settings,
                      "Change a setting of the variant; may be repeated");
        if (const auto status = program.parse(argc, argv))
            return *status;
        FlatZincRun(given).run();
        return 0;
    });
}
