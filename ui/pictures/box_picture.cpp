#include "ui/pictures/box_picture.hpp"

#include "ui/plot/print.hpp"
#include "ui/support/strings.hpp"
#include "ui/theme/colours.hpp"
#include "ui/theme/theme.hpp"

#include <QPainter>

#include <ranges>

namespace antscope {
namespace {

/// For each of some cells along a scale, the most that any value in it has.
struct StripCells {
    std::vector<float> trails;
    std::vector<bool> isOpen;

    QImage image(bool isUpright) const {
        const int count = static_cast<int>(trails.size());
        QImage cells(isUpright ? 1 : count, isUpright ? count : 1, QImage::Format_RGB32);
        const QColor open = blend(theme().card, theme().muted, 0.22);
        QColor tint = trailTint(1);
        tint.setAlpha(255);
        for (int at = 0; at < count; ++at)
            cells.setPixel(isUpright ? QPoint(0, count - 1 - at) : QPoint(at, 0),
                           blend(isOpen[at] ? open : theme().card, tint, 0.85 * trails[at]).rgb());
        return cells;
    }
};

} // namespace

BoxPicture::BoxPicture(const Problem& problem, std::span<const Quantity> quantities)
    : problem_(problem), steps_(stepsFor(problem, quantities)) {
    for (const Variable& variable : problem.variables)
        firstNumbers_.push_back(firstNumbers_.back() + variable.domain->size());
}

void BoxPicture::paint(QPainter& painter, const QRectF& area, const PictureScene& scene) const {
    const Drawing drawing = layOut(area, scene);
    if (drawing.paintUnder)
        drawing.paintUnder(painter);
    const QFontMetrics print = painter.fontMetrics();
    for (const Box& box : drawing.boxes) {
        const QRectF inside =
            box.rect.adjusted(0, 0, box.rect.width() > 4 ? -1 : 0, box.rect.height() > 4 ? -1 : 0);
        painter.fillRect(QRectF(inside.topLeft(), inside.size().expandedTo({1, 1})), box.colour);
    }
    for (const Box& box : drawing.boxes) {
        if (box.isViolated)
            paintHatched(painter, box.rect);
        if (scene.isFocused(box.subject.variable))
            paintFocus(painter, box.rect);
    }
    for (const Box& box : drawing.boxes) {
        if (!scene.labelled || box.rect.height() < print.ascent() || box.rect.width() < print.ascent())
            continue;
        const QString label = labelOf(box);
        painter.setPen(inkOn(box.colour));
        if (printedWidth(painter.font(), label) + 2 <= box.rect.width())
            paintPrint(painter, box.rect, Qt::AlignHCenter, label);
    }
    if (drawing.paintOver)
        drawing.paintOver(painter);
}

std::optional<BoxPicture::Box> BoxPicture::boxAt(const QRectF& area, const PictureScene& scene,
                                                 const QPointF& position) const {
    const Drawing drawing = layOut(area, scene);
    for (const double slack : {0, 3})
        for (const Box& box : drawing.boxes | std::views::reverse)
            if (box.rect.adjusted(-slack, -slack, slack, slack).contains(position))
                return box;
    return std::nullopt;
}

QString BoxPicture::describeAt(const QRectF& area, const PictureScene& scene, const QPointF& position) const {
    const auto box = boxAt(area, scene, position);
    return box ? describe(*box, scene) + (box->isViolated ? "\n" + tr("In a violated constraint") : "")
               : QString();
}

std::optional<ValueRef> BoxPicture::clicked(const QRectF& area, const PictureScene& scene,
                                            const QPointF& position) const {
    const auto box = boxAt(area, scene, position);
    if (!box || !box->subject.isOwn(problem_))
        return std::nullopt;
    return ValueRef{box->subject.variable, scene.values[box->subject.variable]};
}

QString BoxPicture::nameOf(const Quantity& quantity, int item) const {
    return quantity.isOwn(problem_) ? qt(problem_.variables[quantity.variable].name)
                                    : QString::number(item + 1);
}

std::span<const float> BoxPicture::trailsOf(const Quantity& quantity, const PictureScene& scene) const {
    if (!quantity.isOwn(problem_) || scene.strengths.empty())
        return {};
    return std::span(scene.strengths)
        .subspan(firstNumbers_[quantity.variable], problem_.domain(quantity.variable).size());
}

void BoxPicture::paintStrip(QPainter& painter, const QRectF& strip, const Scale& scale,
                            std::span<const Quantity> quantities, const PictureScene& scene,
                            double shift) const {
    if (scene.strengths.empty() && scene.domains.empty())
        return;
    const double span = scale.high - scale.low;
    const auto count =
        static_cast<std::size_t>(std::clamp(std::round(span), 1.0, std::max(1.0, scale.length() / 3)));
    StripCells cells{std::vector<float>(count), std::vector<bool>(count)};
    for (const Quantity& quantity : quantities) {
        if (!quantity.isOwn(problem_))
            continue;
        const std::span<const float> trails = trailsOf(quantity, scene);
        const float least = std::accumulate(trails.begin(), trails.end(), 1.0F,
                                            [](float one, float other) { return other < one ? other : one; });
        const Domain& domain = problem_.domain(quantity.variable);
        for (ValueIndex value = 0; value < domain.size(); ++value) {
            const double share =
                (static_cast<double>(domain.valueAt(value) + quantity.offset) + shift + 0.5 - scale.low) /
                span;
            if (share >= 1)
                break;
            if (share < 0)
                continue;
            const auto cell = static_cast<std::size_t>(share * static_cast<double>(count));
            if (!trails.empty() && trails[value] - least > cells.trails[cell])
                cells.trails[cell] = trails[value] - least;
            if (!scene.domains.empty() &&
                scene.domains[firstNumbers_[quantity.variable] + value] == ValueState::open)
                cells.isOpen[cell] = true;
        }
    }
    painter.drawImage(strip, cells.image(scale.isUpright));
}

QString BoxPicture::progressOf(const QString& placed, const PictureScene& scene) {
    return scene.violated.empty()
               ? placed + "."
               : tr("%1; constraints violated: %L2.").arg(placed).arg(scene.violated.size());
}

LegendEntry BoxPicture::violationLegend(const QString& text) {
    return {LegendEntry::Shape::cross, theme().violation, text};
}

QColor BoxPicture::itemColour(int index) {
    const QColor plain = valueColour(index % distinctValueColours, distinctValueColours);
    return blend(plain, Qt::white, std::array{0.0, 0.45, 0.22}.at(index / distinctValueColours % 3));
}

void paintTrailBars(QPainter& painter, std::span<const QRectF> bars) {
    for (const QRectF& bar : bars)
        painter.fillRect(bar, QColor(trailTint(1).rgb()));
}

void paintHatched(QPainter& painter, const QRectF& box) {
    if (std::min(box.width(), box.height()) < 5) {
        painter.fillRect(QRectF(box.topLeft(), box.size().expandedTo({2, 2})), theme().violation);
        return;
    }
    const QRectF inside = box.adjusted(1, 1, -2, -2);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(theme().violation, 1));
    painter.drawLines(
        {QLineF(inside.topLeft(), inside.bottomRight()), QLineF(inside.bottomLeft(), inside.topRight())});
    painter.drawRect(inside);
    painter.drawRect(box.adjusted(0, 0, -1, -1));
}

} // namespace antscope
