#pragma once

#include <QColor>
#include <QFont>
#include <QRect>
#include <QString>

#include <vector>

class QPainter;

namespace antscope {

struct LegendEntry {
    enum class Shape { line, thickLine, dashedLine, disc, ring, square, block, triangle, cross, tick, ramp };

    Shape shape = Shape::line;
    QColor colour;
    QString text;
};

/// A key that flows like text, and so fits a view of any width.
class Legend {
public:
    Legend() = default;
    explicit Legend(std::vector<LegendEntry> entries) : entries_(std::move(entries)) {}

    int heightFor(int width) const;
    void draw(QPainter& painter, const QRect& area) const;

private:
    std::vector<QRect> place(int width) const;

    std::vector<LegendEntry> entries_;
};

/// The type of legends, tick labels and other small print.
QFont smallPrint();

} // namespace antscope
