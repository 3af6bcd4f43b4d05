#pragma once

#include "ui/session/session.hpp"

#include <QWidget>

namespace antscope {

class ElidedLabel;

/// The current lane's state, result, notes and effort.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    explicit StatusLine(Session& session);

    void refresh();

private:
    Session& session_;
    ElidedLabel* state_;
    ElidedLabel* effort_;
};

} // namespace antscope
