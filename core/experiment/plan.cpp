#include "core/experiment/plan.hpp"

#include "core/io/files/bytes.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace antscope {
namespace {

Json planInstanceJson(const PlanInstance& instance) {
    Json json{{"label", instance.label}, {"group", instance.group}};
    if (instance.generator != nullptr)
        json.update({{"generate", instance.generator->id},
                     {"set", toJson(instance.generatorSettings)},
                     {"seed", instance.generatorSeed}});
    else
        json["file"] = instance.file.string();
    if (!instance.options.kind.empty())
        json["as"] = instance.options.kind;
    if (instance.options.colours)
        json["colours"] = *instance.options.colours;
    if (instance.options.openPath)
        json["open_path"] = true;
    if (!instance.options.objective.empty())
        json["objective"] = instance.options.objective;
    if (instance.options.start)
        json["start"] = *instance.options.start;
    if (instance.options.index)
        json["index"] = *instance.options.index;
    for (const std::filesystem::path& data : instance.options.data)
        json["data"].push_back(data.string());
    if (instance.bestKnown)
        json["best_known"] = *instance.bestKnown;
    return json;
}

} // namespace

std::filesystem::path PlanInstance::name() const {
    return generator != nullptr ? std::filesystem::path(generator->id + generator->extension) : file;
}

std::string PlanInstance::bytes() const {
    Progress unwatched;
    return generator != nullptr ? generate(*generator, generatorSettings, generatorSeed, unwatched)
                                : readBytes(file);
}

Problem PlanInstance::load() const {
    Progress unwatched;
    return generator != nullptr ? readProblemFromBytes(bytes(), name(), options, unwatched)
                                : readProblem(file, options);
}

std::vector<RunKey> Plan::runs() const {
    std::vector<RunKey> keys;
    for (int repeat = 0; repeat < seeds; ++repeat)
        for (int instance = 0; instance < std::ssize(instances); ++instance)
            for (int variant = 0; variant < std::ssize(variants); ++variant)
                keys.push_back({instance, variant, repeat});
    return keys;
}

RunSpec Plan::specFor(const RunKey& key, std::shared_ptr<const Problem> problem) const {
    RunSpec spec(std::move(problem), *variants[key.variant].variant);
    spec.settings = variants[key.variant].settings;
    spec.preset = variants[key.variant].preset;
    spec.seed = firstSeed + key.repeat;
    spec.clock = Stopwatch::Kind::processor;
    spec.limits = limits;
    spec.target = target;
    if (stopAtBestKnown && !target)
        spec.target =
            instances[key.instance].bestKnown ? instances[key.instance].bestKnown : spec.problem->bestKnown;
    return spec;
}

std::string Plan::describe(const RunKey& key) const {
    return fmt::format("{}, {}, seed {}", instances[key.instance].label, variants[key.variant].label,
                       firstSeed + key.repeat);
}

Json toJson(const Plan& plan) {
    Json json{{"title", plan.title},
              {"instances", Json::array()},
              {"variants", Json::array()},
              {"seeds", plan.seeds},
              {"first_seed", plan.firstSeed}};
    for (const PlanInstance& instance : plan.instances)
        json["instances"].push_back(planInstanceJson(instance));
    for (const PlanVariant& each : plan.variants) {
        json["variants"].push_back(
            {{"id", each.variant->id}, {"label", each.label}, {"set", toJson(each.settings)}});
        if (!each.preset.empty())
            json["variants"].back()["preset"] = each.preset;
        if (!each.swept.empty())
            json["variants"].back()["from_sweep"] = {{"label", each.sweep}, {"settings", each.swept}};
    }
    const auto addIfGiven = [&json](const char* key, const auto& value) {
        if (value)
            json[key] = *value;
    };
    addIfGiven("time_limit", plan.limits.seconds);
    addIfGiven("max_cycles", plan.limits.cycles);
    addIfGiven("max_checks", plan.limits.checks);
    addIfGiven("target", plan.target);
    json["stop_at_best_known"] = plan.stopAtBestKnown;
    return json;
}

} // namespace antscope
