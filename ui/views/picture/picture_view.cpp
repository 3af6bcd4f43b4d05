#include "ui/views/picture/picture_view.hpp"

#include "ui/pictures/picture.hpp"
#include "ui/plot/canvas.hpp"

#include <QButtonGroup>

namespace antscope {

class PictureCanvas : public Canvas {
public:
    explicit PictureCanvas(const Picture& picture) : picture_(picture) {}

    void showScene(PictureScene scene, const QString& notice) {
        if (scene == scene_ && notice == notice_)
            return;
        scene_ = std::move(scene);
        notice_ = notice;
        update();
    }

    QString describeAt(const QPoint& position) const override {
        return scene_.values.empty() ? QString() : picture_.describeAt(pictureArea(), scene_, position);
    }

protected:
    Legend legend() const override { return Legend(picture_.legendEntries()); }
    void paintPicture(QPainter& painter, bool /*forExport*/) override {
        scene_.values.empty() ? paintNotice(painter, notice_)
                              : picture_.paint(painter, pictureArea(), scene_);
    }

private:
    const Picture& picture_;
    PictureScene scene_;
    QString notice_;
};

PictureView::PictureView(const ViewContext& context)
    : View(context), canvas_(new PictureCanvas(*instance().picture)),
      moment_(addSwitch({tr("Best"), tr("Latest")})) {
    addFigure(canvas_);
}

DataTable PictureView::numbers() const {
    return assignmentTable(instance(), moment_->checkedId() == 0 ? frame().best : frame().snapshot.current);
}

void PictureView::present() {
    PictureScene scene{frame().snapshot.current, frame().currentViolated};
    if (moment_->checkedId() == 0 && frame().result.best)
        scene = {frame().best, frame().result.best->violated};
    setCaption(scene.values.empty() ? QString() : instance().picture->caption(scene));
    canvas_->showScene(std::move(scene), waitingNotice());
}

} // namespace antscope
