#include "ui/pictures/picture.hpp"

#include "core/model/partial_assignment.hpp"
#include "core/support/containers.hpp"
#include "ui/plot/bands.hpp"
#include "ui/theme/theme.hpp"

#include <QPainter>

#include <QtMath>

#include <set>

namespace antscope {

std::vector<bool> variablesInConflict(const Problem& problem, const PictureScene& scene) {
    std::vector<bool> inConflict(problem.variables.size());
    for (const ConstraintId id : scene.violated) {
        const Constraint& constraint = problem.constraints[id];
        const auto* const different = constraint.as<AllDifferent>();
        std::multiset<Value> given;
        if (different != nullptr) {
            given.insert(different->constants.begin(), different->constants.end());
            std::ranges::copy(givenValues(problem, constraint, scene.values),
                              std::inserter(given, given.end()));
        }
        for (const VariableId variable : constraint.scope)
            if (const ValueIndex value = scene.values[variable];
                different == nullptr ||
                (value != unassigned && given.count(problem.domain(variable).valueAt(value)) > 1))
                inConflict[variable] = true;
    }
    return inConflict;
}

QString costCaption(const Problem& problem, std::span<const Charge> charges) {
    Cost total = problem.objective->totalCost->constant;
    for (const Charge& charge : charges)
        total += charge.cost;
    return Picture::tr("The cost is %L1, from %L2 of %L3 cost functions.")
        .arg(total)
        .arg(charges.size())
        .arg(costFunctionsOf(problem).size());
}

ValueIndex nextValue(const Problem& problem, const PictureScene& scene, VariableId variable, int direction) {
    const int round = problem.domain(variable).size() + 1;
    return (scene.values[variable] + 1 + direction + round) % round - 1;
}

QColor trailTint(double strength) {
    QColor tint(0xE69F00);
    tint.setAlphaF(static_cast<float>((theme().dark ? 0.5 : 0.6) * strength));
    return tint;
}

void paintFocus(QPainter& painter, const QRectF& box) {
    painter.setPen(QPen(theme().accent, theme().stroke(3), Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(box);
}

CellGrid::CellGrid(const QRectF& area, int count)
    : count_(count), columns_(std::clamp(
                         qCeil(std::sqrt(count * std::max(1.0, area.width()) / std::max(1.0, area.height()))),
                         1, std::max(1, count))),
      rows_(divideRoundingUp(count, columns_)) {
    side_ = std::max(0.01, std::min({area.width() / columns_, area.height() / std::max(1, rows_), 46.0}));
    corner_ = area.center() - QPointF(columns_, rows_) * side_ / 2;
}

QRectF CellGrid::cell(int index) const {
    const auto [row, column] = std::div(index, columns_);
    const double gap = side_ > 5 ? std::max(1.0, side_ / 12) : 0;
    return {corner_ + QPointF(column, row) * side_, QSizeF(side_ - gap, side_ - gap)};
}

std::optional<int> CellGrid::indexAt(const QPointF& position) const {
    const QRectF area(corner_, QSizeF(columns_, rows_) * side_);
    const auto row = rowAt(position, area, rows_);
    const auto column = columnAt(position, area, columns_);
    if (!row || !column || *row * columns_ + *column >= count_)
        return std::nullopt;
    return *row * columns_ + *column;
}

} // namespace antscope
