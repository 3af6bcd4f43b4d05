#include "app/arguments/interrupt.hpp"
#include "app/cli/commands.hpp"
#include "core/io/readings.hpp"
#include "core/run/json.hpp"
#include "core/run/replayer.hpp"
#include "core/run/wording.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"
#include "core/workspace/workspace_file.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace antscope {
namespace {

struct ReplayArguments {
    std::string file;
    std::optional<int> lane;
    bool json = false;
};

std::shared_ptr<const Problem> problemOf(const Workspace& workspace, const std::string& file) {
    try {
        Progress unwatched;
        auto problem = std::make_shared<const Problem>(workspace.instance.read(unwatched));
        workspace.requireFits(*problem);
        for (const SavedLane& lane : workspace.lanes)
            lane.setup.variant->requireApplies(*problem);
        return problem;
    } catch (const UserError& error) {
        throw UserError(file + ": " + error.what());
    }
}

void runReplay(const ReplayArguments& arguments) {
    const Workspace workspace = loadWorkspace(arguments.file);
    const auto problem = problemOf(workspace, arguments.file);
    const auto lanes = static_cast<int>(workspace.lanes.size());
    if (arguments.lane > lanes)
        throw UserError(fmt::format("{}: it has only {}", arguments.file, counted(lanes, "lane")));

    if (!arguments.json) {
        fmt::print("{}, read as {}\n", problem->name, describeKind(*problem));
        for (const std::string& note : problem->notes)
            fmt::print("Note: {}\n", note);
    }
    catchInterrupts();
    Json results = Json::array();
    for (int number = arguments.lane.value_or(1); number <= arguments.lane.value_or(lanes); ++number) {
        const SavedLane& lane = workspace.lanes[number - 1];
        Replayer replayer(lane.goal(), interrupted);
        Search search(specOf(problem, lane.setup, workspace.terms), replayer);
        replayer.run(search);
        RunResult result = search.result();
        const std::string mismatch =
            interrupted() ? "The replay was interrupted." : lane.mismatchWith(*problem, result);
        if (!mismatch.empty()) {
            result.notes.push_back(mismatch);
            fmt::print(stderr, "antscope-cli: lane {}: {}\n", number, mismatch);
        }
        results.push_back(toJson(search.spec(), result));
        results.back()["interventions"] = lane.setup.interventions.size();
        results.back()["as_saved"] = mismatch.empty();
        if (!arguments.json)
            fmt::print("Lane {}: {} with seed {}; best after {}: {}{}\n", number, lane.setup.variant->id,
                       lane.setup.seed, counted(result.effort.cycles, "cycle"),
                       describeBest(*problem, result), mismatch.empty() ? ", as saved" : "");
    }
    if (arguments.json)
        fmt::print("{}\n", jsonText(results));
}

} // namespace

void addReplayCommand(Command& program) {
    const auto arguments = std::make_shared<ReplayArguments>();
    Command command =
        program.subcommand("replay", "Repeat the lanes of a workspace, up to where they were saved");
    command.text("FILE", "", arguments->file, "A .antscope file", true);
    command.integer("--lane", arguments->lane, 1, Workspace::mostLanes, "Only this lane, counted from 1");
    command.flag("--json", arguments->json, "Print the results as one JSON list");
    command.onChosen([arguments] { runReplay(*arguments); });
}

} // namespace antscope
