#include "ui/plot/print.hpp"

#include <QCache>
#include <QCoreApplication>
#include <QPaintEngine>
#include <QPainter>
#include <QStaticText>
#include <QtMath>

namespace antscope {
namespace {

using GlyphCache = QCache<std::pair<QFont, QString>, QStaticText>;

GlyphCache& glyphCache() {
    constexpr int mostLabels = 4000;
    static GlyphCache cache(mostLabels);
    return cache;
}

QStaticText glyphsOf(const QFont& font, const QString& text) {
    if (const QStaticText* const known = glyphCache().object({font, text}))
        return *known;
    if (glyphCache().isEmpty())
        qAddPostRoutine([] { glyphCache().clear(); }); // Glyphs must not outlive the application's fonts.
    QStaticText glyphs(text);
    glyphs.setTextFormat(Qt::PlainText);
    glyphs.prepare({}, font);
    glyphCache().insert({font, text}, new QStaticText(glyphs));
    return glyphs;
}

} // namespace

int printedWidth(const QFont& font, const QString& text) {
    return qCeil(glyphsOf(font, text).size().width());
}

void paintPrint(QPainter& painter, const QRectF& box, Qt::Alignment across, const QString& text) {
    // The kept glyphs are laid out for the screen, and a vector file has a resolution of its own.
    if (painter.paintEngine()->type() != QPaintEngine::Raster || painter.deviceTransform().isScaling()) {
        painter.drawText(box, static_cast<int>(across | Qt::AlignVCenter) | Qt::TextDontClip, text);
        return;
    }
    const QStaticText glyphs = glyphsOf(painter.font(), text);
    const QSizeF spare = box.size() - glyphs.size();
    const double indent = across.testFlag(Qt::AlignHCenter) ? spare.width() / 2
                          : across.testFlag(Qt::AlignRight) ? spare.width()
                                                            : 0;
    painter.drawStaticText(box.topLeft() + QPointF(indent, spare.height() / 2), glyphs);
}

} // namespace antscope
