#include "core/solvers/automatic/tour_solver.hpp"

#include "core/model/evaluate.hpp"
#include "core/solvers/tours/explanations.hpp"
#include "core/solvers/tours/view_data.hpp"
#include "core/support/on_exit.hpp"

namespace antscope::automatic {
namespace {

constexpr int nearestCities = 12;

} // namespace

TourSolver::TourSolver(const SolverSetup& setup, Probe& probe)
    : problem_(&setup.problem), options_(setup.settings), pool_(setup.seed, setup.threads),
      trails_(
          std::make_shared<const tours::Roads>(problem_->tour, problem_->tour->cities, nearestCities, probe),
          options_.trailRule),
      tree_(setup.seed) {
    TourSolver::retune(setup.settings);
}

/// On a large problem there is time for only one chain of improvements.
void TourSolver::retune(const Settings& settings) {
    constexpr int citiesInAllTours = 1000;
    options_ = Options(settings);
    trails_.store().setRule(options_.trailRule);
    tours_.resize(std::clamp(citiesInAllTours / roads().nodes(), 1, options_.ants));
    states_.resize(tours_.size());
}

/// Its work, against the ants'. Only a small tree can be finished, unless no tour exists.
double TourSolver::treeShare() const {
    const int nodes = roads().nodes();
    if (!options_.tree || mapHasChanged_ || best_.empty())
        return 0;
    if (!best_.isSolution() || shorterIsForbidden_)
        return nodes <= 1000 ? 1 : 0;
    return nodes <= 20 ? 4 : nodes <= 40 ? 0.5 : 0;
}

CycleReport TourSolver::runCycle(std::int64_t cycle, Probe& probe) {
    const auto work =
        static_cast<Ticks>(options_.effort * std::clamp(static_cast<double>(spentByAnts_) / 16, 1e6, 1e8));
    const OnExit rest([this] { shares_.working.reset(); });
    shares_.working = Part::ants;
    const auto offerTours = [&] {
        for (const tours::Tour& tour : tours_)
            offer({tour.assignment, tour.score}, Part::ants, cycle, probe);
    };
    try {
        pool_.send(sizeOf(tours_), cycle, probe, [&](int ant, AntContext& context) {
            sendAnt(context, tours_[ant], states_[ant], work / sizeOf(tours_));
            return std::span<const ValueIndex>(tours_[ant].assignment);
        });
    } catch (const Cancelled&) {
        offerTours();
        throw;
    }
    offerTours();

    CycleTally tally(*problem_);
    PerPart<Ticks> done{};
    for (std::size_t ant = 0; ant < tours_.size(); ++ant) {
        tally.add(tours_[ant].score, states_[ant].spent / 12);
        done[Part::ants] += states_[ant].spent;
    }
    CycleReport report = tally.report();
    spentByAnts_ += done[Part::ants];
    shares_.working = Part::tree;
    const auto due = static_cast<Ticks>(treeShare() * static_cast<double>(spentByAnts_));
    const TaskResult found = tree_.workUpTo(due, *problem_, best_, {cycle, sizeOf(tours_) + 1}, probe);
    if (found.best.isSolution())
        offer(found.best, Part::tree, cycle, probe);
    done[Part::tree] = found.spent;
    report.checks += found.checks;
    report.exhausted = found.exhausted;
    shares_.addWork(cycle, done);
    shares_.working.reset();
    layTrails(probe.startUpdate());
    return report;
}

void TourSolver::sendAnt(AntContext& ant, tours::Tour& tour, AntState& state, Ticks allowance) {
    auto& [builder, localSearch] = scratch_.of(ant, roads().width());
    const bool isFirst = tour.assignment.empty();
    state.spent = Ticks{60} * roads().nodes();
    if (isFirst || !options_.localSearch ||
        state.idleKicks > Ticks{options_.staleCycles} * roads().nodes() / 2) {
        builder.walk({trails_, nearestCities, {options_.memory ? 1.0F : 0.0F, 3}, isFirst ? 1 : 0.5}, ant,
                     tour);
        tour.measure(roads());
        state = {.spent = 2 * state.spent};
    }
    // The first cycle only builds, so that there is an answer at once.
    if (isFirst || !options_.localSearch)
        return;
    localSearch.load(roads(), tour.order);
    const OnExit keep([&, &search = localSearch] { // Also where a stop cuts the search short.
        search.store(tour.order);
        tour.measure(roads());
        tour.listSlots(roads());
    });
    improve(ant, localSearch, state, allowance);
}

void TourSolver::improve(AntContext& ant, tours::EdgeExchange& search, AntState& state,
                         Ticks allowance) const {
    if (!std::exchange(state.isLocalOptimum, true)) {
        search.wakeWhereItDiffersFrom({});
        search.descend(tours::Moves::linKernighan, ant);
    }
    for (int kick = 1; (state.spent += search.takeWork()) < allowance; ++kick) {
        if (kick % 16 == 0)
            ant.probe.throwIfStopped();
        state.idleKicks = search.kickAndDescend(ant) > 0 ? 0 : state.idleKicks + 1;
    }
}

/// A model may bound the length, of which the ants know nothing; so a tour is recounted before it bounds the
/// tree.
void TourSolver::offer(const ScoredAssignment& found, Part part, std::int64_t cycle, Probe& probe) {
    if (!found.beats(best_))
        return;
    ScoredAssignment checked = found;
    if (found.isSolution())
        checked.score.violations =
            sizeOf(violatedConstraints(*problem_, valuesOf(*problem_, found.assignment)));
    shorterIsForbidden_ = shorterIsForbidden_ || (best_.isSolution() && checked.score.violations > 0);
    if (!checked.beats(best_))
        return;
    best_ = std::move(checked);
    if (best_.isSolution())
        shares_.addNewBest(
            {cycle, part, problem_->objective->inFileUnits(static_cast<double>(best_.score.loss))});
    probe.improved(best_.assignment);
}

void TourSolver::layTrails(const Watcher& watcher) {
    const tours::Tour& leader = *std::ranges::min_element(tours_, {}, &tours::Tour::score);
    const float amount = trails_.store().rule().settlingDeposit() / static_cast<float>(tours_.size());
    evaporate(trails_.store(), watcher);
    for (const tours::Tour& tour : tours_)
        deposit(trails_, tour, amount);
    watcher.tell([&] { return explainDeposit("every ant's tour", amount).with(leader.assignment); });
}

void TourSolver::changeMap(const std::shared_ptr<const Cities>& cities) {
    trails_.changeMap(cities, nearestCities);
    mapHasChanged_ = true;
    best_ = {};
    for (tours::Tour& tour : tours_)
        if (!tour.assignment.empty())
            tour.measure(roads());
    std::ranges::fill(states_, AntState());
}

Snapshot TourSolver::snapshot(const SnapshotRequest& /*request*/) const {
    Snapshot snapshot{.current = shares_.working == Part::tree && tree_.hasStarted()
                                     ? tree_.current()
                                     : std::ranges::min_element(tours_, {}, &tours::Tour::score)->assignment};
    tours::TourTrails shown{trails_.sharedRoads(), trails_.bySlot()};
    if (const Scratch* const watched = scratch_.watched())
        shown.lastMove = watched->localSearch.lastMove();
    snapshot.publish(std::move(shown));
    snapshot.publish(shares_);
    return snapshot;
}

Listing TourSolver::listing() const {
    Listing lines = tours::walkListing(" for each ant that has no tour, or is stuck:", true, false);
    lines.insert(lines.begin(), {"repeat:", &steps::betweenCycles});
    lines.insert(lines.end(), {{" for each ant, for a while:"},
                               {"  kick its tour; undo that if it does not pay", &tours::kickStep},
                               {"  exchange chains of edges that gain", &tours::exchangeStep}});
    std::ranges::copy(TreeBesideAnts::listing(" on a small problem, a complete search:"),
                      std::back_inserter(lines));
    return withUpdates({.leader = "every ant"}, std::move(lines), " note what each has found");
}

Diversity TourSolver::diversity() const {
    return {.distance = tours::meanTourDistance(tours_, roads().cities().symmetric),
            .branching = trails_.branchingFactor(nearestCities)};
}

} // namespace antscope::automatic
