#include "core/generate/queens.hpp"
#include "core/model/evaluate.hpp"
#include "core/run/json.hpp"
#include "core/run/search.hpp"
#include "core/run/wording.hpp"
#include "core/search/search_tree.hpp"
#include "core/solvers/backtracking/view_data.hpp"
#include "core/solvers/catalogue.hpp"
#include "core/support/containers.hpp"
#include "core/support/text.hpp"
#include "tests/oracle/naive_search.hpp"
#include "tests/support/claims.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/testing.hpp"
#include "tests/support/tours.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace antscope::testing {

class BacktrackingTest : public QObject {
    Q_OBJECT

    static constexpr std::array<const char*, 3> textbook{"bt", "fc", "mac"};
    static constexpr std::int64_t endless = 1'000'000'000;

    static RunResult run(const Problem& problem, std::string_view variant, std::string_view settings = "") {
        return solve(specFor(problem, variant, settings, endless));
    }

    static std::int64_t solutionsByBruteForce(const Problem& problem) {
        std::int64_t solutions = 0;
        forEachAssignment(problem, [&](const Assignment& values) {
            solutions += violatedConstraints(problem, values).empty() ? 1 : 0;
        });
        return solutions;
    }

    /// Every mix of the settings that shape the tree.
    static std::vector<std::string> mixes() {
        std::vector<std::string> all;
        for (const char* variables : {"input", "smallest-domain", "degree", "dom-wdeg", "random"})
            for (const char* values : {"smallest", "least-constraining", "random"})
                for (const bool jumps : {false, true})
                    all.push_back(fmt::format("variable_order={} value_order={} backjumping={}", variables,
                                              values, jumps));
        return all;
    }

    /// With no constraint that the variants take apart, as the oracle does not.
    static Problem plainProblem(int seed) {
        Random random(seed);
        if (seed % 2 == 0)
            return modelA(random.between(4, 9), random.between(2, 5), 0.6, 0.1 * random.between(2, 5), seed);
        Problem problem = randomProblem(random, {6, 4, 6, false, false});
        std::erase_if(problem.constraints, [](const Constraint& each) {
            return each.as<Cumulative>() != nullptr || each.as<Circuit>() != nullptr || each.scope.empty();
        });
        return problem;
    }

    static void compareWithOracle(const Problem& problem, const QString& which) {
        for (const bool all : {false, true}) {
            std::vector<std::int64_t> nodes;
            for (const auto lookAhead :
                 {oracle::LookAhead::none, oracle::LookAhead::forward, oracle::LookAhead::full}) {
                const char* const variant = textbook.at(nodes.size());
                const oracle::TreeCount expected = oracle::countNaively(problem, lookAhead, all);
                const RunResult result = run(problem, variant, all ? "solutions=all" : "");
                QVERIFY2(result.nodes == expected.nodes, qPrintable(which + " " + variant));
                QCOMPARE(result.status, expected.solutions > 0 ? Status::optimal : Status::unsatisfiable);
                QCOMPARE(result.solutions, all ? std::optional(expected.solutions) : std::nullopt);
                nodes.push_back(expected.nodes);
            }
            QVERIFY2(nodes[0] >= nodes[1] && nodes[1] >= nodes[2], qPrintable(which));
        }
    }

    /// Keeps every decision, with the snapshot of its moment.
    struct Notebook : Observer {
        std::vector<std::pair<Decision, Snapshot>> pages;

        Grain grain() const override { return Grain::decision; }
        void decided(Search& search, const Decision& decision) override {
            pages.emplace_back(decision, search.solver()->snapshot({}));
        }
    };

private Q_SLOTS:
    void nodesAreThoseOfANaiveSearchOnQueens() {
        for (int size = 1; size <= 7; ++size)
            compareWithOracle(queensProblem(size), QString("%1 queens").arg(size));
        QCOMPARE(run(queensProblem(8), "bt").nodes, 876);
        QCOMPARE(run(queensProblem(8), "fc", "solutions=all").solutions, 92);
    }

    void aHopelessSearchSaysSo() {
        QVERIFY(solve(specFor(queensProblem(40), "bt", "", 100)).notes.empty());
        VERIFY_CONTAINS(joined(solve(specFor(queensProblem(40), "bt", "", 8100)).notes).c_str(),
                        "under 1% of its tree");
    }

    void nodesAreThoseOfANaiveSearchOnRandomProblems() {
        for (int seed = 1; seed <= 300 && !QTest::currentTestFailed(); ++seed)
            compareWithOracle(plainProblem(seed), QString("seed %1").arg(seed));
    }

