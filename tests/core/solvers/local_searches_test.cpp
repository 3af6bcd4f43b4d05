#include "core/model/car_sequence.hpp"
#include "core/run/search.hpp"
#include "core/structure/structure.hpp"
#include "core/support/containers.hpp"
#include "tests/support/claims.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/testing.hpp"

#include <fmt/format.h>

namespace antscope::testing {

/// The parts of `auto` for covers, plain knapsacks, cars and frequencies, each with the other parts switched
/// off.
class LocalSearchesTest : public QObject {
    Q_OBJECT

    static constexpr const char* antsAlone =
        "tree=false neighbourhoods=false relaxation=false effort=0.1 ants=4";

    static void expectTheOptimum(const Problem& problem) {
        const Score best = bestByBruteForce(problem);
        const RunResult result = solve(specFor(problem, "auto", antsAlone, 6));
        QCOMPARE(falseClaimOf(problem, result, best), "");
        QCOMPARE(scoreOf(problem, result.best->values), best);
    }

    /// By the textbook's table over all capacities.
    static std::int64_t mostProfitOf(const Problem& knapsack) {
        const Linear& fits = *knapsack.constraints[0].as<Linear>();
        std::vector<std::int64_t> most(fits.bound + 1);
        for (int item = 0; item < knapsack.variableCount(); ++item)
            for (std::int64_t room = fits.bound; room >= fits.coefficients[item]; --room)
                most[room] = std::max(
                    most[room], most[room - fits.coefficients[item]] +
                                    std::get<LinearSum>(knapsack.objective->function).coefficients[item]);
        return most.back();
    }

private Q_SLOTS:
    void rowWeightingFindsTheCheapestCover() {
        for (int seed = 1; seed <= 15; ++seed)
            expectTheOptimum(generated("cover", "rows=12 columns=11 density=0.25", seed, "cover"));
    }

    void coverAntsLeaveNoRedundantColumn() {
        const Problem problem = generated("cover", "");
        for (const char* variant : {"spp-as", "spp-acs", "spp-as-fc", "spp-acs-fc"}) {
            Assignment cover = solve(specFor(problem, variant, "ants=1", 1)).best->values;
            QCOMPARE(scoreOf(problem, cover).violations, 0);
            for (Value& isTaken : cover) {
                if (std::exchange(isTaken, 0) == 0)
                    continue;
                QVERIFY(scoreOf(problem, cover).violations > 0);
                isTaken = 1;
            }
        }
    }

    void plainKnapsacksAreProved() {
        for (const char* correlation : {"none", "weak", "strong"}) {
            for (const int items : {3, 12, 200}) {
                const Problem knapsack = generated(
                    "plain-knapsack", fmt::format("items={} room=0.1 correlation={}", items, correlation),
                    items, "knapsack");
                const RunResult result = solve(specFor(
                    knapsack, "auto", "local_search=false neighbourhoods=false relaxation=false", 300));
                QCOMPARE(result.status, Status::optimal);
                QCOMPARE(-*result.best->loss, mostProfitOf(knapsack));
            }
        }
    }

    /// Many of these have no solution. No line that meets the demands does better.
    void lineSearchOverloadsFewestWindows() {
        for (int seed = 1; seed <= 12; ++seed) {
            Random random(seed);
            const int first = random.between(1, 4);
            const Problem problem = parseProblem(fmt::format(
                "8 3 3\n1 {} 2\n{} 4 {}\n0 {} 1 0 1\n1 3 0 1 1\n2 {} 1 1 0\n", random.between(1, 3),
                random.between(2, 3), random.between(3, 7), first, 5 - first));
            Assignment line(first, 0);
            line.resize(first + 3, 1);
            line.resize(8, 2);
            int fewest = scoreOf(problem, line).violations;
            while (std::ranges::next_permutation(line).found)
                fewest = std::min(fewest, scoreOf(problem, line).violations);
            const RunResult result = solve(specFor(problem, "auto", antsAlone, 3));
            QCOMPARE(result.best->violations(), fewest);
            QCOMPARE(scoreOf(problem, result.best->values).violations, fewest);
        }
    }

    void carsAreKnownInAModelWithATableOfOptions() {
        std::string constraints =
            "<cardinality><list>c[]</list><values>1 2 3</values><occurs>2 2 1</occurs></cardinality>";
        for (int slot = 0; slot < 5; ++slot)
            constraints += fmt::format("<extension><list>o[{0}] c[{0}] "
                                       "p[{0}]</list><supports>(1,1,0)(0,2,1)(0,3,0)</supports></extension>",
                                       slot);
        for (int slot = 0; slot < 4; ++slot)
            constraints +=
                fmt::format("<sum><list>o[{}..{}]</list><condition>(le,1)</condition></sum>", slot, slot + 1);
        const auto modelWith = [&](const std::string& more) {
            return parseProblem(
                "<instance format='XCSP3' type='CSP'><variables><array id='c' size='[5]'>1..3</array>"
                "<array id='o' size='[5]'>0 1</array><array id='p' size='[5]'>0 1</array></variables>"
                "<constraints>" +
                constraints + more + "</constraints></instance>");
        };
        const Problem problem = modelWith("");
        QVERIFY(problem.carSequence);
        QCOMPARE(problem.carSequence->demands, (std::vector{2, 2, 1}));
        QCOMPARE(sizeOf(problem.carSequence->options), 1);
        QCOMPARE(solve(specFor(problem, "car-ants")).status, Status::optimal);
        QVERIFY(!modelWith("<intension>lt(c[0],c[4])</intension>").carSequence);
        const Problem further = modelWith("<sum><list>p[0..1]</list><condition>(ge,2)</condition></sum>");
        QCOMPARE(falseClaimOf(further, solve(specFor(further, "auto", "", 50)), {}), "");
    }

    void paletteSearchUsesFewestOrLowestValues() {
        for (int seed = 0; seed < 16; ++seed) {
            Random random(seed);
            std::string constraints = "<intension>eq(dist(f[0],f[1]),3)</intension>";
            for (int later = 2; later < 5; ++later)
                for (int earlier = 0; earlier < later; ++earlier)
                    if (random.chance(0.5))
                        constraints += fmt::format("<intension>gt(dist(f[{}],f[{}]),{})</intension>", earlier,
                                                   later, random.below(2));
            const Problem problem =
                parseProblem(fmt::format("<instance format='XCSP3' type='COP'><variables><array id='f' "
                                         "size='[5]'>1..6 9</array></variables>"
                                         "<constraints>{}</constraints><objectives><minimize "
                                         "type='{}'>f[]</minimize></objectives></instance>",
                                         constraints, seed % 2 == 0 ? "nValues" : "maximum"));
            QVERIFY(Structure(problem).valueEconomy);
            expectTheOptimum(problem);
        }
    }
};

ANTSCOPE_TEST(LocalSearchesTest);

} // namespace antscope::testing

#include "local_searches_test.moc"
