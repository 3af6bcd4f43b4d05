#include "ui/window/main_window.hpp"

#include "core/support/version.hpp"
#include "ui/dialogs/generate_dialog.hpp"
#include "ui/experiment/experiment_window.hpp"
#include "ui/panels/side_panel.hpp"
#include "ui/start/recent_files.hpp"
#include "ui/start/start_page.hpp"
#include "ui/theme/theme.hpp"
#include "ui/window/notices.hpp"
#include "ui/window/run_actions.hpp"
#include "ui/window/status_line.hpp"
#include "ui/window/view_board.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QDropEvent>
#include <QFileDialog>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>

namespace antscope {
namespace {

constexpr int frameIntervalMs = 33;

QString droppedFile(const QMimeData& data) {
    return data.urls().isEmpty() ? QString() : data.urls().front().toLocalFile();
}

} // namespace

MainWindow::MainWindow()
    : recent_(new RecentFiles(this)), error_(new ErrorStrip), loadingStrip_(new ProgressStrip),
      pages_(new QStackedWidget), startPage_(new StartPage(*recent_)), board_(new ViewBoard(session_)),
      workbench_(buildWorkbench()), status_(new StatusLine(session_)) {
    setWindowIcon(icon("antscope"));
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    pages_->addWidget(startPage_);
    pages_->addWidget(workbench_);
    statusBar()->addWidget(status_, 1);
    statusBar()->setSizeGripEnabled(false);

    auto* const layoutStrip = new ProgressStrip;
    layoutStrip->setActivity(tr("Laying the constraint graph out"));
    loadingStrip_->follow(loading_);
    setCentralWidget(new QWidget);
    auto* const column = new QVBoxLayout(centralWidget());
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(error_);
    column->addWidget(loadingStrip_);
    column->addWidget(layoutStrip);
    column->addWidget(pages_, 1);

    buildMenus();
    showPage(startPage_);
    workbench_->ensurePolished(); // Now, rather than as the first instance is waiting to be seen.

    connect(board_, &ViewBoard::linksChanged, this,
            [this, layoutStrip] { layoutStrip->follow(board_->links()->layoutJob()); });
    connect(&loading_, &BackgroundJob::failed, this, &MainWindow::openFailed);
    connect(this, &MainWindow::openFailed, error_, &ErrorStrip::showError);
    connect(&session_, &Session::failed, error_, &ErrorStrip::showError);
    connect(recent_, &RecentFiles::chosen, this, [this](const QString& path) { open({{path}}); });
    connect(startPage_, &StartPage::openWanted, this, &MainWindow::chooseFile);
    connect(startPage_, &StartPage::generateWanted, this, &MainWindow::showGenerateDialog);
    connect(startPage_, &StartPage::exampleChosen, this, [this](const Example& example) {
        session_.setPace({Grain::cycle, example.cyclesPerSecond});
        open({example.source, [example](const Problem&) { return example.lanes; }, true});
    });
    connect(&frameTimer_, &QTimer::timeout, this, &MainWindow::drawFrame);
    frameTimer_.start(frameIntervalMs);
}

MainWindow::~MainWindow() {
    // The widgets refer to the session, which as a member would go before them.
    for (QWidget* child : findChildren<QWidget*>())
        child->blockSignals(true);
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
}

QWidget* MainWindow::buildWorkbench() {
    auto* const side = new SidePanel(session_);
    connect(side->problemPanel(), &ProblemPanel::rereadWanted, this, [this](const InstanceSource& source) {
        open({source, {}, session_.isRunning()});
    });
    auto* const splitter = new QSplitter;
    splitter->setHandleWidth(1);
    splitter->addWidget(side);
    splitter->addWidget(board_);
    splitter->setStretchFactor(1, 1);
    splitter->setCollapsible(1, false);
    splitter->setSizes({side->minimumWidth() + 20, 1000});
    return splitter;
}

void MainWindow::buildMenus() {
    QToolBar* const toolbar = addToolBar(tr("Toolbar"));
    toolbar->setMovable(false);
    toolbar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toolbar->setIconSize({18, 18});

    QMenu& file = *menuBar()->addMenu(tr("&File"));
    home_ = addNamedAction(file, "home", tr("&Start page"), Qt::ALT | Qt::Key_Home, [this] {
        showPage(pages_->currentWidget() == startPage_ ? workbench_ : startPage_);
    });
    home_->setCheckable(true);
    toolbar->addAction(home_);
    toolbar->addAction(
        addNamedAction(file, "open", tr("&Open…"), QKeySequence::Open, [this] { chooseFile(); }));
    toolbar->addAction(addNamedAction(file, "generate", tr("&Generate…"), Qt::CTRL | Qt::Key_G,
                                      [this] { showGenerateDialog(); }));
    file.addMenu(recent_->makeMenu(this));
    file.addSeparator();
    addNamedAction(file, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });

