// Plots stay readable where their data are awkward.
#include "core/support/random.hpp"
#include "tests/support/testing.hpp"
#include "ui/plot/colour_bar_ticker.hpp"
#include "ui/plot/curve_plot.hpp"

#include <QTest>

#include <set>

namespace antscope::testing {

class PlotTest : public QObject {
    Q_OBJECT

    static int pixelsColoured(const QImage& image, const QColor& colour) {
        int count = 0;
        for (int y = 0; y < image.height(); ++y)
            for (int x = 0; x < image.width(); ++x)
                count += image.pixelColor(x, y) == colour ? 1 : 0;
        return count;
    }

private Q_SLOTS:
    void equalBestCurvesAllShow() {
        const QList<QColor> colours{Qt::red, Qt::green, Qt::blue, Qt::magenta};
        std::vector<Curve> curves;
        for (const QColor& colour : colours)
            curves.push_back({{}, colour, Curve::Style::steps, {0, 100}, {5, 5}, false});
        CurvePlot plot;
        plot.showCurves(curves);
        const QImage image = plot.toPixmap(600, 300).toImage();
        for (const QColor& colour : colours)
            QVERIFY2(pixelsColoured(image, colour) > 60, qPrintable(colour.name()));
    }

    void aColourBarHasTwoDifferentLabelsAtLeast() {
        Random random(1);
        for (int trial = 0; trial < 500; ++trial) {
            const double lower = std::pow(10.0, random.below(600) / 100.0 - 4);
            const QCPRange range(lower, lower * (1 + std::pow(10.0, random.below(700) / 100.0 - 4)));
            ColourBarTicker ticker(random.chance(0.5));
            ticker.setTickCount(2 + random.below(5));
            QVector<double> ticks;
            QVector<QString> labels;
            ticker.generate(range, QLocale::c(), 'g', 6, ticks, nullptr, &labels);
            QVERIFY2(std::set(labels.begin(), labels.end()).size() >= 2,
                     qPrintable(QString("%1 to %2").arg(range.lower).arg(range.upper)));
        }
    }
};

ANTSCOPE_TEST(PlotTest);

} // namespace antscope::testing

#include "plot_test.moc"
