#include "core/model/cost_functions.hpp"
#include "core/model/evaluate.hpp"
#include "core/support/containers.hpp"
#include "core/support/text.hpp"
#include "core/workspace/packed_instance.hpp"
#include "tests/support/claims.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/testing.hpp"

#include <QTemporaryDir>

#include <fmt/format.h>

#include <map>

namespace antscope::testing {

class WeightedFormatsTest : public QObject {
    Q_OBJECT

    static QString complaintAbout(const std::string& text, const char* kind) {
        return complaintOf([&] { parseProblem(text, "f", {.kind = kind}); });
    }

    struct PlainFunction {
        std::vector<VariableId> scope;
        Cost usual = 0;
        std::map<std::vector<Value>, Cost> listed;
    };

    /// Three links, of which the third is at 20 and may move at a price.
    QString writeCelar(const QByteArray& costs) const {
        writeTestFile(folder_.filePath("dom.txt"), "1 3 10 20 30\n");
        writeTestFile(folder_.filePath("var.txt"), "1 1\n2 1\n3 1 20 2\n");
        writeTestFile(folder_.filePath("ctr.txt"), "1 2 D = 10 0\n1 3 C > 15 1\n2 3 C > 5 4\n");
        writeTestFile(folder_.filePath("cst.txt"), costs);
        return folder_.path();
    }

    QTemporaryDir folder_;

private Q_SLOTS:
    /// Tuples and variables repeat, and costs lie on both sides of the top, beyond what a double holds.
    void aWcspFileCostsWhatItsTablesSay() {
        constexpr Cost top = 100'000'000'000'000'003;
        Random random(1);
        const auto anyCost = [&] { return random.pick(std::array<Cost, 6>{0, 1, 7, top - 1, top, top + 5}); };
        for (int round = 0; round < 40; ++round) {
            std::vector<PlainFunction> functions(5);
            std::string text = fmt::format("random 3 3 5 {}\n3 3 3\n", top);
            for (auto& [scope, usual, listed] : functions) {
                scope.resize(random.below(4));
                std::ranges::generate(scope, [&] { return random.below(3); });
                const int count = random.below(6);
                text += fmt::format("{} {} {} {}\n", scope.size(), fmt::join(scope, " "), usual = anyCost(),
                                    count);
                for (int line = 0; line < count; ++line) {
                    std::vector<Value> tuple(scope.size());
                    std::ranges::generate(tuple, [&] { return random.below(3); });
                    text += fmt::format("{} {}\n", fmt::join(tuple, " "), listed[tuple] = anyCost());
                }
            }
            const Problem problem = parseProblem(text);
            QCOMPARE(problem.kind, "wcsp");
            forEachAssignment(problem, [&](const Assignment& values) {
                Score expected;
                for (const auto& [scope, usual, listed] : functions) {
                    std::vector<Value> tuple;
                    for (const VariableId variable : scope)
                        tuple.push_back(values[variable]);
                    const Cost cost = listed.contains(tuple) ? listed.at(tuple) : usual;
                    cost >= top ? ++expected.violations : expected.loss += cost;
                }
                QCOMPARE(scoreOf(problem, values),
                         (Score{expected.violations, expected.violations > 0 ? 0 : expected.loss}));
            });
        }
    }

    void tablesCanBeShared() {
        const Problem problem = parseProblem("a 3 2 2 99\n2 2 2\n-2 0 1 0 2\n0 0 5\n1 1 99\n2 1 2 0 -1\n");
        QCOMPARE(scoreOf(problem, {0, 0, 0}), (Score{0, 10}));
        QCOMPARE(scoreOf(problem, {0, 1, 1}).violations, 1);
        VERIFY_CONTAINS(complaintAbout("a 2 2 1 9\n2 2\n2 0 1 0 -1\n", "wcsp"),
                        "f:3: shared table 1 is used before");
    }

    void whatWeLackIsRefusedByName() {
        VERIFY_CONTAINS(complaintAbout("a 2 2 1 9\n2 2\n2 0 1 -1 salldiff var 1\n", "wcsp"),
                        "f:3: the global cost function 'salldiff' is not supported");
        VERIFY_CONTAINS(complaintAbout("a 2 2 0 9\n2 -2\n", "wcsp"), "interval variables");
        VERIFY_CONTAINS(complaintAbout("a 1 2 1 9\n2\n1 0 0 1\n2 4\n", "wcsp"),
                        "f:4: a value must be from 0 to 1");
        VERIFY_CONTAINS(complaintAbout("a 1 2 2 9000000000000000000\n2\n1 0 3000000000000000000 0\n"
                                       "1 0 3000000000000000000 0\n",
                                       "wcsp"),
                        "could overflow 64 bits");
    }

    void bothFormsOfWeightedClausesMeanTheSame() {
        for (const char* text :
             {"p wcnf 2 4 20\n20 1 2 0\n3 -1 0\n5 -2\n0 2 0\n", "c new\nh 1 2 0\n3 -1 0\n5 -2 0\n2 0\n"}) {
            const Problem problem = parseProblem(text);
            QCOMPARE(problem.kind, "cnf");
            QCOMPARE(scoreOf(problem, {0, 0}).violations, 1);
            QCOMPARE(scoreOf(problem, {1, 0}), (Score{0, 5}));
            QCOMPARE(scoreOf(problem, {1, 1}), (Score{0, 10}));
        }
        QCOMPARE(scoreOf(parseProblem("p wcnf 1 2\n900 1 0\n4 -1 0\n"), {0}), (Score{0, 900}));
        VERIFY_CONTAINS(parseProblem("3 -1 0\n5 1 -2 0\n").notes.back().c_str(), "read as its weight");
        VERIFY_CONTAINS(complaintAbout("p wcnf 2 2 9\n3 1 0\n", "cnf"), "looks cut off");
        VERIFY_CONTAINS(complaintAbout("p wcnf 2 1 9\n3 1 2\n", "cnf"), "no closing 0");
        VERIFY_CONTAINS(complaintAbout("p wcnf 2 1 9\n-3 1 0\n", "cnf"), "f:2: a weight must be from 0");
    }

