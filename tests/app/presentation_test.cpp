#include "core/io/minizinc/model_text.hpp"
#include "core/io/read_problem.hpp"
#include "core/model/presentation.hpp"
#include "core/solvers/catalogue.hpp"
#include "tests/support/programs.hpp"
#include "tests/support/testing.hpp"

#include <nlohmann/json.hpp>

#include <QTemporaryDir>

namespace antscope::testing {

/// What a MiniZinc model says about how to show it, and the presets.
class PresentationTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString saved(const QString& name, const QByteArray& content) const {
        writeTestFile(folder_.filePath(name), content);
        return folder_.filePath(name);
    }
    static nlohmann::json printedBy(const QStringList& arguments) {
        return nlohmann::json::parse(runCli(arguments + QStringList{"--json"}).output);
    }

private Q_SLOTS:
    void initTestCase() { skipWithoutMiniZinc(); }

    void eachExampleModelGetsItsPicture() {
        const std::map<QString, std::string> pictures{
            {"bin-packing", "bins"},      {"colouring", "map"},     {"golomb", "line"},
            {"job-shop", "gantt"},        {"knapsack", "knapsack"}, {"langford", "line"},
            {"magic-sequence", "bars"},   {"project", "gantt"},     {"queens", "chessboard"},
            {"rectangles", "rectangles"}, {"roster", "grid"},       {"seating", "line"},
            {"sudoku-4", "sudoku"},       {"sudoku-9", "sudoku"},   {"tour", "tour"},
            {"warehouses", "bins"}};
        for (const auto& [name, picture] : pictures) {
            QStringList arguments{"info", examplePath("minizinc/" + name + ".mzn")};
            for (const char* ending : {".dzn", ".json"})
                if (const QString data = examplePath("minizinc/" + name + ending); QFile::exists(data))
                    arguments << "--data" << data;
            QVERIFY2(printedBy(arguments)["pictures"][0] == picture, qPrintable(name));
        }
    }

    void onlyConstraintItemsAreNumbered() {
        QCOMPARE(
            minizinc::withNumberedConstraints(
                "% constraint\n/* constraint\n*/ string: s = \"constraint \\(\"constraint\") \\\" "
                "constraint\";\n"
                "constraint let { constraint a } in b; constraint :: \"own\" c;\nconstraint(d)")
                .c_str(),
            "% constraint\n/* constraint\n*/ string: s = \"constraint \\(\"constraint\") \\\" constraint\";\n"
            "constraint :: \"line 4\"  let { constraint a } in b; constraint :: \"own\" c;\nconstraint :: "
            "\"line 5\" (d)");
        const Problem problem = readProblem(
            saved("lines.mzn",
                  "var 1..3: a;\nvar 1..3: b;\nconstraint a < b;\n\nconstraint :: \"sum\" a + 2 * b != 5;")
                .toStdString());
        QVERIFY(problem.constraints[0].origin == "line 3" && problem.constraints[1].origin == "sum");
    }

    void theOutputItemIsPrintedForTheBestSolution() {
        saved("rules.mzn", "constraint x[1] + x[2] = n;");
        const Finished solving = runCli(
            {"solve",
             saved("output.mzn",
                   "include \"rules.mzn\"; int: n; array[1..2] of var 0..9: x; var int: gap = x[1] - x[2];"
                   "solve maximize gap; output [\"<b>\\(x[1]) and \\(x[2]): \\(gap) of \\(n)\\n\"];"),
             "--data", saved("n.json", "{\"n\": 12}")});
        VERIFY_CONTAINS(QString(solving.output), "Output\n<b>9 and 3: 6 of 12\n");
    }

    void visualisationsAreHonoured() {
        const Problem problem = readProblem(
            saved("vis.mzn", "include \"ide/vis.mzn\"; enum Job = {mix, bake}; array[Job] of var 0..9: s; "
                             "array[Job] of int: d = [2, 3];"
                             "array[1..2] of var bool: on; constraint s[mix] + 2 <= s[bake];"
                             "bool: gantt = let { any: shown = vis_gantt(s, d) } in true; bool: bars = let { "
                             "any: shown = vis_bar([s[mix] + 1, s[bake]], [\"a\", \"b\"]) } in true;"
                             "bool: graph = let { any: shown = vis_digraph([2], [1], on, [on[1]]) } in true;")
                .toStdString());
        const std::vector<Sketch>& sketches = problem.presentation->sketches;
        QCOMPARE(sketches.size(), 3U);
        QVERIFY(sketches[0].labels[1] == "bake" && sketches[0].first[1] == Quantity{1} &&
                sketches[0].second[1] == Quantity::constant(3));
        QVERIFY(sketches[1].kind == Sketch::Kind::bars && sketches[1].labels[0] == "a");
        QVERIFY(sketches[2].isDirected && sketches[2].edges.front() == std::pair(1, 0));
    }

