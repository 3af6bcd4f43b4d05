#include "core/colony/value_costs.hpp"
#include "core/model/evaluate.hpp"
#include "core/run/search.hpp"
#include "core/support/containers.hpp"
#include "tests/support/claims.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/testing.hpp"

namespace antscope::testing {

class WeightedTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void valueCostsFollowEveryMove() {
        for (int seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const Problem problem = randomWeighted(random, false, 9);
            const auto network = CostNetwork::ofWholeProblem(problem, Probe());
            const Ties& ties = network->ties();
            ValueCosts costs(*network);
            std::vector<ValueIndex> assignment(problem.variables.size());
            // What is constant is left out, so only differences can be compared.
            const auto plainCost = [&] {
                const Assignment values = valuesOf(problem, assignment);
                return problem.objective->loss(values) +
                       CostNetwork::conflict * sizeOf(violatedConstraints(problem, values));
            };
            for (const VariableId leader : ties.leaders()) {
                costs.assign(leader, 0);
                ties.assign(leader, 0, assignment);
            }
            const Cost constant = plainCost() - costs.total();
            for (int step = 0; step < 30; ++step) {
                const VariableId leader = random.pick(ties.leaders());
                const ValueIndex value = random.below(problem.domain(leader).size());
                const Cost foreseen = costs.total() + costs.costsOf(leader)[value] - costs.ownCost(leader);
                if (step % 2 == 0) {
                    costs.move(leader, value);
                } else {
                    costs.unassign(leader);
                    costs.assign(leader, value);
                }
                ties.assign(leader, value, assignment);
                QCOMPARE(costs.total(), foreseen);
                QCOMPARE(costs.total() + constant, plainCost());
            }
        }
    }

    void completeSearchesProveTheOptimum_data() {
        QTest::addColumn<QString>("variant");
        for (const char* variant : {"cpo", "cpo-aco", "auto", "fc"})
            QTest::newRow(variant) << variant;
    }

    /// Every third problem has costs too large to move along edges, or to guide ants unscaled.
    void completeSearchesProveTheOptimum() {
        QFETCH(QString, variant);
        for (int seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const Problem problem =
                randomWeighted(random, seed % 2 == 0, seed % 3 == 0 ? 200'000'000'000'000'000 : 9);
            const Score best = bestByBruteForce(problem);
            const RunResult result = solve(specFor(problem, variant.toStdString(), "", 100'000));
            QCOMPARE(falseClaimOf(problem, result, best), "");
            QCOMPARE(result.status, best.violations == 0 ? Status::optimal : Status::unsatisfiable);
        }
    }

    void theBoundIsSoundOnDenserNetworks() {
        for (int seed = 1; seed <= 10; ++seed) {
            const Problem problem =
                generated("weighted", "variables=8 values=3 neighbours=12 tightness=0.7", seed);
            const RunResult result = solve(specFor(problem, "cpo", "", 100'000));
            QCOMPARE(result.status, Status::optimal);
            QCOMPARE(result.best->loss, bestByBruteForce(problem).loss);
        }
    }

    void antsAreGuidedByTheWeights_data() {
        QTest::addColumn<QString>("variant");
        QTest::addColumn<QString>("settings");
        for (const char* variant : {"as", "fas", "as-gpl", "as-dpl"})
            QTest::newRow(variant) << variant << "preprocess=false ants=3";
        QTest::newRow("no repair") << "as-static"
                                   << "local_search=false";
        QTest::newRow("ads") << "ads"
                             << "";
        QTest::newRow("auto") << "auto"
                              << "tree=false neighbourhoods=false";
    }

    /// Each pair must break one of three clauses. By chance alone, some of the twenty would break the heavy
    /// one.
    void antsAreGuidedByTheWeights() {
        QFETCH(QString, variant);
        QFETCH(QString, settings);
        constexpr int pairs = 20;
        std::string text = "p wcnf 40 60\n";
        for (int pair = 0; pair < pairs; ++pair) {
            const std::string both = std::to_string(2 * pair + 1) + " " + std::to_string(2 * pair + 2);
            text += "100 " + both + " 0\n1 -" + std::to_string(2 * pair + 1) + " 0\n2 -" +
                    std::to_string(2 * pair + 2) + " 0\n";
        }
        const RunResult result =
            solve(specFor(parseProblem(text), variant.toStdString(), settings.toStdString(), 3));
        QVERIFY(*result.best->loss <= 2 * pairs);
    }
};

ANTSCOPE_TEST(WeightedTest);

} // namespace antscope::testing

#include "weighted_test.moc"
