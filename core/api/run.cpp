#include "core/api/run.hpp"

#include "core/api/well_formed.hpp"
#include "core/run/search.hpp"
#include "core/solvers/catalogue.hpp"
#include "core/structure/structure.hpp"
#include "core/support/containers.hpp"

namespace antscope {
namespace {

RunSpec specFrom(Problem problem, const RunOptions& options) {
    requireWellFormed(problem);
    if (options.threads < 1 || !(options.seconds.value_or(1) > 0) || options.cycles.value_or(1) < 1)
        throw UserError("threads, seconds and cycles must be above 0");
    findKindOfProblem(problem);
    RunSpec spec(std::make_shared<const Problem>(std::move(problem)), variantNamed(options.variant));
    for (const std::string& setting : options.settings)
        spec.settings.assign(setting);
    spec.seed = options.seed;
    spec.threads = options.threads;
    spec.limits = {.seconds = options.seconds, .cycles = options.cycles};
    spec.target = options.target;
    spec.validate();
    return spec;
}

} // namespace

struct Run::State {
    explicit State(RunSpec spec) : search(std::move(spec), nobody) { search.stopwatch().pause(); }

    Observer nobody;
    Search search;
};

Run::Run(Problem problem, const RunOptions& options)
    : state_(std::make_unique<State>(specFrom(std::move(problem), options))) {}

Run::Run(Run&& other) noexcept = default;
Run& Run::operator=(Run&& other) noexcept = default;
Run::~Run() = default;

bool Run::advance() {
    Search& search = state_->search;
    search.stopwatch().resume();
    search.advance();
    search.stopwatch().pause();
    return !search.over();
}

const RunResult& Run::finish() {
    while (advance()) {
    }
    return result();
}

const Problem& Run::problem() const {
    return *state_->search.spec().problem;
}

const RunResult& Run::result() const {
    return state_->search.result();
}

std::vector<std::vector<float>> Run::trails() const {
    const Solver* const solver = state_->search.solver();
    const PerValue all = solver != nullptr ? solver->snapshot({}).valueTrails : PerValue();
    std::vector<std::vector<float>> rows;
    for (auto next = all.begin(); next != all.end(); next += sizeOf(rows.back()))
        rows.emplace_back(next, next + problem().domain(sizeOf(rows)).size());
    return rows;
}

} // namespace antscope
