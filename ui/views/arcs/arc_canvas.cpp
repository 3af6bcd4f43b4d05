#include "ui/views/arcs/arc_canvas.hpp"

#include "ui/plot/geometry.hpp"
#include "ui/support/strings.hpp"
#include "ui/theme/colours.hpp"
#include "ui/theme/theme.hpp"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace antscope {
namespace {

/// A wider domain is shown only by how much of it is left.
constexpr int mostChips = 48;

int chipsPerRow(int values) {
    return values <= 6 ? values : std::min(12, divideRoundingUp(values, values <= 16 ? 2 : 4));
}

QColor queueColour() {
    return seriesColour(0);
}

QColor handColour() {
    return seriesColour(1);
}

QColor leftColour() {
    return blend(theme().card, seriesColour(2), 0.35);
}

void paintArrow(QPainter& painter, const QLineF& line, const QColor& colour, double width) {
    painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::FlatCap));
    const QPointF along =
        (line.p2() - line.p1()) / std::max(1.0, line.length()) * std::min(3.2 * width, line.length());
    painter.drawLine(line.p1(), line.p2() - along);
    const QPointF across(-along.y() / 2, along.x() / 2);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({line.p2(), line.p2() - along + across, line.p2() - along - across}));
}

} // namespace

ArcCanvas::ArcCanvas(ViewLinks& links) : GraphCanvas(links), instance_(*links.instance()) {
    for (const Variable& variable : instance_.problem->variables)
        firstValues_.push_back(firstValues_.back() + variable.domain->size());
}

void ArcCanvas::showState(const Snapshot& snapshot, std::vector<ValueRef> justRemoved) {
    states_ = snapshot.domains;
    propagation_ = snapshot.get<backtracking::Propagation>();
    justRemoved_ = std::move(justRemoved);
    GraphColouring colouring{snapshot.current};
    if (snapshot.failedConstraint)
        colouring.violated = {*snapshot.failedConstraint};
    colouring.picked = links().selectedConstraints();
    setColouring(std::move(colouring));
    update();
}

QSizeF ArcCanvas::chipSize(VariableId variable) const {
    const QFontMetrics metrics(smallPrint());
    const Domain& domain = instance_.problem->domain(variable);
    const int digits = domain.empty() ? 1
                                      : static_cast<int>(std::max(QString::number(domain.min()).size(),
                                                                  QString::number(domain.max()).size()));
    return QSizeF(std::max(metrics.height(), digits * metrics.horizontalAdvance('0') + 4), metrics.height());
}

QSizeF ArcCanvas::blockSize(VariableId variable) const {
    const int values = instance_.problem->domain(variable).size();
    if (values == 0 || values > mostChips)
        return {0, 0};
    const QSizeF chip = chipSize(variable);
    return {chip.width() * chipsPerRow(values),
            chip.height() * divideRoundingUp(values, chipsPerRow(values))};
}

bool ArcCanvas::hasRoomForAllChips() const {
    constexpr int mostVariables = 200;
    double needed = 0;
    for (VariableId variable = 0; variable < std::min(mostVariables, instance_.graph.variables()); ++variable)
        needed += (blockSize(variable).width() + 10) * (blockSize(variable).height() + 30);
    const double zoom = 1 / camera().width();
    return instance_.graph.variables() <= mostVariables &&
           2 * needed < pictureArea().width() * pictureArea().height() * zoom * zoom;
}

QMarginsF ArcCanvas::margins() const {
    const QMarginsF usual = GraphCanvas::margins();
    constexpr int mostVariables = 30;
    QSizeF largest(0, 0);
    for (VariableId variable = 0;
         variable < instance_.graph.variables() && instance_.graph.variables() <= mostVariables; ++variable)
        largest = largest.expandedTo(blockSize(variable)).boundedTo(pictureArea().size() / 4);
    const double side = std::max(usual.left(), largest.width() / 2 + 6);
    return {side, usual.top() + largest.height(), side,
            usual.bottom() + QFontMetrics(smallPrint()).height() + 8};
}

