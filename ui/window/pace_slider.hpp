#pragma once

#include "ui/session/session.hpp"

#include <QWidget>

class QLabel;
class QSlider;

namespace antscope {

/// From one decision a second to flat out.
class PaceSlider : public QWidget {
    Q_OBJECT

public:
    explicit PaceSlider(Session& session);

    /// Moves by some stops; up is faster.
    void nudge(int stops);

private:
    void showPace();

    Session& session_;
    QSlider* slider_;
    QLabel* label_;
};

} // namespace antscope