    void aVisualisationNeverConstrains() {
        for (const char* heights :
             {"[x[i] | i in 1..4]", "[x[1] div n]", "[x[1] div x[2]]", "[x[x[3]]]",
              "[let { constraint x[1] > 2 } in x[1]]", "[assert(n > 0, \"no\", x[1])]"}) {
            const QString model = saved(
                "guarded.mzn",
                QByteArray(
                    "include \"ide/vis.mzn\"; int: n = 0; array[1..3] of var 0..3: x; solve minimize sum(x);"
                    "constraint if n > 3 then let { any: shown = vis_bar(") +
                    heights + ") } in true else true endif;");
            const auto result = printedBy({"solve", model});
            QVERIFY2(result["status"] == "optimal" && result["objective"] == 0, heights);
        }
    }

    void aConstraintMayBeAConstant() {
        const Problem problem = readProblem(
            saved("true.mzn", "array[1..2] of var bool: b = [true, a < 2]; var 1..3: a; var 1..3: c;\n"
                              "constraint true; constraint (true);\nconstraint a < c;")
                .toStdString());
        QVERIFY(problem.constraints.back().origin == "line 3");
        QVERIFY(printedBy({"solve", saved("false.mzn", "var 1..3: a; constraint false;")})["status"] ==
                "unsatisfiable");
    }

    void theOutputItemTakesEveryKindOfVariable() {
        const std::map<QByteArray, QString> outputs{
            {"array[1..2, 0..1] of var bool: x; solve maximize sum(x) - 2 * x[1, 1];",
             "[true, false, true, true]"},
            {"array[1..2] of var opt 0..3: x; constraint absent(x[1]) /\\ x[2] = 2;", "[<>, 2]"},
            {"enum E = {a, b}; array[E] of var opt E: x; constraint absent(x[a]) /\\ x[b] = a;", "[<>, a]"},
            {"array[1..2] of var opt bool: x; constraint absent(x[1]) /\\ x[2] = true;", "[<>, true]"},
            {"array[1..2] of var opt -3..-1: x; constraint absent(x[1]) /\\ x[2] = -2;", "[<>, -2]"},
            {"var opt -3..-1: x; constraint absent(x);", "<>"},
            {"array[1..2] of var set of 1..3: x; solve maximize card(x[2]) - card(x[1]);", "[{}, 1..3]"},
            {"int: u = uniform(1, 100000); var u..u + 1: y; solve maximize y; var int: x = y - u;", "1"},
            {"var 1..2: x; solve maximize x; constraint trace_stdout(\"compiling\\n\");", "2"}};
        for (const auto& [model, output] : outputs)
            VERIFY_CONTAINS(
                QString(runCli({"solve", saved("kinds.mzn", model + "output [show(x)];")}).output),
                "Output\n" + output + "\n");
    }

    void aPresetIsReportedAndANamedVariantIsLeftAlone() {
        const QStringList solving{"solve", examplePath("queens-12.xml"), "--max-cycles", "2"};
        const auto watching = printedBy(solving + QStringList{"--preset", "watch", "--set", "alpha=3"});
        QVERIFY(watching["preset"] == "watch" && watching["variant"] == "as" &&
                watching["settings"]["local_search"] == false && watching["settings"]["alpha"] == 3);
        const auto named = printedBy(solving + QStringList{"--variant", "as"});
        QVERIFY(named["preset"].is_null() && named["settings"]["local_search"] == true);
        VERIFY_CONTAINS(runCli(solving + QStringList{"--preset", "best", "--variant", "as"}).errors,
                        "runs auto");
        VERIFY_CONTAINS(runCli(solving + QStringList{"--preset", "fast"}).errors,
                        "the presets are watch, best");
    }

    void noVariantShowsMoreThanSixSettingsAtFirst() {
        for (const Variant& variant : catalogue())
            QVERIFY2(std::ranges::count(variant.settings.specs(), "", &SettingSpec::group) <= 6,
                     variant.id.c_str());
    }
};

ANTSCOPE_TEST(PresentationTest);

} // namespace antscope::testing

#include "presentation_test.moc"
