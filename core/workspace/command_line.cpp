#include "core/workspace/command_line.hpp"

#include "core/experiment/slurm.hpp"

#include <fmt/core.h>

namespace antscope {

std::string solveCommand(const std::string& file, const ReadOptions& options, const LaneSetup& setup,
                         const RunTerms& terms) {
    std::string command = "antscope-cli solve " + shellQuoted(file);
    const auto addIfGiven = [&command](const char* flag, const auto& value) {
        if (value)
            command += fmt::format(" {} {}", flag, *value);
    };
    if (!options.kind.empty())
        command += " --as " + options.kind;
    addIfGiven("--colours", options.colours);
    addIfGiven("--index", options.index);
    command += options.openPath ? " --open-path" : "";
    addIfGiven("--start", options.start);
    if (!options.objective.empty())
        command += " --objective " + shellQuoted(options.objective);
    for (const auto& data : options.data)
        command += " --data " + shellQuoted(std::filesystem::absolute(data).string());
    command += " --variant " + setup.variant->id;
    for (const SettingSpec& spec : setup.settings.specs())
        if (const SettingValue& value = setup.settings.value(spec.name);
            value != setup.variant->settings.value(spec.name))
            command += fmt::format(" --set {}={}", spec.name, toText(value));
    command += fmt::format(" --seed {}", setup.seed);
    if (terms.threads > 1)
        command += fmt::format(" --threads {}", terms.threads);
    addIfGiven("--time-limit", terms.limits.seconds);
    addIfGiven("--max-cycles", terms.limits.cycles);
    addIfGiven("--max-checks", terms.limits.checks);
    addIfGiven("--target", terms.target);
    return command;
}

std::string replayCommand(const std::string& file, int lane) {
    return fmt::format("antscope-cli replay {} --lane {}", shellQuoted(file), lane + 1);
}

} // namespace antscope
