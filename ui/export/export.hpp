#pragma once

#include "core/report/charts.hpp"

#include <QSize>
#include <QString>

#include <functional>

class QCPPainter;
class QWidget;

namespace antscope {

class View;

// The file's extension decides its format. All three throw UserError.

/// PNG at three times the screen's resolution, SVG or PDF, on a light ground with the view's title and
/// caption; or its numbers as CSV.
void exportView(View& view, const QString& path);
/// SVG, PDF or PNG; or its numbers as CSV.
void exportFigure(const Figure& figure, const QString& path);
/// CSV or LaTeX.
void exportTable(const DataTable& table, const QString& path);

/// Asks where to save, offering these extensions; calls `save` with the path, and shows what it throws.
void askAndExport(QWidget* parent, const QString& suggestedName, const QStringList& extensions,
                  const std::function<void(const QString&)>& save);

} // namespace antscope
