#pragma once

#include "ui/plot/legend.hpp"
#include "ui/session/instance.hpp"
#include "ui/views/graph/price_tags.hpp"

#include <QCoreApplication>
#include <QHash>
#include <QPixmap>
#include <QTransform>

namespace antscope {

/// An assignment as the graph shows it.
struct GraphColouring {
    std::vector<ValueIndex> values; ///< Empty or partial where variables have none.
    std::vector<ConstraintId> violated;
    std::vector<VariableId>
        walk; ///< The last few variables that the ant in hand decided; it stands on the last.
    std::vector<ConstraintId> picked;
    std::vector<Charge> charges; ///< The dearest first.

    VariableId justChosen() const { return walk.empty() ? -1 : walk.back(); }

    bool operator==(const GraphColouring&) const = default;
};

/// Draws what changes from frame to frame: nodes, violated constraints, and the focus on a selection.
class GraphPainter {
    Q_DECLARE_TR_FUNCTIONS(GraphPainter)
public:
    struct Scene {
        const std::vector<QPointF>& positions;
        QTransform toPixels;
        QRect area;
        double radius = 4;
        const GraphColouring& colouring;
        int selected = -1;
        bool forExport = false;

        QPointF at(int node) const { return toPixels.map(positions[node]); }
    };

    explicit GraphPainter(const Instance& instance) : instance_(&instance) {}

    void paint(QPainter& painter, const Scene& scene);
    Legend legend(const GraphColouring& colouring) const;

private:
    void paintFocus(QPainter& painter, const Scene& scene) const;
    void paintViolations(QPainter& painter, const Scene& scene, std::vector<bool>& inConflict) const;
    void paintNode(QPainter& painter, const Scene& scene, int node, bool inConflict, bool faded);
    void paintPicked(QPainter& painter, const Scene& scene) const;
    void paintName(QPainter& painter, const Scene& scene, int node) const;

    const Instance* instance_;
    /// Nodes that look alike are drawn once and stamped.
    QHash<QString, QPixmap> stamps_;
    std::tuple<double, double, bool> stampsMadeFor_;
};

} // namespace antscope
