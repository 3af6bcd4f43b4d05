#include "core/solvers/cpo_aco/branch_and_bound.hpp"

#include <cmath>

namespace antscope::cpo_aco {
namespace {

std::int64_t nextStride(std::int64_t stride, bool improved) {
    return improved ? std::min<std::int64_t>(2 * stride, largestValue)
                    : std::max<std::int64_t>(1, stride / 4);
}

} // namespace

std::vector<SettingSpec> BranchAndBound::describe() {
    return {
        SettingSpec::integer("failures", "First restart", 30, 1, 1e9,
                             "The search restarts after this many failures.")
            .fixedForRun()
            .markedOurs(),
        SettingSpec::real("growth", "Restart growth", 1.001, 1.0001, 10,
                          "Each restart may fail this many times more often than the last.")
            .markedOurs(),
        SettingSpec::real("proof_share", "Proof share", 0.25, 0, 10,
                          "Before each restart, a second search that never restarts goes on for this share "
                          "of its failures, so that small problems end with a proof.")
            .markedOurs(),
    };
}

BranchAndBound::BranchAndBound(const SolverSetup& setup, const cp::Engine& engine)
    : seed_(setup.seed), failureLimit_(setup.settings.integer("failures")),
      growth_(setup.settings.real("growth")), proofShare_(setup.settings.real("proof_share")),
      proof_(engine) {}

/// What the searches of one cycle share.
struct BranchAndBound::Cycle {
    CpCore& core;
    const cp::ValueOrder& order;
    Probe& probe;
    Random random;
    CycleTally tally;

    std::optional<std::int64_t> bestLoss() const {
        return core.best() ? std::optional(core.best()->loss) : std::nullopt;
    }
};

bool BranchAndBound::searchFor(Cycle& cycle, cp::TreeSearch& tree, std::int64_t failuresLeft,
                               std::int64_t stride) const {
    using enum cp::TreeSearch::Outcome;
    CpCore& core = cycle.core;
    const auto lossAtStart = cycle.bestLoss();
    while (failuresLeft > 0) {
        auto context = core.context(cycle.order, proving_ ? CpCore::Aim::prove : CpCore::Aim::improve,
                                    cycle.random, cycle.probe);
        if (lossAtStart)
            context.lossToBeat = std::min(*context.lossToBeat, *lossAtStart - stride + 1);
        const auto outcome = tree.run(context, failuresLeft);
        if (outcome == solution || (!core.best() && !proving_))
            core.collect(tree, outcome, cycle.tally, cycle.probe);
        if (outcome == exhausted || (outcome == solution && !core.engine().problem().objective))
            return context.lossToBeat == cycle.bestLoss() || outcome == solution;
    }
    return false;
}

CycleReport BranchAndBound::runCycle(CpCore& core, cp::TreeSearch& search, const cp::ValueOrder& order,
                                     std::int64_t cycle, Probe& probe) {
    Cycle now{core, order, probe, Random(seed_, cycle), CycleTally(core.engine().problem())};
    const auto reportOf = [&](bool proved, bool restarted) {
        return CycleReport{.checks = search.takeNodeCount() + proof_.takeNodeCount(),
                           .best = now.tally.report().best,
                           .exhausted = proved,
                           .restarted = restarted};
    };

    // A model's search restarts only where it asks to. Otherwise each cycle takes its one tree a little
    // further.
    if (const SearchAnnotation* const annotation = core.engine().annotation()) {
        const auto& restarts = annotation->restarts;
        if (restarts_ == 0 && annotation->repeatsOneTree())
            probe.noted(
                "The model restarts after a constant number of failures, and always searches in the same "
                "order. Unless it finds a better solution, each restart therefore repeats the last.");
        if (++restarts_ == 1 || restarts)
            search.restart();
        return reportOf(
            searchFor(now, search, restarts ? restarts->failuresOf(restarts_) : failureLimit(), 1),
            restarts.has_value());
    }

    // It waits a few restarts, so that the top of its tree is chosen with impacts that have seen something.
    constexpr int restartsBeforeProof = 5;
    proving_ = restarts_++ >= restartsBeforeProof;
    const double failures =
        std::floor(failureLimit_) * static_cast<double>(core.followsFailures() ? luby(restarts_) : 1);
    bool proved =
        proving_ &&
        searchFor(
            now, proof_,
            static_cast<std::int64_t>((core.followsFailures() ? failures : failureLimit_) * proofShare_), 1);
    if (!proved) {
        proving_ = false;
        search.restart();
        const auto lossBefore = now.bestLoss();
        proved = searchFor(now, search, static_cast<std::int64_t>(std::min(failures, 1e15)), stride_);
        if (core.followsFailures() && lossBefore)
            stride_ = nextStride(stride_, now.bestLoss() != lossBefore);
    }
    failureLimit_ = std::min(failureLimit_ * growth_, 1e15);
    return reportOf(proved, true);
}

} // namespace antscope::cpo_aco
