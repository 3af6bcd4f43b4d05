// Line and equation numbers are those of the focused paper's Algorithm 1 (Rojas-Morales, Riff and Neveu,
// 2018); sections are those of the reactive paper (Khichane, Albert and Solnon, 2009).

#include "core/solvers/ant_solver/ant_solver.hpp"

#include "core/colony/diversity.hpp"
#include "core/support/errors.hpp"

namespace antscope::ant_solver {

AntSolver::AntSolver(const SolverSetup& setup, Probe& probe)
    : options_(setup.settings), seed_(setup.seed),
      model_(std::make_shared<const ConflictModel>(setup.problem, probe)), crew_(setup.threads),
      ants_(crew_.workers(), Ant(*model_)), pheromone_(*model_, options_, probe) {
    if (options_.learning != Learning::none)
        learning_.emplace(options_.learning == Learning::colony ? 1 : setup.problem.variableCount(),
                          options_);
    if (options_.preprocess)
        sample_.emplace();
}

CycleReport AntSolver::runCycle(std::int64_t cycle, Probe& probe) {
    if (sample_)
        return preprocess(cycle, probe);

    Briefing briefing{options_, &pheromone_, options_.exponents, nullptr, probe};
    ParameterChoice colonyChoice;
    if (options_.learning == Learning::colony) { // Section 3.1
        Random random(seed_, cycle, 0);
        colonyChoice = learning_->draw(0, random);
        briefing.exponents = {static_cast<float>(colonyChoice.alpha), static_cast<float>(colonyChoice.beta)};
    } else if (options_.learning == Learning::variable) { // Section 3.2
        briefing.perVariable = &*learning_;
    }

    const CycleReport report = sendAnts(options_.ants, cycle, briefing, probe); // Lines 4 to 7

    pheromone_.store().evaporate(); // Line 8, equation 4
    pheromone_.deposit(depositingTour());

    if (options_.learning == Learning::colony)
        learning_->update({&colonyChoice, 1}, cycleBest_.reward());
    else if (options_.learning == Learning::variable)
        learning_->update(cycleBest_.parameters, cycleBest_.reward());
    return report;
}

const Tour& AntSolver::depositingTour() const {
    if (!options_.focusedDeposit)
        return cycleBest_;                                              // Equation 3
    return *std::ranges::min_element(tours_, {}, [](const Tour& tour) { // Equation 8
        return std::pair(tour.hardness, tour.cost());
    });
}

CycleReport AntSolver::preprocess(std::int64_t cycle, Probe& probe) {
    const float beta = learning_ ? static_cast<float>(options_.largestBeta) : options_.exponents.beta;
    const CycleReport report =
        sendAnts(options_.sampleSize, cycle, {options_, nullptr, {0, beta}, nullptr, probe}, probe);

    if (sample_->absorb(tours_, options_.sampleSize) <= options_.sampleGain) { // Line 1
        pheromone_.store().fill(options_.sampleBase);                          // Line 2
        for (const Tour& tour : sample_->tours()) {
            probe.throwIfStopped();
            pheromone_.deposit(tour);
        }
        sample_.reset();
        probe.marked("pre-processing ends");
    }
    return report;
}

CycleReport AntSolver::sendAnts(int count, std::int64_t cycle, const Briefing& briefing, Probe& probe) {
    tours_.resize(count);
    try {
        crew_.send(count, probe, [&](int ant, int worker, Probe* watcher) {
            Random random(seed_, cycle, ant + 1);
            ants_[worker].walk(briefing, random, tours_[ant], watcher);
            return std::span<const ValueIndex>(tours_[ant].assignment);
        });
    } catch (const Cancelled&) {
        // A cycle that is cut short counts for nothing, unless its ants are all there is to show.
        if (!fewestViolations_)
            for (const Tour& tour : tours_)
                if (!tour.assignment.empty())
                    offer(tour, probe);
        throw;
    }

    cycleBest_ = *std::ranges::min_element(tours_, {}, &Tour::cost);
    offer(cycleBest_, probe);

    CycleReport report{.ants = count, .best = cycleBest_.violations};
    double total = 0;
    for (const Tour& tour : tours_) {
        report.checks += tour.checks;
        total += tour.violations;
    }
    report.mean = total / count;
    return report;
}

void AntSolver::offer(const Tour& tour, Probe& probe) {
    if (fewestViolations_ && *fewestViolations_ <= tour.violations)
        return;
    fewestViolations_ = tour.violations;
    probe.improved(tour.assignment);
}

Snapshot AntSolver::snapshot(const SnapshotRequest& request) const {
    Snapshot snapshot;
    snapshot.current = cycleBest_.assignment;
    snapshot.valueTrails = pheromone_.perValue(cycleBest_.assignment);
    snapshot.trailsAreOnPairs = pheromone_.pairs().has_value();
    if (pheromone_.pairs() && request.pairWindow)
        snapshot.pairTrails = pheromone_.pairs()->tile(*request.pairWindow);
    return snapshot;
}

Diversity AntSolver::diversity() const {
    std::vector<std::span<const ValueIndex>> assignments;
    for (const Tour& tour : tours_)
        if (!tour.assignment.empty())
            assignments.emplace_back(tour.assignment);
    return {meanDistance(model_->layout(), assignments),
            trailEntropy(model_->layout(), pheromone_.perValue(cycleBest_.assignment))};
}

std::optional<ParameterOdds> AntSolver::parameterOdds() const {
    return learning_ ? std::optional(learning_->odds()) : std::nullopt;
}

} // namespace antscope::ant_solver
