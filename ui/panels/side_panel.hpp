#pragma once

#include "ui/panels/problem_panel.hpp"

#include <QFrame>

namespace antscope {

/// The left of the window: problem, lanes, settings and limits, over a line of help.
class SidePanel : public QFrame {
    Q_OBJECT

public:
    explicit SidePanel(Session& session);

    ProblemPanel* problemPanel() const { return problem_; }

private:
    ProblemPanel* problem_;
};

} // namespace antscope
