// search=model: reading annotations, and following them.

#include "core/cp/enumeration.hpp"
#include "core/model/search_annotation.hpp"
#include "core/run/search.hpp"
#include "core/search/search_tree.hpp"
#include "core/support/containers.hpp"
#include "core/support/text.hpp"
#include "tests/support/claims.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/testing.hpp"

#include <fmt/ranges.h>

namespace antscope::testing {

class ModelSearchTest : public QObject {
    Q_OBJECT

    static Problem annotated(const std::string& annotation, const std::string& goal = "satisfy") {
        return parseProblem(
            "var 1..3: a :: output_var;\nvar {1,2,5,9}: b :: output_var;\nvar 2..3: c :: output_var;\n"
            "var 0..20: s :: var_is_introduced :: is_defined_var;\n"
            "constraint int_lin_eq([1,1,-1], [a,b,s], 0) :: defines_var(s);\n"
            "constraint int_ne(a, c);\nsolve :: " +
                annotation + " " + goal + ";\n",
            "made.fzn");
    }

    static Problem inXcsp(const std::string& annotations) {
        return parseProblem(
            "<instance format='XCSP3' type='CSP'><variables><array id='x' size='[3]'>1..3</array>"
            "</variables><constraints><allDifferent>x[]</allDifferent></constraints><annotations>" +
            annotations + "</annotations></instance>");
    }

    static QString firstSolution(const Problem& problem, const char* variant) {
        return QString::fromStdString(
            fmt::format("{}", fmt::join(solve(specFor(problem, variant, "search=model")).best->values, " ")));
    }

    static QString notesOf(const Problem& problem) { return QString::fromStdString(joined(problem.notes)); }

private Q_SLOTS:
    void theFirstSolutionIsTheOneThatTheAnnotationLeadsTo() {
        for (const auto& [annotation, solution] :
             {std::pair("int_search([a,b,c], input_order, indomain_max, complete)", "3 9 2"),
              {"int_search([a,b,c], first_fail, indomain_max, complete)", "2 9 3"},
              {"int_search([c,a,b], smallest, indomain_reverse_split, complete)", "3 9 2"},
              {"int_search([a,b,c], input_order, indomain_median, complete)", "2 2 3"},
              {"int_search([a,b,c], input_order, indomain_middle, complete)", "2 5 3"},
              {"int_search([a,b,c], input_order, outdomain_min, complete)", "3 9 2"},
              {"seq_search([int_search([c], input_order, indomain_max, complete), "
               "int_search([b,a], input_order, indomain_split, complete)])",
               "1 1 3"},
              {"seq_search([warm_start([a,b], [2,5]), int_search([a,b,c], input_order, indomain_min, "
               "complete)])",
               "2 5 3"}}) {
            const Problem problem = annotated(annotation);
            QCOMPARE(notesOf(problem), "");
            for (const char* variant : {"cpo", "bt", "fc", "mac"})
                QCOMPARE(annotation + firstSolution(problem, variant), annotation + QString(solution));
        }
    }

    void aComputedVariableIsBranchedOn() {
        const Problem problem = annotated("int_search([s,c], input_order, indomain_max, complete)");
        QCOMPARE(problem.variableCount(), 3);
        QCOMPARE(firstSolution(problem, "cpo"), "3 9 2");
        VERIFY_CONTAINS(QString::fromStdString(joined(solve(specFor(problem, "mac", "search=model")).notes)),
                        "names computed variables");
        std::vector<Value> sums;
        const auto note = [&sums](const Assignment& values) {
            sums.push_back(values[0] + values[1]);
            return true;
        };
        QVERIFY(cp::enumerateSolutions(
            problem, [] { return false; }, note, problem.search.get()));
        QVERIFY(sums.size() == 16 && std::ranges::is_sorted(sums, std::greater()));
    }

    void whatCannotBeFollowedGetsANoteAndNoError() {
        for (const auto& [annotation, named] :
             {std::pair("int_search([a,b], impact, indomain_min, complete)", "'impact'"),
              {"int_search([a,b], input_order, indomain_split_random, complete)", "'indomain_split_random'"},
              {"float_search([], 0.001, input_order, indomain_split, complete)", "'float_search'"},
              {"relax_and_reconstruct([a,b], 80)", "'relax_and_reconstruct'"},
              {"int_search([nowhere], input_order, indomain_min, complete)", "'int_search'"},
              {"mine(1.0e-3..2.5, {1.5})", "'mine'"},
              {"restart_luby(0)", "'restart_luby'"}})
            VERIFY_CONTAINS(notesOf(annotated(annotation)), QString(named) + " is not supported");
        VERIFY_CONTAINS(notesOf(inXcsp("<varHeuristic><max type='activity'/></varHeuristic>")),
                        "'max activity'");
        VERIFY_CONTAINS(notesOf(inXcsp("<decision>y</decision><filtering type='AC'/>")), "'filtering'");
        const RunResult result = solve(specFor(modelA(4, 3, 1, 0.1), "cpo", "search=model"));
        VERIFY_CONTAINS(QString::fromStdString(joined(result.notes)), "has no search annotation");
    }

