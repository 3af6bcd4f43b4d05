#include "core/model/evaluate.hpp"
#include "core/run/search.hpp"
#include "core/solvers/automatic/disjunctive_graph.hpp"
#include "core/solvers/scheduling/scheduling_ant.hpp"
#include "core/support/containers.hpp"
#include "tests/support/claims.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/testing.hpp"

#include <fmt/format.h>

namespace antscope::testing {

class SchedulingTest : public QObject {
    Q_OBJECT

    static Problem modelOf(const std::string& variables, const std::string& constraints,
                           const std::string& objective) {
        return parseProblem(
            fmt::format("<instance format='XCSP3' type='COP'><variables>{}</variables><constraints>{}"
                        "</constraints><objectives>{}</objectives></instance>",
                        variables, constraints, objective));
    }

    /// Four tasks with releases, precedences of any lag, and resources in each of the ways to write one.
    static Problem randomProject(Random& random) {
        const auto draw = [&random](int least, int most) {
            std::vector<int> numbers(4);
            std::ranges::generate(numbers, [&] { return random.between(least, most); });
            return numbers;
        };
        const std::vector<int> durations = draw(1, 3);
        std::string constraints =
            fmt::format("<intension>ge(s[{}],{})</intension>", random.below(4), random.below(3));
        for (int later = 1; later < 4; ++later)
            if (const int earlier = random.below(later); random.chance(0.3))
                constraints += fmt::format("<intension>le(add(s[{}],{}),s[{}])</intension>", earlier,
                                           random.between(0, durations[earlier] + 1), later);
        const bool hasCumulative = random.chance(0.6);
        if (hasCumulative)
            constraints +=
                fmt::format("<cumulative><origins>s[]</origins><lengths>{}</lengths><heights>{}</heights>"
                            "<condition>(le,3)</condition></cumulative>",
                            fmt::join(durations, " "), fmt::join(draw(1, 3), " "));
        for (int one = 0; one < 4; ++one)
            for (int other = one + 1; other < 4; ++other)
                if (other == 1 || random.chance(hasCumulative ? 0.2 : 0.6))
                    constraints += fmt::format(
                        "<intension>or(le(add(s[{0}],{1}),s[{2}]),ge(s[{0}],add(s[{2}],{3})))</intension>",
                        one, durations[one], other, durations[other]);
        return modelOf(
            "<array id='s' size='[4]'>0..9</array>", constraints,
            fmt::format("<minimize>max(add(s[0],{}),add(s[1],{}),add(s[2],{}),add(s[3],{}))</minimize>",
                        durations[0], durations[1], durations[2], durations[3]));
    }

    /// The longest ways under the graph's orders, by going round until nothing changes.
    static std::vector<Time> plainHeads(const SchedulingProblem& shop,
                                        const automatic::DisjunctiveGraph& graph) {
        std::vector<Time> heads(shop.operations.size());
        for (std::size_t round = 0; round < heads.size(); ++round) {
            for (OperationId operation = 0; operation < sizeOf(heads); ++operation)
                for (const auto& [predecessor, lag] : shop.operations[operation].predecessors)
                    heads[operation] = std::max(heads[operation], heads[predecessor] + lag);
            for (int machine = 0; machine < sizeOf(shop.resources); ++machine)
                for (const auto order = graph.orderOf(machine);
                     const int place : indicesBelow(sizeOf(order) - 1))
                    heads[order[place + 1]] =
                        std::max(heads[order[place + 1]],
                                 heads[order[place]] + shop.operations[order[place]].duration);
        }
        return heads;
    }

private Q_SLOTS:
    void smallProjectsAgreeWithBruteForce() {
        int recognised = 0;
        for (int seed = 0; seed < 40; ++seed) {
            Random random(seed);
            const Problem project = randomProject(random);
            if (!project.scheduling)
                continue;
            ++recognised;
            const Score best = bestByBruteForce(project);
            QVERIFY(best.violations > 0 || project.scheduling->lowerBound() <= best.loss);
            QCOMPARE(falseClaimOf(project, solve(specFor(project, "schedule-ants", "delay=1", 5)), best), "");
            const RunResult result = solve(specFor(project, "auto", "", 1000));
            QCOMPARE(falseClaimOf(project, result, best), "");
            QCOMPARE(result.status, best.violations == 0 ? Status::optimal : Status::unsatisfiable);
        }
        QVERIFY(recognised >= 30);
    }

    void everyAntsScheduleIsFeasibleAndScoredTruly() {
        struct : Observer {
            int ants = 0;
            Grain grain() const override { return Grain::ant; }
            void antFinished(Search& search, std::span<const ValueIndex> assignment) override {
                const Problem& problem = *search.spec().problem;
                ants += violatedConstraints(problem, valuesOf(problem, assignment)).empty() ? 1 : 0;
            }
        } counter;
        Search(specFor(generated("job-shop", "jobs=6 machines=5"), "schedule-ants", "ants=10 delay=1", 3),
               counter)
            .runToEnd();
        QCOMPARE(counter.ants, 30);
    }

