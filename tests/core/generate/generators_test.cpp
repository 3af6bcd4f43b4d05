#include "core/generate/queens.hpp"
#include "core/generate/random_csp.hpp"
#include "core/generate/satellite.hpp"
#include "core/io/xcsp2/xcsp2_writer.hpp"
#include "core/model/evaluate.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/testing.hpp"

namespace antscope::testing {

class GeneratorsTest : public QObject {
    Q_OBJECT

    /// Of the problem as it reads back from its file.
    static int countSolutions(const Problem& generated) {
        const Problem problem = parseProblem(writeXcsp2(generated));
        int found = 0;
        forEachAssignment(problem, [&](const Assignment& values) {
            found += violatedConstraints(problem, values).empty() ? 1 : 0;
        });
        return found;
    }

    Progress progress_;

private Q_SLOTS:
    void everyGeneratorWritesAFileThatReadsBackAndRepeats() {
        for (const Generator& generator : generators()) {
            const std::string text = generate(generator, generator.settings, 5, progress_);
            const Problem problem = parseProblem(text, "made" + generator.extension);
            QVERIFY2(problem.constraintCount() > 0 || problem.objective, generator.id.c_str());
            QVERIFY(text == generate(generator, generator.settings, 5, progress_));
            QVERIFY(generator.id == "queens" || generator.id == "grid-cities" ||
                    generator.id == "double-bridge" ||
                    text != generate(generator, generator.settings, 6, progress_));
        }
    }

    void kappaIsThatOfTableTwoOfTheFocusedPaper() {
        for (const auto& [tightness, kappa] :
             {std::pair(0.22, 0.828), {0.25, 0.959}, {0.26, 1.003}, {0.31, 1.237}})
            VERIFY_NEAR((RandomCsp{100, 8, 0.14, tightness}.kappa()), kappa, 0.001);
    }

    void modelBHasExactCounts() {
        Random random(3);
        const Problem problem =
            RandomCsp{20, 6, 0.3, 0.25, true, RandomCsp::Model::b}.build(random, progress_);
        QCOMPARE(problem.constraintCount(), 57);
        for (const Constraint& constraint : problem.constraints)
            QCOMPARE(constraint.as<Table>()->size(), 9);
    }

    void modelAHasTheExpectedCounts() {
        const Problem problem = modelA(100, 8, 0.14, 0.25);
        double tuples = 0;
        for (const Constraint& constraint : problem.constraints)
            tuples += constraint.as<Table>()->size();
        VERIFY_NEAR(problem.constraintCount(), 693, 80);
        VERIFY_NEAR(tuples / problem.constraintCount(), 16, 0.5);
    }

    void aPlantedSolutionSurvivesAnyTightness() {
        Random random(1);
        for (const auto model : {RandomCsp::Model::a, RandomCsp::Model::b}) {
            QCOMPARE(countSolutions(RandomCsp{6, 3, 1, 0.95, true, model}.build(random, progress_)), 1);
            QCOMPARE(countSolutions(RandomCsp{6, 3, 1, 0.95, false, model}.build(random, progress_)), 0);
        }
    }

    void queensHaveTheKnownNumberOfSolutions() {
        QCOMPARE(countSolutions(queensProblem(3)), 0);
        QCOMPARE(countSolutions(queensProblem(5)), 10);
        QCOMPARE(countSolutions(queensProblem(6)), 4);
    }

    void aScheduleViolatesOneConstraintForEachOverlapOnAnAntenna() {
        Random random(2);
        const SatelliteSchedule schedule{.requests = 25, .horizon = 100};
        const Problem problem = schedule.build(random, progress_);
        for (int trial = 0; trial < 50; ++trial) {
            Assignment values;
            std::size_t overlaps = 0;
            for (const Variable& request : problem.variables) {
                const auto [antenna, start] =
                    std::div(values.emplace_back(random.pick(request.domain->values())), schedule.stride());
                QVERIFY(start + schedule.duration <= schedule.horizon);
                for (const Value earlier : std::span(values).first(values.size() - 1))
                    overlaps += earlier / schedule.stride() == antenna &&
                                        std::abs(earlier % schedule.stride() - start) < schedule.duration
                                    ? 1
                                    : 0;
            }
            QCOMPARE(violatedConstraints(problem, values).size(), overlaps);
        }
    }

    void oversizedInstancesAreRefused() {
        const Generator& generator = generatorNamed("model-a");
        VERIFY_CONTAINS(complaintOf([&] {
                            generate(generator, generator.settings.withDefaults("variables=50000"), 1,
                                     progress_);
                        }),
                        "the limit is");
    }
};

ANTSCOPE_TEST(GeneratorsTest);

} // namespace antscope::testing

#include "generators_test.moc"
