// Stepping, steering and rewinding, for every entry of the catalogue.
#include "core/run/replayer.hpp"
#include "core/solvers/catalogue.hpp"
#include "core/solvers/scheduling/view_data.hpp"
#include "core/solvers/tours/view_data.hpp"
#include "core/support/random.hpp"
#include "core/workspace/workspace_file.hpp"
#include "live/run/allocation_meter.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/testing.hpp"

#include <malloc.h>
#include <set>

namespace antscope::testing {

class DebuggerTest : public QObject {
    Q_OBJECT

    static constexpr std::int64_t lastCycle = 8;

    PackedInstance instance_;
    std::shared_ptr<const Problem> problem_;

    static const Variant& variant() {
        QFETCH_GLOBAL(QString, id);
        return variantNamed(id.toStdString());
    }

    static bool has(const char* setting) {
        return std::ranges::count(variant().settings.specs(), setting, &SettingSpec::name) > 0;
    }

    /// Small enough to be stepped through by decision.
    static LaneSetup setup() {
        LaneSetup small(variant());
        for (const auto& [name, value] : {std::pair("ants", "3"),
                                          {"sample", "4"},
                                          {"epsilon", "1"},
                                          {"iterations", "3"},
                                          {"patience", "1"},
                                          {"failures", "6"},
                                          {"cycle_nodes", "3"},
                                          {"phase1_share", "0.5"},
                                          {"effort", "0.002"}})
            if (has(name))
                small.settings.set(name, value);
        return small;
    }

    static RunTerms terms() { return {{.cycles = lastCycle}}; }
    RunSpec spec(const LaneSetup& lane = setup()) const { return specOf(problem_, lane, terms()); }

    static ChangeSetting tellingChange() {
        return has("spread")           ? ChangeSetting{"spread", "0.1"}
               : has("variable_order") ? ChangeSetting{"variable_order", "random"}
               : has("rho")            ? ChangeSetting{"rho", "0.9"}
                                       : ChangeSetting{"start", "random"};
    }

    static QString flatOut(const RunSpec& made) {
        LiveRun run(made, Pace::flatOut());
        run.resume();
        return stateOf(*settled(run));
    }

    static std::shared_ptr<const Frame> at(LiveRun& run, const Moment& moment) {
        run.seek(moment);
        return settled(run);
    }

    static std::shared_ptr<const Frame> stepped(LiveRun& run, Grain grain) {
        run.step(grain);
        return settled(run);
    }

    static std::shared_ptr<const Frame> nextChoice(LiveRun& run) {
        const auto offersMore = [](const Frame& frame) {
            return frame.decision &&
                   std::ranges::count(frame.decision->candidates, true, &Candidate::available) > 1;
        };
        auto frame = stepped(run, Grain::decision);
        while (!offersMore(*frame) && !frame->ended())
            frame = stepped(run, Grain::decision);
        return frame;
    }

    Workspace savedAndRead(const Frame& frame) const {
        SavedLane lane{setup(), 0, frame.moment, frame.result, frame.history, frame.log.whole};
        lane.setup.interventions = frame.log.interventions;
        lane.setup.replay = frame.log.past;
        return parseWorkspace(workspaceText({.instance = instance_, .terms = terms(), .lanes = {lane}}));
    }

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<QString>("id");
        for (const Variant& each : catalogue())
            QTest::newRow(each.id.c_str()) << each.id.c_str();
    }

    void init() {
        Progress unwatched;
        instance_ = hardInstanceFor(variant());
        problem_ = std::make_shared<const Problem>(instance_.read(unwatched));
    }

    void runningSteppingRewindingAndReopeningEndAlike_data() {
        QTest::addColumn<bool>("changed");
        QTest::newRow("left alone") << false;
        QTest::newRow("changed midway") << true;
    }