/// Above every variable where there is room, and otherwise above those of the arc in hand and the selected
/// one.
std::vector<ArcCanvas::Chip> ArcCanvas::chips() const {
    if (states_.empty() || !links().positions())
        return {};
    std::vector<VariableId> shown{links().selectedVariable()};
    if (hasRoomForAllChips())
        shown = indicesBelow(instance_.graph.variables());
    else if (propagation_.revised)
        shown.insert(shown.end(), {propagation_.revised->other, propagation_.revised->variable});
    std::erase_if(shown,
                  [this](VariableId variable) { return variable < 0 || blockSize(variable).isEmpty(); });

    std::vector<Chip> placed;
    const QTransform transform = toPixels();
    const double radius = nodeRadius();
    const QRectF area = pictureArea();
    for (const VariableId variable : shown) {
        const QSizeF chip = chipSize(variable);
        const QSizeF block = blockSize(variable);
        const QPointF centre = transform.map((*links().positions())[variable]);
        if (!area.contains(centre))
            continue;
        const QPointF corner(
            std::max(1.0, std::min(centre.x() - block.width() / 2, area.right() - block.width())),
            std::max(1.0, centre.y() - radius - 4 - block.height()));
        const int values = instance_.problem->domain(variable).size();
        for (ValueIndex value = 0; value < values; ++value) {
            const auto [row, column] = std::div(value, chipsPerRow(values));
            placed.push_back(
                {{variable, value}, {corner + QPointF(column * chip.width(), row * chip.height()), chip}});
        }
    }
    return placed;
}

std::optional<QPoint> ArcCanvas::pixelOfValue(const ValueRef& value) const {
    const std::vector<Chip> placed = chips();
    const auto chip = std::ranges::find(placed, value, &Chip::value);
    return chip != placed.end() ? std::optional(chip->box.center().toPoint()) : std::nullopt;
}

std::optional<ValueRef> ArcCanvas::valueAt(const QPoint& position) const {
    std::optional<ValueRef> topmost;
    for (const Chip& chip : chips())
        topmost = chip.box.contains(position) ? chip.value : topmost;
    return topmost;
}

QLineF ArcCanvas::lineOf(const backtracking::ShownArc& arc) const {
    const int hub = instance_.graph.nodesOf(arc.constraint).first;
    const bool leadsToHub = arc.other == backtracking::ShownArc::several && instance_.graph.isHub(hub);
    const QPointF from = pixelOf(arc.variable);
    const double radius = nodeRadius() + 2;
    // A constraint on one variable has no place of its own.
    QLineF whole(from, leadsToHub ? pixelOf(hub) : arc.other >= 0 ? pixelOf(arc.other) : from);
    if (whole.length() < 1)
        whole.setP2(from + QPointF(2 * radius + 50, 0));
    const double start = std::min(0.3, radius / whole.length());
    return {whole.pointAt(start), whole.pointAt(leadsToHub ? 0.8 : 0.48)};
}

std::optional<int> ArcCanvas::arcAt(const QPoint& position) const {
    std::optional<int> nearest;
    double least = 7;
    for (int at = 0; links().positions() && at < sizeOf(propagation_.queue); ++at) {
        if (const double distance = distanceToLine(position, lineOf(propagation_.queue[at]));
            distance < least) {
            least = distance;
            nearest = at;
        }
    }
    return nearest;
}

Legend ArcCanvas::legend() const {
    using enum LegendEntry::Shape;
    return Legend({{line, queueColour(), tr("arc in the queue")},
                   {thickLine, handColour(), tr("arc in hand")},
                   {hasRoomForAllChips() ? block : ring,
                    hasRoomForAllChips() ? leftColour() : seriesColour(2), tr("values left")},
                   {cross, theme().violation, tr("failed")}});
}

void ArcCanvas::paintPicture(QPainter& painter, bool forExport) {
    GraphCanvas::paintPicture(painter, forExport);
    if (states_.empty() || !links().positions())
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    paintGauges(painter);
    paintArcs(painter);
    painter.setFont(smallPrint());
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (const Chip& chip : chips())
        paintChip(painter, chip);
}

void ArcCanvas::paintArcs(QPainter& painter) const {
    constexpr int mostArrows = 80;
    const bool isCrowded = sizeOf(propagation_.queue) > mostArrows;
    painter.setRenderHint(QPainter::Antialiasing, !isCrowded);
    painter.setPen(QPen(queueColour(), 0));
    for (const backtracking::ShownArc& arc : propagation_.queue)
        isCrowded ? painter.drawLine(lineOf(arc))
                  : paintArrow(painter, lineOf(arc), queueColour(), theme().stroke(2.2));
    painter.setRenderHint(QPainter::Antialiasing);
    if (!propagation_.revised)
        return;
    // The graph has no edge for a pair that is only a piece of a larger constraint.
    if (const backtracking::ShownArc& arc = *propagation_.revised; arc.other >= 0) {
        const QLineF whole(pixelOf(arc.variable), pixelOf(arc.other));
        painter.setPen(QPen(handColour(), theme().stroke(1), Qt::DashLine));
        painter.drawLine(whole.center(),
                         whole.pointAt(std::max(0.5, 1 - nodeRadius() / std::max(1.0, whole.length()))));
    }
    paintArrow(painter, lineOf(*propagation_.revised), handColour(), theme().stroke(4.5));
}

