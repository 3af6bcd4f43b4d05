#include "ui/views/graph/graph_painter.hpp"

#include "ui/theme/colours.hpp"
#include "ui/theme/theme.hpp"
#include "ui/views/graph/walking_ant.hpp"

#include <QCoreApplication>
#include <QPainter>

namespace antscope {
namespace {

/// Past this many, violated constraints are thin lines without a cross.
constexpr std::size_t mostBoldViolations = 40;
constexpr std::size_t mostViolationLines = 1500;
constexpr double smallestDisc = 2;

struct NodeLook {
    QColor fill;
    QString text;
    bool isHub = false;
    bool inConflict = false;
    bool faded = false;
};

void paintNodeLook(QPainter& painter, const NodeLook& look, const QPointF& centre, double radius) {
    const auto shown = [&](const QColor& colour) {
        return look.faded ? blend(theme().card, colour, 0.25) : colour;
    };
    const double size = look.isHub ? radius * 0.7 : radius;
    const QRectF box(centre - QPointF(size, size), QSizeF(2 * size, 2 * size));
    painter.setRenderHint(QPainter::Antialiasing);
    if (look.inConflict) {
        const double gap = std::clamp(radius * 0.3, 1.3, 3.0);
        const QRectF ring = box.adjusted(-gap, -gap, gap, gap);
        painter.setPen(QPen(shown(theme().violation), std::clamp(radius * 0.22, 1.0, 2.2)));
        painter.setBrush(theme().card);
        look.isHub ? painter.drawRect(ring) : painter.drawEllipse(ring);
    }
    painter.setPen(QPen(shown(theme().muted), 0.8));
    painter.setBrush(shown(look.fill));
    look.isHub ? painter.drawRect(box) : painter.drawEllipse(box);
    if (look.text.isEmpty())
        return;
    QFont font = painter.font();
    font.setPixelSize(qRound(radius * (look.text.size() > 2 ? 0.85 : look.text.size() > 1 ? 1.1 : 1.3)));
    painter.setFont(font);
    painter.setPen(shown(inkOn(look.fill)));
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, look.text);
}

} // namespace

void GraphPainter::paint(QPainter& painter, const Scene& scene) {
    const ConstraintGraph& graph = instance_->graph;
    const std::tuple madeFor(scene.radius, painter.device()->devicePixelRatioF(), theme().dark);
    if (std::exchange(stampsMadeFor_, madeFor) != madeFor || stamps_.size() > 4000)
        stamps_.clear();

    std::vector<bool> inFocus(graph.nodes(), scene.selected < 0);
    if (scene.selected >= 0) {
        inFocus[scene.selected] = true;
        for (const int neighbour : graph.neighbours(scene.selected))
            inFocus[neighbour] = true;
        paintFocus(painter, scene);
    }
    std::vector<bool> inConflict(graph.nodes());
    paintPicked(painter, scene);
    const PriceTags prices(graph, scene.colouring.charges, [&scene](int node) { return scene.at(node); });
    prices.paintLines(painter);
    paintViolations(painter, scene, inConflict);
    std::vector<QPointF> walk;
    for (const VariableId variable : scene.colouring.walk)
        walk.push_back(scene.at(variable));
    paintFootsteps(painter, walk);

    const QRectF visible =
        QRectF(scene.area).adjusted(-scene.radius, -scene.radius, scene.radius, scene.radius);
    std::vector<int> shown;
    for (int node = 0; node < graph.nodes(); ++node)
        if (visible.contains(scene.at(node)))
            shown.push_back(node);
    for (const int node : shown)
        paintNode(painter, scene, node, inConflict[node], !inFocus[node]);
    prices.paintTags(painter, scene.area, scene.radius);
    paintAnt(painter, walk, scene.radius);

    const double roomEach =
        scene.area.width() * scene.area.height() / (static_cast<double>(shown.size()) + 1);
    for (const int node : shown)
        if (node == scene.selected || node == scene.colouring.justChosen() ||
            (roomEach > 6000 && inFocus[node]))
            paintName(painter, scene, node);
}

