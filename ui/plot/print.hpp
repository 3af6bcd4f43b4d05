#pragma once

#include <QFont>
#include <QRectF>
#include <QString>

class QPainter;

// Plain text for what is painted on every frame. Turning letters into glyphs costs more than painting them,
// and most labels are those of the frame before, so the glyphs are kept. For the window's thread only.

namespace antscope {

[[nodiscard]] int printedWidth(const QFont& font, const QString& text);

/// In the painter's font and pen, halfway up `box`, and not clipped to it.
void paintPrint(QPainter& painter, const QRectF& box, Qt::Alignment across, const QString& text);

} // namespace antscope
