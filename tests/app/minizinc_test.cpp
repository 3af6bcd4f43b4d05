// MiniZinc models, opened directly and through `minizinc --solver`, against Debian's Gecode back end.

#include "core/io/instance_files.hpp"
#include "core/io/minizinc/minizinc.hpp"
#include "core/io/modelling/solution_text.hpp"
#include "core/run/search.hpp"
#include "core/solvers/catalogue.hpp"
#include "tests/support/meaning.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/programs.hpp"
#include "tests/support/testing.hpp"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QVersionNumber>

namespace antscope::testing {

class MiniZincTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static QString runMiniZinc(const QStringList& arguments) {
        const Finished finished = runProgram("minizinc", arguments);
        return finished.status == 0 ? QString(finished.output) : "failed: " + finished.errors;
    }
    static QString runGecode(const QStringList& arguments) {
        return runMiniZinc(
            QStringList{"--solver", "gecode", "-G", "std", "--output-mode", "dzn", "--output-objective"} +
            arguments);
    }
    static QString runAntscope(const QStringList& arguments) {
        return runMiniZinc(QStringList{"--solver", builtProgram("../antscope.msc")} + arguments);
    }
    static QString objectiveIn(const QString& output) {
        return QRegularExpression("_objective = (-?\\d+);").match(output).captured(1);
    }

    QString saved(const QString& name, const QByteArray& content) const {
        writeTestFile(folder_.filePath(name), content);
        return folder_.filePath(name);
    }
    static Problem compiled(const std::string& text, const std::vector<std::filesystem::path>& data = {}) {
        Progress unwatched;
        return readMiniZinc(text, {}, data, unwatched);
    }
    static QString faultPath(const QString& name) { return ANTSCOPE_SOURCE_DIR "/tests/faults/" + name; }
    static bool isOlderThan(int minor) {
        const QString version =
            QRegularExpression("version ([0-9.]+)").match(runMiniZinc({"--version"})).captured(1);
        return QVersionNumber::fromString(version) < QVersionNumber(2, minor);
    }

    /// The text of a solution, after Gecode has accepted it as data for the model.
    QString checkedSolution(const QString& model) const {
        const Problem problem = readProblem(model.toStdString());
        const QByteArray text = solutionText(problem, solve(specFor(problem, "cpo")).best->values).c_str();
        const QString verdict = runGecode({model, saved("solution.dzn", text)});
        return verdict.contains("----------") ? QString(text) : verdict;
    }

private Q_SLOTS:
    void initTestCase() { skipWithoutMiniZinc(); }

    void theExamplesGiveWhatGecodeGives_data() {
        QTest::addColumn<QStringList>("files");
        const QDir examples(examplePath("minizinc"));
        for (const QFileInfo& model : examples.entryInfoList({"*.mzn"})) {
            QStringList files{model.filePath()};
            for (const QFileInfo& data :
                 examples.entryInfoList({model.baseName() + ".dzn", model.baseName() + ".json"}))
                files << data.filePath();
            QTest::newRow(qPrintable(model.baseName())) << files;
        }
    }