    void xcspHasWeightedRelations() {
        const Problem problem = parseProblem(R"(<instance><domains><domain name="D">1..3</domain></domains>
            <variables><variable name="A" domain="D"/><variable name="B" domain="D"/></variables>
            <relations><relation name="S" arity="2" semantics="soft" defaultCost="2">0:1 2|2 3|5:3 3|9:1 1</relation>
            <relation name="H" arity="1" semantics="conflicts">2</relation></relations>
            <constraints initialCost="1" maximalCost="9"><constraint scope="A B" reference="S"/>
            <constraint scope="A" reference="H"/></constraints></instance>)");
        QCOMPARE(scoreOf(problem, {1, 2}), (Score{0, 1}));
        QCOMPARE(scoreOf(problem, {3, 3}), (Score{0, 6}));
        QCOMPARE(scoreOf(problem, {3, 1}), (Score{0, 3}));
        QCOMPARE(scoreOf(problem, {1, 1}).violations, 1);
        QCOMPARE(scoreOf(problem, {2, 3}).violations, 1);
    }

    void anUnusualFileIsNotTakenForAnotherFormat() {
        QCOMPARE(bestByBruteForce(parseProblem("h 1 0\n3 -1 0\n0 2 0\n")), (Score{0, 3}));
        QCOMPARE(bestByBruteForce(parseProblem("a 2 2 1 10\n2\n2\n1 0 3 0\n")), (Score{0, 3}));
        VERIFY_CONTAINS(complaintOf([] { parseProblem("h 1 0\n3 -1 0\n2 -1 2\n"); }), "cut off");
        VERIFY_CONTAINS(complaintOf([] { parseProblem("my problem 2 2 1 10\n2 2\n1 0 3 0\n", "f.wcsp"); }),
                        "a WCSP file must start");
    }

    void aFirstClauseIsNeverATitle() {
        VERIFY_CONTAINS(complaintOf([] { parseProblem("5 1 0 c first\nh -1 0\n3 -2 0\n", "f.wcnf"); }),
                        "f.wcnf:1:");
        VERIFY_CONTAINS(complaintOf([] { parseProblem("h 1 2 0;\nh -1 0\n3 -2 0\n", "f.wcnf"); }),
                        "f.wcnf:1:");
    }

    void celarMinimisesWhatItIsAskedTo() {
        const std::string folder = writeCelar("Objective: use the minimal number of values.\nElse the cost, "
                                              "with\n a1 = 1000\n a4=1\n b2 = 70\n")
                                       .toStdString();
        const Problem plain = readProblem(folder);
        QVERIFY(!plain.objective);
        QCOMPARE(plain.constraintCount(), 3);
        VERIFY_CONTAINS(plain.notes.at(0).c_str(), "the fewest frequencies (--objective frequencies)");
        QCOMPARE(bestByBruteForce(readProblem(folder, {.objective = "frequencies"})), (Score{0, 3}));
        QCOMPARE(bestByBruteForce(readProblem(folder, {.objective = "largest"})), (Score{0, 30}));
        const Problem weighted = readProblem(folder, {.objective = "interference"});
        QCOMPARE(scoreOf(weighted, {10, 20, 20}), (Score{0, 1001}));
        QCOMPARE(bestByBruteForce(weighted), (Score{0, 70}));
        QCOMPARE(scoreOf(weighted, {10, 10, 30}).violations, 1);

        Progress unwatched;
        QCOMPARE(
            bestByBruteForce(PackedInstance::from(folder, {.objective = "interference"}).read(unwatched)),
            (Score{0, 70}));
    }

    void celarSaysWhatItsObjectiveLacks() {
        const std::string folder = writeCelar("a1 = 1000\n").toStdString();
        const auto complaintWith = [&](const char* objective) {
            return complaintOf([&] { readProblem(folder, {.objective = objective}); });
        };
        VERIFY_CONTAINS(readProblem(folder, {.objective = "interference"}).notes.at(0).c_str(),
                        "no cost for priority 4");
        VERIFY_CONTAINS(complaintWith("cheapest"), "unknown objective 'cheapest'");
        writeCelar("a1 = 1 000\n");
        VERIFY_CONTAINS(complaintWith("interference"),
                        "cst.txt:1: the coefficient a1 is followed by more digits");
        writeCelar("a1 = 2.5\n");
        VERIFY_CONTAINS(complaintWith("interference"), "cst.txt:1: expected the coefficient a1");
        QCOMPARE(complaintWith(""), "no error");
        QVERIFY(QFile::remove(folder_.filePath("cst.txt")));
        VERIFY_CONTAINS(complaintWith("interference"), "needs the file 'cst.txt'");
        VERIFY_CONTAINS(complaintOf([] { parseProblem("p cnf 1 1\n1 0\n", "f", {.objective = "largest"}); }),
                        "an objective was given, but the file is read as cnf");
    }
};

ANTSCOPE_TEST(WeightedFormatsTest);

} // namespace antscope::testing

#include "weighted_formats_test.moc"
