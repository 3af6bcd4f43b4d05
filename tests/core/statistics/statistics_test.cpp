// Every statistic against what R gave for the same data; reference.R made reference.json.

#include "core/statistics/significance.hpp"
#include "tests/support/testing.hpp"

#include <QJsonArray>
#include <QJsonDocument>

#include <cmath>

namespace antscope::testing {

class StatisticsTest : public QObject {
    Q_OBJECT

    static statistics::Sample numbersOf(const QJsonValue& list) {
        statistics::Sample numbers;
        for (const auto& value : list.toArray())
            numbers.push_back(value.isString() ? INFINITY : value.toDouble(NAN));
        return numbers;
    }

    static void compare(const statistics::Sample& ours, const QJsonValue& theirs, const char* what) {
        const statistics::Sample expected = numbersOf(theirs);
        QCOMPARE(ours.size(), expected.size());
        for (std::size_t at = 0; at < ours.size(); ++at)
            QVERIFY2(ours[at] == expected[at] || (std::isnan(ours[at]) && std::isnan(expected[at])) ||
                         std::abs(ours[at] - expected[at]) <= 1e-9 * std::abs(expected[at]),
                     qPrintable(QString("%1: %2, but R has %3")
                                    .arg(what)
                                    .arg(ours[at], 0, 'g', 15)
                                    .arg(expected[at], 0, 'g', 15)));
    }

    static void compare(const statistics::TestResult& ours, const QJsonValue& theirs, const char* what) {
        compare(statistics::Sample{ours.statistic, ours.p}, theirs, what);
    }

    QJsonArray cases(const char* name) const {
        QJsonArray found = reference_[name].toArray();
        if (found.isEmpty())
            qFatal("reference.json has no %s", name);
        return found;
    }

    const QJsonDocument reference_ =
        QJsonDocument::fromJson(readTestFile(ANTSCOPE_SOURCE_DIR "/tests/core/statistics/reference.json"));

private Q_SLOTS:
    void summariesAndTestsOfTwoSamples() {
        using namespace statistics;
        for (const QJsonValue each : cases("pairs")) {
            const Sample x = numbersOf(each["x"]);
            const Sample y = numbersOf(each["y"]);
            compare({mean(x), standardDeviation(x), quantile(x, 0.25), median(x), quantile(x, 0.75)},
                    each["summary"], "summary");
            compare(studentTest(x, y), each["student"], "Student");
            compare(welchTest(x, y), each["welch"], "Welch");
            compare(mannWhitneyTest(x, y), each["mannWhitney"], "Mann-Whitney");
            compare(Sample{chanceOfBeingBetter(x, y)}, each["better"], "A");
            if (x.size() == y.size())
                compare(wilcoxonTest(x, y), each["wilcoxon"], "Wilcoxon");
        }
    }

    void successIntervals() {
        for (const QJsonValue each : cases("rates")) {
            const auto [low, high] = statistics::successInterval(each[0].toInt(), each[1].toInt());
            compare({each[0].toDouble(), each[1].toDouble(), low, high}, each, "interval");
        }
    }

    void holmsCorrection() {
        for (const QJsonValue each : cases("holm"))
            compare(statistics::holm(numbersOf(each["raw"])), each["adjusted"], "Holm");
    }

    void friedmanRanks() {
        for (const QJsonValue each : cases("friedman")) {
            std::vector<statistics::Sample> blocks;
            for (const QJsonValue block : each["blocks"].toArray())
                blocks.push_back(numbersOf(block));
            compare(statistics::friedmanTest(blocks).test, each["result"], "Friedman");
            compare(statistics::friedmanTest(blocks).meanRanks, each["ranks"], "ranks");
        }
    }
};

ANTSCOPE_TEST(StatisticsTest);

} // namespace antscope::testing

#include "statistics_test.moc"
