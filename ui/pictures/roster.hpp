#pragma once

#include "core/support/containers.hpp"
#include "ui/pictures/picture.hpp"

namespace antscope {

/// Draws columns of a set partitioning or covering problem as lines of a roster, with a cell for each row
/// that they cover.
class Roster {
    Q_DECLARE_TR_FUNCTIONS(Roster)

public:
    /// The problem must outlive it.
    explicit Roster(const Problem& problem);

    int rows() const { return problem_.constraintCount(); }
    /// Whether a row may be covered more than once.
    bool allowsOverlaps() const { return allowsOverlaps_; }
    std::vector<int> timesCovered(std::span<const VariableId> columns) const;
    QString describeColumn(VariableId column) const;

    /// The part of `area` that the cells take.
    static QRectF gridIn(const QRectF& area, bool labelled);
    QRectF paint(QPainter& painter, const QRectF& area, std::span<const VariableId> columns,
                 bool labelled) const;
    /// Every column has its line, with its cost and a bar as long as its trail.
    void paintAll(QPainter& painter, const QRectF& area, const PictureScene& scene) const;
    int columns() const { return rowsOf_.size(); }
    std::vector<LegendEntry> legendEntries() const;

private:
    /// The cell of a column that is taken, in a row that is covered so many times.
    void paintCovered(QPainter& painter, const QRectF& box, int times) const;
    void paintLabels(QPainter& painter, const QRectF& grid, std::span<const VariableId> columns) const;

    const Problem& problem_;
    bool allowsOverlaps_;
    PackedLists<int> rowsOf_;
};

} // namespace antscope
