#pragma once

#include "ui/session/session.hpp"
#include "ui/support/background_job.hpp"
#include "ui/window/frame_meter.hpp"
#include "ui/window/open_request.hpp"

#include <QMainWindow>

class QStackedWidget;

namespace antscope {

class ErrorStrip;
class ExperimentWindow;
class ProgressStrip;
class RecentFiles;
class RunActions;
class StartPage;
class StatusLine;
class ViewBoard;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Session& session() { return session_; }
    ViewBoard& board() { return *board_; }
    FrameMeter& meter() { return meter_; }

    /// Reads in the background. On failure the window says why, and keeps what it had open.
    void open(const OpenRequest& request);
    bool isLoading() const { return loading_.busy(); }
    /// Empty while no error is shown.
    QString errorMessage() const;

    /// Takes the newest frames and paints them. One timer calls this, and nothing else redraws a view.
    void drawFrame();

Q_SIGNALS:
    void openFailed(const QString& message);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QWidget* buildWorkbench();
    void buildMenus();
    void chooseFile();
    void showGenerateDialog();
    ExperimentWindow& showExperiment();
    void showPage(QWidget* page);

    Session session_;
    BackgroundJob loading_;
    QTimer frameTimer_;
    FrameMeter meter_;

    RecentFiles* recent_;
    ErrorStrip* error_;
    ProgressStrip* loadingStrip_;
    QStackedWidget* pages_;
    StartPage* startPage_;
    ViewBoard* board_;
    QWidget* workbench_;
    StatusLine* status_;
    RunActions* runActions_ = nullptr;
    QAction* home_ = nullptr;
    QAction* repeat_ = nullptr;
};

} // namespace antscope
