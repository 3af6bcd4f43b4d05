#pragma once

#include "core/support/settings.hpp"

#include <QWidget>

#include <functional>

class QFormLayout;
class QLabel;

namespace antscope {

/// A field for each setting of a variant or a generator, with its help. Idle settings are hidden.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    SettingsForm();

    /// `validate` throws UserError where settings contradict each other; the form then keeps the earlier
    /// ones.
    void edit(const Settings& settings, std::function<void(const Settings&)> validate);
    const Settings& settings() const { return settings_; }
    /// Applies what is being typed; false where any field holds refused text.
    bool commit();

Q_SIGNALS:
    void changed();
    /// For the field under the pointer or the focus.
    void helpWanted(const QString& help);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void rebuild();
    QWidget* makeField(const SettingSpec& spec);
    void change(const std::string& name, const std::string& text);
    void showValues();
    void complain(QWidget* field, const QString& reason);

    Settings settings_;
    std::function<void(const Settings&)> validate_;
    QFormLayout* rows_;
    std::vector<QWidget*> fields_;
    QLabel* complaint_ = nullptr;
};

} // namespace antscope
