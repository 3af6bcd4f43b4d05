#include "ui/start/example_card.hpp"

#include "core/model/evaluate.hpp"
#include "core/run/search.hpp"
#include "ui/layout/graph_layout.hpp"
#include "ui/pictures/picture.hpp"
#include "ui/theme/theme.hpp"
#include "ui/views/graph/edge_layer.hpp"

#include <QPainter>

#include <cmath>

namespace antscope {
namespace {

/// Null where the constraint graph says more.
const Picture* thumbnailOf(const Instance& instance) {
    const Exhibit& first = instance.exhibits.front();
    return first.kind != PictureKind::cells ? first.picture.get() : nullptr;
}

} // namespace

ExampleCard::ExampleCard(const Example& example) : example_(example) {
    setText(example.title);
    setAccessibleDescription(example.line);
    setAttribute(Qt::WA_Hover);
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
}

int ExampleCard::textHeight() const {
    return fontMetrics().height() * 3 + 14;
}

QSize ExampleCard::sizeHint() const {
    return {280, textHeight() + 96};
}

QSize ExampleCard::minimumSizeHint() const {
    return {220, textHeight() + 80};
}

void ExampleCard::showEvent(QShowEvent* /*event*/) {
    if (picture_ || job_.busy())
        return;
    job_.start([&example = example_](Progress& progress) { return makePicture(example, progress); },
               [this](Thumbnail picture) {
                   picture_ = std::move(picture);
                   update();
               });
}

ExampleCard::Thumbnail ExampleCard::makePicture(const Example& example, Progress& progress) {
    Thumbnail picture{std::make_shared<const Instance>(example.source, progress)};
    if (thumbnailOf(*picture.instance) == nullptr)
        picture.positions = std::make_shared<const std::vector<QPointF>>(
            picture.instance->places.empty()
                ? layOutGraph(picture.instance->graph.nodes(), picture.instance->graph.edges(), progress)
                : picture.instance->places);
    RunSpec spec(picture.instance->problem, *example.lanes.front().variant);
    spec.settings = example.lanes.front().settings;
    spec.limits.cycles = spec.problem->tour         ? 300
                         : spec.problem->scheduling ? 30
                                                    : 1; // A first tour is only a tangle.
    if (const auto best = solve(spec).best)
        picture.colouring.values = indicesOf(*spec.problem, best->values);
    return picture;
}

void ExampleCard::paintPicture(QPainter& painter, const QRect& area) {
    if (const Picture* const picture = thumbnailOf(*picture_->instance)) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing, false);
        picture->paint(painter, area.adjusted(-10, -8, 10, 6), {picture_->colouring.values, {}, false});
        painter.restore();
        return;
    }
    const double radius = std::clamp(
        std::sqrt(area.width() * area.height() / (picture_->instance->graph.nodes() + 1.0)) * 0.2, 2.5, 6.5);
    const QTransform toPixels = fitInto(boundsOf(*picture_->positions), area);
    paintEdgeLines(painter, {picture_->instance, picture_->positions, toPixels, size(), devicePixelRatioF(),
                             theme().card, theme().muted});
    GraphPainter(*picture_->instance)
        .paint(painter, {*picture_->positions, toPixels, rect(), radius, picture_->colouring, -1, true});
}

void ExampleCard::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool lit = underMouse() || hasFocus();
    painter.setPen(QPen(lit ? theme().accent : theme().border, lit ? 2 : 1));
    painter.setBrush(theme().card);
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 9, 9);
    if (picture_ && !picture_->colouring.values.empty())
        paintPicture(painter, rect().adjusted(24, 18, -24, -textHeight() - 12));

    const QRect words(14, height() - textHeight(), width() - 28, textHeight());
    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    painter.setFont(bold);
    painter.setPen(theme().text);
    painter.drawText(words, Qt::AlignTop, text());
    painter.setFont(smallPrint());
    painter.setPen(theme().muted);
    painter.drawText(words.adjusted(0, fontMetrics().height() + 3, 0, 0), Qt::TextWordWrap, example_.line);
}

} // namespace antscope
