#include "core/run/json.hpp"

#include "core/io/readings.hpp"
#include "core/model/summary.hpp"
#include "core/model/travelling_salesman.hpp"
#include "core/support/version.hpp"

#include <nlohmann/json.hpp>

namespace antscope {
namespace {

template <class Held>
Json orNull(const std::optional<Held>& value) {
    return value ? Json(*value) : Json();
}

Json settingValueJson(const SettingValue& value) {
    return std::visit([](const auto& held) { return Json(held); }, value);
}

/// A whole number is written as one, so that all 64 bits survive.
Json objectiveJson(const Problem& problem, const std::optional<Incumbent>& best) {
    if (!best || !best->loss)
        return nullptr;
    return problem.objective->decimals > 0 ? Json(*best->objective)
                                           : Json::parse(problem.objective->describe(*best->loss));
}

/// Null for a problem that a program has built.
Json readAsJson(const Problem& problem) {
    const std::string_view words = describeKind(problem);
    return words.empty() ? Json() : Json(words);
}

Json settingSpecJson(const SettingSpec& spec) {
    Json json{
        {"name", spec.name}, {"type", spec.typeName()}, {"default", settingValueJson(spec.defaultValue)}};
    if (!spec.choices.empty()) {
        json["choices"] = spec.choices;
    } else if (std::holds_alternative<double>(spec.defaultValue)) {
        json["min"] = spec.minimum;
        json["max"] = spec.maximum;
    } else if (std::holds_alternative<std::int64_t>(spec.defaultValue)) {
        json["min"] = static_cast<std::int64_t>(spec.minimum);
        json["max"] = static_cast<std::int64_t>(spec.maximum);
    }
    json["ours"] = spec.ours;
    json["fixed"] = spec.fixed;
    json["label"] = spec.label;
    json["help"] = spec.help;
    json["group"] = spec.group.empty() ? Json() : Json(spec.group);
    return json;
}

} // namespace

Json toJson(const RunSpec& spec, const RunResult& result) {
    const auto& best = result.best;
    Json json{
        {"status", nameOf(result.status)},
        {"violations", best ? Json(best->violations()) : Json()},
        {"objective", objectiveJson(*spec.problem, best)},
        {"ending", nameOf(result.ending)},
        {"cycles", result.effort.cycles},
        {"ants", result.effort.ants},
        {"checks", result.effort.checks},
        {"seconds", result.effort.seconds},
        {"cycles_to_best", best ? Json(best->effort.cycles) : Json()},
        {"ants_to_best", best ? Json(best->effort.ants) : Json()},
        {"checks_to_best", best ? Json(best->effort.checks) : Json()},
        {"seconds_to_best", best ? Json(best->effort.seconds) : Json()},
        {"instance", spec.problem->name},
        {"read_as", readAsJson(*spec.problem)},
        {"colours", orNull(spec.problem->colours)},
        {"variant", spec.variant->id},
        {"preset", spec.preset.empty() ? Json() : Json(spec.preset)},
        {"settings", toJson(spec.settings)},
        {"seed", spec.seed},
        {"threads", spec.threads},
        {"limits", toJson(spec.effectiveLimits())},
        {"version", version()},
        {"clock_cycles", result.clockCycles},
        {"improvements", result.improvements},
        {"best_from_cut_cycle", result.bestIsFromCutCycle},
        {"notes", result.notes},
        {"assignment", best ? Json(best->values) : Json()},
    };
    if (result.nodes)
        json["nodes"] = *result.nodes;
    if (result.solutions)
        json["solutions"] = *result.solutions;
    if (spec.problem->tour)
        json["tour"] = best && best->loss ? Json(spec.problem->tour->numbersOf(best->values)) : Json();
    return json;
}

Json toJson(const Problem& problem) {
    const Summary summary(problem);
    return {
        {"name", problem.name},
        {"kind", problem.kind},
        {"read_as", readAsJson(problem)},
        {"variables", summary.variables},
        {"constraints", summary.constraints},
        {"cost_functions", summary.costFunctions},
        {"smallest_domain", summary.smallestDomain},
        {"largest_domain", summary.largestDomain},
        {"largest_arity", summary.largestArity},
        {"constraint_kinds", summary.constraintsByKind},
        {"log10_assignments", summary.log10Assignments},
        {"colours", orNull(problem.colours)},
        {"objective", problem.objective ? Json(problem.objective->senseName()) : Json()},
        {"best_known", orNull(problem.bestKnown)},
        {"instances", std::max<std::size_t>(1, problem.instancesInFile.size())},
        {"notes", problem.notes},
    };
}

Json toJson(const Variant& variant) {
    Json settings = Json::array();
    for (const SettingSpec& spec : variant.settings.specs())
        settings.push_back(settingSpecJson(spec));
    return {{"id", variant.id},
            {"title", variant.title},
            {"summary", variant.summary},
            {"citation", variant.citation},
            {"limits", toJson(variant.defaultLimits)},
            {"settings", settings}};
}

Json toJson(const Limits& limits) {
    return {{"time_limit", orNull(limits.seconds)},
            {"max_cycles", orNull(limits.cycles)},
            {"max_checks", orNull(limits.checks)}};
}

Json toJson(const Settings& settings) {
    Json json = Json::object();
    for (const SettingSpec& spec : settings.specs())
        json[spec.name] = settingValueJson(settings.value(spec.name));
    return json;
}

std::string jsonText(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace antscope
