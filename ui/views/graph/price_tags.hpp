#pragma once

#include "core/model/cost_functions.hpp"
#include "ui/layout/constraint_graph.hpp"

#include <QColor>
#include <QRect>

#include <functional>

class QPainter;

namespace antscope {

/// Shows on the constraint graph what each violation of a weighted constraint costs. Functions on the same
/// variables are added up.
class PriceTags {
public:
    /// `pixelOf` gives a node's place.
    PriceTags(const ConstraintGraph& graph, std::span<const Charge> charges,
              const std::function<QPointF(int)>& pixelOf);

    /// For those between two variables: the dearer, the thicker.
    void paintLines(QPainter& painter) const;
    /// The dearest costs in figures, as many as have room. One on a single node stands above it.
    void paintTags(QPainter& painter, const QRect& area, double nodeRadius) const;

    static QColor colour();

private:
    struct Price {
        QPointF from;
        std::optional<QPointF> to;
        Cost cost = 0;
    };

    std::vector<Price> prices_; ///< The dearest first.
};

} // namespace antscope