    runActions_ = new RunActions(session_, *menuBar()->addMenu(tr("&Run")), *toolbar);

    constexpr int repeats = 30;
    QMenu& compare = *menuBar()->addMenu(tr("&Compare"));
    repeat_ = addNamedAction(compare, "repeat", tr("&Repeat this race %1 times").arg(repeats),
                             Qt::CTRL | Qt::SHIFT | Qt::Key_E, [this] {
                                 session_.pause();
                                 showExperiment().repeatRace(session_, repeats);
                             });
    repeat_->setIcon(icon("experiment"));
    addNamedAction(compare, "experiment", tr("&Experiment…"), Qt::CTRL | Qt::Key_E,
                   [this] { showExperiment(); });
    toolbar->addAction(repeat_);

    QMenu& view = *menuBar()->addMenu(tr("&View"));
    QAction* const dark = addNamedAction(view, "dark", tr("&Dark theme"), Qt::CTRL | Qt::Key_D, [] {
        applyTheme(theme().dark ? Theme::light() : Theme::night());
        QSettings().setValue("darkTheme", theme().dark);
    });
    dark->setCheckable(true);
    dark->setChecked(theme().dark);

    QMenu& help = *menuBar()->addMenu(tr("&Help"));
    addNamedAction(help, "about", tr("&About Antscope"), {}, [this] {
        QMessageBox::about(
            this, tr("About Antscope"),
            tr("Antscope %1\n\nWatch ant colony optimisation and constraint programming at work.\n\n"
               "Free software under the GNU General Public License, version 3 or later.")
                .arg(qt(version())));
    });
}

void MainWindow::showPage(QWidget* page) {
    const bool working = page == workbench_;
    if (!working && session_.instance())
        session_.pause();
    pages_->setCurrentWidget(page);
    page->setFocus();
    statusBar()->setVisible(working);
    runActions_->setAvailable(working);
    repeat_->setVisible(working);
    home_->setChecked(!working);
    home_->setVisible(session_.instance() != nullptr);
    setWindowTitle(working ? qt(session_.instance()->problem->name).replace("[*]", "[*][*]") + " – Antscope"
                           : "Antscope");
}

void MainWindow::open(const OpenRequest& request) {
    loadingStrip_->setActivity(tr("Reading %1").arg(request.source.path));
    loading_.start(
        [request](Progress& progress) {
            auto instance = std::make_shared<const Instance>(request.source, progress);
            return std::pair(instance,
                             request.lanes ? request.lanes(*instance->problem) : std::vector<LaneSetup>());
        },
        [this, request](auto loaded) {
            error_->hide();
            session_.open(std::move(loaded.first), std::move(loaded.second), request.terms);
            if (request.bestKnown)
                session_.setBestKnown(request.bestKnown);
            if (request.run)
                session_.run();
            if (!request.source.bytes)
                recent_->add(request.source.path);
            showPage(workbench_);
        });
}

QString MainWindow::errorMessage() const {
    return error_->message();
}

void MainWindow::chooseFile() {
    auto* const dialog = new QFileDialog(this, tr("Open an instance"), recent_->lastFolder());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& path) { open({{path}}); });
    dialog->open();
}

void MainWindow::showGenerateDialog() {
    auto* dialog = findChild<GenerateDialog*>();
    if (dialog == nullptr) {
        dialog = new GenerateDialog(this);
        connect(dialog, &GenerateDialog::generated, this,
                [this](const InstanceSource& source) { open({source}); });
    }
    dialog->open();
}

ExperimentWindow& MainWindow::showExperiment() {
    auto* experiment = findChild<ExperimentWindow*>();
    if (experiment == nullptr) {
        experiment = new ExperimentWindow(this);
        connect(
            experiment, &ExperimentWindow::replayWanted, this,
            [this, experiment](const OpenRequest& request) {
                experiment->hide(); // It would cover the run. It goes on working, and comes back as it was.
                open(request);
            });
    }
    experiment->show();
    experiment->raise();
    experiment->activateWindow();
    return *experiment;
}

void MainWindow::drawFrame() {
    QElapsedTimer clock;
    clock.start();
    session_.takeFrames();
    status_->refresh();
    if (!board_->refresh())
        return;
    QCoreApplication::sendPostedEvents(this, QEvent::UpdateRequest);
    const double took = static_cast<double>(clock.nsecsElapsed()) / 1e6;
    meter_.addFrame(took);
    // Where frames are slow, fewer are drawn, so that clicks and the solver still get their time.
    frameTimer_.setInterval(std::clamp(qRound(2 * took), frameIntervalMs, 250));
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->acceptProposedAction();
    open({{droppedFile(*event->mimeData())}});
}

} // namespace antscope
