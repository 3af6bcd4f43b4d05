#pragma once

#include "ui/session/session.hpp"

#include <QWidget>

class QCheckBox;
class QFormLayout;
class QLabel;
class QPushButton;

namespace antscope {

class CheckedField;
class ElidedLabel;
class PanelCombo;

/// What is open, and the choices made in reading it.
class ProblemPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProblemPanel(Session& session);

Q_SIGNALS:
    /// The user wants the same file read another way.
    void rereadWanted(const antscope::InstanceSource& source, bool run = false);

private:
    void showInstance();
    void addObjectiveOption();
    void addTourOptions(QLabel* complaint);
    void showObjective();
    void showTour();
    void lowerColours();

    Session& session_;
    ElidedLabel* name_;
    QLabel* facts_;
    QLabel* notes_;
    QLabel* fewest_;
    std::optional<int> tried_; ///< The count of colours that the button has last asked for.
    QFormLayout* options_;
    CheckedField* colours_;
    QPushButton* minimise_;
    PanelCombo* index_;
    PanelCombo* kind_;
    PanelCombo* objective_ = nullptr;
    CheckedField* start_ = nullptr;
    QCheckBox* openPath_ = nullptr;
};

} // namespace antscope
