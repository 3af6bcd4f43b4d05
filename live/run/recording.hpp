#pragma once

#include "live/run/checkpoints.hpp"
#include "live/run/watch.hpp"

namespace antscope {

/// What is known of a run, beyond the moment that it is at.
struct RunLog {
    std::vector<Intervention> interventions;
    RunTerms terms;
    Replay past{.ending = Ending::none}; ///< As far as the run has ever come.
    /// The curves up to there, while the run is somewhere before.
    std::shared_ptr<const History> whole;
};

/// The past of one run, as checkpoints and a log of what people and the clock decided. Any moment of it is a
/// checkpoint plus a replay. It belongs to the run's thread.
class Recording {
public:
    Recording(RunSpec spec, std::shared_ptr<const Checkpoint> checkpoint,
              std::shared_ptr<const History> whole);

    const RunLog& log() const { return log_; }
    const Checkpoints& checkpoints() const { return checkpoints_; }

    /// A search at the last checkpoint up to `cycle`, or at the very start.
    std::unique_ptr<Search> resume(std::int64_t cycle, Observer& observer);
    /// Call it after each cycle, and when the search is over.
    /// The more `lanes` share the processor when they are rewound, the closer their checkpoints must lie.
    void note(const Search& search, int lanes);
    /// Call it before the search is dropped for one at another moment.
    void leave(const Search& search);

    /// Logs the steering, and makes it if the search is between cycles. What had followed is forgotten.
    void intervene(Search& search, const Steering& steering);
    /// Applies them to the search, and to every later replay. Nothing is forgotten.
    void changeTerms(Search& search, const RunTerms& terms);

    /// The last place before `moment` at which a step of this grain would have paused.
    Moment stopBefore(const Moment& moment, Grain grain, const std::function<bool()>& stop) const;
    /// The history of `watch` before `cycle`: of every cycle where the run is quick to replay, and otherwise
    /// of a stretch after each checkpoint.
    WatchLog lookBack(const Watch& watch, std::int64_t cycle, const std::function<bool()>& stop) const;

private:
    RunSpec loggedSpec() const;
    std::unique_ptr<Search> searchFrom(std::int64_t cycle, Observer& observer) const;
    void endPastAt(const RunResult& result, Ending ending);

    RunSpec spec_;
    RunLog log_;
    Checkpoints checkpoints_;
    double nextCheckpointAt_ = 0;    ///< In the run's seconds.
    double secondsInAdvance_ = 0.25; ///< What checkpoints may take before their cost spaces them out.
};

} // namespace antscope
