#pragma once

#include "ui/start/examples.hpp"
#include "ui/support/background_job.hpp"
#include "ui/views/graph/graph_painter.hpp"

#include <QAbstractButton>

namespace antscope {

/// A button with a picture of an example, its title and one line. The picture is drawn from the instance
/// itself.
class ExampleCard : public QAbstractButton {
    Q_OBJECT

public:
    explicit ExampleCard(const Example& example);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    struct Thumbnail {
        std::shared_ptr<const Instance> instance;
        std::shared_ptr<const std::vector<QPointF>> positions;
        GraphColouring colouring;
    };

    static Thumbnail makePicture(const Example& example, Progress& progress);
    void paintPicture(QPainter& painter, const QRect& area);
    int textHeight() const;

    const Example& example_;
    BackgroundJob job_;
    std::optional<Thumbnail> picture_;
};

} // namespace antscope
