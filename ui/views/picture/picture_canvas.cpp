#include "ui/views/picture/picture_canvas.hpp"

#include <QKeyEvent>

namespace antscope {

PictureCanvas::PictureCanvas(ViewLinks& links, const Picture& picture) : links_(links), picture_(picture) {
    setFocusPolicy(Qt::StrongFocus);
}

void PictureCanvas::showScene(PictureScene scene, const QString& notice) {
    if (scene == scene_ && notice == notice_)
        return;
    scene_ = std::move(scene);
    notice_ = notice;
    update();
}

QString PictureCanvas::describeAt(const QPoint& position) const {
    return scene_.values.empty() ? QString() : picture_.describeAt(pictureArea(), scene_, position);
}

Legend PictureCanvas::legend() const {
    std::vector<LegendEntry> entries = picture_.legendEntries();
    if (!scene_.strengths.empty() || !scene_.firmness.empty())
        entries.push_back(picture_.trailLegend());
    return Legend(std::move(entries));
}

void PictureCanvas::paintPicture(QPainter& painter, bool /*forExport*/) {
    scene_.values.empty() ? paintNotice(painter, notice_) : picture_.paint(painter, pictureArea(), scene_);
}

void PictureCanvas::mousePressEvent(QMouseEvent* event) {
    const auto cell =
        scene_.values.empty() ? std::nullopt : picture_.clicked(pictureArea(), scene_, event->position());
    if (cell && links_.isByHand())
        links_.setInHand(*cell);
    links_.select(cell ? cell->variable : ViewLinks::nothing);
}

void PictureCanvas::keyPressEvent(QKeyEvent* event) {
    const Problem& problem = *links_.instance()->problem;
    const VariableId selected = links_.selectedVariable();
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right)
        links_.select(
            (key == Qt::Key_Right ? selected + 1 : std::max(0, selected) + problem.variableCount() - 1) %
            problem.variableCount());
    else if ((key == Qt::Key_Up || key == Qt::Key_Down) && links_.isByHand() &&
             selected != ViewLinks::nothing)
        links_.setInHand(
            {selected, nextValue(problem, {links_.hand()}, selected, key == Qt::Key_Up ? 1 : -1)});
    else
        event->ignore();
}

} // namespace antscope
