#include "ui/plot/legend.hpp"

#include "ui/plot/print.hpp"
#include "ui/theme/colours.hpp"
#include "ui/theme/theme.hpp"

#include <QApplication>
#include <QPainter>

namespace antscope {
namespace {

int sampleWidth(LegendEntry::Shape shape, int textHeight) {
    using enum LegendEntry::Shape;
    return shape == ramp ? 4 * textHeight
           : shape == disc || shape == ring || shape == square || shape == block || shape == triangle
               ? textHeight * 3 / 4
               : textHeight + 2;
}

void drawSample(QPainter& painter, const LegendEntry& entry, const QRectF& box) {
    using enum LegendEntry::Shape;
    const QPointF centre = box.center();
    const double radius = box.height() * 0.3;
    const QRectF mark(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    painter.setPen(QPen(theme().muted, 0.8));
    painter.setBrush(entry.colour);
    if (entry.shape == ramp) {
        QLinearGradient gradient(box.topLeft(), box.topRight());
        for (int stop = 0; stop <= 8; ++stop)
            gradient.setColorAt(stop / 8.0, colourAt(ColourMap::sequential, stop / 8.0));
        painter.fillRect(QRectF(box.left(), mark.top(), box.width(), mark.height()), gradient);
    } else if (entry.shape == tick) {
        for (const double x : {mark.left(), centre.x(), mark.right()})
            painter.drawLine(QLineF(x, centre.y() - 2, x, mark.bottom()));
    } else if (entry.shape == triangle) {
        painter.drawPolygon(
            QPolygonF({QPointF(centre.x(), mark.top()), mark.bottomLeft(), mark.bottomRight()}));
    } else if (entry.shape == disc) {
        painter.drawEllipse(mark);
    } else if (entry.shape == ring) {
        painter.setPen(QPen(entry.colour, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(mark);
    } else if (entry.shape == square || entry.shape == block) {
        painter.drawRect(mark);
    } else {
        const double width =
            entry.shape == thickLine || entry.shape == cross ? theme().stroke(2.4) : theme().stroke(1.3);
        painter.setPen(
            QPen(entry.colour, width, entry.shape == dashedLine ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(QLineF(box.left(), centre.y(), box.right(), centre.y()));
        if (entry.shape == cross) {
            painter.setPen(QPen(entry.colour, 1.6));
            painter.drawLines(
                {QLineF(mark.topLeft(), mark.bottomRight()), QLineF(mark.bottomLeft(), mark.topRight())});
        }
    }
}

} // namespace

QFont smallPrint() {
    QFont small = QApplication::font();
    small.setPointSizeF(small.pointSizeF() * 0.87);
    return small;
}

std::vector<QRect> Legend::place(int width) const {
    const QFont font = smallPrint();
    const int line = QFontMetrics(font).height();
    std::vector<QRect> boxes;
    QPoint next;
    for (const LegendEntry& entry : entries_) {
        const int length =
            std::min(width, sampleWidth(entry.shape, line) + 5 + printedWidth(font, entry.text));
        if (next.x() + length > width)
            next = {0, next.y() + line + 1};
        boxes.emplace_back(next, QSize(length, line));
        next.rx() += length + line * 2 / 3;
    }
    return boxes;
}

int Legend::heightFor(int width) const {
    return entries_.empty() ? 0 : place(width).back().bottom() + 3;
}

void Legend::draw(QPainter& painter, const QRect& area) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(smallPrint());
    const std::vector<QRect> boxes = place(area.width());
    for (std::size_t index = 0; index < boxes.size(); ++index) {
        const QRect box = boxes[index].translated(area.topLeft());
        const int sample = sampleWidth(entries_[index].shape, box.height());
        drawSample(painter, entries_[index], QRect(box.topLeft(), QSize(sample, box.height())));
        painter.setPen(theme().text);
        const QString& text = entries_[index].text;
        const int room = box.width() - sample - 2;
        paintPrint(painter, box.adjusted(sample + 3, 0, 4, 0), Qt::AlignLeft,
                   printedWidth(painter.font(), text) <= room
                       ? text
                       : painter.fontMetrics().elidedText(text, Qt::ElideRight, room));
    }
    painter.restore();
}

} // namespace antscope
