#include "ui/session/session.hpp"

#include "core/solvers/catalogue.hpp"
#include "ui/session/saved_lanes.hpp"

namespace antscope {

Session::Session() {
    connect(&lanes_, &LaneSet::changed, this, &Session::lanesChanged);
    connect(&lanes_, &LaneSet::currentChanged, this, &Session::currentLaneChanged);
    connect(&lanes_, &LaneSet::frameTaken, this, &Session::reportNews);
    connect(&editor_, &LaneEditor::edited, this, [this](EditKind kind) {
        lanesAreLent_ = false;
        Q_EMIT edited(kind);
    });
    connect(&undo_, &LaneUndo::exchanged, this, [this] { Q_EMIT edited(EditKind::work); });
    connect(&conditions_, &RunConditions::edited, this, [this](EditKind kind) {
        if (instance()) // The command line's limits are set before anything is open.
            Q_EMIT edited(kind);
    });
}

void Session::open(std::shared_ptr<const Instance> instance, std::vector<LaneSetup> setups,
                   const std::optional<RunTerms>& terms) {
    const bool keepsLanes = setups.empty();
    const Problem& problem = *instance->problem;
    // A variant made for constraints alone is a poor first sight of a problem with an objective, as one made
    // for any objective is of a tour, a schedule or a bridge.
    const auto sortOf = [](const Problem& each) {
        return std::tuple(each.objective.has_value(), each.tour != nullptr, each.scheduling != nullptr,
                          each.carSequence != nullptr, defaultVariantFor(each).id == "bridge");
    };
    for (const Lane& lane : lanes()) {
        if (!keepsLanes || lanesAreLent_)
            break;
        if (const Preset* const preset = lane.setup.preset;
            laneCount() == 1 && preset != nullptr && lane.freshSetup().isJust(*preset))
            setups.emplace_back(*preset, problem).seed = lane.setup.seed;
        else if (!lane.setup.variant->obstacle(problem) &&
                 sortOf(problem) == sortOf(*lanes_.instance()->problem))
            setups.push_back(lane.freshSetup());
    }
    if (setups.empty())
        setups.emplace_back(presets().front(), problem);

    RunConditions::Values kept = conditions_.values();
    if (keepsLanes && lanesAreLent_)
        kept.pace = Pace::automatic();
    if (lanes_.instance()) { // They were about the last instance's costs.
        kept.bestKnown.reset();
        kept.terms.target.reset();
    }
    clearFor(std::move(instance), {.terms = terms.value_or(kept.terms),
                                   .bestKnown = kept.bestKnown,
                                   .pace = kept.pace,
                                   .measure = kept.measure});
    for (LaneSetup& setup : setups)
        lanes_.insert(laneCount(), {std::move(setup), laneCount()});
    announceInstance(0);
}

void Session::restore(std::shared_ptr<const Instance> instance, const Workspace& workspace) {
    const std::shared_ptr<const Problem> problem = instance->problem;
    clearFor(std::move(instance), {.terms = workspace.terms,
                                   .bestKnown = workspace.bestKnown,
                                   .breakpoints = workspace.breakpoints,
                                   .pace = workspace.layout.pace,
                                   .measure = workspace.layout.measure});
    for (const SavedLane& saved : workspace.lanes) {
        const auto preview = previewOf(*problem, saved);
        lanes_.insert(laneCount(), {.setup = saved.setup, .colourIndex = saved.colour, .saved = preview},
                      {saved.goal(), nullptr, preview, [saved, problem](const RunResult& replayed) {
                           return saved.mismatchWith(*problem, replayed);
                       }});
    }
    announceInstance(workspace.layout.currentLane);
}

void Session::lend(Pace pace) {
    lanesAreLent_ = true;
    conditions_.setPace(pace);
}

void Session::clearFor(std::shared_ptr<const Instance> instance, const RunConditions::Values& conditions) {
    lanesAreLent_ = false;
    playback_.pause();
    lanes_.clearFor(std::move(instance));
    undo_.clear();
    conditions_.replace(conditions);
}

void Session::announceInstance(int currentLane) {
    Q_EMIT instanceChanged();
    lanes_.announce(currentLane);
    conditions_.announce();
}

Workspace Session::workspace() const {
    const RunConditions::Values& now = conditions_.values();
    Workspace saved{.instance = *instance()->packed,
                    .terms = now.terms,
                    .bestKnown = now.bestKnown,
                    .breakpoints = now.breakpoints,
                    .layout = {.currentLane = currentLane(), .measure = now.measure, .pace = now.pace}};
    for (int index = 0; index < laneCount(); ++index)
        saved.lanes.push_back(savedLane(lanes_, index));
    return saved;
}

std::optional<double> Session::bestKnown() const {
    const std::optional<double> given = conditions_.values().bestKnown;
    return given ? given : instance()->problem->bestKnown;
}

std::vector<std::shared_ptr<const Frame>> Session::frames() const {
    std::vector<std::shared_ptr<const Frame>> all;
    for (const Lane& lane : lanes())
        all.push_back(lane.frame);
    return all;
}

void Session::reportNews(int index, const Frame& before) {
    const QString& label = lane(index).label;
    const Frame& now = *lane(index).frame;
    if (now.state == RunState::failed)
        Q_EMIT failed(tr("The run of %1 failed: %2").arg(label, QString::fromStdString(now.failure)));
    if (now.result.status == Status::optimal && before.result.status != Status::optimal)
        Q_EMIT solved();
    if (now.mismatch != before.mismatch)
        Q_EMIT replayMismatched(label + ": " + QString::fromStdString(now.mismatch));
}

} // namespace antscope
