#include "core/run/live_run.hpp"

#include <utility>

namespace antscope {
namespace {

using namespace std::chrono_literals;

constexpr auto shortestFrameInterval = 15ms;
/// Flat out, capturing frames may take one part in this many of the solver's time.
constexpr int workPerCapture = 30;
/// A pause waits this long for the cycle to end, and then takes the next decision.
constexpr auto pausePatience = 40ms;
/// Flat out, a run looks at the others in its race only this often.
constexpr auto raceSlack = 3ms;

std::uint64_t nextRunNumber() {
    static std::atomic<std::uint64_t> last = 0;
    return ++last;
}

} // namespace

LiveRun::LiveRun(RunSpec spec, Pace pace, std::shared_ptr<Race> race)
    : spec_(std::move(spec)), number_(nextRunNumber()), race_(std::move(race)), pace_(pace),
      frame_(std::make_shared<const Frame>(Frame{number_})) {
    race_->report(number_, {});
    refreshGrain();
    thread_ = std::thread([this] { work(); });
}

LiveRun::~LiveRun() {
    retire();
    thread_.join();
}

template <class Change>
void LiveRun::command(const Change& change) {
    const std::scoped_lock lock(mutex_);
    change();
    refreshGrain();
    commanded_.notify_all();
}

void LiveRun::refreshGrain() {
    grain_ = stepsLeft_ > 0 ? stepGrain_ : pace_.grain;
    if (!paused_ || stepsLeft_ > 0)
        pauseOverdueAt_ = Clock::time_point::max();
}

void LiveRun::resume() {
    command([&] {
        paused_ = false;
        stepsLeft_ = 0;
    });
}

void LiveRun::pause() {
    command([&] {
        paused_ = true;
        stepsLeft_ = 0;
        pauseOverdueAt_ = Clock::now() + pausePatience;
    });
}

void LiveRun::step(Grain grain) {
    command([&] {
        paused_ = true;
        stepsLeft_ = grain == stepGrain_ ? stepsLeft_ + 1 : 1;
        stepGrain_ = grain;
    });
}

void LiveRun::stop() {
    command([&] { stopping_ = true; });
}

void LiveRun::setPace(Pace pace) {
    command([&] { pace_ = pace; });
}

void LiveRun::request(const SnapshotRequest& request) {
    command([&] {
        frameIsStale_ = frameIsStale_ || request != request_;
        request_ = request;
    });
}

void LiveRun::retire() {
    command([&] { stopping_ = retired_ = true; });
}

std::shared_ptr<const Frame> LiveRun::newestFrame() {
    const std::scoped_lock lock(mutex_);
    frameTaken_ = true;
    return frame_;
}

void LiveRun::work() {
    try {
        Search search(spec_, *this, true);
        search.prepare();
        holdAt(search, Grain::decision, {});
        search.runToEnd();
        race_->leave(number_);

        Lock lock(mutex_);
        for (frameIsStale_ = true; !retired_;) {
            if (frameIsStale_)
                publish(lock, search, {});
            else
                commanded_.wait(lock);
        }
    } catch (const std::exception& error) {
        race_->leave(number_);
        const std::scoped_lock lock(mutex_);
        Frame failed = *frame_;
        failed.state = RunState::failed;
        failed.failure =
            dynamic_cast<const std::bad_alloc*>(&error) != nullptr ? "out of memory" : error.what();
        frame_ = std::make_shared<const Frame>(std::move(failed));
    }
    threadEnded_ = true;
}

Grain LiveRun::grain() const {
    const Clock::time_point overdue = pauseOverdueAt_.load(std::memory_order_relaxed);
    return overdue != Clock::time_point::max() && Clock::now() > overdue ? Grain::decision : grain_.load();
}

void LiveRun::decided(Search& search, const Decision& decision) {
    holdAt(search, Grain::decision, {&decision, decision.assignment});
}

void LiveRun::antFinished(Search& search, std::span<const ValueIndex> assignment) {
    holdAt(search, Grain::ant, {nullptr, assignment});
}

void LiveRun::cycleFinished(Search& search, const CycleReport& /*report*/) {
    race_->report(number_, search.result().effort);
    holdAt(search, Grain::cycle, {});
}

void LiveRun::holdAt(Search& search, Grain reached, const AntInHand& ant) {
    Lock lock(mutex_);
    frameIsStale_ = true;
    const bool atStart = frame_->state == RunState::compiling;
    if (!atStart && stepsLeft_ > 0 && reached >= stepGrain_) {
        --stepsLeft_;
        refreshGrain();
    }

    bool waited = false;
    while (!search.over() && !stopping_) {
        const auto until = heldUntil(reached);
        const auto now = Clock::now();
        const bool longWait = until && *until - now > shortestFrameInterval;
        if (until && !std::exchange(waited, true))
            search.stopwatch().pause();
        if (frame_->state != stateOf(search) ||
            (frameIsStale_ && (longWait || (frameTaken_ && now >= nextFrameAt_))))
            publish(lock, search, ant);
        else if (until)
            commanded_.wait_until(lock, *until);
        else
            break;
    }
    if (waited)
        search.stopwatch().resume();

    if (pace_.perSecond > 0 && reached >= pace_.grain) {
        // Beats follow each other evenly, but a run that has fallen behind does not race to catch up.
        const auto beat = std::chrono::duration_cast<Clock::duration>(1s / pace_.perSecond);
        const auto now = Clock::now();
        lastBeat_ = lastBeat_ + beat > now || lastBeat_ + 2 * beat < now ? now : lastBeat_ + beat;
    }
}

std::optional<LiveRun::Clock::time_point> LiveRun::heldUntil(Grain reached) {
    const auto now = Clock::now();
    if (stepsLeft_ > 0)
        return std::nullopt;
    if (paused_)
        return now + 1h;
    if (pace_.perSecond > 0 && reached >= pace_.grain) {
        const auto due = lastBeat_ + std::chrono::duration_cast<Clock::duration>(1s / pace_.perSecond);
        if (due > now)
            return due;
    }
    if (reached == Grain::cycle && (pace_.perSecond > 0 || now >= nextRaceCheckAt_)) {
        if (race_->isAhead(number_))
            return now + 500us;
        nextRaceCheckAt_ = now + raceSlack;
    }
    return std::nullopt;
}

RunState LiveRun::stateOf(const Search& search) const {
    return search.over() ? RunState::over : paused_ && stepsLeft_ == 0 ? RunState::paused : RunState::running;
}

void LiveRun::publish(Lock& lock, const Search& search, const AntInHand& ant) {
    const SnapshotRequest request = request_;
    const RunState state = stateOf(search);
    frameIsStale_ = false;
    lock.unlock();

    const auto start = Clock::now();
    auto frame = std::make_shared<Frame>(captureFrame(search, request, ant));
    frame->runNumber = number_;
    frame->state = state;
    frame->wallSeconds = age_.seconds();
    const auto end = Clock::now();
    nextFrameAt_ = end + std::max<Clock::duration>(shortestFrameInterval, (end - start) * workPerCapture);

    lock.lock();
    frame_ = std::move(frame);
    frameTaken_ = false;
}

} // namespace antscope