    void runningSteppingRewindingAndReopeningEndAlike() {
        QFETCH(bool, changed);
        LaneSetup logged = setup();
        if (changed)
            logged.interventions = {{{3}, tellingChange()}};
        const QString expected = flatOut(spec(logged));
        QCOMPARE(expected != flatOut(spec()), changed);

        LiveRun run(spec(), Pace::flatOut());
        std::vector<std::shared_ptr<const Frame>> frames{settled(run)};
        for (bool toChange = changed; !frames.back()->ended();
             frames.push_back(stepped(run, Grain::decision)))
            if (frames.back()->moment > Moment{2} && std::exchange(toChange, false))
                run.steer(tellingChange()); // Within the third cycle, so from its end on.
        QCOMPARE(stateOf(*frames.back()), expected);
        QVERIFY(frames.size() > 3 * lastCycle);

        Random random(1);
        for (int jump = 0; jump < 12; ++jump) {
            const Frame& earlier = *random.pick(frames);
            QCOMPARE(stateOf(*at(run, earlier.moment)), stateOf(earlier));
        }

        const Frame& middle = *frames[frames.size() * 2 / 3];
        const Workspace reopened = savedAndRead(*at(run, middle.moment));
        run.resume();
        QCOMPARE(stateOf(*settled(run)), expected);

        Progress unwatched;
        const SavedLane& lane = reopened.lanes.front();
        LiveRun again(specOf(std::make_shared<const Problem>(reopened.instance.read(unwatched)), lane.setup,
                             reopened.terms),
                      Pace::flatOut(), std::make_shared<Race>(), {lane.goal()});
        QCOMPARE(stateOf(*settled(again)), stateOf(middle));
        QCOMPARE(lane.mismatchWith(*problem_, settled(again)->result), "");
        again.resume();
        QCOMPARE(stateOf(*settled(again)), expected);
    }

    void stepsBackTheWayThatItCame() {
        for (const Grain grain : {Grain::decision, Grain::ant, Grain::cycle}) {
            LiveRun run(spec(), Pace::flatOut());
            std::vector<QString> states{stateOf(*at(run, {4}))};
            for (auto frame = settled(run);
                 !frame->ended() && frame->moment < Moment{grain == Grain::decision ? 5 : 7};
                 states.push_back(stateOf(*frame)))
                frame = stepped(run, grain);
            for (int back = 0; back < 25 && states.size() > 1; ++back) {
                states.pop_back();
                run.stepBack(grain);
                QCOMPARE(stateOf(*settled(run)), states.back());
            }
        }
    }

    void goesOnFromACopyAsTheOriginalDoes() {
        Observer nobody;
        for (const int cycles : {0, 1, 3, 7}) {
            Search original(spec(), nobody, true);
            original.prepare();
            for (int cycle = 0; cycle < cycles; ++cycle)
                original.advance();
            { // What the meter counts for a copy is no less than what the C library has handed out for it.
                const std::size_t before = mallinfo2().uordblks;
                const AllocationMeter meter(Checkpoints::usualBudget);
                const auto copy = original.solver()->copy();
                QVERIFY(meter.bytes() > 0 && mallinfo2().uordblks <= before + meter.bytes() + 4096);
            }

            const Checkpoint checkpoint = original.checkpoint();
            original.runToEnd();
            Search resumed(spec(), nobody, checkpoint);
            resumed.runToEnd();
            QCOMPARE(stateOf(captureFrame(resumed, {}, {})), stateOf(captureFrame(original, {}, {})));
        }
    }

    void aSettingChangedAtTheStartIsAsIfGivenThere() {
        for (const SettingSpec& setting : variant().settings.specs()) {
            // The highest and lowest trails also say where trails start.
            if (setting.fixed || setting.name.find("tau_") != std::string::npos)
                continue;
            LaneSetup given = setup();
            const SettingValue& value = given.settings.value(setting.name);
            const std::string other = !setting.choices.empty()
                                          ? setting.choices[value == SettingValue(setting.choices[0]) ? 1 : 0]
                                      : std::holds_alternative<bool>(value)   ? toText(!std::get<bool>(value))
                                      : std::holds_alternative<double>(value) ? toText(setting.minimum + 0.3)
                                                                              : toText(setting.minimum + 4);
            LaneSetup steered = given;
            given.settings.set(setting.name, other);
            steered.interventions = {{{}, ChangeSetting{setting.name, other}}};
            QVERIFY2(flatOut(spec(steered)) == flatOut(spec(given)), setting.name.c_str());
        }
    }

