#include "live/run/recording.hpp"

#include "core/run/replayer.hpp"
#include "core/support/containers.hpp"

#include <algorithm>

namespace antscope {
namespace {

constexpr double secondsBetweenCheckpoints = 0.04;
/// In a long run, checkpoints may take one part in this many of the solver's time.
constexpr double workPerCheckpoint = 200;
/// The first ones may take more: they cost most, being written to fresh memory, and save most replaying.
constexpr double workPerEarlyCheckpoint = 25;
/// A jump that replays this long still feels immediate, so dear checkpoints need lie no closer together.
constexpr double secondsOfQuickReplay = 0.12;
constexpr double secondsToLookBack = 0.4;

} // namespace

Recording::Recording(RunSpec spec, std::shared_ptr<const Checkpoint> checkpoint,
                     std::shared_ptr<const History> whole)
    : spec_(std::move(spec)) {
    log_.interventions = spec_.interventions;
    log_.terms = spec_.terms();
    log_.past = spec_.replay.value_or(log_.past);
    log_.whole = std::move(whole);
    if (checkpoint)
        checkpoints_.add(std::move(checkpoint));
}

RunSpec Recording::loggedSpec() const {
    RunSpec spec = spec_;
    spec.interventions = log_.interventions;
    spec.replay = log_.past;
    return spec;
}

std::unique_ptr<Search> Recording::searchFrom(std::int64_t cycle, Observer& observer) const {
    const auto checkpoint = checkpoints_.upTo(cycle);
    return checkpoint ? std::make_unique<Search>(loggedSpec(), observer, *checkpoint)
                      : std::make_unique<Search>(loggedSpec(), observer, true);
}

std::unique_ptr<Search> Recording::resume(std::int64_t cycle, Observer& observer) {
    auto search = searchFrom(cycle, observer);
    nextCheckpointAt_ =
        search->solver() != nullptr ? search->result().effort.seconds + secondsBetweenCheckpoints : 0;
    return search;
}

void Recording::endPastAt(const RunResult& result, Ending ending) {
    log_.past = logUpTo(result, ending, log_.past);
    log_.whole.reset();
}

void Recording::note(const Search& search, int lanes) {
    const RunResult& result = search.result();
    if (search.over()) {
        endPastAt(result, result.wasCutShort() ? result.ending : Ending::none);
        checkpoints_.dropAfter(result.effort.cycles);
        std::erase_if(log_.interventions,
                      [&](const Intervention& each) { return each.moment.cycle > result.effort.cycles; });
        return;
    }
    if (result.effort.cycles > log_.past.cycles)
        endPastAt(result, Ending::none);
    if (result.effort.seconds < nextCheckpointAt_)
        return;
    const Stopwatch taking(Stopwatch::Kind::processor);
    checkpoints_.take(search);
    const double paid = std::min(taking.seconds(), secondsInAdvance_);
    secondsInAdvance_ -= paid;
    const double cost = taking.seconds() - paid;
    // Once they are being thinned, there is little use in taking them closer together than they are kept.
    const double keptApart = result.effort.seconds / std::max(1, sizeOf(checkpoints_.cycles()));
    const double wait = checkpoints_.isFilling() ? cost * workPerEarlyCheckpoint
                                                 : std::min(cost * workPerCheckpoint, keptApart);
    const double unnoticed =
        std::min(taking.seconds() * workPerCheckpoint, secondsOfQuickReplay / std::max(1, lanes));
    nextCheckpointAt_ = result.effort.seconds + std::max({secondsBetweenCheckpoints, unnoticed, wait});
}

void Recording::leave(const Search& search) {
    if (!log_.whole && search.result().effort.cycles >= log_.past.cycles)
        log_.whole = std::make_shared<const History>(*search.history());
    if (log_.past.ending == Ending::stopped) // Whoever rewinds a run may also take it further.
        log_.past.reopen();
}

void Recording::intervene(Search& search, const Steering& steering) {
    const Moment now = search.moment();
    const bool overrules = std::holds_alternative<Overrule>(steering);
    const Moment when = overrules ? now : now.roundedUp();
    auto& logged = log_.interventions;
    std::erase_if(logged, [&](const Intervention& each) {
        return each.moment != now.roundedUp() && (each.moment > now || (overrules && each.moment == now));
    });
    logged.insert(std::ranges::upper_bound(logged, when, {}, &Intervention::moment), {when, steering});

    endPastAt(search.result(), Ending::none);
    checkpoints_.dropAfter(now.cycle);
    search.rewrite(logged, log_.past);
}

void Recording::changeTerms(Search& search, const RunTerms& terms) {
    spec_ = loggedSpec();
    spec_.changeTerms(terms);
    log_.terms = terms;
    log_.past = *spec_.replay;
    search.changeTerms(terms, log_.past);
}

Moment Recording::stopBefore(const Moment& moment, Grain grain, const std::function<bool()>& stop) const {
    if (moment == Moment())
        return moment;
    const Moment goal =
        moment.isBetweenCycles() ? Moment{moment.cycle - 1, Probe::colony, Moment::antDone} : moment;
    if (grain == Grain::cycle)
        return {goal.cycle};
    if (grain == Grain::decision && goal.step > 1 && goal.step != Moment::antDone)
        return {goal.cycle, goal.ant, goal.step - 1};

    // How many steps went before is known only by taking them again.
    Moment last{goal.cycle};
    Replayer replayer(goal, stop);
    replayer.run(*searchFrom(goal.cycle, replayer), [&](const Search& search, Grain reached) {
        if (reached >= grain)
            last = std::max(last, search.moment());
    });
    return last;
}

WatchLog Recording::lookBack(const Watch& watch, std::int64_t cycle,
                             const std::function<bool()>& stop) const {
    std::vector<std::int64_t> starts = checkpoints_.cycles();
    std::erase_if(starts, [cycle](std::int64_t start) { return start == 0 || start >= cycle; });
    starts.insert(starts.begin(), 0);

    WatchLog samples(watch, cycle);
    const Stopwatch looking;
    for (std::size_t stretch = 0; stretch < starts.size(); ++stretch) {
        const double until =
            secondsToLookBack * static_cast<double>(stretch + 1) / static_cast<double>(starts.size());
        Replayer replayer({stretch + 1 < starts.size() ? starts[stretch + 1] : cycle},
                          [&] { return stop() || looking.hasReached(until); });
        const auto search = searchFrom(starts[stretch], replayer);
        samples.look(*search);
        replayer.run(*search, [&samples](const Search& passing, Grain reached) {
            if (reached == Grain::cycle)
                samples.look(passing);
        });
    }
    return samples;
}

} // namespace antscope
