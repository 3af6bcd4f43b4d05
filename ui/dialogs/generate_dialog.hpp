#pragma once

#include "ui/session/instance.hpp"
#include "ui/support/background_job.hpp"

#include <QDialog>

class QLabel;
class QListWidget;

namespace antscope {

class CheckedField;
class SettingsForm;

/// Makes a new instance, to open at once or to save first.
class GenerateDialog : public QDialog {
    Q_OBJECT

public:
    explicit GenerateDialog(QWidget* parent);

Q_SIGNALS:
    void generated(const antscope::InstanceSource& source);

private:
    void showGenerator();
    void showPreview();
    bool fieldsAreValid();
    QString fileName() const;
    void chooseFile();
    /// Keeps the instance in memory where `path` is empty.
    void generateTo(const QString& path);

    QListWidget* generators_;
    QLabel* description_;
    SettingsForm* form_;
    std::uint64_t seed_ = 1;
    CheckedField* seedField_;
    QLabel* preview_;
    QLabel* complaint_;
    BackgroundJob job_;
};

} // namespace antscope
