#include "ui/pictures/roster.hpp"

#include "core/model/shapes.hpp"
#include "ui/plot/bands.hpp"
#include "ui/plot/canvas.hpp"
#include "ui/support/strings.hpp"
#include "ui/theme/colours.hpp"
#include "ui/theme/theme.hpp"

#include <QPainter>

namespace antscope {
namespace {

/// A roster this small is drawn with the columns that are left out too.
constexpr int mostColumnsInFull = 32;

QColor spareColour() {
    return blend(theme().card, theme().accent, 0.45);
}

class RosterPicture final : public Picture {
public:
    explicit RosterPicture(const Roster& roster) : roster_(roster) {}

    void paint(QPainter& painter, const QRectF& area, const PictureScene& scene) const override {
        if (showsTrails() && scene.labelled)
            roster_.paintAll(painter, area.adjusted(0, 4, -10, 0), scene);
        else
            roster_.paint(painter, area.adjusted(0, 4, -10, 0), chosenIn(scene), scene.labelled);
    }

    QString describeAt(const QRectF& area, const PictureScene& scene,
                       const QPointF& position) const override {
        const QRectF grid = Roster::gridIn(area.adjusted(0, 4, -10, 0), true);
        const auto chosen = showsTrails() ? indicesBelow(roster_.columns()) : chosenIn(scene);
        const auto line = rowAt(position, grid, sizeOf(chosen));
        return line ? roster_.describeColumn(chosen[*line]) : QString();
    }

    QString caption(const PictureScene& scene) const override {
        const auto chosen = chosenIn(scene);
        if (roster_.allowsOverlaps())
            return tr("Columns taken: %L1. They cover %2 of %3 rows.")
                .arg(chosen.size())
                .arg(roster_.rows() - std::ranges::count(roster_.timesCovered(chosen), 0))
                .arg(roster_.rows());
        return tr("Columns taken: %L1. They cover %2 of %3 rows exactly once.")
            .arg(chosen.size())
            .arg(std::ranges::count(roster_.timesCovered(chosen), 1))
            .arg(roster_.rows());
    }

    std::vector<LegendEntry> legendEntries() const override { return roster_.legendEntries(); }
    bool showsTrails() const override { return roster_.columns() <= mostColumnsInFull; }
    LegendEntry trailLegend() const override {
        return {LegendEntry::Shape::block, trailTint(1), tr("trail")};
    }

private:
    static std::vector<VariableId> chosenIn(const PictureScene& scene) {
        std::vector<VariableId> chosen = indicesBelow(sizeOf(scene.values));
        std::erase_if(chosen, [&](VariableId column) { return scene.values[column] != 1; });
        return chosen;
    }

