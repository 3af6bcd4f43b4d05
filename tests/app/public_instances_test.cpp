// Public instances, where ANTSCOPE_BENCHMARKS names a folder of them.

#include "core/io/read_problem.hpp"
#include "core/model/shapes.hpp"
#include "core/run/search.hpp"
#include "tests/support/meaning.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/testing.hpp"

#include <QDirIterator>
#include <QRegularExpression>

namespace antscope::testing {

class PublicInstancesTest : public QObject {
    Q_OBJECT

    static Problem load(const QString& file, const ReadOptions& options = {}) {
        return readProblem(QDir(benchmarkFolder()).filePath(file).toStdString(), options);
    }

private Q_SLOTS:
    void initTestCase() {
        if (benchmarkFolder().isEmpty()) {
            markSkipped();
            QSKIP("ANTSCOPE_BENCHMARKS is not set");
        }
    }

    void everyFileLoads_data() {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<QString>("kind");
        for (const auto& [pattern, kind] : {std::pair("xcsp2/*", "xcsp"),
                                            {"xcsp3/*", "xcsp"},
                                            {"maxcsp/*", "xcsp"},
                                            {"cnf/*", "cnf"},
                                            {"col/*", "colouring"},
                                            {"fap/GEOM*", "colouring"},
                                            {"fap/ctr*", "celar"},
                                            {"mkp/*", "knapsack"},
                                            {"qap/*.dat", "qap"},
                                            {"qap/*.qap", "qap"},
                                            {"mis/*", "independent-set"},
                                            {"clique/*", "clique"},
                                            {"spp/*", "partition"},
                                            {"jobshop/*", "job-shop"},
                                            {"scp/*", "cover"},
                                            {"kp/*", "knapsack"},
                                            {"cars/*", "car-sequencing"},
                                            {"wcsp/*.wcsp*", "wcsp"}})
            QTest::newRow(pattern) << pattern << kind;
    }

    void everyFileLoads() {
        QFETCH(QString, pattern);
        int loaded = 0;
        for (QDirIterator files(benchmarkFolder() + "/" + pattern.section('/', 0, 0),
                                {pattern.section('/', 1)}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString file = files.next();
            const Problem problem = load(file);
            QTEST(QString::fromStdString(problem.kind), "kind");
            QVERIFY2(problem.constraintCount() > 0 || problem.objective, qPrintable(file));
            ++loaded;
        }
        QVERIFY(loaded > 0);
    }

    void enumeratingGivesTheKnownCount_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<int>("count");
        const QRegularExpression counted("^(\\S+)\t.*; (\\d+) solutions",
                                         QRegularExpression::MultilineOption);
        for (const auto& match : counted.globalMatch(QString(readTestFile(benchmarkFolder() + "/KNOWN.tsv"))))
            if (match.captured(2).toInt() < 20'000)
                QTest::newRow(qPrintable(match.captured(1)))
                    << match.captured(1) << match.captured(2).toInt();
    }

    void enumeratingGivesTheKnownCount() {
        QFETCH(QString, file);
        // The published counts leave out variables that no constraint mentions, as XCSP3 solvers do.
        Problem problem = load(file);
        for (const VariableId idle : idleVariables(problem))
            problem.variables[idle].domain = Domain::of({problem.domain(idle).min()});
        QTEST(static_cast<int>(countSolutions(problem)), "count");
    }

    void textAndBinaryGraphsAreTheSame() {
        QVERIFY(std::ranges::equal(load("col/DSJC125.5.col").constraints,
                                   load("col/DSJC125.5.col.b").constraints, {}, &Constraint::scope,
                                   &Constraint::scope));
    }

    void smallInstancesEndWithAProof() {
        constexpr std::int64_t plenty = 1'000'000;
        for (const char* variant : {"cpo", "cpo-aco"}) {
            for (int index = 1; index <= 5; ++index) {
                const Problem knapsack = load("mkp/mknap1.txt", {.index = index});
                const RunResult result = solve(specFor(knapsack, variant, "", plenty));
                QCOMPARE(result.status, Status::optimal);
                QCOMPARE(result.best->objective, knapsack.bestKnown);
            }
            const RunResult layout = solve(specFor(load("qap/tai10a.dat"), variant, "", plenty));
            QCOMPARE(layout.status, Status::optimal);
            QCOMPARE(layout.best->loss, 135'028);
            QCOMPARE(solve(specFor(load("xcsp2/course/03_3queens-conflicts.xml"), variant)).status,
                     Status::unsatisfiable);
        }
    }

    void easyInstancesAreSolvedWithDefaultSettings() {
        QCOMPARE(solve(specFor(load("xcsp2/bqwh-15-106-0_ext.xml"), "as", "", 5000)).status, Status::optimal);
        QCOMPARE(solve(specFor(load("xcsp2/queens-50.xml.bz2"), "as", "", 5000)).status, Status::optimal);
        QCOMPARE(solve(specFor(load("col/queen8_8.col", {.colours = 9}), "as", "", 5000)).status,
                 Status::optimal);
        QCOMPARE(solve(specFor(load("fap/celar/scen02"), "ads", "", 5000)).status, Status::optimal);
    }
};

ANTSCOPE_TEST(PublicInstancesTest);

} // namespace antscope::testing

#include "public_instances_test.moc"