    void aWholeAllDifferentLeavesJustTheValuesWithSupport() {
        for (int seed = 1; seed <= 200; ++seed) {
            Random random(seed);
            Problem problem;
            for (int variable = random.between(3, 6); variable > 0; --variable)
                problem.addVariables(1, "x", Domain::of({random.below(6), random.below(6), random.below(6)}));
            problem.constraints.push_back(
                {indicesBelow(problem.variableCount()), share(AllDifferent{{random.below(12)}})});
            QCOMPARE(run(problem, "mac", "solutions=all").nodes,
                     oracle::countNaively(problem, oracle::LookAhead::full, true).nodes);
        }
    }

    void everyMixOfSettingsCountsWhatBruteForceCounts() {
        int solvable = 0;
        for (int seed = 1; seed <= 40; ++seed) {
            Random random(seed);
            const Problem problem =
                seed % 2 == 0 ? modelA(7, 3, 0.4, 0.3, seed) : randomProblem(random, {5, 4, 4});
            const std::int64_t expected = solutionsByBruteForce(problem);
            solvable += expected > 0 ? 1 : 0;
            for (const std::string& mix : mixes())
                for (const auto& [variant, more] :
                     {std::pair("bt", ""), {"fc", ""}, {"mac", ""}, {"mac", " all_different=pairs"}})
                    QVERIFY2(run(problem, variant, "solutions=all " + mix + more).solutions == expected,
                             fmt::format("seed {}: {} {}{}", seed, variant, mix, more).c_str());
        }
        QVERIFY(solvable > 15);
    }

    void branchAndBoundProvesTheOptimumUnderEveryMix() {
        const std::vector<std::string> all = mixes();
        for (int seed = 1; seed <= 240; ++seed) {
            Random random(seed);
            const Problem problem = seed % 4 == 0   ? tightLinearProblem(random)
                                    : seed % 4 == 1 ? problemOf(randomCities(random, random.between(3, 5)))
                                                    : randomOptimisation(random, 5);
            const Score best = bestByBruteForce(problem);
            for (const char* variant : textbook) {
                const RunResult result = run(problem, variant, all[seed % all.size()]);
                const QString which = QString("seed %1, %2: ").arg(seed).arg(variant);
                QCOMPARE(which + falseClaimOf(problem, result, best), which);
                QCOMPARE(result.ending, Ending::solved);
            }
        }
    }

    void anObjectiveOnComputedValuesIsBoundedSafely() {
        for (const char* sense : {"minimize", "maximize"}) {
            for (const char* objective : {"add(mul(x,y),neg(abs(z)))", "max(mul(x,z),div(y,2))",
                                          "if(lt(x,y),mod(z,3),sub(y,z))", "mul(dist(x,y),sub(z,1))"}) {
                const Problem problem = parseProblem(fmt::format(
                    "<instance format='XCSP3' type='COP'><variables><var id='x'>-3..3</var><var "
                    "id='y'>-2..4</var>"
                    "<var id='z'>-4 0 1 5</var></variables><constraints><allDifferent>x y z</allDifferent>"
                    "</constraints><objectives><{0}>{1}</{0}></objectives></instance>",
                    sense, objective));
                for (const char* variant : textbook)
                    QCOMPARE(run(problem, variant).best->loss, bestByBruteForce(problem).loss);
            }
        }
    }

    void backjumpingNeverEnlargesATreeAndOftenShrinksIt() {
        for (const char* variant : textbook) {
            int smaller = 0;
            for (int seed = 1; seed <= 60; ++seed) {
                const Problem problem = modelA(16, 3, 0.2, 0.3, seed);
                const RunResult plain = run(problem, variant);
                const RunResult jumping = run(problem, variant, "backjumping=true");
                QVERIFY(jumping.nodes <= plain.nodes && jumping.status == plain.status);
                QVERIFY(plain.status != Status::optimal || jumping.best->values == plain.best->values);
                smaller += jumping.nodes < plain.nodes ? 1 : 0;
            }
            QVERIFY2(smaller > 0 || variant == textbook.back(), variant);
        }
    }

    void solutionsThatDifferOnlyInACompilersVariablesCountOnce() {
        const Problem problem = parseProblem("var 1..3: x :: output_var;\nvar 1..4: t :: var_is_introduced;\n"
                                             "constraint int_le(x, t);\nsolve satisfy;\n",
                                             "made.fzn");
        QCOMPARE(problem.auxiliaryVariables, 1);
        for (const std::string& mix : mixes())
            QCOMPARE(run(problem, "fc", "solutions=all " + mix).solutions, 3);
    }

    void aCountThatIsCutShortIsNotCalledExact() {
        const RunSpec spec = specFor(queensProblem(8), "fc", "solutions=all", 10);
        const RunResult result = solve(spec);
        QVERIFY(result.ending == Ending::cycleLimit && result.solutions > 0 && result.solutions < 92);
        VERIFY_CONTAINS(QString::fromStdString(describeOutcome(*spec.problem, result)), "at least");
        QVERIFY(toJson(spec, result)["nodes"] == 500);
    }

