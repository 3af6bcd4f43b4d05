#pragma once

#include "ui/session/instance.hpp"
#include "ui/session/lane.hpp"

#include <QObject>

namespace antscope {

/// The open instance and its lanes. It knows no widget, and never waits for a solver.
class Session : public QObject {
    Q_OBJECT

public:
    static constexpr int mostLanes = 4;

    using QObject::QObject;

    /// Null until something is opened.
    const std::shared_ptr<const Instance>& instance() const { return instance_; }
    /// Starts paused. Without `setups`, the present lanes stay if they apply to the new instance.
    void open(std::shared_ptr<const Instance> instance, std::vector<LaneSetup> setups = {},
              const std::optional<RunTerms>& terms = {});

    int laneCount() const { return sizeOf(lanes_); }
    const Lane& lane(int index) const { return lanes_[index]; }
    const std::vector<Lane>& lanes() const { return lanes_; }
    /// The lane that the side panel edits.
    int currentLane() const { return currentLane_; }
    void setCurrentLane(int index);

    /// These leave the other lanes' runs as they are.
    void addLane(LaneSetup setup);
    void changeLane(int index, LaneSetup setup);
    void changeSettings(int index, const Settings& settings);
    void renameLane(int index, const QString& name);
    void removeLane(int index);

    const RunTerms& terms() const { return terms_; }
    /// Restarts every lane.
    void setTerms(const RunTerms& terms);
    /// What the user gave for this instance, or else what its file says. It is only drawn.
    std::optional<double> bestKnown() const {
        return bestKnown_ ? bestKnown_ : instance_->problem->bestKnown;
    }
    void setBestKnown(std::optional<double> value);
    Measure measure() const { return measure_; }
    void setMeasure(Measure measure);
    Pace pace() const { return pace_; }
    void setPace(Pace pace);

    bool isRunning() const { return running_ && !allEnded(); }
    bool allEnded() const;
    /// Both start again where every lane has ended.
    void run();
    void step(Grain grain);
    void pause();
    void restart();
    void stop();

    void request(int index, const SnapshotRequest& request);
    /// Takes each lane's newest frame; true where one was new.
    bool takeFrames();
    RunSpec specOf(const LaneSetup& setup) const;

Q_SIGNALS:
    void instanceChanged();
    void lanesChanged();
    void currentLaneChanged();
    void termsChanged();
    /// Running or not, the pace, or the measure.
    void controlsChanged();
    void failed(const QString& message);

private:
    void start(Lane& lane);
    void retire(Lane& lane);
    void announceLanes();
    template <class Command>
    void tellRuns(const Command& command);

    std::shared_ptr<const Instance> instance_;
    std::vector<Lane> lanes_;
    int currentLane_ = 0;
    RunTerms terms_;
    std::optional<double> bestKnown_;
    Pace pace_;
    Measure measure_ = Measure::cycles;
    bool running_ = false;
    bool stopped_ = false;
    std::shared_ptr<Race> race_ = std::make_shared<Race>();
    /// Superseded runs, kept until their threads have ended so that destroying them takes no time.
    std::vector<std::unique_ptr<LiveRun>> retired_;
};

} // namespace antscope
