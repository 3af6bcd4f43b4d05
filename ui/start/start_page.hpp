#pragma once

#include "ui/start/examples.hpp"

#include <QScrollArea>

class QBoxLayout;

namespace antscope {

class RecentFiles;

/// What the window opens on: examples, Open, Generate and recent files.
class StartPage : public QScrollArea {
    Q_OBJECT

public:
    explicit StartPage(RecentFiles& recent);

Q_SIGNALS:
    void exampleChosen(const antscope::Example& example);
    void openWanted();
    void generateWanted();

private:
    QLayout* buildHeading();
    void showRecentFiles();

    RecentFiles& recent_;
    QBoxLayout* recentRow_;
};

} // namespace antscope