    void aRemovedValueSaysWhy() {
        Notebook notebook;
        const RunSpec spec = specFor(queensProblem(4), "fc");
        Search(spec, notebook).runToEnd();
        const auto& [wipeOut, snapshot] =
            *std::ranges::find_if(notebook.pages, [](const auto& page) { return page.first.fails; });
        VERIFY_CONTAINS(QString::fromStdString(wipeOut.reason),
                        "With q2 = 3, it cannot hold for q3 ∈ {2, 4}.");
        const auto& propagation = snapshot.get<backtracking::Propagation>();
        VERIFY_CONTAINS(
            QString::fromStdString(propagation.explain(*spec.problem, *propagation.removalOf({2, 0}))),
            "With q1 = 1, it cannot hold for q3 = 1.");
        QVERIFY(propagation.removalOf({0, 0}) == nullptr);
    }

    void arcsInAnyOrderEndWithTheSameDomains() {
        const auto domainsAtFirstChoice = [](RunSpec spec, int candidate) {
            for (int step = 1; step <= 20; ++step)
                spec.interventions.push_back({{0, 0, step}, Overrule{candidate}});
            Notebook notebook;
            Search(spec, notebook).runToEnd();
            const auto choice = std::ranges::find_if(notebook.pages, [](const auto& page) {
                return page.first.step == &backtracking::selectStep;
            });
            return choice != notebook.pages.end() ? choice->second.domains : std::vector<ValueState>();
        };
        int narrowed = 0;
        for (int seed = 1; seed <= 20; ++seed) {
            const RunSpec spec = specFor(modelA(7, 4, 0.6, 0.45, seed), "mac", "", 1);
            const std::vector<ValueState> usual = domainsAtFirstChoice(spec, 0);
            QVERIFY(domainsAtFirstChoice(spec, 3) == usual);
            narrowed += std::ranges::count(usual, ValueState::removed) > 0 ? 1 : 0;
        }
        QVERIFY(narrowed > 3);
    }

    void eachNodeOfTheTreeKnowsItsMoment() {
        struct : Observer {
            std::map<Moment, std::int64_t> nodesAt;
            Grain grain() const override { return Grain::decision; }
            void decided(Search& search, const Decision& /*decision*/) override {
                nodesAt[search.moment()] = search.solver()->snapshot({}).get<SearchTree>().nodes();
            }
        } watcher;
        for (const auto& [variant, settings] :
             {std::pair("mac", "solutions=all cycle_nodes=7"), {"cpo", "probing=0"}}) {
            const RunSpec spec = specFor(queensProblem(6), variant, settings, endless);
            Search(spec, watcher, true).runToEnd();
            Observer nobody;
            Search unwatched(spec, nobody, true);
            unwatched.runToEnd();
            const SearchTree tree = unwatched.solver()->snapshot({}).get<SearchTree>();
            QVERIFY(tree.nodesKept() > 5);
            for (int node = 1; node < tree.nodesKept(); ++node)
                QCOMPARE(watcher.nodesAt.at(tree.momentOf(node)), node + 1);
        }
    }

    void aProblemThatIsTooLargeIsRefusedWithAnotherVariant() {
        Problem wide;
        wide.addVariables(3, "x", Domain::range(1, 500'000));
        for (const char* variant : textbook)
            VERIFY_CONTAINS(complaintOf([&] { run(wide, variant); }), "the variant auto suits");
    }

    void aConstraintThatCannotTakeItsFormGetsANote() {
        const auto notesOn = [](int variables, Value largest, const char* variant) {
            Problem problem;
            problem.addVariables(variables, "x", Domain::of({1, 2, largest}));
            problem.constraints.push_back({indicesBelow(variables), share(AllDifferent())});
            return QString::fromStdString(joined(solve(specFor(problem, variant, "", 1)).notes));
        };
        VERIFY_CONTAINS(notesOn(1001, 3, "bt"), "too many pairs");
        VERIFY_CONTAINS(notesOn(3, 5'000'000, "mac"), "taken as its pairs");
        QCOMPARE(notesOn(30, 3, "bt") + notesOn(30, 3, "mac"), "");
    }

    void minConflictsPlacesManyQueens() {
        QCOMPARE(solve(specFor(queensProblem(40), "min-conflicts", "", 50)).status, Status::optimal);
        QCOMPARE(solve(specFor(queensProblem(3), "min-conflicts", "", 50)).status, Status::unknown);
    }
};

ANTSCOPE_TEST(BacktrackingTest);

} // namespace antscope::testing

#include "backtracking_test.moc"
