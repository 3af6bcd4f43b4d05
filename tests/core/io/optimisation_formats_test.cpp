#include "core/model/evaluate.hpp"
#include "core/run/json.hpp"
#include "core/run/search.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/testing.hpp"

#include <nlohmann/json.hpp>

namespace antscope::testing {

class OptimisationFormatsTest : public QObject {
    Q_OBJECT

    static QString objectiveOf(const Problem& problem, const Assignment& values) {
        return QString::fromStdString(problem.objective->describe(problem.objective->loss(values)));
    }

private Q_SLOTS:
    void everyKnapsackLayoutGivesTheSameProblem_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("index");
        const QString itemsFirst = "3 2 12.5\n5 7.5\n4 1 2 3 4\n 0.5 2\n3 4.5\n";
        const QString resourcesFirst = "2 3\n5 7.50 4\n3 4.5\n1 2 3\n4 .5 2\n\n12.5\n";
        QTest::newRow("counted") << "2\n1 1 0 9 9 9\n" + itemsFirst << 2;
        QTest::newRow("alone") << itemsFirst << 1;
        QTest::newRow("with a title") << "My knapsack\n" + itemsFirst << 1;
        QTest::newRow("resources first") << resourcesFirst << 1;
        QTest::newRow("named") << "Some prose, and\n2 28 // an example\n problem A.DAT\n ++++\n1 1 9 9 9 "
                                  "9\n++++\nproblem B.DAT\n+++\n" +
                                      resourcesFirst
                               << 2;
    }

    void everyKnapsackLayoutGivesTheSameProblem() {
        QFETCH(QString, text);
        QFETCH(int, index);
        const Problem problem = parseProblem(text.toStdString(), "k", {.index = index});
        QCOMPARE(problem.kind, "knapsack");
        QCOMPARE(problem.bestKnown, 12.5);
        QCOMPARE(problem.instancesInFile.size(), static_cast<std::size_t>(index));
        QCOMPARE(objectiveOf(problem, {1, 1, 0}), "12.5");
        QVERIFY(violatedConstraints(problem, {1, 1, 0}).empty());
        QCOMPARE(violatedConstraints(problem, {1, 0, 1}).size(), 2U);
        VERIFY_CONTAINS(complaintOf([&] { parseProblem(text.toStdString(), "k", {.index = 3}); }),
                        "instance 3 was asked for");
    }

    void qapCountsAsymmetryAndTheDiagonal() {
        for (const std::string head : {"2\n", "2 0 70\n"}) {
            const Problem problem = parseProblem(head + "1 2\n3 4\n\n5 6 7\n8\n");
            QCOMPARE(problem.kind, "qap");
            QCOMPARE(objectiveOf(problem, {2, 1}), QString::number(1 * 8 + 2 * 7 + 3 * 6 + 4 * 5));
            QCOMPARE(violatedConstraints(problem, {2, 2}).size(), 1U);
        }
    }

    void partitioningHasAConstraintForEachRow() {
        const Problem problem = parseProblem("3 4\n10 2 3 1\n4 1 2\n4 1\n2\n20 3 1 2 3\n");
        QCOMPARE(problem.kind, "partition");
        QCOMPARE(objectiveOf(problem, {1, 0, 1, 0}), "14");
        QVERIFY(violatedConstraints(problem, {1, 0, 1, 0}).empty());
        QCOMPARE(violatedConstraints(problem, {0, 1, 1, 0}).size(), 3U);
    }

    void theNameSaysWhatIsAskedOfAGraph() {
        const std::string path = "p edge 4 2\ne 1 2\ne 3 2\n";
        QCOMPARE(parseProblem(path, "g.col").kind, "colouring");
        QCOMPARE(parseProblem(path, "g.MIS.gz").constraintCount(), 2);
        QCOMPARE(parseProblem(path, "g.clq").constraintCount(), 4);
        QCOMPARE(solve(specFor(parseProblem(path, "g.col", {.kind = "independent-set"}), "cpo")).best->values,
                 (Assignment{1, 0, 1, 1}));
        QCOMPARE(solve(specFor(parseProblem(path, "g.clq"), "cpo")).best->objective, 2);
    }

    void objectivesAreExactInSixtyFourBitsOrRefused() {
        const RunSpec spec =
            specFor(parseProblem("2 1 0\n1000000000000000001 1000000000000000002\n1 1\n1\n"), "cpo");
        QCOMPARE(toJson(spec, solve(spec))["objective"].dump(), "1000000000000000002");
        VERIFY_CONTAINS(
            complaintOf([] { parseProblem("2 1 0\n4000000000000000000 4000000000000000000\n1 1\n1\n"); }),
            "the objective could overflow");
        VERIFY_CONTAINS(complaintOf([] { parseProblem("2 1 0\n40000000000000000000 4\n1 1\n1\n"); }),
                        "overflow 64 bits");
        VERIFY_CONTAINS(complaintOf([] { parseProblem("2\n0 4000000000 1 0\n0 4000000000 1 0\n"); }),
                        "the objective could overflow");
    }

    void aFileThatIsCutOffSaysWhatIsMissing() {
        VERIFY_CONTAINS(complaintOf([] { parseProblem("4\n0 1 2 3\n1 0 1 2\n", "q"); }),
                        "q:3: the file ends where an entry of the first matrix");
        VERIFY_CONTAINS(complaintOf([] { parseProblem("3 4\n10 2 3 1\n4 1", "p"); }),
                        "p:3: the file ends where a row");
        VERIFY_CONTAINS(complaintOf([] { parseProblem("1\n3 2 0\n5 7 4 1", "k"); }),
                        "k:3: the file ends where a weight");
    }
};

ANTSCOPE_TEST(OptimisationFormatsTest);

} // namespace antscope::testing

#include "optimisation_formats_test.moc"