void GraphPainter::paintPicked(QPainter& painter, const Scene& scene) const {
    const auto& picked = scene.colouring.picked;
    painter.setRenderHint(QPainter::Antialiasing, picked.size() <= mostBoldViolations);
    painter.setPen(QPen(blend(theme().card, theme().accent, 0.55),
                        picked.size() <= mostBoldViolations ? 7 : 1, Qt::SolidLine, Qt::RoundCap));
    for (const ConstraintId constraint :
         std::span(picked).first(std::min(picked.size(), mostViolationLines))) {
        const auto [first, second] = instance_->graph.nodesOf(constraint);
        if (second != ConstraintGraph::none)
            painter.drawLine(scene.at(first), scene.at(second));
        else if (first != ConstraintGraph::none)
            painter.drawEllipse(scene.at(first), scene.radius + 2, scene.radius + 2);
    }
}

void GraphPainter::paintFocus(QPainter& painter, const Scene& scene) const {
    QColor veil = theme().card;
    veil.setAlpha(170);
    painter.fillRect(scene.area, veil);
    const auto neighbours = instance_->graph.neighbours(scene.selected);
    painter.setRenderHint(QPainter::Antialiasing, neighbours.size() < 600);
    painter.setPen(QPen(theme().accent, neighbours.size() < 40 ? 1.6 : 0));
    for (const int neighbour : neighbours.first(std::min(mostViolationLines, neighbours.size())))
        painter.drawLine(scene.at(scene.selected), scene.at(neighbour));
}

void GraphPainter::paintViolations(QPainter& painter, const Scene& scene,
                                   std::vector<bool>& inConflict) const {
    const ConstraintGraph& graph = instance_->graph;
    QVector<QLineF> lines;
    QVector<QLineF> crosses;
    for (const ConstraintId constraint : scene.colouring.violated) {
        const auto [first, second] = graph.nodesOf(constraint);
        if (first == ConstraintGraph::none)
            continue;
        inConflict[first] = true;
        if (second != ConstraintGraph::none) {
            inConflict[second] = true;
            lines << QLineF(scene.at(first), scene.at(second));
            for (const QPointF arm : {QPointF(4, 4), QPointF(4, -4)})
                crosses << QLineF(lines.back().center() - arm, lines.back().center() + arm);
        } else if (graph.isHub(first) && graph.neighbours(first).size() <= mostViolationLines / 10) {
            for (const int variable : graph.neighbours(first))
                lines << QLineF(scene.at(first), scene.at(variable));
        }
    }
    // Every conflicting node is still ringed where there are too many lines to draw.
    lines.resize(std::min<qsizetype>(lines.size(), mostViolationLines));
    const bool bold = static_cast<std::size_t>(lines.size()) <= mostBoldViolations;
    painter.setRenderHint(QPainter::Antialiasing, lines.size() < 500 || scene.forExport);
    painter.setPen(bold ? QPen(theme().violation, theme().stroke(2.4), Qt::SolidLine, Qt::FlatCap)
                        : QPen(blend(theme().card, theme().violation, 0.6), 0));
    for (const QLineF& line : lines)
        painter.drawLine(line);
    if (bold) {
        painter.setPen(QPen(theme().violation, theme().stroke(1.8)));
        painter.drawLines(crosses);
    }
}

