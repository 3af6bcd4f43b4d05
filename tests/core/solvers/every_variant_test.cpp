// What every entry of the catalogue must do. A new variant is tested here without a line being added.

#include "core/generate/generator.hpp"
#include "core/model/evaluate.hpp"
#include "core/run/json.hpp"
#include "core/run/search.hpp"
#include "core/solvers/automatic/work_shares.hpp"
#include "core/solvers/catalogue.hpp"
#include "core/solvers/partitioning/view_data.hpp"
#include "core/support/containers.hpp"
#include "core/support/vector_width.hpp"
#include "tests/support/claims.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/programs.hpp"
#include "tests/support/testing.hpp"
#include "tests/support/tours.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <cmath>

namespace antscope::testing {

/// Looks at everything, at every step.
class Onlooker : public Observer {
public:
    int decisions = 0;

    Grain grain() const override { return Grain::decision; }
    void decided(Search& search, const Decision& decision) override {
        if (++decisions % 50 == 0)
            search.solver()->snapshot({MatrixWindow()});
        double total = 0;
        for (const Candidate& candidate : decision.candidates)
            total += candidate.probability;
        QVERIFY(decision.candidates.empty() || std::abs(total - 1) < 1e-4);
    }
};

class EveryVariantTest : public QObject {
    Q_OBJECT

    static const Variant& variant() {
        QFETCH_GLOBAL(QString, id);
        return variantNamed(id.toStdString());
    }

    /// The first of some problems, none solved at once, that the variant applies to.
    static RunSpec hardSpec(std::int64_t cycles) {
        // Propagation would settle the random CSP in a moment.
        const bool propagates =
            std::ranges::count(variant().channels(variant().settings, Problem()), channels::domains) > 0;
        RunSpec spec = specFor(propagates ? readProblem(examplePath("knapsack-60.txt").toStdString())
                                          : modelA(16, 10, 0.6, 0.5),
                               variant().id, "", cycles);
        for (auto next = generators().begin(); variant().obstacle(*spec.problem); ++next)
            spec.problem = std::make_shared<const Problem>(generated(next->id, ""));
        if (std::ranges::count(spec.settings.specs(), "sample", &SettingSpec::name) > 0)
            spec.settings.assign("sample=10");
        if (std::ranges::count(spec.settings.specs(), "effort", &SettingSpec::name) > 0)
            spec.settings.assign("effort=0.01");
        if (variant().countsNodes) // With its other orders, the seed plays no part.
            spec.settings.assign("value_order=random");
        return spec;
    }

    static Problem smallIndustrialProblem(int round, int kind, Random& random) {
        const auto upTo = [&random](int most) { return random.between(1, most); };
        if (kind == 0)
            return parseProblem(fmt::format("2 2\n1 {} 0 {}\n{} 1 {} {}\n", upTo(2), upTo(2), round % 2,
                                            1 - round % 2, upTo(2)),
                                "made.txt", {.kind = "job-shop"});
        if (kind == 1)
            return parseProblem(fmt::format("5 2 3\n1 {}\n{} 3\n0 2 1 0\n1 2 0 1\n2 1 {} 1\n", upTo(2),
                                            1 + upTo(2), round % 2));
        return kind == 2 ? generated("cover", "rows=5 columns=6 density=0.3", round, "cover")
                         : randomWeighted(random, round % 2 == 0, 9);
    }

    /// In turn: binary constraints, any constraints, twice an objective, and a set partitioning. After those,
    /// tours and bridges; and then job shops, cars, covers and weighted constraints.
    static Problem smallProblem(int seed) {
        Random random(seed);
        if (seed >= 170)
            return smallIndustrialProblem(seed / 4, seed % 4, random);
        if (seed >= 120)
            return seed % 2 == 0
                       ? problemOf(randomCities(random, random.between(2, 4)))
                       : parseProblem(fmt::format("var {{{},9}}: way;\nsolve minimize way;\n", 1 + seed % 8),
                                      "made.fzn");
        if (seed % 5 < 2)
            return randomProblem(random, {5, 4, 6, seed % 5 == 0});
        if (seed % 5 < 4)
            return randomOptimisation(random, 5);
        return generated("partition", "rows=5 columns=9 longest=3", seed, "partition");
    }

