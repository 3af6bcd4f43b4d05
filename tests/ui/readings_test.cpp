#include "tests/support/testing.hpp"
#include "tests/ui/window_driver.hpp"
#include "ui/views/graph/graph_canvas.hpp"
#include "ui/widgets/notices.hpp"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTemporaryDir>

namespace antscope::testing {

class ReadingsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    void dropText(WindowDriver& driver, const QByteArray& text) {
        writeTestFile(folder_.filePath("numbers.txt"), text);
        driver.drop(folder_.filePath("numbers.txt"));
    }

    static void chooseTheReading(WindowDriver& driver, const QString& label) {
        auto* const strip = driver.find<ReadingStrip>();
        QVERIFY(strip != nullptr);
        auto* const button = strip->findChild<QPushButton*>();
        QCOMPARE(button->text(), label);
        button->click();
        QVERIFY(driver.waitUntil([&] { return !driver.window().isLoading(); }));
        QVERIFY(driver.find<ReadingStrip>() == nullptr);
    }

    static QString factsIn(WindowDriver& driver) {
        return driver.window().findChild<QLabel*>("problemFacts")->text();
    }

private Q_SLOTS:
    void anUnclearFileOpensOnlyOnceItsReadingIsChosen() {
        WindowDriver driver;
        dropText(driver, "12 85\n47 31\n90 66\n5 58\n73 9\n");
        QVERIFY(!driver.session().instance());
        QCOMPARE(driver.window().errorMessage(), "");
        VERIFY_CONTAINS(driver.window().findChild<ReadingStrip*>()->findChild<QLabel*>()->text(),
                        "an edge list or a list of coordinates");
        chooseTheReading(driver, "Read it as an edge list");
        VERIFY_CONTAINS(factsIn(driver), "Read as a graph to colour");
    }

    void aFileThatOpensOffersItsOtherReading() {
        WindowDriver driver;
        dropText(driver, "2 2 0\n5 7\n1 2\n3 4\n5 6\n");
        VERIFY_CONTAINS(factsIn(driver), "Read as a multidimensional knapsack");
        QCOMPARE(driver.window().workbench().workspace().instance.options.kind, "knapsack");
        chooseTheReading(driver, "Read it as a quadratic assignment problem");
        VERIFY_CONTAINS(factsIn(driver), "Read as a quadratic assignment");
        QCOMPARE(driver.window().workbench().workspace().instance.options.kind, "qap");
    }

    void anotherFileWithdrawsTheOffer() {
        WindowDriver driver;
        driver.drop(ANTSCOPE_SOURCE_DIR "/tests/faults/knapsack-plain.txt");
        QVERIFY(driver.find<ReadingStrip>() != nullptr);
        dropText(driver, "5 578\n3 1 5 2 4\n");
        QVERIFY(driver.find<ReadingStrip>() == nullptr);
        VERIFY_CONTAINS(driver.window().errorMessage(), "QAPLIB solution");
    }

    void celarOffersItsObjectivesAndTheGraphShowsTheirCosts() {
        writeTestFile(folder_.filePath("dom.txt"), "1 2 10 20\n");
        writeTestFile(folder_.filePath("var.txt"), "1 1\n2 1\n");
        writeTestFile(folder_.filePath("ctr.txt"), "1 2 C > 50 1\n1 2 C > 5 0\n");
        writeTestFile(folder_.filePath("cst.txt"), "Objective: the least cost, with\na1 = 75\n");
        WindowDriver driver;
        driver.drop(folder_.filePath("ctr.txt"));
        QVERIFY(!driver.session().instance()->problem->objective);
        auto* const objective = driver.window().findChild<QComboBox*>("objective");
        QVERIFY(objective->isVisible());
        objective->setCurrentIndex(objective->findData("interference"));
        Q_EMIT objective->activated(objective->currentIndex());
        QVERIFY(
            driver.waitUntil([&] { return driver.session().instance()->problem->objective.has_value(); }));
        QCOMPARE(objective->currentData().toString(), "interference");
        QCOMPARE(driver.window().workbench().workspace().instance.options.objective, "interference");

        driver.session().playback().run();
        QVERIFY(driver.waitUntil([&] {
            const auto* const graph = driver.find<GraphCanvas>();
            return graph != nullptr && driver.window().board().links()->positions() &&
                   graph->describeAt(graph->pixelOf(0)).contains("Pays 75 for F1");
        }));
    }
};

ANTSCOPE_TEST(ReadingsTest);

} // namespace antscope::testing

#include "readings_test.moc"
