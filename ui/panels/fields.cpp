#include "ui/panels/fields.hpp"

#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <QStyle>
#include <QWheelEvent>

namespace antscope {

CheckedField::CheckedField(std::function<void(const std::string&)> apply) : apply_(std::move(apply)) {
    connect(this, &QLineEdit::editingFinished, this, &CheckedField::commit);
}

void CheckedField::commit() {
    if (text() == applied_ && !isRefused())
        return;
    const QString before = std::exchange(applied_, text());
    try {
        if (text() != before)
            apply_(text().toStdString());
        setRefused(false);
        Q_EMIT complained({});
    } catch (const UserError& error) {
        applied_ = before;
        setRefused(true);
        Q_EMIT complained(QString::fromUtf8(error.what()));
    }
}

void CheckedField::showValue(const QString& text) {
    applied_ = text;
    if (text != this->text())
        setText(text);
    setRefused(false);
}

void CheckedField::setRefused(bool refused) {
    if (refused == isRefused())
        return;
    setProperty("invalid", refused);
    style()->unpolish(this);
    style()->polish(this);
}

PanelCombo::PanelCombo() {
    setFocusPolicy(Qt::StrongFocus);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(4);
}

void PanelCombo::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

std::int64_t wholeNumberFrom(const std::string& text, const QString& what, std::int64_t minimum,
                             std::int64_t maximum) {
    const auto number = parseWholeNumber(trimmed(text));
    if (!number || *number < minimum || *number > maximum)
        throw UserError(CheckedField::tr("%1 must be a whole number from %L2 to %L3.")
                            .arg(what)
                            .arg(minimum)
                            .arg(maximum)
                            .toStdString());
    return *number;
}

std::uint64_t seedFrom(const std::string& text) {
    return wholeNumberFrom(text, CheckedField::tr("The seed"), 0, std::numeric_limits<std::int64_t>::max());
}

} // namespace antscope