    void xcspAnnotationsAreFollowed() {
        QCOMPARE(firstSolution(inXcsp("<varHeuristic><static>x[2] x[1] x[0]</static></varHeuristic>"), "cpo"),
                 "3 2 1");
        QCOMPARE(
            firstSolution(inXcsp("<decision>x[1]</decision><valHeuristic><max type='value'/></valHeuristic>"),
                          "bt"),
            "1 3 2");
        QCOMPARE(
            firstSolution(inXcsp("<valHeuristic><static order='2 3 1'>x[]</static></valHeuristic>"), "mac"),
            "2 3 1");
        QCOMPARE(
            inXcsp("<restarts type='geometric' cutoff='10' factor='1.5'/>").search->restarts->failuresOf(3),
            22);
    }

    void restartsComeAsAsked() {
        const auto limits = [](const std::string& annotation) {
            std::vector<std::int64_t> failures;
            for (int restart = 1; restart <= 4; ++restart)
                failures.push_back(annotated(annotation).search->restarts->failuresOf(restart));
            return QString::fromStdString(fmt::format("{}", failures));
        };
        QCOMPARE(limits("restart_luby(5)"), "[5, 5, 10, 5]");
        QCOMPARE(limits("restart_geometric(1.5, 8)"), "[8, 12, 18, 27]");
        QCOMPARE(limits("restart_linear(3)"), "[3, 6, 9, 12]");
        QCOMPARE(limits("restart_constant(7)"), "[7, 7, 7, 7]");

        Problem hard = modelA(30, 8, 0.5, 0.33);
        for (const bool restarts : {false, true}) {
            SearchAnnotation search{{{indicesBelow(30)}}};
            if (restarts)
                search.restarts = {RestartPolicy::Kind::linear, 2};
            hard.search = std::make_shared<const SearchAnnotation>(search);
            Observer nobody;
            Search run(specFor(hard, "cpo", "search=model failures=5", 3), nobody);
            run.runToEnd();
            QCOMPARE(run.solver()->snapshot({}).get<SearchTree>().failures(), restarts ? 6 : 15);
        }
    }

    void restartsThatRepeatOneTreeAreNoted() {
        for (const char* restarts : {"restart_constant(7)", "restart_luby(7)"}) {
            Problem hard = modelA(30, 8, 0.5, 0.33);
            SearchAnnotation search{{{indicesBelow(30)}}};
            search.restarts = annotated(restarts).search->restarts;
            hard.search = std::make_shared<const SearchAnnotation>(search);
            const std::string notes = joined(solve(specFor(hard, "cpo", "search=model", 2)).notes);
            QCOMPARE(notes.find("repeats the last") != std::string::npos,
                     std::string(restarts) == "restart_constant(7)");
        }
    }

    void anyAnnotationLeavesTheAnswerAsItIs() {
        for (int seed = 1; seed <= 200; ++seed) {
            Random random(seed);
            Problem problem =
                seed % 2 == 0 ? randomOptimisation(random, 5) : randomProblem(random, {5, 5, 4});
            SearchAnnotation search;
            for (int phase = 0; phase < 2; ++phase) {
                std::vector<VariableId> variables = indicesBelow(problem.variableCount());
                random.shuffle(variables);
                variables.resize(random.between(1, problem.variableCount()));
                search.phases.push_back({variables,
                                         static_cast<SearchPhase::VariableChoice>(
                                             random.below(sizeOf(SearchPhase::variableChoiceNames))),
                                         static_cast<SearchPhase::ValueChoice>(
                                             random.below(sizeOf(SearchPhase::valueChoiceNames)))});
            }
            search.preferredValues[0] = {random.between(-3, 3)};
            for (ConstraintId id = 0; id < problem.constraintCount(); id += 2)
                search.domainConsistent.insert(id);
            problem.search = std::make_shared<const SearchAnnotation>(search);
            const Score best = bestByBruteForce(problem);
            for (const auto& [variant, more] :
                 {std::pair("cpo", ""), {"cpo-aco", " stale_cycles=1"}, {"mac", ""}}) {
                const RunResult result =
                    solve(specFor(problem, variant, std::string("search=model") + more, 100'000));
                const QString which = QString("seed %1, %2: ").arg(seed).arg(variant);
                QCOMPARE(which + falseClaimOf(problem, result, best), which);
                QCOMPARE(result.ending, Ending::solved);
            }
        }
    }

    void antsDecideInTheModelsOrder() {
        struct : Observer {
            std::vector<VariableId> order;
            Grain grain() const override { return Grain::decision; }
            void decided(Search& search, const Decision& decision) override {
                if (search.moment().ant == 1 &&
                    (decision.step == &steps::construct || decision.step == &steps::branch))
                    order.push_back(decision.variable);
            }
        } watcher;
        Problem problem = modelA(6, 5, 0.3, 0.1);
        const std::vector<VariableId> asked{4, 2, 5, 0};
        problem.search = std::make_shared<const SearchAnnotation>(SearchAnnotation{{{asked}}});
        for (const char* variant : {"as", "as-static", "ant-cp"}) {
            watcher.order.clear();
            Search(specFor(problem, variant, "search=model", 1), watcher).runToEnd();
            watcher.order.resize(asked.size());
            QCOMPARE(watcher.order, asked);
        }
    }
};

ANTSCOPE_TEST(ModelSearchTest);

} // namespace antscope::testing

#include "model_search_test.moc"