    void explainsEveryStepAndLightsALineForIt() {
        LiveRun run(spec(), Pace::flatOut());
        std::set<const Step*> kinds;
        for (auto frame = stepped(run, Grain::decision); !frame->ended();
             frame = stepped(run, Grain::decision)) {
            if (!frame->decision)
                continue;
            const Decision& decision = *frame->decision;
            kinds.insert(decision.step);
            QVERIFY(!decision.reason.empty() && !decision.step->headline.empty());
            QCOMPARE(std::ranges::count(frame->listing, decision.step, &ListingLine::litAt), 1);
            if (decision.candidates.empty())
                continue;
            QVERIFY(!decision.terms.empty() && !decision.overruled);
            QVERIFY(decision.candidates.at(decision.chosen).probability > 0);
            QCOMPARE(decision.candidates.at(decision.chosen).value, decision.value);
        }
        const std::vector<Channel> published = variant().channels(variant().settings, Problem());
        const bool hasTrails = std::ranges::count(published, channels::trails) +
                                   std::ranges::count(published, tours::TourTrails::channel) +
                                   std::ranges::count(published, scheduling::OrderSummary::channel) >
                               0;
        QCOMPARE(kinds.contains(&steps::evaporate), hasTrails);
        QCOMPARE(kinds.contains(&steps::deposit), hasTrails);
    }

    void takesAPersonsChoiceAndReplaysIt() {
        LiveRun run(spec(), Pace::flatOut());
        at(run, {2});
        const auto offered = nextChoice(run);
        const auto& candidates = offered->decision->candidates;
        int other = 0;
        while (other == offered->decision->chosen || !candidates[other].available)
            ++other;
        run.steer(Overrule{other});
        const auto taken = settled(run);
        QVERIFY(taken->moment == offered->moment && taken->decision->overruled);
        QCOMPARE(taken->decision->chosen, other);
        QCOMPARE(taken->decision->value, candidates[other].value);

        run.resume();
        const auto last = settled(run);
        RunSpec replayed = spec(savedAndRead(*last).lanes.front().setup);
        replayed.threads = 2;
        QCOMPARE(flatOut(replayed), stateOf(*last));
    }

    void paintsAndResetsTrails() {
        LiveRun run(spec(), Pace::flatOut());
        const PerValue fresh = settled(run)->snapshot.valueTrails;
        if (fresh.empty())
            return;
        at(run, {3});
        const auto paint = [&](bool strong) {
            run.steer(PaintTrail{{{0, 1}}, strong});
            return settled(run)->snapshot.valueTrails[1];
        };
        const float weak = paint(false);
        QVERIFY(paint(true) > weak);
        run.steer(ResetTrails());
        VERIFY_NEAR(settled(run)->snapshot.valueTrails[1], fresh[1], 1e-4);
        paint(false);
        run.resume();
        const auto last = settled(run);
        QCOMPARE(last->log.interventions.size(), 4U);
        QCOMPARE(flatOut(spec(savedAndRead(*last).lanes.front().setup)), stateOf(*last));
    }

    void aBranchStartsWhereItsParentIs() {
        LiveRun parent(spec(), Pace::flatOut());
        at(parent, {3});
        const auto fork = nextChoice(parent);
        LiveRun branch(spec(), Pace::flatOut(), std::make_shared<Race>(),
                       {fork->moment, fork->checkpoint, fork});
        QCOMPARE(stateOf(*settled(branch)), stateOf(*fork));
        branch.steer(tellingChange());
        branch.resume();
        parent.resume();
        QCOMPARE(stateOf(*settled(parent)), flatOut(spec()));
        QVERIFY(stateOf(*settled(branch)) != stateOf(*settled(parent)));
    }
};

ANTSCOPE_TEST(DebuggerTest);

} // namespace antscope::testing

#include "debugger_test.moc"
