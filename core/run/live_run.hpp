#pragma once

#include "core/run/frame.hpp"
#include "core/run/race.hpp"
#include "core/run/search.hpp"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <thread>

namespace antscope {

/// How fast a watched run goes.
struct Pace {
    Grain grain = Grain::cycle;
    double perSecond = 20; ///< 0 is flat out.

    static Pace flatOut() { return {Grain::cycle, 0}; }
    bool operator==(const Pace&) const = default;
};

/// A Search on a thread of its own. Commands go in and frames come out, and neither side waits for the other.
/// It starts paused. The thread outlives the search, so that views can still ask for other parts of its
/// trails.
class LiveRun final : private Observer {
public:
    /// The spec must be valid. Runs that share a `race` keep in step.
    LiveRun(RunSpec spec, Pace pace, std::shared_ptr<Race> race = std::make_shared<Race>());
    /// Waits for the thread; retire() it and let threadEnded() come true first to avoid that.
    ~LiveRun() override;
    LiveRun(const LiveRun&) = delete;
    LiveRun& operator=(const LiveRun&) = delete;

    std::uint64_t number() const { return number_; }
    const RunSpec& spec() const { return spec_; }

    void resume();
    void pause();
    /// Runs to the end of the next decision, ant or cycle, and pauses there. Steps add up.
    void step(Grain grain);
    /// Ends the run, keeping its result.
    void stop();
    void setPace(Pace pace);
    void request(const SnapshotRequest& request);

    /// Never null. Taking a frame is what makes the run publish the next.
    std::shared_ptr<const Frame> newestFrame();

    void retire();
    bool threadEnded() const { return threadEnded_; }

private:
    using Clock = std::chrono::steady_clock;
    using Lock = std::unique_lock<std::mutex>;

    template <class Change>
    void command(const Change& change);

    void work();
    Grain grain() const override;
    bool stopRequested() const override { return stopping_.load(std::memory_order_relaxed); }
    void decided(Search& search, const Decision& decision) override;
    void antFinished(Search& search, std::span<const ValueIndex> assignment) override;
    void cycleFinished(Search& search, const CycleReport& report) override;

    /// The one place where the search is held up: by a pause, the pace, or the race.
    void holdAt(Search& search, Grain reached, const AntInHand& ant);
    std::optional<Clock::time_point> heldUntil(Grain reached);
    void publish(Lock& lock, const Search& search, const AntInHand& ant);
    RunState stateOf(const Search& search) const;
    void refreshGrain();

    const RunSpec spec_;
    const std::uint64_t number_;
    const std::shared_ptr<Race> race_;
    const Stopwatch age_;

    // Shared with the caller's thread, under the mutex.
    std::mutex mutex_;
    std::condition_variable commanded_;
    bool paused_ = true;
    bool retired_ = false;
    int stepsLeft_ = 0;
    Grain stepGrain_ = Grain::cycle;
    Pace pace_;
    SnapshotRequest request_;
    std::shared_ptr<const Frame> frame_;
    bool frameTaken_ = true;
    bool frameIsStale_ = true;

    // Read without it, for every ant.
    std::atomic<Grain> grain_ = Grain::cycle;
    std::atomic<Clock::time_point> pauseOverdueAt_ = Clock::time_point::max();
    std::atomic<bool> stopping_ = false;
    std::atomic<bool> threadEnded_ = false;

    // The search's thread only.
    Clock::time_point lastBeat_;
    Clock::time_point nextFrameAt_;
    Clock::time_point nextRaceCheckAt_;

    std::thread thread_;
};

} // namespace antscope