    /// Every value has a trail that is a number; but in a cover, leaving a column out has none.
    static bool hasSoundTrails(const Snapshot& snapshot) {
        for (std::size_t at = 0; at < snapshot.valueTrails.size(); ++at)
            if (std::isfinite(snapshot.valueTrails[at]) ==
                (snapshot.find<partitioning::CoverTrace>() != nullptr && at % 2 == 0))
                return false;
        return true;
    }

    /// All that a run ends with, but for its times.
    static QString fingerprint(const RunSpec& spec, Observer& observer, bool keepHistory = false) {
        Search search(spec, observer, keepHistory);
        Json json = toJson(spec, search.runToEnd());
        for (const char* field : {"seconds", "seconds_to_best", "threads", "seed"})
            json.erase(field);
        json["trails"] = search.solver()->snapshot({}).valueTrails;
        json["current"] = search.solver()->snapshot({}).current;
        return QString::fromStdString(json.dump());
    }

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<QString>("id");
        for (const Variant& each : catalogue())
            QTest::newRow(each.id.c_str()) << each.id.c_str();
    }

    void describesItself() {
        QVERIFY(!variant().title.empty() && !variant().summary.empty() && !variant().citation.empty());
        QVERIFY(variant().defaultLimits.any());
        Settings settings = variant().settings;
        for (const SettingSpec& spec : variant().settings.specs()) {
            QVERIFY(!spec.help.empty());
            settings.set(spec.name, toText(spec.defaultValue));
        }
        QVERIFY(settings == variant().settings);
    }

    void repeatsExactlyWhateverTheThreadsVectorsOrWatchers() {
        Observer nobody;
        RunSpec spec = hardSpec(12);
        const QString plain = fingerprint(spec, nobody);

        Onlooker onlooker;
        QCOMPARE(fingerprint(spec, onlooker, true), plain);
        QVERIFY(onlooker.decisions > 0);

        const VectorWidth usual = std::exchange(activeVectorWidth, VectorWidth::baseline);
        const QString narrow = fingerprint(spec, nobody);
        activeVectorWidth = usual;
        QCOMPARE(narrow, plain);

        spec.threads = 3;
        QCOMPARE(fingerprint(spec, nobody), plain);
        spec.seed = 2;
        QVERIFY(fingerprint(spec, nobody) != plain);
    }

    void showsNothingHalfBuiltOnceStoppedInsideAnAnt() {
        struct : Observer {
            int decisionsLeft = 0;
            Grain grain() const override { return Grain::decision; }
            bool stopRequested() const override { return decisionsLeft <= 0; }
            void decided(Search& search, const Decision& /*decision*/) override {
                decisionsLeft -= search.moment().cycle > 0 ? 1 : 0;
            }
        } stopper;
        for (const int decisions : {1, 2, 7}) {
            stopper.decisionsLeft = decisions;
            Search search(hardSpec(1000), stopper);
            QCOMPARE(search.runToEnd().ending, Ending::stopped);
            const Snapshot snapshot = search.solver()->snapshot({MatrixWindow()});
            QCOMPARE(sizeOf(snapshot.current), search.spec().problem->variableCount());
            const auto* const shares = snapshot.find<automatic::WorkShares>();
            QVERIFY(shares == nullptr || !shares->working);
            if (const auto* const cover = snapshot.find<partitioning::CoverTrace>())
                QCOMPARE(std::ssize(cover->steps), std::ranges::count(snapshot.current, 1));
        }
    }

