#pragma once

// Text from users' files must stay text, and Qt takes anything that looks like HTML for HTML.

#include <QLabel>
#include <QString>

#include <string_view>

namespace antscope {

inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// A fixed text of the engine, which knows no Qt, in the user's language: a variant's summary, a setting's
/// help.
QString fromEngine(std::string_view text);

/// A label that never interprets its text. `role` names its style in the theme.
QLabel* plainLabel(const QString& text = {}, const char* role = nullptr, bool wraps = false);

/// Gives the label its text, and hides it where that is empty.
void showOrHide(QLabel* label, const QString& text);

/// For tooltips, which have no plain-text mode.
QString plainTip(const QString& text);

/// For menus and buttons, where '&' would mark a shortcut.
QString withoutMnemonics(QString text);

/// 950, 12.5k, 3.2M, 4G.
QString shortNumber(double number);

/// One line that is cut short rather than widening its layout. The tooltip has all of it.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const char* role = nullptr);

    void showText(const QString& text);
    /// The sentences that fit; or, where not even the first does, its start.
    QString fittingText() const;

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace antscope
