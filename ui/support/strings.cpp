#include "ui/support/strings.hpp"

#include <QCoreApplication>
#include <QPainter>

#include <cmath>

namespace antscope {

QString fromEngine(std::string_view text) {
    return QCoreApplication::translate("Engine", std::string(text).c_str());
}

QLabel* plainLabel(const QString& text, const char* role, bool wraps) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    label->setWordWrap(wraps);
    return label;
}

void showOrHide(QLabel* label, const QString& text) {
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

QString plainTip(const QString& text) {
    if (text.isEmpty())
        return {};
    const bool isLong = text.size() > 70 && !text.contains('\n');
    return QString("<p style='white-space:%1'>%2</p>").arg(isLong ? "pre-wrap" : "pre", text.toHtmlEscaped());
}

QString withoutMnemonics(QString text) {
    return text.replace('&', "&&");
}

QString shortNumber(double number) {
    for (const auto& [unit, letter] : {std::pair(1e12, 'T'), {1e9, 'G'}, {1e6, 'M'}, {1e3, 'k'}})
        if (std::abs(number) >= unit * 0.9995 && std::abs(number) >= 1e4)
            return QString::number(number / unit, 'g', 3) + letter;
    return QString::number(number, 'g', 4);
}

ElidedLabel::ElidedLabel(const char* role) {
    setTextFormat(Qt::PlainText);
    setProperty("role", role);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void ElidedLabel::showText(const QString& text) {
    if (text == this->text())
        return;
    setText(text);
    setToolTip(plainTip(text));
}

QString ElidedLabel::fittingText() const {
    const int room = contentsRect().width();
    QString kept = text();
    if (fontMetrics().horizontalAdvance(kept) <= room)
        return kept;
    while (kept.endsWith('.') && kept.contains(". ") && fontMetrics().horizontalAdvance(kept) > room)
        kept.truncate(kept.lastIndexOf(". ") + 1);
    return fontMetrics().elidedText(kept, Qt::ElideRight, room);
}

// The base class would lay the text out again whenever it changes, for a width that no layout heeds.
QSize ElidedLabel::sizeHint() const {
    ensurePolished();
    return QSize(0, fontMetrics().height()).grownBy(contentsMargins());
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.drawText(contentsRect(), static_cast<int>(alignment()), fittingText());
}

} // namespace antscope
