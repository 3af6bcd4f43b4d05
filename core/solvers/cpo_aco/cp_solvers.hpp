#pragma once

#include "core/solvers/cpo_aco/branch_and_bound.hpp"
#include "core/solvers/cpo_aco/sampling.hpp"

namespace antscope::cpo_aco {

/// The paper's CPO: branch and bound, with impacts to order variables and values.
class Cpo final : public Solver {
public:
    static Settings describe();

    Cpo(const SolverSetup& setup, Probe& probe)
        : core_(setup, probe), search_(core_.engine()), tree_(setup, core_.engine()) {}

    CycleReport runCycle(std::int64_t cycle, Probe& probe) override;
    Snapshot snapshot(const SnapshotRequest& /*request*/) const override {
        return core_.snapshot(tree_.searchInHand(search_));
    }

private:
    CpCore core_;
    cp::TreeSearch search_;
    BranchAndBound tree_;
};

/// Phase 1 samples solutions with ants; phase 2 is branch and bound, with their trails to order values.
class CpoAco final : public Solver {
public:
    static Settings describe();

    CpoAco(const SolverSetup& setup, Probe& probe);

    CycleReport runCycle(std::int64_t cycle, Probe& probe) override;
    Snapshot snapshot(const SnapshotRequest& request) const override;
    Diversity diversity() const override { return sampling_ ? colony_.diversity() : Diversity(); }

private:
    std::optional<std::string> reasonToEndSampling(Probe& probe) const;

    CpCore core_;
    cp::TreeSearch search_;
    Sampling colony_;
    BranchAndBound tree_;
    bool sampling_ = true;
    Settings settings_;
};

/// Ants that propagate and never backtrack (section 5.1). It proves nothing that the root does not.
class AntCp final : public Solver {
public:
    static Settings describe();

    AntCp(const SolverSetup& setup, Probe& probe)
        : core_(setup, probe), search_(core_.engine()), colony_(setup) {}

    CycleReport runCycle(std::int64_t cycle, Probe& probe) override;
    Snapshot snapshot(const SnapshotRequest& request) const override;
    Diversity diversity() const override { return colony_.diversity(); }

private:
    CpCore core_;
    cp::TreeSearch search_;
    Sampling colony_;
};

} // namespace antscope::cpo_aco