/// Around each variable that has no chips, a ring as long as the share of its values that is left.
void ArcCanvas::paintGauges(QPainter& painter) const {
    constexpr int mostGauges = 1000;
    const double radius = nodeRadius() + 2;
    const bool hasChips = hasRoomForAllChips();
    const QTransform transform = toPixels();
    const QRectF area = pictureArea();
    painter.setRenderHint(QPainter::Antialiasing, radius > 6);
    painter.setPen(QPen(seriesColour(2), radius > 6 ? 2.5 : 0));
    for (int variable = 0, drawn = 0; variable < instance_.graph.variables() && drawn < mostGauges;
         ++variable) {
        const QPointF centre = transform.map((*links().positions())[variable]);
        if (radius < 4 || !area.contains(centre) || (hasChips && !blockSize(variable).isEmpty()))
            continue;
        const auto states = std::span(states_).subspan(firstValues_[variable],
                                                       firstValues_[variable + 1] - firstValues_[variable]);
        const double share = static_cast<double>(std::ranges::count_if(states, isLeft)) / sizeOf(states);
        painter.drawArc(QRectF(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)), 90 * 16,
                        -qRound(360 * 16 * share));
        ++drawn;
    }
}

void ArcCanvas::paintChip(QPainter& painter, const Chip& chip) const {
    const ValueState state = stateOf(chip.value);
    const bool isFresh = std::ranges::count(justRemoved_, chip.value) > 0;
    const QColor fill = state == ValueState::chosen   ? theme().accent
                        : state == ValueState::failed ? theme().violation
                        : isLeft(state)               ? leftColour()
                        : isFresh                     ? blend(theme().card, handColour(), 0.4)
                                                      : theme().card;
    const QColor ink = isLeft(state) || isFresh ? inkOn(fill) : blend(theme().card, theme().muted, 0.7);
    painter.setPen(QPen(theme().border, 0));
    painter.setBrush(fill);
    painter.drawRect(chip.box);
    painter.setPen(QPen(ink, 0));
    painter.drawText(
        chip.box, Qt::AlignCenter,
        QString::number(instance_.problem->domain(chip.value.variable).valueAt(chip.value.value)));
    if (!isLeft(state))
        painter.drawLine(chip.box.bottomLeft() + QPointF(2, -2), chip.box.topRight() + QPointF(-2, 2));
}

QString ArcCanvas::describeAt(const QPoint& position) const {
    const Problem& problem = *instance_.problem;
    if (const auto value = valueAt(position)) {
        const auto* const removal = propagation_.removalOf(*value);
        const ValueState state = stateOf(*value);
        return instance_.grid.describe(value->variable, value->value) + "\n" +
               (removal != nullptr             ? qt(propagation_.explain(problem, *removal))
                : state == ValueState::removed ? tr("Another value has been chosen")
                : state == ValueState::refuted ? tr("Tried, and taken back")
                : state == ValueState::chosen || state == ValueState::failed ? tr("Chosen by the search")
                                                                             : tr("Still open"));
    }
    if (const auto at = arcAt(position))
        return tr("%1, number %2 in the queue\n%3")
            .arg(qt(propagation_.queue[*at].name(problem)), QString::number(*at + 1),
                 instance_.describeConstraint(propagation_.queue[*at].constraint));
    return GraphCanvas::describeAt(position);
}

void ArcCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (wasDragged() || event->button() != Qt::LeftButton)
        return;
    if (const auto value = valueAt(event->pos())) {
        if (stateOf(*value) == ValueState::open || stateOf(*value) == ValueState::forced)
            Q_EMIT valueClicked(*value);
    } else if (const auto position =
                   nodeAt(event->pos()) == ViewLinks::nothing ? arcAt(event->pos()) : std::nullopt) {
        Q_EMIT arcClicked(*position);
    } else {
        GraphCanvas::mouseReleaseEvent(event);
    }
}

} // namespace antscope