    void theExamplesGiveWhatGecodeGives() {
        QFETCH(QStringList, files);
        ReadOptions options;
        for (const QString& data : files.mid(1))
            options.data.emplace_back(data.toStdString());
        const Problem problem = readProblem(files[0].toStdString(), options);
        QCOMPARE(problem.auxiliaryVariables, 0);
        const RunResult result = solve(specFor(problem, "cpo-aco", "stale_cycles=5", 100'000));
        const QString expected = runGecode(files);
        if (expected.contains("=====UNSATISFIABLE=====")) {
            QCOMPARE(result.status, Status::unsatisfiable);
            return;
        }
        QCOMPARE(result.status, Status::optimal);
        VERIFY_CONTAINS(expected, problem.objective ? "==========" : "----------");
        const QString objective =
            problem.objective ? problem.objective->describe(*result.best->loss).c_str() : "";
        QCOMPARE(objective, objectiveIn(expected));

        const QString fedBack =
            runGecode(files << saved("solution.dzn", solutionText(problem, result.best->values).c_str()));
        VERIFY_CONTAINS(fedBack, "----------");
        QCOMPARE(objectiveIn(fedBack), objective);

        for (const Variant& variant : catalogue())
            if (!variant.obstacle(problem))
                QVERIFY2(solve(specFor(problem, variant.id, "", 1)).status != Status::unsatisfiable,
                         variant.id.c_str());
    }

    void theLibraryKeepsEveryConstraintsMeaning_data() {
        QTest::addColumn<QString>("constraint");
        for (const char* constraint :
             {"alldifferent_except_0(x)",
              "all_different([x[0], x[1] + 1, 2]) \\/ b",
              "subcircuit(x)",
              "circuit(x)",
              "inverse(x, array1d(0..3, [x[1], x[0], x[3], y]))",
              "table([b, y > 1], [| true, false | false, true |])",
              "table([x[0], 1, y], [| 0, 1, 2 | 3, 1, 3 | 2, 2, 2 |]) xor b",
              "regular([y, x[0], x[1]], 2, 2, [| 2, 1 | 0, 1 |], 2, {1})",
              "regular(x, 2, 0..1, array2d(1..2, 0..1, [2, 1, 0, 1]), 1, {1})",
              "nvalue(x) = y",
              "global_cardinality(x, [1, 2], [y, 1])",
              "global_cardinality(x, [1, 2], [0, 1], [1, 2])",
              "cumulative([x[0], x[1], x[2]], [y, 2, 1], [1, x[3], 2], 3)",
              "disjunctive([x[0], x[1], x[2]], [y, 2, 0])",
              "disjunctive_strict([x[0], x[1], x[2]], [y, 2, 0])",
              "diffn([x[0], x[1]], [x[2], x[3]], [y, 2], [1, 2])",
              "value_precede(2, 1, x)",
              "value_precede_chain([3, 0, 1], x)",
              "seq_precede_chain(x)",
              "lex_less([x[0], x[1]], [x[2], y])",
              "y = if b then x[0] elseif x[1] > 1 then 3 div x[2] else x[x[3] + 1] endif",
              "min(x) + max(x) = pow(y, 2)",
              "arg_max(x) = y",
              "let { var set of 0..3: s = {x[0], x[1]} } in card(s) = 2 /\\ y in s"})
            QTest::newRow(constraint) << constraint;
    }

    void theLibraryKeepsEveryConstraintsMeaning() {
        QFETCH(QString, constraint);
        const QByteArray model =
            "include \"globals.mzn\"; array[0..3] of var 0..3: x; var 0..3: y; var bool: b; constraint " +
            constraint.toUtf8() + ";";
        const auto expected = runGecode({"-a", saved("model.mzn", model)}).count("----------");
        QVERIFY(expected > 0);
        QCOMPARE(countSolutions(compiled(model.toStdString())), expected);
    }

    void variablesKeepTheirNamesShapesAndLabels() {
        const Problem problem =
            compiled("enum Side = {left, right}; array[0..1, Side] of var Side: turn; var 3..3: fixed;"
                     "var set of Side: used; var opt 1..2: maybe; var 1..3: same; var int: hidden = same + 1;"
                     "constraint same = fixed /\\ absent(maybe) /\\ used = {right};"
                     "constraint forall(i in 0..1)(turn[i, left] < turn[i, right]);");
        QCOMPARE(problem.variables[1].name, "turn[0,right]");
        QCOMPARE(solutionText(problem, solve(specFor(problem, "cpo")).best->values),
                 "turn = array2d(0..1, left..right, [\n  left, right,\n  left, right]);\nfixed = 3;\nused = "
                 "{right};\nmaybe = <>;\nsame = 3;\n");
        const Problem sudoku = readProblem(examplePath("minizinc/sudoku-9.mzn").toStdString());
        QCOMPARE(sudoku.declarations.at(0).indexRanges, (std::vector<Interval>{{1, 9}, {1, 9}}));
        QCOMPARE(sudoku.variableCount(), 81);
        QCOMPARE(countSolutions(sudoku), 1);
    }

    void smallModelsHaveTheirKnownSolutions_data() {
        QTest::addColumn<QByteArray>("model");
        QTest::addColumn<int>("solutions");
        for (const auto& [file, solutions] : {std::pair("newer-minizinc-globals.mzn", 2),
                                              {"power-refused.mzn", 4},
                                              {"precede-chain-wide.mzn", 5},
                                              {"seed.mzn", 6}})
            QTest::newRow(file) << readTestFile(faultPath(file)) << solutions;
        const QByteArray globals = "include \"globals.mzn\";";
        QTest::newRow("a chain on the widest domains")
            << globals + "array[1..4] of var 1..1000000000: x; constraint seq_precede_chain(x);" << 15;
        QTest::newRow("empty lists") << globals + "array[1..0] of var 1..2: x; var 0..3: n; constraint "
                                                  "seq_precede_chain(x) /\\ nvalue(n, x);"
                                     << 1;
        // Of the 16 words only 11 and 21 are accepted; 0 and 3 are no symbols.
        QTest::newRow("a negated automaton")
            << globals +
                   "array[1..2] of var 0..3: x; constraint not regular(x, 2, 2, [| 2, 1 | 2, 0 |], 1, {2});"
            << 14;
        QTest::newRow("a sum of powers")
            << QByteArray("var 2..100: x; var 2..20: y; constraint pow(x, y) + x <= 30;") << 7;
    }

    void smallModelsHaveTheirKnownSolutions() {
        QFETCH(QByteArray, model);
        QFETCH(int, solutions);
        QCOMPARE(countSolutions(compiled(model.toStdString())), solutions);
    }

    void aBoundedProductIsOptimised() {
        const Problem problem = readProblem(faultPath("product-bound-memory.mzn").toStdString());
        const RunResult result = solve(specFor(problem, "cpo", "", 100'000));
        QCOMPARE(result.status, Status::optimal);
        QCOMPARE(problem.objective->describe(*result.best->loss), "625");
    }

    void recordsAndTuplesAreWritten() {
        if (isOlderThan(7))
            QSKIP("records and tuples need MiniZinc 2.7");
        const QString model = faultPath("newer-minizinc-records.mzn");
        const QString text = checkedSolution(model);
        for (const char* start : {"r = (a: 3, b: ", "t = [(", "c = G;", "o = [", "s = {"})
            VERIFY_CONTAINS(text, start);
        const Problem problem = readProblem(model.toStdString());
        QCOMPARE(problem.variables[1].name, "r.b");
        QCOMPARE(problem.variables[3].name, "t[1].2");
        QCOMPARE(countSolutions(problem), 2 * 8 * 9 * 2);

        QCOMPARE(checkedSolution(saved(
                     "deep.mzn", "enum C = {R, G}; array[0..0] of record(var C: c, array[0..1] of var opt "
                                 "1..2: o, var set of C: "
                                 "'s s', tuple(tuple(var bool), var 4..5): t): p; constraint p[0].c = G /\\ "
                                 "absent(p[0].o[0]) /\\ "
                                 "p[0].o[1] = 2 /\\ p[0].'s s' = {R} /\\ (p[0].t.1).1 /\\ p[0].t.2 = 5;")),
                 "p = array1d(0..0, [(c: G, o: array1d(0..1, [<>, 2]), 's s': {R}, t: ((true,), 5))]);\n");
    }

    void anArrayOfArraysIsToldFromOneOfTuples() {
        if (isOlderThan(9))
            QSKIP("arrays of arrays need MiniZinc 2.9");
        QCOMPARE(checkedSolution(
                     saved("arrays.mzn",
                           "array[1..1] of array[1..2] of var 1..2: a; array[1..1] of tuple(array[1..2] of "
                           "var 1..2): t; constraint a[1][1] < a[1][2] /\\ t[1].1[1] > t[1].1[2];")),
                 "a = [[1, 2]];\nt = [([2, 1],)];\n");
    }

    void anySeedIsTaken() {
        for (const char* seed : {"-1", "0", "4294967295"})
            VERIFY_CONTAINS(runAntscope({"-r", seed, faultPath("seed.mzn")}), "----------");
        const QString flat = saved("seed.fzn", "var 1..2: x :: output_var; solve satisfy;");
        QCOMPARE(runProgram(builtProgram("fzn-antscope"), {"-r", "18446744073709551615", flat}).status, 0);
        VERIFY_CONTAINS(runProgram(builtProgram("fzn-antscope"), {"-r", "18446744073709551616", flat}).errors,
                        "-r must be a whole number");
    }

    void missingDataIsListed() {
        try {
            compiled("int: n; int: m; array[1..n] of int: w; var 1..m: x;",
                     {saved("n.dzn", "n = 2;").toStdString()});
            QFAIL("it compiled");
        } catch (const MissingData& missing) {
            QCOMPARE(missing.parameters(), (std::vector<std::string>{"m", "w"}));
        }
    }

    void mistakesComeWithTheirFileAndLine() {
        const auto errorsOf = [&](const QByteArray& model, const QByteArray& data = "n = 3;") {
            const Finished finished =
                runCli({"info", saved("my model.mzn", model), "--data", saved("d.dzn", data)});
            return finished.status == 2 ? finished.errors : "it was read";
        };
        VERIFY_CONTAINS(errorsOf("int: n;\nvar 1..n: x;\nconstraint x = q;"),
                        "my model.mzn:3: type error: undefined identifier `q'");
        VERIFY_CONTAINS(errorsOf("int: n;\nvar 1..n: x;", "% three\n\nn = 3 3;"),
                        "d.dzn:3: syntax error: unexpected");
        VERIFY_CONTAINS(errorsOf("include \"globals.mzn\"; int: n; var 1..n: x;\n\nconstraint "
                                 "cumulative([x], [1, 1], [1], 1);"),
                        "my model.mzn:3: assertion failed");
        VERIFY_CONTAINS(errorsOf("int: n; var 0.0..1.0: share; constraint share > 0.5;"),
                        "float variables are not supported, and 'share' is one");
        VERIFY_CONTAINS(complaintOf([] { parseProblem("var 1..3: x;", "a.mzn", {.mayRunPrograms = false}); }),
                        "no program may be run");
    }

    void includesAreFoundBesideTheModelButDoNotHideTheLibrary() {
        saved("knapsack.mzn", "not MiniZinc at all");
        const QString part = saved("part.mzn", "int: n = 4;");
        const QString model =
            saved("whole.txt", "Week 3\r\ninclude \"part.mzn\"; include \"globals.mzn\";\r\nvar 1..n: x;");
        QCOMPARE(readProblem(model.toStdString()).domain(0).size(), 4);
        QCOMPARE(filesOfInstance(model.toStdString(), {}).at(1), part.toStdString());
    }

    void variablesMayBeDeclaredInAnIncludedFile() {
        saved("declared.mzn",
              "enum C = {Red, Green}; array[C, 1..2] of var C: x; constraint x[Green, 2] = Green;");
        const Problem problem =
            readProblem(saved("outer.mzn", "include \"declared.mzn\"; var 1..2: y;").toStdString());
        const auto x = std::ranges::find(problem.declarations, "x", &Declaration::name);
        QVERIFY(x != problem.declarations.end() && x->cells.size() == 4);
        QVERIFY(x->indexText(0, 1) == "Red" && x->valueText(2) == "Green");
    }

    void minizincRunsUsWithTheStandardFlags() {
        const QString queens =
            saved("queens.mzn", readTestFile(examplePath("minizinc/queens.mzn")).replace("n = 12", "n = 6"));
        const QString all = runAntscope({"-a", "-s", queens});
        QCOMPARE(all.count("----------"), 4);
        VERIFY_CONTAINS(all, "==========");
        VERIFY_CONTAINS(all, "%%%mzn-stat: nSolutions=4");
        const QString some = runAntscope({"-n", "2", "-f", queens});
        QVERIFY2(some.count("----------") == 2 && !some.contains("=========="), qPrintable(some));
        VERIFY_CONTAINS(runAntscope({"--variant", "as", "-p", "2", "-r", "5", queens}), "queen = [");
        VERIFY_CONTAINS(runAntscope({examplePath("minizinc/langford.mzn")}), "=====UNSATISFIABLE=====");

        const QString warehouses = examplePath("minizinc/warehouses.mzn");
        const QString better =
            runAntscope({"-i", "-t", "600000", "--output-mode", "dzn", "--output-objective", warehouses});
        VERIFY_CONTAINS(better,
                        "_objective = " + objectiveIn(runGecode({warehouses})) + ";\n----------\n==========");
    }
};

ANTSCOPE_TEST(MiniZincTest);

} // namespace antscope::testing

#include "minizinc_test.moc"
