#include "core/model/evaluate.hpp"
#include "core/run/search.hpp"
#include "core/support/containers.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/testing.hpp"

namespace antscope::testing {

class CnfTest : public QObject {
    Q_OBJECT

    static QString complaintAbout(const char* text) {
        return complaintOf([&] { parseProblem(text, "f.cnf"); });
    }

private Q_SLOTS:
    /// The clauses repeat and contradict their literals, and are wrapped anyhow.
    void violationsAreTheClausesThatAreFalse() {
        Random random(3);
        for (int round = 0; round < 20; ++round) {
            std::vector<std::vector<int>> clauses(12);
            std::string text = "c random\np cnf 5 12\n";
            for (std::vector<int>& clause : clauses) {
                for (int length = 1 + random.below(4); length > 0; --length) {
                    clause.push_back((1 + random.below(5)) * (random.below(2) == 0 ? 1 : -1));
                    text += std::to_string(clause.back()) + (random.below(4) == 0 ? "\n" : " ");
                }
                text += random.below(2) == 0 ? "0\n" : "0 ";
            }
            const Problem problem = parseProblem(text);
            int fewest = sizeOf(clauses);
            forEachAssignment(problem, [&](const Assignment& values) {
                const auto isTrue = [&](int literal) {
                    return (values[std::abs(literal) - 1] == 1) == (literal > 0);
                };
                const auto falseClauses = static_cast<int>(std::ranges::count_if(
                    clauses, [&](const auto& clause) { return std::ranges::none_of(clause, isTrue); }));
                fewest = std::min(fewest, falseClauses);
                QCOMPARE(sizeOf(violatedConstraints(problem, values)), falseClauses);
            });
            QCOMPARE(solve(specFor(problem, "cpo", "", 1000)).status,
                     fewest == 0 ? Status::optimal : Status::unsatisfiable);
        }
    }

    void theEndOfASatlibFileIsNoClause() {
        const Problem problem = parseProblem("p cnf 2 1\n 1 -2 0\n%\n0\n\n");
        QCOMPARE(problem.kind, "cnf");
        QCOMPARE(problem.constraintCount(), 1);
        QVERIFY(problem.notes.empty());
    }

    void aLoneZeroIsAnEmptyClauseOnlyWhereTheHeaderCountsIt() {
        const Problem counted = parseProblem("p cnf 1 2\n1 0\n0\n");
        QCOMPARE(violatedConstraints(counted, {1}).size(), 1U);
        QCOMPARE(solve(specFor(counted, "cpo")).status, Status::unsatisfiable);
        QCOMPARE(solve(specFor(counted, "as")).best->violations(), 1);
        const Problem stray = parseProblem("p cnf 1 1\n1 0\n0\n");
        QVERIFY(violatedConstraints(stray, {1}).empty());
        VERIFY_CONTAINS(stray.notes.at(0).c_str(), "ends no clause");
    }

    void aHeaderThatDisagreesIsReported() {
        VERIFY_CONTAINS(complaintAbout("p cnf 2 3\n1 2 0\n"), "f.cnf:1: the header announces 3 clauses but");
        VERIFY_CONTAINS(complaintAbout("p cnf 2 1\n1 -3 0\n"),
                        "f.cnf:2: the header announces 2 variables but");
        VERIFY_CONTAINS(parseProblem("p cnf 2 1\n1 0 2 0\n").notes.at(0).c_str(), "announces 1 clause but");
        VERIFY_CONTAINS(parseProblem("p cnf 2 1\n1 2").notes.at(0).c_str(), "no closing 0");
        VERIFY_CONTAINS(complaintAbout("1 -2 0\n2 3 0\n"), "needs a line 'p cnf");
    }

    void extensionsOfTheFormatAreRefusedByName() {
        VERIFY_CONTAINS(complaintAbout("p cnf 2 1\ne 1 0\n1 2 0\n"), "quantifiers");
        VERIFY_CONTAINS(complaintAbout("p cnf 2 1\nx1 2 0\n"), "XOR");
    }
};

ANTSCOPE_TEST(CnfTest);

} // namespace antscope::testing

#include "cnf_test.moc"
