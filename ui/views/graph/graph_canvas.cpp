#include "ui/views/graph/graph_canvas.hpp"

#include "ui/layout/graph_layout.hpp"
#include "ui/plot/geometry.hpp"
#include "ui/theme/theme.hpp"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace antscope {

GraphCanvas::GraphCanvas(ViewLinks& links) : links_(links), painter_(*links.instance()) {
    setFocusPolicy(Qt::StrongFocus);
    const auto repaint = [this] { update(); };
    connect(&links, &ViewLinks::selectionChanged, this, repaint);
    connect(&links, &ViewLinks::positionsChanged, this, repaint);
    connect(&links, &ViewLinks::zoomChanged, this, repaint);
}

void GraphCanvas::setColouring(GraphColouring colouring) {
    if (colouring == colouring_)
        return;
    colouring_ = std::move(colouring);
    update();
}

QRectF GraphCanvas::camera() const {
    const QRectF zoom = links_.zoom("graph");
    return zoom.isNull() ? QRectF(0, 0, 1, 1) : zoom;
}

double GraphCanvas::nodeRadius() const {
    const QSizeF drawn =
        fitInto(links_.extent(), pictureArea()).mapRect(links_.extent()).size().expandedTo({100, 100});
    const double roomEach = drawn.width() * drawn.height() / (links_.instance()->graph.nodes() + 1.0);
    return std::clamp(std::round(std::sqrt(roomEach) / camera().width() * 0.36) / 2, 0.5,
                      15 * theme().magnification);
}

QMarginsF GraphCanvas::margins() const {
    const double margin = (links_.instance()->graph.nodes() < 60 ? 24 : 14) * theme().magnification;
    return {margin, margin, margin, margin};
}

QTransform GraphCanvas::toPixels() const {
    const QRectF area = QRectF(pictureArea()) - margins();
    const QRectF seen = camera();
    return QTransform()
               .translate(0.5, 0.5)
               .scale(1 / seen.width(), 1 / seen.height())
               .translate(-seen.center().x(), -seen.center().y()) *
           fitInto(links_.extent(), area);
}

QPoint GraphCanvas::pixelOf(int node) const {
    return toPixels().map((*links_.positions())[node]).toPoint();
}

void GraphCanvas::paintPicture(QPainter& painter, bool forExport) {
    if (!links_.positions()) {
        paintNotice(painter, tr("Laying the graph out…"));
        return;
    }
    links_.refineLayout();
    paintEdges(painter, forExport);
    painter_.paint(painter, {*links_.positions(), toPixels(), pictureArea(), nodeRadius(), colouring_,
                             links_.selectedNode(), forExport});
}

void GraphCanvas::paintEdges(QPainter& painter, bool forExport) {
    const EdgeLayerSpec spec{
        links_.instance(),
        links_.positions(),
        toPixels(),
        pictureArea().size(),
        forExport ? 2 : devicePixelRatioF(),
        theme().card,
        theme().muted,
        theme().magnification > 1 && links_.instance()->graph.edges().size() < 200 ? theme().stroke(1) : 0};
    Progress unwatched;
    if (forExport) {
        spec.isSparse() ? paintEdgeLines(painter, spec)
                        : painter.drawImage(pictureArea(), renderEdgeLayer(spec, unwatched));
        return;
    }
    if (spec != edgeImageSpec_ && spec.isSparse()) {
        edgeImage_ = renderEdgeLayer(edgeImageSpec_ = spec, unwatched);
    } else if (spec != edgeImageSpec_ && !edgeJob_.busy()) {
        edgeJob_.start([spec](Progress& progress) { return renderEdgeLayer(spec, progress); },
                       [this, spec](QImage image) {
                           edgeImage_ = std::move(image);
                           edgeImageSpec_ = spec;
                           update();
                       });
    }
    // Until a fresh image is ready, the last one is moved and scaled to where its edges now lie.
    if (!edgeImage_.isNull())
        painter.drawImage(spec.toPixels == edgeImageSpec_.toPixels
                              ? QRectF({0, 0}, edgeImageSpec_.size)
                              : (edgeImageSpec_.toPixels.inverted() * spec.toPixels)
                                    .mapRect(QRectF({0, 0}, edgeImageSpec_.size)),
                          edgeImage_);
}

int GraphCanvas::nodeAt(const QPoint& position) const {
    if (!links_.positions())
        return ViewLinks::nothing;
    const QTransform transform = toPixels();
    int nearest = ViewLinks::nothing;
    double least = nodeRadius() + 4;
    for (int node = 0; node < sizeOf(*links_.positions()); ++node) {
        if (const double distance = QLineF(transform.map((*links_.positions())[node]), position).length();
            distance < least) {
            least = distance;
            nearest = node;
        }
    }
    return nearest;
}

