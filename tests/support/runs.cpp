#include "tests/support/runs.hpp"

#include "core/cp/view_data.hpp"
#include "core/generate/generator.hpp"
#include "core/solvers/ant_decision/view_data.hpp"
#include "core/solvers/tours/view_data.hpp"
#include "tests/support/programs.hpp"

#include <fmt/ranges.h>

namespace antscope::testing {

std::shared_ptr<const Frame> settled(LiveRun& run) {
    const Stopwatch waiting;
    while (!waiting.hasReached(120)) {
        if (auto frame = run.newestFrame(); run.isSettledAt(*frame))
            return frame;
        std::this_thread::sleep_for(std::chrono::microseconds(20));
    }
    qFatal("the run never came to rest");
}

QString stateOf(const Frame& frame) {
    const RunResult& result = frame.result;
    const Snapshot& snapshot = frame.snapshot;
    return QString::fromStdString(fmt::format(
        "{} at {}/{}/{}: {} ants, {} checks, {} improvements, {} points, best {}, current {}, trails {} {}, "
        "impacts {}, groups {}, odds {}",
        nameOf(result.ending), frame.moment.cycle, frame.moment.ant, frame.moment.step, result.effort.ants,
        result.effort.checks, result.improvements, frame.history ? frame.history->points.records().size() : 0,
        frame.best, snapshot.current, snapshot.valueTrails, snapshot.get<tours::TourTrails>().bySlot,
        snapshot.get<cp::ValueImpacts>().means, snapshot.get<ant_decision::AntPositions>().counts,
        frame.odds ? frame.odds->beta.cells : PerValue()));
}

PackedInstance hardInstanceFor(const Variant& variant) {
    // Propagation would settle the random CSP in a moment.
    if (std::ranges::count(variant.channels(variant.settings, Problem()), channels::domains) > 0)
        return PackedInstance::from(examplePath("knapsack-60.txt").toStdString(), {});
    Progress unwatched;
    for (const auto& [kind, settings] :
         {std::pair("model-a", "variables=12 values=6 density=0.7 tightness=0.6"),
          {"partition", "rows=14 columns=90 longest=4"},
          {"uniform-cities", "cities=14"},
          {"double-bridge", "short=2 detour=1"},
          {"job-shop", "jobs=5 machines=4"}}) {
        const Generator& generator = generatorNamed(kind);
        PackedInstance packed{{{"made" + generator.extension,
                                std::make_shared<const std::string>(generate(
                                    generator, generator.settings.withDefaults(settings), 1, unwatched))}}};
        if (!variant.obstacle(packed.read(unwatched)))
            return packed;
    }
    // The generator's lines have a solution, which ants soon find. This one has too many cars with the first
    // option.
    PackedInstance cars{{{"cars.txt", std::make_shared<const std::string>(
                                          "12 2 4\n1 1\n2 3\n0 4 1 0\n1 3 1 1\n2 2 0 1\n3 3 0 0\n")}}};
    if (!variant.obstacle(cars.read(unwatched)))
        return cars;
    qFatal("no instance suits %s", variant.id.c_str());
}

} // namespace antscope::testing
