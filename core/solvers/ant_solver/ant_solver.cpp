// Line and equation numbers are those of the focused paper's Algorithm 1 (Rojas-Morales, Riff and Neveu,
// 2018); sections are those of the reactive paper (Khichane, Albert and Solnon, 2009).

#include "core/solvers/ant_solver/ant_solver.hpp"

namespace antscope::ant_solver {

AntSolver::AntSolver(const SolverSetup& setup, Probe& probe)
    : options_(setup.settings), seed_(setup.seed),
      model_(std::make_shared<const ConflictModel>(setup.problem, probe)), colony_(setup, options_.update),
      pheromone_(*model_, options_, probe) {
    if (options_.learning != Learning::none)
        learning_.emplace(options_.learning == Learning::colony ? 1 : setup.problem.variableCount(),
                          options_.alphas, options_.betas, options_.parameterRule);
    if (!costFunctionsOf(setup.problem).empty())
        weights_ = CostNetwork::ofCostFunctions(setup.problem, probe);
    if (setup.problem.objective && !weights_)
        probe.noted("Ant Solver minimises violations; the objective only decides which ant is rewarded.");
    if (options_.preprocess)
        sample_.emplace();
    if (setup.settings.choice("search") == "model")
        if (const SearchAnnotation* const annotation = annotationToFollow(setup.problem, probe))
            annotation_ = std::make_shared<const SearchAnnotation>(annotation->onOwnVariables(setup.problem));
}

CycleReport AntSolver::runCycle(std::int64_t cycle, Probe& probe) {
    if (sample_)
        return preprocess(cycle, probe);

    Guidance guidance{options_, &pheromone_, options_.exponents, annotation_.get()};
    ParameterChoice colonyChoice;
    if (options_.learning == Learning::colony) { // Section 3.1
        Random random(seed_, cycle);
        colonyChoice = learning_->draw(0, random);
        guidance.exponents = colonyChoice.exponents();
    } else if (options_.learning == Learning::variable) { // Section 3.2
        guidance.perVariable = &*learning_;
    }

    // Lines 4 to 7 send the ants; line 8 updates the trails by equation 4.
    const CycleReport report =
        colony_.runCycle(options_, pheromone_, cycle, probe, walkBy(guidance), &Tour::depositRank);

    if (options_.learning == Learning::colony)
        learning_->update({&colonyChoice, 1}, colony_.best().quality());
    else if (options_.learning == Learning::variable)
        learning_->update(colony_.best().parameters, colony_.best().quality());
    return report;
}

CycleReport AntSolver::preprocess(std::int64_t cycle, Probe& probe) {
    const Guidance guidance{
        options_,
        nullptr,
        {0, learning_ ? static_cast<float>(options_.betas.last) : options_.exponents.beta},
        annotation_.get()};
    const CycleReport report = colony_.send(options_.sampleSize, cycle, probe, walkBy(guidance));

    if (sample_->absorb(colony_.ants(), options_.sampleSize) <= options_.sampleGain) { // Line 1
        pheromone_.store().fill(options_.sampleBase);                                  // Line 2
        for (const Tour& tour : sample_->tours()) {
            probe.throwIfStopped();
            deposit(pheromone_, tour, tour.quality());
        }
        probe.startUpdate().tell(explainFirstTrails);
        sample_.reset();
        probe.marked("pre-processing ends");
    }
    return report;
}

Snapshot AntSolver::snapshot(const SnapshotRequest& request) const {
    const auto& pairs = pheromone_.pairs();
    return {.valueTrails = pheromone_.perValue(colony_.best().assignment),
            .trailsAreOnPairs = pairs.has_value(),
            .pairTrails =
                pairs && request.pairWindow ? std::optional(pairs->tile(*request.pairWindow)) : std::nullopt,
            .current = colony_.best().assignment};
}

void AntSolver::retune(const Settings& settings) {
    options_ = Options(settings);
    pheromone_.store().setRule(options_.trails);
    if (learning_)
        learning_->setRule(options_.parameterRule);
}

Diversity AntSolver::diversity() const {
    return {meanDistance(model_->layout(), colony_.ants()),
            trailEntropy(model_->layout(), pheromone_.perValue(colony_.best().assignment))};
}

std::optional<ParameterOdds> AntSolver::parameterOdds() const {
    return learning_ ? std::optional(learning_->odds()) : std::nullopt;
}

} // namespace antscope::ant_solver
