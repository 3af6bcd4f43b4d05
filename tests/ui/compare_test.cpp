// Races, experiments and exports, through the real window.

#include "core/run/search.hpp"
#include "tests/support/programs.hpp"
#include "tests/support/testing.hpp"
#include "tests/ui/window_driver.hpp"
#include "ui/board/view_board.hpp"
#include "ui/experiment/experiment_window.hpp"
#include "ui/export/export.hpp"
#include "ui/plot/heat_map.hpp"
#include "ui/theme/theme.hpp"
#include "ui/views/graph/graph_canvas.hpp"

#include <QSvgRenderer>
#include <QTemporaryDir>

#include <set>

namespace antscope::testing {

class CompareTest : public QObject {
    Q_OBJECT

    void startRace(WindowDriver& driver, std::initializer_list<const char*> variants,
                   const char* cycles) const {
        driver.drop(examplePath("model-b-30.xml"));
        for (const char* variant : variants) {
            if (variant != *variants.begin())
                driver.press("add");
            QVERIFY(driver.chooseVariant(variant));
        }
        driver.runFlatOut(cycles);
    }

    QTemporaryDir folder_;

private Q_SLOTS:
    void eachOfFourLanesEndsAsItWouldAlone() {
        WindowDriver driver({1920, 1080});
        driver.session().conditions().setMeasure(Measure::seconds);
        startRace(driver, {"as", "fas", "as-dpl", "ads"}, "20");
        QCOMPARE(driver.session().laneCount(), 4);
        for (const Lane& lane : driver.session().lanes()) {
            const RunResult alone = solve(specOf(driver.session().instance()->problem, lane.setup,
                                                 driver.session().conditions().terms()));
            QCOMPARE(lane.frame->result.best->values, alone.best->values);
            QCOMPARE(lane.frame->result.effort.checks, alone.effort.checks);
        }
    }

    void editingOneLaneLeavesTheOthersAndTheirColours() {
        WindowDriver driver;
        startRace(driver, {"as", "cas", "ads"}, "5");
        const auto kept = driver.session().lane(2).frame;
        const QColor colour = driver.session().lane(2).colour();
        driver.session().editor().addLane(driver.session().lane(0).setup);
        driver.type("seed", "7");
        driver.session().editor().removeLane(1);
        driver.window().drawFrame();
        QCOMPARE(driver.session().lane(1).frame->runNumber, kept->runNumber);
        QCOMPARE(driver.session().lane(1).colour(), colour);
        QCOMPARE(driver.session().lane(2).label, "as seed 7");
    }

    void zoomAndNodesAreLinkedAcrossLanes() {
        WindowDriver driver;
        startRace(driver, {"as-static", "as-gpl"}, "30");
        driver.window().board().showOnly({"pheromone", "graph"});
        driver.window().drawFrame();
        auto* const map = driver.inView<HeatMap>("pheromone", 0);
        turnWheel(*map, map->axisRect()->center(), 3);
        QVERIFY(map->viewArea().width() < 20);
        QCOMPARE(driver.inView<HeatMap>("pheromone", 1)->viewArea(), map->viewArea());
        driver.window().drawFrame();
        QCOMPARE(driver.inView<HeatMap>("pheromone", 1)->colourRange(), map->colourRange());
        turnWheel(*driver.inView<GraphCanvas>("graph", 1), {50, 50}, 2);
        QVERIFY((driver.inView<GraphCanvas>("graph", 0)->pixelOf(4) -
                 driver.inView<GraphCanvas>("graph", 1)->pixelOf(4))
                    .manhattanLength() <= 2);
    }

    void theDifferenceCountsTheVariablesOnWhichTheBestDiffer() {
        WindowDriver driver;
        startRace(driver, {"as", "cas"}, "3");
        driver.window().board().setShown("difference", true);
        driver.window().drawFrame();
        const auto differing =
            std::inner_product(driver.frame(0).best.begin(), driver.frame(0).best.end(),
                               driver.frame(1).best.begin(), 0, std::plus(), std::not_equal_to());
        VERIFY_CONTAINS(static_cast<View*>(driver.view("difference"))->caption(),
                        QString("differ on %1 of 30").arg(differing));
    }