/// Where edges are dense, only those that stand out can be picked: violated ones, and a selected node's.
std::optional<ConstraintId> GraphCanvas::edgeAt(const QPoint& position) const {
    constexpr std::size_t mostDistinctEdges = 400;
    if (!links_.positions())
        return std::nullopt;
    const ConstraintGraph& graph = links_.instance()->graph;
    const QTransform transform = toPixels();
    std::optional<ConstraintId> nearest;
    double least = 4;
    const auto consider = [&](ConstraintId constraint) {
        const auto [first, second] = graph.nodesOf(constraint);
        if (second == ConstraintGraph::none)
            return;
        const QLineF edge((*links_.positions())[first], (*links_.positions())[second]);
        if (const double distance = distanceToLine(position, transform.map(edge)); distance < least) {
            least = distance;
            nearest = constraint;
        }
    };
    std::ranges::for_each(colouring_.violated, consider);
    const int selected = links_.selectedNode();
    if (nearest || (selected == ViewLinks::nothing && graph.edges().size() > mostDistinctEdges))
        return nearest;
    for (ConstraintId constraint = 0; constraint < links_.instance()->problem->constraintCount();
         ++constraint)
        if (const auto [first, second] = graph.nodesOf(constraint);
            selected == ViewLinks::nothing || first == selected || second == selected)
            consider(constraint);
    return nearest;
}

QString GraphCanvas::describeAt(const QPoint& position) const {
    constexpr int mostListed = 6;
    const Instance& instance = *links_.instance();
    const int node = nodeAt(position);
    if (node == ViewLinks::nothing) {
        const auto edge = edgeAt(position);
        return edge ? instance.describeConstraint(*edge) : QString();
    }
    if (instance.graph.isHub(node)) {
        const auto constraint = instance.graph.constraintOfHub(node);
        if (!constraint)
            return instance.describeCostFunction(instance.graph.functionOfHub(node));
        return instance.describeConstraint(*constraint) +
               (std::ranges::count(colouring_.violated, *constraint) > 0 ? "\n" + tr("Violated") : "");
    }
    const bool hasValue = !colouring_.values.empty() && colouring_.values[node] != unassigned;
    QStringList lines{hasValue ? instance.grid.describe(node, colouring_.values[node])
                               : instance.variableName(node),
                      tr("Values: %L1, neighbours: %L2")
                          .arg(instance.problem->domain(node).size())
                          .arg(instance.graph.neighbours(node).size())};
    int violated = 0;
    for (const ConstraintId constraint : colouring_.violated)
        if (std::ranges::count(instance.problem->constraints[constraint].scope, node) > 0 &&
            ++violated <= mostListed)
            lines << tr("Violates %1").arg(instance.describeConstraint(constraint));
    for (const auto& [function, cost] : colouring_.charges)
        if (std::ranges::count(costFunctionsOf(*instance.problem)[function].scope, node) > 0 &&
            ++violated <= mostListed)
            lines << tr("Pays %L1 for %2").arg(cost).arg(instance.describeCostFunction(function));
    if (violated > mostListed)
        lines << tr("and %L1 more").arg(violated - mostListed);
    return lines.join('\n');
}

void GraphCanvas::wheelEvent(QWheelEvent* event) {
    zoomAbout(toPixels().inverted().map(event->position()), std::pow(0.8, event->angleDelta().y() / 120.0));
}

void GraphCanvas::keyPressEvent(QKeyEvent* event) {
    const int nodes = links_.instance()->graph.nodes();
    const int selected = links_.selectedNode();
    if (event->key() == Qt::Key_Right ||
        event->key() == Qt::Key_Left) // Round through "nothing", which is -1.
        links_.select((selected + 1 + (event->key() == Qt::Key_Right ? 1 : nodes)) % (nodes + 1) - 1);
    else if (links_.positions() && (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus))
        zoomAbout(selected == ViewLinks::nothing ? camera().center() : (*links_.positions())[selected],
                  event->key() == Qt::Key_Plus ? 0.5 : 2);
    else
        event->ignore();
}

void GraphCanvas::zoomAbout(const QPointF& anchor, double factor) {
    const QRectF seen = camera();
    factor = std::clamp(seen.width() * factor, 0.005, 2.0) / seen.width();
    links_.setZoom("graph", {anchor - (anchor - seen.topLeft()) * factor, seen.size() * factor});
}

void GraphCanvas::mousePressEvent(QMouseEvent* event) {
    lastPointer_ = event->pos();
    heldNode_ = nodeAt(event->pos());
    dragged_ = false;
}

void GraphCanvas::mouseMoveEvent(QMouseEvent* event) {
    Canvas::mouseMoveEvent(event);
    if (!event->buttons().testFlag(Qt::LeftButton) ||
        (!dragged_ && (event->pos() - lastPointer_).manhattanLength() < 4))
        return;
    dragged_ = true;
    const QTransform fromPixels = toPixels().inverted();
    const QPointF pointer = fromPixels.map(event->position());
    if (heldNode_ != ViewLinks::nothing)
        links_.moveNode(heldNode_, pointer);
    else
        links_.setZoom("graph", camera().translated(fromPixels.map(QPointF(lastPointer_)) - pointer));
    lastPointer_ = event->pos();
}

void GraphCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (dragged_ || event->button() != Qt::LeftButton)
        return;
    const ConstraintGraph& graph = links_.instance()->graph;
    if (const auto edge = heldNode_ == ViewLinks::nothing ? edgeAt(event->pos()) : std::nullopt) {
        Q_EMIT constraintClicked(*edge);
        return;
    }
    links_.toggle(heldNode_);
    if (const auto constraint =
            graph.isHub(links_.selectedNode()) ? graph.constraintOfHub(heldNode_) : std::nullopt)
        Q_EMIT constraintClicked(*constraint);
}

void GraphCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    lastPointer_ = event->pos();
    heldNode_ = ViewLinks::nothing;
    dragged_ = true;
    links_.setZoom("graph", {});
}

} // namespace antscope
