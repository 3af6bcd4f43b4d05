#include "core/solvers/automatic/auto_solver.hpp"

#include "core/model/shapes.hpp"
#include "core/solvers/automatic/first_fit.hpp"
#include "core/support/errors.hpp"
#include "core/support/on_exit.hpp"

#include <atomic>
#include <set>

namespace antscope::automatic {
namespace {

/// Null where the problem has no structure for which there is one.
std::unique_ptr<LocalSearch> tailoredSearch(const Problem& problem, Structure structure, bool relaxation,
                                            const Probe& probe) {
    if (problem.carSequence)
        return lineSearch(problem);
    if (objectiveAs<TotalCost>(problem) != nullptr)
        return annealing(problem, probe);
    if (structure.valueEconomy)
        return paletteSearch(problem, *structure.valueEconomy, probe);
    if (structure.isCovering)
        return rowWeighting(problem);
    if (structure.colouring && structure.colouring->byDifferences && structure.colouring->colours >= 2)
        return tabucol(problem);
    if (structure.quadraticAssignment && structure.quadraticAssignment->isPermutation)
        return robustTabuSearch(problem, *structure.quadraticAssignment->sum);
    if (structure.independentSet)
        return numvc(std::move(*structure.independentSet));
    return structure.isKnapsack ? knapsackTabuSearch(problem, relaxation, probe) : nullptr;
}

/// Whether local search can look conflicts up in tables, rather than evaluate constraints.
bool hasOnlySmallBinaries(const Problem& problem) {
    constexpr int mostValues = 300;
    return problem.largestDomain() <= mostValues &&
           std::ranges::all_of(problem.constraints, [](const Constraint& constraint) {
               return constraint.scope.size() <= 2 ||
                      (constraint.as<AllDifferent>() != nullptr && constraint.scope.size() <= mostValues);
           });
}

/// Roughly the work of compiling any problem for conflictSearch(), and of building one assignment.
Ticks costOfFirstAnt(const Problem& problem) {
    double cost = 0;
    for (const Constraint& constraint : problem.constraints) {
        double largest = 1;
        for (const VariableId variable : constraint.scope)
            largest = std::max<double>(largest, problem.domain(variable).size());
        const double arity = sizeOf(constraint.scope);
        cost += largest * (arity == 2 ? std::min(largest, 3000.0)
                                      : 100 * arity * (constraint.as<AllDifferent>() != nullptr ? arity : 1));
    }
    return static_cast<Ticks>(std::min(cost, 1e15));
}

/// About as long as anyone should wait for a first assignment.
constexpr Ticks noticeableWork = 100'000'000;

/// Whether it takes that long to read the scopes, tabulate the binary constraints and improve one ant.
bool isLarge(const Problem& problem) {
    const auto* const quadratic = objectiveAs<QuadraticSum>(problem);
    const Ticks facilities = quadratic != nullptr ? quadratic->size : 0;
    Ticks work = 20 * problem.totalValues() + 12 * facilities * facilities * facilities;
    std::set<std::tuple<const Relation*, const Domain*, const Domain*>> tables;
    for (auto each = problem.constraints.begin(); each != problem.constraints.end() && work < noticeableWork;
         ++each) {
        work += 150 * std::ssize(each->scope);
        if (each->scope.size() != 2)
            continue;
        const Domain& first = problem.domain(each->scope[0]);
        const Domain& second = problem.domain(each->scope[1]);
        if (tables.emplace(each->relation.get(), &first, &second).second)
            work += Ticks{10} * first.size() * second.size();
    }
    return work >= noticeableWork;
}

} // namespace

AutoSolver::AutoSolver(const SolverSetup& setup, Probe& probe)
    : problem_(&setup.problem), seed_(setup.seed), options_(setup.settings), isLarge_(isLarge(setup.problem)),
      layout_(std::make_shared<const ValueLayout>(setup.problem)), pool_(setup.seed, setup.threads),
      ants_(*layout_, options_) {
    try {
        if (!isLarge_)
            setUp(probe);
    } catch (const Cancelled&) {
        keepBestOfCutCycle({}, probe);
        throw;
    }
}

void AutoSolver::setUp(Probe& probe) {
    isSetUp_ = true;
    Structure structure(*problem_);
    if (structure.isKnapsack && KnapsackProgramme::suits(*problem_))
        programme_.emplace(*problem_);
    localSearch_ = tailoredSearch(*problem_, std::move(structure), options_.relaxation, probe);
    if (!localSearch_ && !problem_->objective && hasOnlySmallBinaries(*problem_))
        localSearch_ = conflictSearch(*problem_, probe);
    hasTailoredSearch_ = localSearch_ != nullptr;
    if (!hasTailoredSearch_)
        budget_.charge(Part::ants, costOfFirstAnt(*problem_));
    budget_.charge(Part::tree, programme_ ? 0 : CompleteSearch::costToStart(*problem_));
    budget_.charge(Part::neighbourhoods, CompleteSearch::costToStart(*problem_));
    // Where all constraints are "not both", the relaxation sets every variable to 1/2, a useless bound.
    const bool hasLinearRows = std::ranges::any_of(
        problem_->constraints, [](const Constraint& row) { return row.as<Linear>() != nullptr; });
    if (options_.relaxation && hasLinearRows && LinearProgramme::suits(*problem_))
        linear_.emplace(*problem_);
    if (linear_ && isLarge_)
        budget_.charge(Part::linear, LinearSearch::costToStart(*problem_));
}

void AutoSolver::retune(const Settings& settings) {
    options_ = Options(settings);
    ants_.trails().store().setRule(options_.trailRule);
}

/// The part that suits the problem gets most work. The others get a small share, which grows if they gain.
PerPart<double> AutoSolver::weights() const {
    constexpr double minor = 0.08;
    const bool hasLinear = linear_ && !linear_->isOver() && !refuted_;
    const double forPropagation = hasTailoredSearch_ || hasLinear ? minor : 1;
    PerPart<double> weights{};
    weights[Part::neighbourhoods] = options_.neighbourhoods && hasSolution() ? forPropagation : 0;
    weights[Part::tree] = !options_.tree || refuted_ ? 0 : programme_ ? 1 : forPropagation;
    weights[Part::linear] = !hasLinear ? 0 : hasTailoredSearch_ ? minor : 1;
    const bool alone = std::ranges::max(weights) == 0;
    weights[Part::ants] = hasTailoredSearch_ || alone ? 1 : hasSolution() ? 0 : forPropagation / 3;
    return weights;
}

Ticks AutoSolver::antAllowance() const {
    constexpr int cyclesPerDoubling = 12;
    const LocalSearch::EffortRange effort = localSearch_->effort();
    const Ticks grown = budget_.spent(Part::ants) / (Ticks{cyclesPerDoubling} * options_.ants);
    return static_cast<Ticks>(
        options_.effort *
        static_cast<double>(std::clamp(grown, std::min(effort.least, effort.most), effort.most)));
}

/// On a large problem the first cycles have one ant. It goes on from the best so far, and may work as long as
/// all ants before it, so an answer comes early and little work is lost.
std::vector<AutoSolver::PlannedTask> AutoSolver::planAnts() const {
    if (const Ticks spent = budget_.spent(Part::ants); isLarge_ && spent < options_.ants * antAllowance())
        return {{.allowance = std::max(spent, antAllowance() / options_.ants),
                 .resumesTheBest = spent > 0 && options_.localSearch}};
    std::vector<PlannedTask> ants; // One in four tries the method that is behind.
    for (int ant = 0; ant < options_.ants; ++ant)
        ants.push_back(
            {.allowance = antAllowance(), .usesSecondMethod = (ant % 4 == 3) != secondMethodLeads_});
    if (localSearch_->walksOnPlateaus() && options_.localSearch && !best_.empty())
        ants.front() = {.allowance = 2 * options_.ants * antAllowance(), .resumesTheBest = true};
    return ants;
}

/// The long tasks come first, so that threads end a cycle together.
std::vector<AutoSolver::PlannedTask> AutoSolver::planCycle(Probe& probe) {
    if (!isSetUp_)
        setUp(probe);
    if (programme_ && programme_->hasGivenUp())
        programme_.reset();
    Ticks antsNeed = 0;
    for (const PlannedTask& ant : localSearch_ ? planAnts() : std::vector<PlannedTask>())
        antsNeed += ant.allowance;
    const PerPart<Ticks> allowances = budget_.plan(weights(), antsNeed, options_.effort);
    if (!localSearch_ && allowances[Part::ants] > 0)
        localSearch_ = conflictSearch(*problem_, probe);
    if (!tree_ && (programme_ ? 0 : allowances[Part::tree]) + allowances[Part::neighbourhoods] > 0)
        tree_.emplace(*problem_, seed_, probe);

    std::vector<PlannedTask> plan;
    for (const Part part : {Part::linear, Part::tree})
        if (allowances[part] > 0)
            plan.push_back({part, allowances[part]});
    if (allowances[Part::ants] > 0)
        std::ranges::move(planAnts(), std::back_inserter(plan));
    if (const Ticks allowance = allowances[Part::neighbourhoods]; allowance > 0) {
        constexpr Ticks worthATask = 2'000'000;
        const Ticks tasks = std::clamp<Ticks>(allowance / worthATask, 1, options_.ants);
        plan.insert(plan.end(), tasks,
                    {.part = Part::neighbourhoods, .allowance = allowance / tasks, .freeShare = freeShare_});
    }
    return plan;
}

void AutoSolver::perform(PlannedTask& planned, Task& task, const std::optional<Orderings>& orderings) {
    const ValueTrails* const trails = options_.memory ? &ants_.trails() : nullptr;
    auto& [localSearch, neighbourhoods] = scratch_.of(task);
    switch (planned.part) {
    case Part::ants:
        localSearch = localSearch ? std::move(localSearch) : localSearch_->copy();
        planned.parameters = ants_.drawParameters(task.random);
        task.usesSecondMethod = planned.usesSecondMethod;
        if (planned.resumesTheBest)
            ants_.resumeAnt(*localSearch, best_, task);
        else
            ants_.sendAnt(*localSearch, planned.parameters, options_, task);
        break;
    case Part::neighbourhoods:
        if (!neighbourhoods)
            neighbourhoods.emplace(*problem_, task.probe);
        neighbourhoods->work(task, {best_, trails, *orderings}, planned.freeShare);
        break;
    case Part::tree:
        programme_ ? programme_->work(task) : tree_->work(task, best_, trails);
        break;
    case Part::linear:
        linear_->work(task, hasSolution() ? std::optional(best_.score.loss) : std::nullopt);
        break;
    }
}

/// Tasks see only what was known when the cycle began, and none counts after the first that ends the run. So
/// the number of threads changes nothing.
void AutoSolver::runTasks(std::vector<PlannedTask>& plan, std::int64_t cycle, Probe& probe) {
    const auto orderings =
        plan.back().part == Part::neighbourhoods ? std::optional(tree_->orderings()) : std::nullopt;
    std::vector<std::atomic<bool>> ended(plan.size());
    const OnExit rest([this] { shares_.working.reset(); });

    pool_.send(sizeOf(plan), cycle, probe, [&](int number, AntContext& context) {
        PlannedTask& planned = plan[number];
        const auto isSuperseded = [&] {
            return std::any_of(ended.begin(), ended.begin() + number, std::identity());
        };
        if (isSuperseded())
            return std::span<const ValueIndex>();
        if (context.worker == 0) // Where tasks are watched, this worker does them all.
            shares_.working = planned.part;
        Task task(context, planned.allowance, isSuperseded);
        try {
            perform(planned, task, orderings);
        } catch (const Cancelled&) {
            planned.result.best = std::move(task.best);
            throw;
        }
        ++task.spent;
        ended[number] = problem_->objective ? task.exhausted : task.best.isSolution();
        planned.result = std::move(static_cast<TaskResult&>(task));
        return std::span<const ValueIndex>(planned.result.best.assignment);
    });
    if (const auto last = std::ranges::find_if(ended, [](bool ends) { return ends; }); last != ended.end())
        plan.resize(last - ended.begin() + 1);
}

/// Where the parts are slow to bring any assignment, a first fit gets a cycle of its own.
bool AutoSolver::needsFirstFit() const {
    return best_.empty() && (isLarge_ || budget_.spent() >= 2 * noticeableWork);
}

ScoredAssignment AutoSolver::makeFirstFit() const {
    Random random(seed_);
    return firstFit(*problem_, random);
}

CycleReport AutoSolver::runFirstFit(std::int64_t cycle, Probe& probe) {
    record(makeFirstFit(), Part::ants, cycle, probe);
    latest_ = best_.assignment;
    PerPart<Ticks> work{};
    work[Part::ants] = problem_->variableCount() + problem_->constraintCount();
    shares_.addWork(cycle, work);
    CycleTally tally(*problem_);
    tally.add(best_.score, 0);
    return tally.report();
}

void AutoSolver::keepBestOfCutCycle(const std::vector<PlannedTask>& plan, Probe& probe) const {
    const ScoredAssignment* leader = &best_;
    for (const PlannedTask& planned : plan)
        leader = planned.result.best.beats(*leader) ? &planned.result.best : leader;
    if (leader->empty())
        probe.improved(makeFirstFit().assignment);
    else if (leader != &best_)
        probe.improved(leader->assignment);
}

CycleReport AutoSolver::runCycle(std::int64_t cycle, Probe& probe) {
    if (problem_->variables.empty()) {
        probe.improved({});
        return {.exhausted = true};
    }
    if (needsFirstFit())
        return runFirstFit(cycle, probe);
    std::vector<PlannedTask> plan;
    try {
        plan = planCycle(probe);
        runTasks(plan, cycle, probe);
    } catch (const Cancelled&) {
        keepBestOfCutCycle(plan, probe);
        throw;
    }
    CycleReport report = gather(plan, cycle, probe);

    const bool proved = std::ranges::any_of(plan, &TaskResult::exhausted, &PlannedTask::result);
    if (proved && !hasSolution() && !problem_->objective && !std::exchange(refuted_, true))
        probe.marked("there is no solution");
    report.refuted = refuted_;
    report.exhausted = refuted_ ? hasGivenUp() : proved;
    return report;
}

CycleReport AutoSolver::gather(std::vector<PlannedTask>& plan, std::int64_t cycle, Probe& probe) {
    CycleTally tally(*problem_);
    PerPart<Ticks> work{};
    std::int64_t checks = 0;
    std::vector<ScoredAssignment> ants;
    const PlannedTask* leader = &plan.front();
    const PlannedTask* bestAnt = nullptr;
    for (const PlannedTask& planned : plan) {
        work[planned.part] += planned.result.spent;
        checks += planned.result.checks;
        leader = planned.result.best.beats(leader->result.best) ? &planned : leader;
        freeShare_ = planned.part == Part::neighbourhoods ? planned.freeShare : freeShare_;
        if (planned.part != Part::ants)
            continue;
        tally.add(planned.result.best.score, 0);
        ants.push_back(planned.result.best);
        ants_.addWeights(planned.result.addedWeights);
        bestAnt = bestAnt == nullptr || planned.result.best.beats(bestAnt->result.best) ? &planned : bestAnt;
    }
    const bool gained = leader->result.best.beats(best_);
    for (const Part part : allParts)
        budget_.settle(part, work[part], gained && leader->part == part);
    shares_.addWork(cycle, work);
    if (gained)
        record(leader->result.best, leader->part, cycle, probe);
    compareMethods(plan);

    // Without ants the trails follow the best solution, and so tell which of its values have long been in it.
    const ScoredAssignment& rewarded = gained || bestAnt == nullptr ? best_ : bestAnt->result.best;
    if (gained || bestAnt != nullptr || !hasTailoredSearch_) {
        latest_ = rewarded.assignment;
        ants_.learn(rewarded, std::move(ants),
                    bestAnt != nullptr ? std::optional(bestAnt->parameters) : std::nullopt, options_,
                    probe.startUpdate());
    }
    CycleReport report = tally.report();
    report.checks = checks;
    return report;
}

/// The second method leads only where even its worst ant has beaten the first method's best.
void AutoSolver::compareMethods(const std::vector<PlannedTask>& plan) {
    std::optional<Score> bestOfFirst;
    std::optional<Score> worstOfSecond;
    for (const PlannedTask& planned : plan) {
        const Score& score = planned.result.best.score;
        if (planned.part == Part::ants && planned.usesSecondMethod)
            worstOfSecond = std::max(score, worstOfSecond.value_or(score));
        else if (planned.part == Part::ants)
            bestOfFirst = std::min(score, bestOfFirst.value_or(score));
    }
    if (bestOfFirst && worstOfSecond)
        secondMethodLeads_ = *worstOfSecond < *bestOfFirst;
}

void AutoSolver::record(const ScoredAssignment& found, Part part, std::int64_t cycle, Probe& probe) {
    best_ = found;
    spentAtBest_ = budget_.spent();
    const auto& objective = problem_->objective;
    if (!objective || hasSolution())
        shares_.addNewBest({cycle, part,
                            objective ? objective->inFileUnits(static_cast<double>(found.score.loss))
                                      : found.score.violations});
    probe.improved(found.assignment);
}

/// For a problem proved to have no solution. One violation is then the optimum. With more, no optimum can be
/// proved, so the search ends once it has long found nothing better.
bool AutoSolver::hasGivenUp() const {
    constexpr double ticksPerVariable = 1e7;
    const double patience = options_.patience * std::max(3.0 * static_cast<double>(spentAtBest_),
                                                         ticksPerVariable * problem_->variableCount());
    return (!best_.empty() && best_.score.violations == 1) ||
           static_cast<double>(budget_.spent() - spentAtBest_) >= patience;
}

Snapshot AutoSolver::snapshot(const SnapshotRequest& /*request*/) const {
    Snapshot snapshot{.valueTrails = ants_.trails().perValue(), .current = latest_};
    if (shares_.working == Part::tree && !programme_) {
        Snapshot node = tree_->snapshot();
        snapshot.current = std::move(node.current);
        snapshot.failedConstraint = node.failedConstraint;
    }
    snapshot.publish(shares_);
    return snapshot;
}

} // namespace antscope::automatic