    void everyViewExportsInEveryFormatOnALightGround() {
        applyTheme(Theme::night());
        const auto restore = qScopeGuard([] { applyTheme(Theme::light()); });
        WindowDriver driver({1400, 800});
        std::set<QString> exported;
        writeTestFile(folder_.filePath("bridge.fzn"), "var {10,20}: way;\nsolve minimize way;\n");
        for (const auto& [file, first, second] : {std::tuple(examplePath("queens-12.xml"), "as-dpl", "ads"),
                                                  {examplePath("crews-24.txt"), "spp-as-fc", "cpo-aco"},
                                                  {examplePath("qap-16.dat"), "plain", "auto"},
                                                  {examplePath("cities-60.tsp"), "tsp-as", "tsp-acs"},
                                                  {examplePath("shop-10x8.txt"), "schedule-ants", "auto"},
                                                  {examplePath("lessons/chores.xml"), "fc", "mac"},
                                                  {folder_.filePath("bridge.fzn"), "bridge", "bridge"}}) {
            driver.drop(file);
            driver.chooseVariant(first);
            if (driver.session().laneCount() == 1)
                driver.press("add");
            driver.session().setCurrentLane(1);
            driver.chooseVariant(second);
            driver.type("laneName", "<b>x</b> =1+1");
            driver.type("maxCycles", "2");
            driver.session().playback().run();
            QVERIFY(driver.waitUntil([&] {
                return driver.session().playback().allEnded() && driver.window().board().links()->positions();
            }));
            for (const ViewKind& kind : viewCatalogue()) {
                driver.window().board().setShown(kind.id, true);
                driver.window().drawFrame();
                if (auto* const view = static_cast<View*>(driver.view(qPrintable(kind.id)));
                    view != nullptr && exported.insert(kind.id).second) {
                    for (const char* name : {"v.png", "v.svg", "v.pdf", "v.csv"})
                        exportView(*view, folder_.filePath(name));
                    QCOMPARE(QImage(folder_.filePath("v.png")).pixelColor(2, 100), Qt::white);
                    QVERIFY(QSvgRenderer(folder_.filePath("v.svg")).isValid());
                    VERIFY_CONTAINS(readTestFile(folder_.filePath("v.svg")), kind.title);
                    QVERIFY(readTestFile(folder_.filePath("v.pdf")).startsWith("%PDF"));
                    QVERIFY2(readTestFile(folder_.filePath("v.csv")).count('\n') >
                                 (kind.id == "tree" ? 0 : 1),
                             qPrintable(kind.id));
                }
                driver.window().board().setShown(kind.id, false);
            }
        }
        QCOMPARE(exported.size(), viewCatalogue().size());
        QVERIFY(theme().dark);
        VERIFY_CONTAINS(complaintOf([&] {
                            exportView(*driver.window().board().visibleViews().front(),
                                       "/no/such/folder/v.png");
                        }),
                        "cannot write");
    }

    void aRaceRepeatsThirtyTimesAndAnyRowReplays() {
        WindowDriver driver;
        startRace(driver, {"as-static", "cas"}, "2");
        driver.type("maxCycles", "");
        driver.type("laneName", "<b>x</b>");
        driver.type("timeLimit", "0.01");
        driver.press("repeat");
        auto* const experiment = driver.window().findChild<ExperimentWindow*>();
        QVERIFY(driver.waitUntil([&] { return !experiment->isBusy(); }));
        QCOMPARE(experiment->errorMessage(), "");
        auto* const table = experiment->findChild<QTableView*>();
        QCOMPARE(table->model()->rowCount(), 60);
        const auto labels = experiment->findChildren<QLabel*>();
        QVERIFY(std::ranges::any_of(labels, [](const QLabel* label) {
            return label->text().contains("&lt;b&gt;x") && label->text().contains(" of 30");
        }));
        QVERIFY(std::ranges::none_of(labels, [](const QLabel* label) {
            return label->textFormat() != Qt::PlainText && label->text().contains("<b>x");
        }));

        const auto cell = [table](int column) { return table->model()->index(41, column); };
        Q_EMIT table->activated(cell(0));
        driver.discardUnsavedWork();
        QVERIFY(driver.waitUntil(
            [&] { return driver.session().laneCount() == 1 && driver.session().playback().allEnded(); }));
        QCOMPARE(driver.session().lane(0).setup.seed, cell(2).data().toULongLong());
        QCOMPARE(driver.frame().result.best ? QString::number(driver.frame().result.best->violations()) : "",
                 cell(4).data().toString());
        QCOMPARE(driver.frame().result.effort.checks, cell(8).data().toLongLong());
    }
};

ANTSCOPE_TEST(CompareTest);

} // namespace antscope::testing

#include "compare_test.moc"
