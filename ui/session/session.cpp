#include "ui/session/session.hpp"

#include "core/solvers/catalogue.hpp"

namespace antscope {

template <class Command>
void Session::tellRuns(const Command& command) {
    for (const Lane& lane : lanes_)
        if (lane.run)
            command(*lane.run);
    Q_EMIT controlsChanged();
}

void Session::open(std::shared_ptr<const Instance> instance, std::vector<LaneSetup> setups,
                   const std::optional<RunTerms>& terms) {
    const bool keepsLanes = setups.empty();
    for (Lane& lane : lanes_) {
        // A variant made for constraints alone is a poor first sight of a problem with an objective.
        if (keepsLanes && !lane.setup.variant->obstacle(*instance->problem) &&
            instance->problem->objective.has_value() == instance_->problem->objective.has_value())
            setups.emplace_back(lane.setup).replay.reset();
        retire(lane);
    }
    if (setups.empty())
        setups.emplace_back(defaultVariantFor(*instance->problem));

    if (instance_) { // They were about the last instance's costs.
        bestKnown_.reset();
        terms_.target.reset();
    }
    terms_ = terms.value_or(terms_);
    instance_ = std::move(instance);
    running_ = false;
    currentLane_ = 0;
    lanes_.clear();
    for (LaneSetup& setup : setups) {
        lanes_.push_back({std::move(setup), laneCount()});
        start(lanes_.back());
    }
    Q_EMIT instanceChanged();
    announceLanes();
}

RunSpec Session::specOf(const LaneSetup& setup) const {
    RunSpec spec(instance_->problem, *setup.variant);
    spec.settings = setup.settings;
    spec.seed = setup.seed;
    spec.threads = terms_.threads;
    spec.clock = Stopwatch::Kind::processor;
    spec.limits = terms_.limits;
    spec.target = terms_.target;
    spec.replay = setup.replay;
    return spec;
}

void Session::start(Lane& lane) {
    retire(lane);
    stopped_ = false;
    RunSpec spec = specOf(lane.setup);
    try {
        spec.validate();
    } catch (const UserError& error) {
        lane.frame = std::make_shared<const Frame>(Frame{.state = RunState::failed, .failure = error.what()});
        return;
    }
    lane.run = std::make_unique<LiveRun>(std::move(spec), pace_, race_);
    lane.run->request(lane.request);
    lane.frame = lane.run->newestFrame();
    if (running_)
        lane.run->resume();
}

void Session::retire(Lane& lane) {
    if (!lane.run)
        return;
    lane.run->retire();
    retired_.push_back(std::move(lane.run));
}

void Session::announceLanes() {
    std::vector<const LaneSetup*> setups;
    for (const Lane& lane : lanes_)
        setups.push_back(&lane.setup);
    QStringList taken;
    for (Lane& lane : lanes_) {
        const QString label = labelFor(lane.setup, setups);
        lane.label = taken.contains(label) ? label + QString(" (%1)").arg(taken.count(label) + 1) : label;
        taken << label;
    }
    Q_EMIT lanesChanged();
    Q_EMIT controlsChanged();
}

void Session::setCurrentLane(int index) {
    if (std::exchange(currentLane_, index) != index)
        Q_EMIT currentLaneChanged();
}

void Session::addLane(LaneSetup setup) {
    if (laneCount() == mostLanes)
        return;
    int colour = 0;
    while (std::ranges::count(lanes_, colour, &Lane::colourIndex) > 0)
        ++colour;
    currentLane_ = laneCount();
    lanes_.push_back({std::move(setup), colour});
    start(lanes_.back());
    announceLanes();
}

void Session::changeLane(int index, LaneSetup setup) {
    setup.replay.reset();
    lanes_[index].setup = std::move(setup);
    start(lanes_[index]);
    announceLanes();
}

void Session::changeSettings(int index, const Settings& settings) {
    LaneSetup setup = lanes_[index].setup;
    setup.settings = settings;
    changeLane(index, std::move(setup));
}

void Session::renameLane(int index, const QString& name) {
    lanes_[index].setup.name = name;
    announceLanes();
}

void Session::removeLane(int index) {
    if (laneCount() == 1)
        return;
    retire(lanes_[index]);
    lanes_.erase(lanes_.begin() + index);
    currentLane_ = std::min(currentLane_, laneCount() - 1);
    announceLanes();
}

void Session::setTerms(const RunTerms& terms) {
    terms_ = terms;
    for (Lane& lane : lanes_) {
        lane.setup.replay.reset();
        start(lane);
    }
    Q_EMIT termsChanged();
    Q_EMIT controlsChanged();
}

void Session::setBestKnown(std::optional<double> value) {
    bestKnown_ = value;
    Q_EMIT termsChanged();
}

void Session::setMeasure(Measure measure) {
    measure_ = measure;
    race_->setMeasure(measure);
    Q_EMIT controlsChanged();
}

void Session::setPace(Pace pace) {
    pace_ = pace;
    tellRuns([pace](LiveRun& run) { run.setPace(pace); });
}

bool Session::allEnded() const {
    return stopped_ || std::ranges::all_of(lanes_, [](const Lane& lane) { return lane.frame->ended(); });
}

void Session::run() {
    if (allEnded())
        restart();
    running_ = true;
    tellRuns([](LiveRun& run) { run.resume(); });
}

void Session::pause() {
    running_ = false;
    tellRuns([](LiveRun& run) { run.pause(); });
}

void Session::step(Grain grain) {
    running_ = false;
    if (allEnded())
        restart();
    tellRuns([grain](LiveRun& run) { run.step(grain); });
}

void Session::restart() {
    for (Lane& lane : lanes_)
        start(lane);
    Q_EMIT controlsChanged();
}

void Session::stop() {
    running_ = false;
    stopped_ = true;
    tellRuns([](LiveRun& run) { run.stop(); });
}

void Session::request(int index, const SnapshotRequest& request) {
    Lane& lane = lanes_[index];
    lane.request = request;
    if (lane.run)
        lane.run->request(request);
}

bool Session::takeFrames() {
    std::erase_if(retired_, [](const auto& run) { return run->threadEnded(); });
    const bool endedBefore = allEnded();
    bool anyNew = false;
    for (Lane& lane : lanes_) {
        if (!lane.run)
            continue;
        auto newest = lane.run->newestFrame();
        if (newest == lane.frame)
            continue;
        lane.frame = std::move(newest);
        anyNew = true;
        if (lane.frame->state == RunState::failed)
            Q_EMIT failed(
                tr("The run of %1 failed: %2").arg(lane.label, QString::fromStdString(lane.frame->failure)));
    }
    if (allEnded() != endedBefore)
        Q_EMIT controlsChanged();
    return anyNew;
}

} // namespace antscope