    const Roster& roster_;
};

} // namespace

std::unique_ptr<Picture> rosterPicture(const Roster& roster) {
    return std::make_unique<RosterPicture>(roster);
}

Roster::Roster(const Problem& problem) : problem_(problem), allowsOverlaps_(isSetCovering(problem)) {
    std::vector<std::vector<int>> lists(problem.variables.size());
    for (int row = 0; row < rows(); ++row)
        for (const VariableId column : problem.constraints[row].scope)
            lists[column].push_back(row);
    rowsOf_ = PackedLists(lists);
}

std::vector<int> Roster::timesCovered(std::span<const VariableId> columns) const {
    std::vector<int> times(rows());
    for (const VariableId column : columns)
        for (const int row : rowsOf_[column])
            ++times[row];
    return times;
}

QString Roster::describeColumn(VariableId column) const {
    return tr("%1 costs %2 and covers %3 rows")
        .arg(qt(problem_.variables[column].name),
             qt(problem_.objective->describe(objectiveAs<LinearSum>(problem_)->coefficients[column])))
        .arg(rowsOf_[column].size());
}

QRectF Roster::gridIn(const QRectF& area, bool labelled) {
    const int line = QFontMetrics(smallPrint()).height();
    return labelled ? area.adjusted(4.6 * line, 0, 0, -2 * line - 4) : area.adjusted(10, 0, 0, 0);
}

QRectF Roster::paint(QPainter& painter, const QRectF& area, std::span<const VariableId> columns,
                     bool labelled) const {
    const QRectF grid = gridIn(area, labelled);
    const QSizeF cell(grid.width() / std::max(1, rows()), grid.height() / std::max(1, sizeOf(columns)));
    const QSizeF drawn(std::max(1.0, cell.width() - (cell.width() > 4 ? 1 : 0)),
                       std::max(1.0, cell.height() - (cell.height() > 4 ? 1 : 0)));
    const std::vector<int> times = timesCovered(columns);
    for (int row = 0; row < rows(); ++row)
        painter.fillRect(QRectF(grid.left() + row * cell.width(), grid.top(), drawn.width(), grid.height()),
                         times[row] == 0 ? theme().card : blend(theme().card, theme().grid, 0.7));
    for (int line = 0; line < sizeOf(columns); ++line)
        for (const int row : rowsOf_[columns[line]])
            paintCovered(painter, {grid.topLeft() + QPointF(row * cell.width(), line * cell.height()), drawn},
                         times[row]);
    if (labelled)
        paintLabels(painter, grid, columns);
    return grid;
}

void Roster::paintCovered(QPainter& painter, const QRectF& box, int times) const {
    painter.fillRect(box, times == 1 ? theme().accent : allowsOverlaps_ ? spareColour() : theme().violation);
    if (times == 1 || allowsOverlaps_ || box.width() < 4)
        return;
    painter.setPen(QPen(theme().card, 1));
    painter.drawLines({QLineF(box.topLeft(), box.bottomRight()), QLineF(box.bottomLeft(), box.topRight())});
}

void Roster::paintAll(QPainter& painter, const QRectF& area, const PictureScene& scene) const {
    const double costWidth = 2.6 * painter.fontMetrics().height();
    const double trailWidth = scene.strengths.empty() ? 0 : costWidth;
    const QRectF grid = gridIn(area, true).adjusted(0, 0, -costWidth - trailWidth, 0);
    const QSizeF cell(grid.width() / rows(), grid.height() / columns());
    std::vector<VariableId> chosen = indicesBelow(columns());
    std::erase_if(chosen, [&](VariableId column) { return scene.values[column] != 1; });
    const std::vector<int> times = timesCovered(chosen);
    const bool underWay = std::ranges::count(scene.values, unassigned) > 0;

    for (VariableId column = 0; column < columns(); ++column) {
        const QRectF line(grid.left(), grid.top() + column * cell.height(), grid.width(), cell.height() - 1);
        const bool taken = scene.values[column] == 1;
        const bool struckOut = underWay && scene.values[column] == 0;
        if (!scene.strengths.empty())
            painter.fillRect(QRectF(line.topRight() + QPointF(costWidth, 1),
                                    QSizeF(trailWidth * scene.strengths[2 * column + 1], line.height() - 2)),
                             trailTint(1));
        painter.fillRect(line, blend(theme().card, theme().grid, 0.5));
        for (const int row : rowsOf_[column]) {
            const QRectF box(line.left() + row * cell.width() + 1, line.top() + 1, cell.width() - 2,
                             line.height() - 2);
            const QColor untaken = blend(theme().card, theme().muted, struckOut ? 0.15 : 0.5);
            taken ? paintCovered(painter, box, times[row]) : painter.fillRect(box, untaken);
        }
        painter.setPen(taken ? theme().text : theme().muted);
        if (struckOut)
            painter.drawLine(QLineF(line.left(), line.center().y(), line.right(), line.center().y()));
        if (taken || cell.height() >= painter.fontMetrics().ascent())
            painter.drawText(
                line.translated(line.width() + 4, 0), Qt::AlignVCenter | Qt::TextDontClip,
                qt(problem_.objective->describe(objectiveAs<LinearSum>(problem_)->coefficients[column])));
        if (scene.isFocused(column))
            paintFocus(painter, line);
    }
    paintLabels(painter, grid, indicesBelow(columns()));
    painter.drawText(QRectF(grid.right() + 4, grid.bottom() + 1, 100, 100), tr("Cost"));
}

void Roster::paintLabels(QPainter& painter, const QRectF& grid, std::span<const VariableId> columns) const {
    const int text = painter.fontMetrics().height();
    const QSizeF cell(grid.width() / std::max(1, rows()), grid.height() / std::max(1, sizeOf(columns)));
    painter.setPen(theme().muted);
    for (int line = 0; line < sizeOf(columns);
         line += qCeil(painter.fontMetrics().ascent() / std::max(0.1, cell.height())))
        painter.drawText(QRectF(0, grid.top() + line * cell.height(), grid.left() - 4, cell.height()),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                         qt(problem_.variables[columns[line]].name));
    for (int row = 0; row < rows(); row += qCeil(2.2 * text / std::max(0.1, cell.width())))
        painter.drawText(QRectF(grid.left() + row * cell.width(), grid.bottom() + 1, cell.width(), text),
                         Qt::AlignCenter | Qt::TextDontClip, QString::number(row + 1));
    painter.drawText(QRectF(grid.left(), grid.bottom() + text + 2, grid.width(), text), Qt::AlignCenter,
                     tr("Row"));
    paintUpright(painter, {4.0 + text / 2.0, grid.center().y()}, tr("Column"));
}

std::vector<LegendEntry> Roster::legendEntries() const {
    if (allowsOverlaps_)
        return {{LegendEntry::Shape::block, theme().accent, tr("covered by this column alone")},
                {LegendEntry::Shape::block, spareColour(), tr("by others too")}};
    return {{LegendEntry::Shape::block, theme().accent, tr("covered")},
            {LegendEntry::Shape::cross, theme().violation, tr("covered twice")}};
}

} // namespace antscope
