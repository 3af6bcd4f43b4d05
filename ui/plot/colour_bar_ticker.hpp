#pragma once

#include <qcustomplot.h>

namespace antscope {

/// Round ticks for a colour bar; or, where fewer than two of those fit, one near each end.
class ColourBarTicker final : public QCPAxisTicker {
public:
    explicit ColourBarTicker(bool logarithmic) : logarithmic_(logarithmic) {}

protected:
    int getSubTickCount(double /*step*/) override { return 0; }
    QVector<double> createTickVector(double step, const QCPRange& range) override;

private:
    bool logarithmic_;
};

} // namespace antscope