    void theGraphKeepsItsHeadsThroughAnyMove() {
        const Problem problem = generated("job-shop", "jobs=5 machines=4 longest=9");
        const SchedulingProblem& shop = *problem.scheduling;
        scheduling::PartialSchedule first(shop);
        first.placeAllBy(std::vector<Time>(shop.operations.size()));
        automatic::DisjunctiveGraph graph(shop);
        graph.load(first.starts());
        Random random(1);
        int refused = 0;
        for (int round = 0; round < 400; ++round) {
            const int from = random.below(5);
            const automatic::DisjunctiveGraph::Move move{random.below(4), from,
                                                         (from + random.between(1, 4)) % 5};
            const bool isSafe = graph.isSafe(move);
            std::int64_t work = 0;
            const bool isMade = graph.make(move, work);
            QVERIFY(isMade || !isSafe);
            refused += isMade ? 0 : 1;
            QCOMPARE(graph.heads(), plainHeads(shop, graph));
            QCOMPARE(scoreOf(problem, valuesOf(problem, shop.assignmentOf(problem, graph.heads()))),
                     (Score{0, graph.makespan()}));
        }
        QVERIFY(refused > 0 && refused < 400);
    }

    void endsAndAMakespanMayBeVariables() {
        const Problem problem =
            modelOf("<array id='e' size='[2]'>0..9</array><array id='s' size='[2]'>0..9</array><var "
                    "id='m'>0..9</var>",
                    "<intension>eq(e[0],add(s[0],2))</intension><intension>eq(e[1],add(s[1],3))</intension>"
                    "<intension>or(le(e[0],s[1]),le(e[1],s[0]))</intension>"
                    "<intension>le(e[0],m)</intension><intension>le(e[1],m)</intension>",
                    "<minimize>m</minimize>");
        QVERIFY(problem.scheduling && problem.scheduling->isJobShop());
        QCOMPARE(solve(specFor(problem, "schedule-ants", "", 1)).best->loss, 5);
    }

    void aBooleanMaySayWhichTaskComesFirst() {
        const auto modelWith = [](const std::string& more) {
            return modelOf("<var id='b'>0 1</var><array id='s' size='[2]'>0..9</array>",
                           "<intension>or(not(b),le(add(s[0],2),s[1]))</intension>"
                           "<intension>or(le(add(s[1],3),s[0]),b)</intension>" +
                               more,
                           "<minimize>max(add(s[0],2),add(s[1],7))</minimize>");
        };
        QCOMPARE(solve(specFor(modelWith(""), "schedule-ants", "delay=1", 2)).best->values,
                 (Assignment{0, 3, 0}));
        QVERIFY(!modelWith("<intension>le(b,s[0])</intension>").scheduling);
        QVERIFY(!modelWith("<intension>ge(b,1)</intension>").scheduling);
    }

    void whatAScheduleCannotSayIsLeftToTheGeneralSearch() {
        const std::string apart = "<intension>or(le(add(s[0],2),s[1]),le(add(s[1],3),s[0]))</intension>";
        const std::string makespan = "max(add(s[0],2),add(s[1],3))";
        const auto isScheduling = [&](const std::string& more, const std::string& objective) {
            return modelOf("<array id='s' size='[2]'>0..9</array>", apart + more, objective).scheduling !=
                   nullptr;
        };
        QVERIFY(isScheduling("", "<minimize>" + makespan + "</minimize>"));
        QVERIFY(!isScheduling("", "<maximize>" + makespan + "</maximize>"));
        QVERIFY(!isScheduling("", "<minimize>add(s[0],s[1])</minimize>"));
        QVERIFY(!isScheduling("", "<minimize>s[0]</minimize>"));
        for (const char* more : {"ne(s[0],0)", "le(s[1],add(s[0],4))", "le(s[1],0)"})
            QVERIFY2(!isScheduling(fmt::format("<intension>{}</intension>", more),
                                   "<minimize>" + makespan + "</minimize>"),
                     more);
    }

    void aDeadlineThatTheBestScheduleMustHeedIsLeftToTheGeneralSearch() {
        const Problem problem = modelOf("<var id='b'>0..100</var><var id='c'>9..100</var>",
                                        "<noOverlap><origins>c b</origins><lengths>2 10</lengths></noOverlap>"
                                        "<intension>le(c,9)</intension>",
                                        "<minimize>max(add(c,20),add(b,25))</minimize>");
        QVERIFY(!problem.scheduling);
        QCOMPARE(solve(specFor(problem, "auto", "", 100)).best->loss, 36);
    }

    void autoNeedsNoNumberForEachStart() {
        const Problem problem = generated("job-shop", "jobs=12 machines=12 longest=10000");
        QVERIFY(problem.totalValues() > 100'000'000);
        RunSpec spec = specFor(problem, "auto", "effort=0.2", 4);
        const RunResult alone = solve(spec);
        spec.threads = 3;
        QCOMPARE(solve(spec).best->values, alone.best->values);
        QVERIFY(alone.best->loss < solve(specFor(problem, "auto", "local_search=false", 4)).best->loss);
    }

    void trailsOnTheOrderShortenSchedules() {
        const Problem problem = generated("job-shop", "jobs=14 machines=10");
        const auto makespanWith = [&](const char* settings) {
            return *solve(specFor(problem, "schedule-ants", settings, 120)).best->loss;
        };
        QVERIFY(makespanWith("ants=8 rho=0.15") < makespanWith("ants=8 alpha=0"));
    }
};

ANTSCOPE_TEST(SchedulingTest);

} // namespace antscope::testing

#include "scheduling_test.moc"
