#include "app/arguments/run_arguments.hpp"

#include "core/support/text.hpp"

#include <limits>

namespace antscope {

void addReadOptions(Command& command, ReadOptions& options) {
    command.text("--as", "KIND", options.kind, "Read the file as one of: " + joined(problemKinds()));
    command.integer("--colours", options.colours, 1, 1'000'000,
                    "Colours for a graph (default: one fewer than a greedy colouring needs)");
    command.integer("--index", options.index, 1, 1'000'000, "Which instance of a file of several, from 1");
    command.flag("--open-path", options.openPath, "For cities: a path that need not return");
    command.integer("--start", options.start, 1, 1'000'000,
                    "For cities: the one to start from, counted from 1");
    command.text("--objective", "WHAT", options.objective,
                 "For CELAR: minimise the frequencies used, the largest one, or the interference, as "
                 "frequencies, largest or interference");
    command.files("--data", options.data, "Data for a MiniZinc model, as .dzn or JSON; may be repeated");
}

void addSeedOption(Command& command, std::uint64_t& seed) {
    command.integer("--seed", seed, 0, std::numeric_limits<std::int64_t>::max(),
                    "The random seed (default: 1)");
}

void RunArguments::addTo(Command& command) {
    constexpr std::int64_t largest = std::numeric_limits<std::int64_t>::max();
    command.custom(
        "--preset", "watch|best", [this](const std::string& given) { preset = &presetNamed(given); },
        "Start from the settings under which trails do the work, or from those for the best answer");
    command.texts("--set", "NAME=VALUE", settings, "Change a setting of the variant; may be repeated");
    addSeedOption(command, seed);
    command.integer("--threads", threads, 1, 1024,
                    "Threads for the ants of a cycle; the result is the same (default: 1)");
    command.real("--time-limit", "SECONDS", limits.seconds, true,
                 "Stop after this time; any limit replaces the variant's own");
    command.integer("--max-cycles", limits.cycles, 1, largest, "Stop after this many cycles");
    command.integer("--max-checks", limits.checks, 1, largest,
                    "Stop after the cycle that reaches this many conflict checks");
    command.real("--target", "VALUE", target, false,
                 "Stop at this objective or better; for a CSP, this many violations");
}

} // namespace antscope