    void publishesTheChannelsThatItAnnounces() {
        Observer nobody;
        Search search(hardSpec(3), nobody);
        search.runToEnd();
        const Snapshot snapshot = search.solver()->snapshot({});
        const auto announces = [](Channel channel) {
            return std::ranges::count(variant().channels(variant().settings, Problem()), channel) > 0;
        };
        const auto values = static_cast<std::size_t>(search.spec().problem->totalValues());
        QCOMPARE(snapshot.valueTrails.size(), announces(channels::trails) ? values : 0);
        QCOMPARE(snapshot.domains.size(), announces(channels::domains) ? values : 0);
        constexpr std::array common{channels::curves, channels::assignment, channels::trails,
                                    channels::parameters, channels::domains};
        for (const Channel& channel : variant().channels(variant().settings, Problem()))
            QCOMPARE(snapshot.familyData.contains(channel.name), std::ranges::count(common, channel) == 0);
        QCOMPARE(search.solver()->parameterOdds().has_value(), announces(channels::parameters));
    }

    void neverClaimsWhatBruteForceDenies() {
        RunSpec spec = hardSpec(12);
        int checked = 0;
        for (int seed = 0; seed < 250; ++seed) {
            const Problem small = smallProblem(seed);
            if (variant().obstacle(small))
                continue;
            spec.problem = std::make_shared<const Problem>(small);
            const QString which = QString("seed %1: ").arg(seed);
            QCOMPARE(which + falseClaimOf(small, solve(spec), bestByBruteForce(small)), which);
            ++checked;
        }
        QVERIFY(checked >= 20);
    }

    void copesWithDegenerateProblems() {
        Problem noValue = modelA(3, 2, 1, 0);
        noValue.variables[1].domain = Domain::of({});
        Problem disconnected = modelA(6, 3, 0, 0);
        for (const VariableId first : {0, 3})
            disconnected.constraints.push_back({{first, first + 1}, share(Difference::notEqual())});
        for (Problem problem : {Problem(), modelA(4, 3, 0, 0), modelA(3, 1, 1, 0), noValue, disconnected}) {
            for (const bool optimises : {false, true}) {
                if (optimises)
                    problem.objective = Objective{
                        .function = LinearSum{std::vector<std::int64_t>(problem.variables.size(), 2)}};
                if (variant().obstacle(problem)) {
                    VERIFY_CONTAINS(complaintOf([&] { solve(specFor(problem, variant().id)); }),
                                    "cannot run");
                    continue;
                }
                const Status status = solve(specFor(problem, variant().id)).status;
                if (problem.hasEmptyDomain())
                    QCOMPARE(status, Status::unsatisfiable);
                else
                    QVERIFY(status == Status::optimal || (optimises && status == Status::feasible));
            }
        }
    }

    void runsWithEachSettingAtBothEndsOfItsRange() {
        const RunSpec usual = hardSpec(2);
        for (const SettingSpec& setting : variant().settings.specs()) {
            std::vector<std::string> ends = setting.choices;
            if (std::holds_alternative<bool>(setting.defaultValue))
                ends = {"true", "false"};
            else if (std::holds_alternative<double>(setting.defaultValue))
                ends = {toText(setting.minimum), toText(setting.maximum)};
            else if (ends.empty()) // Counts are held down only so that the test stays quick.
                ends = {toText(setting.minimum),
                        toText(std::min(setting.maximum, std::max(setting.minimum, 300.0)))};
            for (const std::string& end : ends) {
                RunSpec spec = usual;
                spec.settings.set(setting.name, end);
                if (complaintOf([&] { spec.validate(); }).contains("tau_min"))
                    continue;
                Observer nobody;
                Search search(spec, nobody);
                QVERIFY2(search.runToEnd().effort.cycles > 0, setting.name.c_str());
                QVERIFY2(hasSoundTrails(search.solver()->snapshot({})), setting.name.c_str());
            }
        }
    }
};

ANTSCOPE_TEST(EveryVariantTest);

} // namespace antscope::testing

#include "every_variant_test.moc"
