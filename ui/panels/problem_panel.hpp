#pragma once

#include "ui/session/session.hpp"

#include <QWidget>

class QFormLayout;
class QLabel;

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
    void rereadWanted(const antscope::InstanceSource& source);

private:
    void showInstance();

    Session& session_;
    ElidedLabel* name_;
    QLabel* facts_;
    QLabel* notes_;
    QFormLayout* options_;
    CheckedField* colours_;
    PanelCombo* index_;
    PanelCombo* kind_;
};

} // namespace antscope
