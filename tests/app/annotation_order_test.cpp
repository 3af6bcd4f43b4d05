// Under `minizinc -a`, solutions must come in the order in which Gecode's own back end gives them.

#include "tests/support/programs.hpp"
#include "tests/support/testing.hpp"

#include <QTemporaryDir>

namespace antscope::testing {

class AnnotationOrderTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static QString solutionsOf(const QString& solver, const QString& model, const QStringList& more = {}) {
        const Finished finished = runProgram("minizinc", QStringList{"--solver", solver, "-a", model} + more);
        return finished.status == 0 ? QString(finished.output) : "failed: " + finished.errors;
    }

    static QStringList sorted(const QString& output) {
        QStringList solutions = output.split("----------\n");
        solutions.sort();
        return solutions;
    }

private Q_SLOTS:
    void initTestCase() { skipWithoutMiniZinc(); }

    void solutionsComeInGecodesOrder_data() {
        QTest::addColumn<QString>("model");
        const auto queens = [](const QString& strength, const QString& search) {
            return QString("array[1..8] of var 1..8: q; constraint all_different(q)%1 /\\ "
                           "all_different(i in 1..8)(q[i] + i)%1 /\\ all_different(i in 1..8)(q[i] - i)%1;"
                           "solve :: int_search(q, %2) satisfy;")
                .arg(strength, search);
        };
        QTest::newRow("queens") << queens("", "first_fail, indomain_min");
        QTest::newRow("queens, domain") << queens(" :: domain", "first_fail, indomain_median");
        QTest::newRow("queens, each value") << queens("", "anti_first_fail, indomain");
        QTest::newRow("queens, in pairs")
            << "array[1..8] of var 1..8: q; constraint forall(i, j in 1..8 where i < j)(q[i] != q[j] /\\ "
               "abs(q[i] - q[j]) != j - i); solve :: int_search(q, first_fail, indomain_min) satisfy;";
        QTest::newRow("magic square")
            << "array[1..3, 1..3] of var 1..11: x; constraint all_different(x);"
               "constraint forall(i in 1..3)(sum(x[i, ..]) = 18 /\\ sum(x[.., i]) = 18);"
               "solve :: int_search(x, first_fail, indomain_split) satisfy;";
        QTest::newRow("money")
            << "array[1..4] of var 0..12: n; constraint n[1] + 2 * n[2] + 5 * n[3] + 10 * n[4] = 27;"
               "solve :: int_search(n, largest, indomain_reverse_split) satisfy;";
        QTest::newRow("colouring") << "array[1..6] of var 1..3: c; constraint forall(i in 1..6)(c[i] != c[i "
                                      "mod 6 + 1]) /\\ c[2] != c[5];"
                                      "solve :: int_search(reverse(c), first_fail, indomain_max) satisfy;";
        QTest::newRow("subsets") << "array[1..6] of var bool: b; var 0..6: k; constraint k = sum(b) /\\ "
                                    "(b[1] -> b[4]) /\\ (b[2] xor b[6]);"
                                    "solve :: seq_search([int_search([k], input_order, indomain_max), "
                                    "bool_search(b, input_order, indomain_max)]) satisfy;";
        QTest::newRow("differences")
            << "array[1..4] of var -2..2: x; constraint all_different(x); solve :: "
               "int_search([x[i + 1] - x[i] | i in 1..3] ++ x, input_order, indomain_split) satisfy;";
        QTest::newRow("knapsack")
            << "array[1..7] of var 0..2: x; constraint sum(i in 1..7)([3, 5, 7, 2, 9, 4, 6][i] * x[i]) <= 29;"
               "solve :: int_search(x, input_order, indomain_min) "
               "maximize sum(i in 1..7)([4, 7, 9, 2, 13, 5, 8][i] * x[i]);";
        QTest::newRow("ruler")
            << "array[1..6] of var 0..30: m; constraint m[1] = 0 /\\ forall(i in 1..5)(m[i] < m[i + 1]) /\\ "
               "all_different(i, j in 1..6 where i < j)(m[j] - m[i]);"
               "solve :: int_search(m, input_order, indomain_max) minimize m[6];";
        QTest::newRow("one machine")
            << "array[1..4] of int: d = [3, 1, 4, 2]; array[1..4] of var 0..12: s; constraint "
               "forall(i, j in 1..4 where i < j)(s[i] + d[i] <= s[j] \\/ s[j] + d[j] <= s[i]);"
               "solve :: int_search(s, smallest, indomain_min) minimize sum(i in 1..4)(i * s[i]);";
        QTest::newRow("regret")
            << "array[1..4] of var {1, 2, 4, 7, 11}: x; constraint all_different(x) /\\ x[1] < x[3];"
               "solve :: int_search(x, max_regret, indomain_min) satisfy;";
    }

    void solutionsComeInGecodesOrder() {
        QFETCH(QString, model);
        const QString path = folder_.filePath("model.mzn");
        writeTestFile(path, "include \"all_different.mzn\";\n" + model.toUtf8());
        const QString expected = solutionsOf("gecode", path);
        QVERIFY2(expected.count("----------") > 2 && expected.endsWith("==========\n"), qPrintable(expected));
        QCOMPARE(solutionsOf(builtProgram("../antscope.msc"), path), expected);
    }

    void whatIsNotFollowedIsSaid() {
        const QString path = folder_.filePath("notes.mzn");
        writeTestFile(path,
                      "array[1..2] of var 1..2: x; solve :: int_search(x, impact, indomain_max) satisfy;");
        const Finished finished = runProgram(
            "minizinc", {"--solver", builtProgram("../antscope.msc"), "-a", "--variant", "bt", path});
        VERIFY_CONTAINS(QString(finished.errors), "'impact' is not supported");
        VERIFY_CONTAINS(QString(finished.errors), "--variant and --set have no effect");
    }

    void freeSearchListsTheSameSolutionsInItsOwnOrder() {
        const QString path = folder_.filePath("free.mzn");
        writeTestFile(
            path, "array[1..3] of var 1..2: x; solve :: int_search(x, input_order, indomain_max) satisfy;");
        const QString asked = solutionsOf(builtProgram("../antscope.msc"), path);
        const QString free = solutionsOf(builtProgram("../antscope.msc"), path, {"-f"});
        QVERIFY(asked.startsWith("x = [2, 2, 2];") && free != asked);
        QCOMPARE(sorted(free), sorted(asked));
    }
};

ANTSCOPE_TEST(AnnotationOrderTest);

} // namespace antscope::testing

#include "annotation_order_test.moc"
