#pragma once

#include "ui/plot/legend.hpp"

#include <qcustomplot.h>

#include <functional>

namespace antscope {

/// A QCustomPlot in the theme's colours, with values on hover.
class Plot : public QCustomPlot {
    Q_OBJECT

public:
    Plot();

    /// Adds something drawn over the data, clipped to `clip` where that is not null.
    void addOverlay(const QString& layer, QCPAxisRect* clip, std::function<void(QCPPainter&)> draw);

    /// Text shown in the middle, such as why there is nothing to see yet.
    void setNotice(const QString& notice) { notice_ = notice; }

    void redraw() { update(); }
    /// Paints all of it, on screen or into a file.
    void paintWhole(QCPPainter& painter);
    /// Takes the colours of theme() again.
    virtual void restyle();

    /// What is under the pointer, as plain text.
    virtual QString describeAt(const QPoint& /*position*/) const { return {}; }

protected:
    /// Gives the rectangle the plain look of all plots, with titles on its left and bottom axes.
    static void prepare(QCPAxisRect* rect, const QString& across, const QString& up);
    void styleAxis(QCPAxis* axis) const;

    bool event(QEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    // QCustomPlot would draw into a buffer at every change and every resize, and copy that to the screen.
    // Drawing straight to the screen, once a frame, takes half the time.
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QString notice_;
    bool styled_ = false;
};

/// Ticks on whole numbers, labelled by a function.
class IndexTicker : public QCPAxisTicker {
public:
    IndexTicker(int count, std::function<QString(int)> label) : count_(count), label_(std::move(label)) {}

protected:
    double getTickStep(const QCPRange& range) override;
    int getSubTickCount(double /*step*/) override { return 0; }
    QString getTickLabel(double tick, const QLocale& locale, QChar format, int precision) override;

private:
    int count_;
    std::function<QString(int)> label_;
};

/// Ticks labelled like 20k and 1.5M, with as many digits as it takes to tell them apart.
class ShortTicker : public QCPAxisTicker {
public:
    explicit ShortTicker(bool wholeNumbers) : wholeNumbers_(wholeNumbers) {}

protected:
    double getTickStep(const QCPRange& range) override;
    int getSubTickCount(double /*step*/) override { return 0; }
    QString getTickLabel(double tick, const QLocale& locale, QChar format, int precision) override;

private:
    bool wholeNumbers_;
    double step_ = 1;
};

} // namespace antscope
