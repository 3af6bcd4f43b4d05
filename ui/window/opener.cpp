#include "ui/window/opener.hpp"

#include "core/io/readings.hpp"
#include "core/workspace/workspace_file.hpp"
#include "ui/board/view_board.hpp"
#include "ui/editor/problem_tools.hpp"
#include "ui/inspector/inspector.hpp"
#include "ui/lessons/lesson_panel.hpp"
#include "ui/start/recent_files.hpp"
#include "ui/support/strings.hpp"
#include "ui/widgets/notices.hpp"
#include "ui/window/workbench.hpp"
#include "ui/workspace/workspace_keeper.hpp"

#include <QFileInfo>

namespace antscope {

struct Opener::Loaded {
    std::shared_ptr<const Instance> instance;
    std::vector<LaneSetup> lanes;
    std::optional<Workspace> workspace;
    std::vector<Reading> otherReadings;
};

namespace {

/// Two layouts coincide only in small files, so a large one is not looked through again.
std::vector<Reading> otherReadingsOf(const Instance& instance, Progress& progress) {
    constexpr std::size_t largest = 100'000;
    const InstanceSource& source = instance.source;
    const std::vector<PackedFile>& files = instance.packed->files;
    if (source.packed || !source.options.kind.empty() || files.size() > 1 || files[0].bytes->size() > largest)
        return {};
    return otherReadings(*files[0].bytes, source.path.toStdString(), source.options, progress);
}

} // namespace

Opener::Opener(const WindowParts& parts)
    : parts_(parts), readings_(new ReadingStrip), loadingStrip_(new ProgressStrip) {
    loadingStrip_->follow(loading_);
    connect(&loading_, &BackgroundJob::failed, this, &Opener::explainFailure);
    connect(this, &Opener::failed, &parts.error, &ErrorStrip::showError);
    connect(&parts.tools, &ProblemTools::openWanted, this, &Opener::open);
    connect(&parts.recent, &RecentFiles::chosen, this, [this](const QString& path) { open({{path}}); });

    const LessonPlayer& player = parts.workbench.player();
    connect(&parts.workbench.lessonPanel(), &LessonPanel::stepWanted, this, &Opener::goToLessonStep);
    connect(&player, &LessonPlayer::failed, this, &Opener::failed);
    connect(&player, &LessonPlayer::staged, this, [this] {
        parts_.error.hide();
        readings_->hide();
        parts_.keeper.opened({});
        Q_EMIT lessonStaged();
    });
}

QList<QWidget*> Opener::strips() const {
    return {readings_, parts_.tools.reloadStrip(), loadingStrip_};
}

Opener::Loaded Opener::load(const OpenRequest& request, Progress& progress) {
    const std::string path = request.source.path.toStdString();
    if (!request.source.isOnDisk() || !isWorkspaceFile(path)) {
        auto instance = std::make_shared<const Instance>(request.source, progress);
        return {instance, request.lanes ? request.lanes(*instance->problem) : std::vector<LaneSetup>(),
                std::nullopt, otherReadingsOf(*instance, progress)};
    }
    Workspace workspace = loadWorkspace(path);
    try {
        auto instance = std::make_shared<const Instance>(InstanceSource::of(workspace.instance), progress);
        workspace.requireFits(*instance->problem);
        return {instance, {}, std::move(workspace)};
    } catch (const UserError& error) {
        throw UserError(path + ": " + error.what());
    }
}

/// What a student tries out within a lesson is not asked about, unless they have made it a workspace.
bool Opener::hasWorkToKeep(bool quitting) const {
    return parts_.keeper.hasUnsavedWork(quitting) &&
           !(parts_.workbench.player().ownsInstance() && parts_.keeper.path().isEmpty());
}

void Opener::onceWorkIsKept(const std::function<void()>& then) {
    hasWorkToKeep(false) ? parts_.keeper.confirmDropping(false, then) : then();
}

void Opener::open(const OpenRequest& request) {
    if (request.source.isOnDisk() && request.source.path.endsWith(".md", Qt::CaseInsensitive))
        openLesson(request.source.path);
    else
        onceWorkIsKept([this, request] { read(request, false); });
}

void Opener::read(const OpenRequest& request, bool recovering) {
    loadingStrip_->setActivity(tr("Reading %1").arg(request.source.path));
    beingRead_ = request;
    readings_->hide();
    parts_.workbench.player().job().cancel(); // A lesson that was still being prepared would replace this.
    loading_.start(
        [request](Progress& progress) { return load(request, progress); },
        [this, request, recovering](Loaded loaded) { present(std::move(loaded), request, recovering); });
}

void Opener::present(Loaded loaded, const OpenRequest& request, bool recovering) {
    parts_.error.hide();
    if (loaded.workspace) {
        parts_.session.restore(std::move(loaded.instance), *loaded.workspace);
        parts_.workbench.board().restore(loaded.workspace->layout);
        parts_.workbench.inspector().showPage(qt(loaded.workspace->layout.inspector));
    } else {
        if (request.example)
            parts_.workbench.board().showFirst(request.example->views);
        parts_.session.open(std::move(loaded.instance), std::move(loaded.lanes), request.terms);
        if (request.example)
            parts_.session.lend(request.example->pace);
    }
    if (!loaded.otherReadings.empty())
        offerReadings(tr("%1 is read as %2, but its numbers fit another layout too.")
                          .arg(request.source.path, qt(describeKind(*parts_.session.instance()->problem))),
                      loaded.otherReadings, request);
    if (request.bestKnown)
        parts_.session.conditions().setBestKnown(request.bestKnown);
    if (request.run)
        parts_.session.playback().run();
    if (recovering)
        parts_.keeper.recovered(request.source.path);
    else
        parts_.keeper.opened(loaded.workspace ? request.source.path : QString());
    if (!recovering && request.source.isOnDisk())
        parts_.recent.add(request.source.path);
    Q_EMIT opened();
}

void Opener::explainFailure(const QString& message) {
    Q_EMIT failed(message);
    try {
        std::rethrow_exception(loading_.failure());
    } catch (const UnclearFormat& unclear) {
        parts_.error.hide();
        offerReadings(qt(unclear.doubt()), unclear.choices(), beingRead_);
    } catch (...) {
        if (parts_.tools.takeUp(beingRead_, loading_.failure()))
            parts_.error.hide();
    }
}

void Opener::offerReadings(const QString& doubt, const std::vector<Reading>& readings,
                           const OpenRequest& request) {
    readings_->offer(doubt, readings, [this, request](const std::string& kind) {
        OpenRequest chosen = request;
        chosen.source.options.kind = kind;
        open(chosen);
    });
}

void Opener::offerRecovery() {
    const QString path = Recovery::leftBehind();
    if (path.isEmpty())
        return;
    auto* const offer =
        new OfferStrip(tr("Antscope did not close properly. Its unsaved work from %1 was kept.")
                           .arg(QLocale().toString(QFileInfo(path).lastModified(), QLocale::ShortFormat)),
                       tr("Rec&over it"), tr("D&iscard it"));
    Q_EMIT stripMade(offer);
    connect(offer, &OfferStrip::answered, this, [this, path](bool recovers) {
        if (recovers)
            onceWorkIsKept([this, path] { read({{path}}, true); });
        else
            QFile::remove(path);
    });
}

void Opener::openLesson(const QString& name) {
    try {
        onceWorkIsKept([this, file = LessonFile::load(name)] {
            loading_.cancel();
            parts_.workbench.player().open(file);
        });
    } catch (const UserError& error) {
        Q_EMIT failed(QString::fromUtf8(error.what()));
    }
}

void Opener::goToLessonStep(int step) {
    LessonPlayer& player = parts_.workbench.player();
    if (step < sizeOf(player.file().lesson.steps))
        onceWorkIsKept([&player, step] { player.goTo(step); });
    else if (const auto next = player.file().next())
        openLesson(QString::number(*next));
    else
        player.close();
}

} // namespace antscope
