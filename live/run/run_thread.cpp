#include "live/run/run_thread.hpp"

#include "core/model/evaluate.hpp"
#include "core/support/containers.hpp"
#include "core/support/errors.hpp"
#include "live/run/breakpoints.hpp"
#include "live/run/thread_priority.hpp"

#include <utility>

namespace antscope {
namespace {

using namespace std::chrono_literals;

constexpr auto shortestFrameInterval = 15ms;
/// Flat out, capturing frames may take one part in this many of the solver's time.
constexpr int workPerCapture = 30;
/// A replay that takes longer than this tells how far it has come.
constexpr auto progressInterval = 200ms;

} // namespace

RunThread::RunThread(RunSpec spec, const StartingPoint& start, RunControl& control,
                     std::shared_ptr<Race> race, std::uint64_t number)
    : control_(control), number_(number), race_(std::move(race)),
      recording_(std::move(spec), start.checkpoint, start.preview ? start.preview->log.whole : nullptr),
      pacer_(race_, number_), mismatchWith_(start.mismatchWith) {
    Frame first = start.preview ? *start.preview : Frame();
    first.runNumber = number_;
    first.state = start.preview ? RunState::seeking : RunState::compiling;
    first.log = recording_.log();
    control_.frame = std::make_shared<const Frame>(std::move(first));
    race_->report(number_, {});
}

void RunThread::work() {
    giveWayToTheWindow();
    try {
        while (!isRetired(control_.phase())) {
            Lock lock(control_.mutex);
            const Moment goal = control_.destination.value_or(Moment());
            if (hasUnseenSeek(control_.phase()))
                noteSeekSeen();
            control_.refreshGrain();
            lock.unlock();
            nextFrameAt_ = Clock::now() + progressInterval;
            follow(*recording_.resume(goal.cycle, *this));
        }
    } catch (...) {
        const std::scoped_lock lock(control_.mutex);
        Frame failed = *control_.frame;
        failed.state = RunState::failed;
        failed.failure = describeCaughtFailure();
        control_.frame = std::make_shared<const Frame>(std::move(failed));
    }
    race_->leave(number_);
    const std::scoped_lock lock(control_.mutex);
    control_.apply(PhaseEvent::threadEnds);
}

/// Returns when the run is retired or rewound.
void RunThread::follow(Search& search) {
    try {
        search.prepare();
        if (!search.over())
            cycleFinished(search, {});
        do {
            search.runToEnd();
            recording_.note(search, race_->size());
            race_->leave(number_);
            holdAt(search, Grain::cycle, {});
        } while (!search.over()); // A limit has been raised.
    } catch (const Rewind&) {
        recording_.leave(search);
    }
}

void RunThread::antStarting(Search& search) {
    if (control_.phase() == Phase::following)
        return;
    const std::scoped_lock lock(control_.mutex);
    if (control_.destination)
        control_.setGrain(grainToReach(*control_.destination, search.moment()));
}

void RunThread::decided(Search& search, const Decision& decision) {
    holdAt(search, Grain::decision, {&decision, decision.assignment});
}

void RunThread::antFinished(Search& search, std::span<const ValueIndex> assignment) {
    if (control_.phase() == Phase::following)
        noteAnt(search, assignment);
    holdAt(search, Grain::ant, {nullptr, assignment});
}

void RunThread::cycleFinished(Search& search, const CycleReport& /*report*/) {
    if (watchLog_)
        watchLog_->look(search);
    if (search.over())
        return;
    race_->report(number_, search.result().effort);
    recording_.note(search, race_->size());
    holdAt(search, Grain::cycle, {});
}

void RunThread::holdAt(Search& search, Grain reached, const AntInHand& ant) {
    Lock lock(control_.mutex);
    frameIsStale_ = true;
    if (!control_.destination && !search.over())
        countStep(search, reached, ant);

    bool waited = false;
    while (!isRetired(control_.phase()) && (search.over() || !stopRequested()) && obey(lock, search)) {
        followPace(search);
        const RunState state = stateOf(search);
        const auto now = Clock::now();
        const auto until = state != RunState::running       ? now + 1h
                           : control_.motion.stepsForward() ? std::nullopt
                                                            : pacer_.heldUntil(control_.paceNow, reached);
        const bool longWait = until && *until - now > shortestFrameInterval;
        if (until && !std::exchange(waited, true))
            search.stopwatch().pause();

        frameIsStale_ = frameIsStale_ || control_.frame->commandsObeyed != control_.commands;
        if (control_.frame->state != state ||
            (frameIsStale_ && (longWait || (control_.frameTaken && now >= nextFrameAt_))))
            publish(lock, search, ant);
        else if (until)
            control_.commanded.wait_until(lock, *until);
        else
            break;
    }
    if (waited)
        search.stopwatch().resume();
    pacer_.release(control_.paceNow, reached);
}

void RunThread::followPace(const Search& search) {
    const Pace now = paceAt(control_.pace, search.moment(), search.spec().problem->variableCount());
    if (std::exchange(control_.paceNow, now).grain != now.grain)
        control_.refreshGrain();
}

void RunThread::noteAnt(const Search& search, std::span<const ValueIndex> assignment) {
    constexpr std::size_t mostAnts = 1000;
    const Moment now = search.moment();
    std::erase_if(antCosts_, [&now](const AntCost& noted) { return noted.moment >= now; });
    if (assignment.empty() || antCosts_.size() == mostAnts || std::ranges::count(assignment, unassigned) > 0)
        return;
    const Problem& problem = *search.spec().problem;
    const Assignment values = valuesOf(problem, assignment);
    if (const int violations = sizeOf(violatedConstraints(problem, values)); !problem.objective)
        antCosts_.push_back({now, static_cast<double>(violations)});
    else if (violations == 0)
        antCosts_.push_back(
            {now, problem.objective->inFileUnits(static_cast<double>(problem.objective->loss(values)))});
}

void RunThread::countStep(const Search& search, Grain reached, const AntInHand& ant) {
    std::string hit = reached == Grain::cycle   ? breakAfterCycle(control_.breakpoints, search)
                      : ant.decision != nullptr ? breakAtDecision(control_.breakpoints, search, *ant.decision)
                                                : std::string();
    if (!hit.empty()) {
        control_.expectHalt();
        control_.motion.pause();
        control_.breakpointHit = std::move(hit);
    } else if (control_.motion.stepsForward()) {
        control_.motion.reach(reached, search.result().improvedInLastCycle());
        control_.refreshGrain();
    }
}

bool RunThread::obey(Lock& lock, Search& search) {
    if (!approach(search))
        return false;
    if (control_.terms != recording_.log().terms)
        changeTerms(search);
    while (!control_.steerings.empty()) {
        const Steering steering = std::move(control_.steerings.front());
        control_.steerings.erase(control_.steerings.begin());
        steer(search, steering);
    }
    if (control_.motion.state() == Motion::State::steppingBack)
        stepBack(lock, search);
    if (control_.watch == (watchLog_ ? std::optional(watchLog_->watch()) : std::nullopt))
        return true;
    refreshWatch(lock, search);
    return obey(lock, search); // More may have been asked meanwhile.
}

/// True where there is no destination, or the search is at it.
bool RunThread::approach(Search& search) {
    if (!control_.destination)
        return true;
    const Moment goal = *control_.destination;
    const Moment now = search.moment();
    if (hasUnseenSeek(control_.phase())) {
        noteSeekSeen();
        const auto nearer = recording_.checkpoints().upTo(goal.cycle);
        const bool goesOn = now < goal && (now.cycle < goal.cycle || now.isBetweenCycles());
        if (search.over() ? goal < now || search.result().ending == Ending::stopped
                          : now != goal && (!goesOn || (nearer && nearer->cycle() > now.cycle)))
            rewindTo(goal);
        nextFrameAt_ = Clock::now() + progressInterval;
    }
    const bool isThere = now >= goal || search.over();
    if (isThere) {
        control_.destination.reset();
        control_.apply(PhaseEvent::arrive);
        if (const auto mismatchWith = std::exchange(mismatchWith_, {}); mismatchWith && !stopRequested())
            mismatch_ = mismatchWith(search.result());
    }
    control_.refreshGrain();
    if (isThere)
        return true;
    control_.setGrain(grainToReach(goal, now));
    if (Clock::now() >= nextFrameAt_)
        publishProgress(search);
    return false;
}

void RunThread::noteSeekSeen() {
    control_.apply(PhaseEvent::seekSeen);
    mismatchWith_ = {};
}

void RunThread::rewindTo(Moment moment) {
    control_.destination = moment;
    control_.apply(PhaseEvent::rewind);
    throw Rewind();
}

void RunThread::stepBack(Lock& lock, const Search& search) {
    const Grain grain = control_.motion.grain();
    control_.motion.countStep();
    control_.destination = search.moment();
    control_.apply(PhaseEvent::rewind);
    lock.unlock();
    const Moment earlier = recording_.stopBefore(search.moment(), grain, [this] { return stopRequested(); });
    lock.lock();
    if (!hasUnseenSeek(control_.phase())) // A seek that came meanwhile takes its place.
        control_.destination = earlier;
    throw Rewind();
}

void RunThread::steer(Search& search, const Steering& steering) {
    const Moment now = search.moment();
    const bool overrules = std::holds_alternative<Overrule>(steering);
    if (search.over() || (overrules && (now.step == 0 || now.step == Moment::antDone)))
        return;
    recording_.intervene(search, steering);
    if (watchLog_) {
        watchLog_->dropFrom(now.roundedUp().cycle);
        if (now.isBetweenCycles())
            watchLog_->look(search);
    }
    if (overrules) // The decision has been carried out, so it is taken again.
        rewindTo(now);
}

void RunThread::changeTerms(Search& search) {
    const bool wasOver = search.over();
    const bool wasCutShort = recording_.log().past.ending != Ending::none;
    recording_.changeTerms(search, control_.terms);
    frameIsStale_ = true;
    // A solver that was left in the middle of a cycle goes on from the start of that.
    if (wasOver && search.over() && wasCutShort && recording_.log().past.ending == Ending::none)
        rewindTo(search.moment());
    if (search.over()) {
        recording_.note(search, race_->size());
        race_->leave(number_);
    } else if (wasOver) {
        race_->report(number_, search.result().effort);
    }
}

void RunThread::refreshWatch(Lock& lock, const Search& search) {
    const std::optional<Watch> watch = control_.watch;
    watchLog_.reset();
    if (!watch)
        return;
    lock.unlock();
    const Moment now = search.moment();
    watchLog_ =
        recording_.lookBack(*watch, now.roundedUp().cycle, [this] { return isRetired(control_.phase()); });
    if (now.isBetweenCycles())
        watchLog_->look(search);
    lock.lock();
}

RunState RunThread::stateOf(const Search& search) const {
    return search.over()                                      ? RunState::over
           : control_.motion.state() == Motion::State::paused ? RunState::paused
                                                              : RunState::running;
}

void RunThread::publish(Lock& lock, const Search& search, const AntInHand& ant) {
    const SnapshotRequest request = control_.request;
    const RunState state = stateOf(search);
    const std::uint64_t obeyed = control_.commands;
    std::string hit = control_.breakpointHit;
    frameIsStale_ = false;
    lock.unlock();

    const auto start = Clock::now();
    auto frame = std::make_shared<Frame>(captureFrame(search, request, ant));
    frame->runNumber = number_;
    frame->state = state;
    frame->commandsObeyed = obeyed;
    frame->breakpointHit = std::move(hit);
    frame->wallSeconds = age_.seconds();
    frame->log = recording_.log();
    frame->watched = watchLog_;
    std::ranges::copy_if(antCosts_, std::back_inserter(frame->antCosts),
                         [&frame](const AntCost& noted) { return noted.moment <= frame->moment; });
    frame->mismatch = mismatch_;
    if (search.solver() != nullptr && search.solver()->copiesAreIndependent())
        frame->checkpoint = recording_.checkpoints().upTo(frame->moment.cycle);
    const auto end = Clock::now();
    nextFrameAt_ = end + std::max<Clock::duration>(shortestFrameInterval, (end - start) * workPerCapture);

    lock.lock();
    control_.frame = std::move(frame);
    control_.frameTaken = false;
}

/// The views keep what they show, rather than flicker through the moments on the way.
void RunThread::publishProgress(const Search& search) {
    Frame frame = *control_.frame;
    frame.state = RunState::seeking;
    frame.replayedTo = search.moment().cycle;
    control_.frame = std::make_shared<const Frame>(std::move(frame));
    nextFrameAt_ = Clock::now() + progressInterval;
}

} // namespace antscope