void GraphPainter::paintNode(QPainter& painter, const Scene& scene, int node, bool inConflict, bool faded) {
    const auto& values = scene.colouring.values;
    NodeLook look{theme().card, {}, instance_->graph.isHub(node), inConflict, faded};
    if (look.isHub) {
        look.fill = inConflict ? theme().violation : theme().border;
    } else if (!values.empty() && values[node] != unassigned) {
        look.fill = valueColour(instance_->grid.rowOf(node, values[node]), instance_->grid.rows());
        if (scene.radius >= 7)
            look.text = QString::number(instance_->problem->domain(node).valueAt(values[node]));
    }

    const QPointF centre = scene.at(node);
    const bool isOne = !look.isHub && instance_->grid.rows() == 2 && !values.empty() && values[node] == 1;
    if (scene.radius < smallestDisc && (look.isHub || isOne)) {
        // Among thousands of specks, hubs and the few chosen items keep a size that can be seen.
        paintNodeLook(painter, look, centre, 3.5);
    } else if (scene.radius < smallestDisc) {
        if (!faded && scene.radius >= 1)
            painter.fillRect(QRect(centre.toPoint() - QPoint(1, 1), QSize(2, 2)),
                             inConflict ? theme().violation : look.fill);
    } else if (scene.forExport) {
        paintNodeLook(painter, look, centre, scene.radius);
    } else {
        const int reach = qCeil(scene.radius) + 5;
        const int flags = (look.isHub ? 1 : 0) + (inConflict ? 2 : 0) + (faded ? 4 : 0);
        QPixmap& stamp = stamps_[QString::number(look.fill.rgb() * 8ULL + flags) + ' ' + look.text];
        if (stamp.isNull()) {
            const double ratio = painter.device()->devicePixelRatioF();
            stamp = QPixmap(QSize(2 * reach, 2 * reach) * ratio);
            stamp.setDevicePixelRatio(ratio);
            stamp.fill(Qt::transparent);
            QPainter onStamp(&stamp);
            paintNodeLook(onStamp, look, QPointF(reach, reach), scene.radius);
        }
        painter.drawPixmap(centre.toPoint() - QPoint(reach, reach), stamp);
    }
}

void GraphPainter::paintName(QPainter& painter, const Scene& scene, int node) const {
    const QPointF centre = scene.at(node);
    const bool stressed = node == scene.selected || node == scene.colouring.justChosen();
    painter.setRenderHint(QPainter::Antialiasing);
    if (stressed) {
        painter.setPen(QPen(theme().accent, 2.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(centre, scene.radius + 5, scene.radius + 5);
    }
    if (instance_->graph.isHub(node))
        return;
    painter.setFont(smallPrint());
    const QString name = painter.fontMetrics().elidedText(instance_->variableName(node), Qt::ElideRight, 130);
    QRectF box({0, 0}, painter.fontMetrics().size(Qt::TextSingleLine, name) + QSize(4, 0));
    const double below = scene.radius + (stressed ? 7 : 3) + box.height() / 2;
    box.moveCenter(
        {std::clamp(centre.x(), box.width() / 2, std::max(box.width(), scene.area.width() - box.width() / 2)),
         centre.y() + (centre.y() + below + box.height() / 2 < scene.area.bottom() ? below : -below)});
    QColor ground = theme().card;
    ground.setAlpha(210);
    painter.fillRect(box, ground);
    painter.setPen(theme().text);
    painter.drawText(box, Qt::AlignCenter, name);
}

Legend GraphPainter::legend(const GraphColouring& colouring) const {
    using enum LegendEntry::Shape;
    const ValueGrid& grid = instance_->grid;
    std::vector<LegendEntry> entries;
    if (grid.rows() > distinctValueColours)
        entries.push_back({ramp,
                           {},
                           grid.rowsAreValues()
                               ? tr("value %1 to %2").arg(grid.rowLabel(0), grid.rowLabel(grid.rows() - 1))
                               : tr("position in domain")});
    else
        for (int row = 0; row < grid.rows(); ++row)
            entries.push_back({disc, valueColour(row, grid.rows()),
                               (grid.rowsAreValues() ? "" : "#") + grid.rowLabel(row)});
    if (instance_->graph.nodes() > instance_->graph.variables())
        entries.push_back({square, theme().border, tr("constraint on 3+")});
    if (!costFunctionsOf(*instance_->problem).empty())
        entries.push_back({thickLine, PriceTags::colour(), tr("violated, with its cost")});
    if (instance_->problem->constraints.empty())
        return Legend(std::move(entries));
    entries.push_back(
        {colouring.violated.size() <= mostBoldViolations ? cross : ring, theme().violation, tr("violated")});
    return Legend(std::move(entries));
}

} // namespace antscope
