#pragma once

#include "core/report/report.hpp"

#include <QWidget>

class QListWidget;
class QScrollArea;

namespace antscope {

/// A report, a section at a time, with a button to export each table and figure.
class ReportPage : public QWidget {
    Q_OBJECT

public:
    ReportPage();

    /// Null shows `notice` instead.
    void showReport(std::shared_ptr<const Report> report, const QString& notice = {});

private:
    void showSection();
    QWidget* tableCard(const DataTable& table);
    QWidget* figureCard(const Figure& figure);

    std::shared_ptr<const Report> report_;
    QListWidget* contents_;
    QScrollArea* sheet_;
};

} // namespace antscope
