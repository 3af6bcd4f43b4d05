#include "core/experiment/plan.hpp"
#include "core/io/files/bytes.hpp"
#include "core/io/files/limits.hpp"
#include "core/io/text/untidy_json.hpp"
#include "core/solvers/catalogue.hpp"
#include "core/solvers/presets.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace antscope {
namespace {

constexpr std::int64_t mostRuns = 1'000'000 / limits::divisor;
constexpr std::int64_t mostPlanVariants = mostRuns / 10;
constexpr std::int64_t largestCount = std::numeric_limits<std::int64_t>::max() / 2;

/// One object of a plan, with keys in any letter case. A key that it does not know is refused, since a
/// misspelt limit would pass unnoticed.
class PlanEntry {
public:
    PlanEntry(const Json& json, std::initializer_list<const char*> keys) {
        if (!json.is_object())
            throw UserError("expected an object in braces, found " + inQuotes(jsonText(json)));
        for (const auto& item : json.items()) {
            const std::string key = lowerCase(trimmed(item.key()));
            if (std::ranges::count(keys, key) == 0)
                throw UserError(fmt::format("unknown key {}; the keys are {}", inQuotes(item.key()),
                                            joined({keys.begin(), keys.end()})));
            if (json_.contains(key))
                throw UserError(fmt::format("the key '{}' is given twice", key));
            json_[key] = item.value();
        }
    }

    bool has(const char* key) const { return json_.contains(key) && !json_[key].is_null(); }

    const Json& get(const char* key, bool (Json::*isRight)() const noexcept,
                    std::string_view expected) const {
        if (!has(key) || !(json_[key].*isRight)())
            throw UserError(fmt::format("'{}' must be {}", key, expected));
        return json_[key];
    }

    std::string text(const char* key, const std::string& otherwise = {}) const {
        return has(key) ? get(key, &Json::is_string, "text in quotes").get<std::string>() : otherwise;
    }
    /// One text, or a list of them.
    std::vector<std::string> texts(const char* key) const {
        if (!has(key))
            return {};
        if (json_[key].is_array() && std::ranges::all_of(json_[key], &Json::is_string))
            return json_[key].get<std::vector<std::string>>();
        return {text(key)};
    }
    std::optional<double> real(const char* key) const {
        return has(key) ? std::optional(get(key, &Json::is_number, "a number").get<double>()) : std::nullopt;
    }
    std::optional<std::int64_t> whole(const char* key, std::int64_t least, std::int64_t most) const {
        const auto number = has(key) ? parseWholeNumber(jsonText(json_[key])) : std::nullopt;
        if (has(key) && (!number || *number < least || *number > most))
            throw UserError(
                fmt::format("'{}' must be a whole number from {} to {}", key, least, withCommas(most)));
        return number;
    }
    Json object(const char* key) const {
        Json lowered = Json::object();
        if (has(key))
            for (const auto& item : get(key, &Json::is_object, "an object in braces").items())
                lowered[lowerCase(item.key())] = item.value();
        return lowered;
    }

private:
    Json json_ = Json::object();
};

std::string settingText(const Json& value) {
    if (const auto whole = parseWholeNumber(jsonText(value)))
        return std::to_string(*whole);
    return value.is_string() ? value.get<std::string>() : jsonText(value);
}

void addInstances(const Json& json, const std::filesystem::path& folder,
                  std::vector<PlanInstance>& instances) {
    const Json object = json.is_string() ? Json{{"file", json}} : json;
    const PlanEntry entry(object, {"file", "as", "colours", "index", "data", "best_known", "label", "group",
                                   "generate", "set", "seed", "count", "open_path", "start", "objective"});
    if (entry.has("file") == entry.has("generate"))
        throw UserError("it needs either 'file' or 'generate'");
    PlanInstance instance{.bestKnown = entry.real("best_known"),
                          .options = {entry.text("as"), entry.whole("colours", 1, 1'000'000),
                                      entry.whole("index", 1, 1'000'000)}};
    if (entry.has("open_path") && !object.at("open_path").is_boolean())
        throw UserError("'open_path' must be true or false");
    instance.options.openPath = entry.has("open_path") && object.at("open_path").get<bool>();
    instance.options.start = entry.whole("start", 1, 1'000'000);
    instance.options.objective = entry.has("objective") ? entry.text("objective") : "";
    if (entry.has("file")) {
        instance.file = std::filesystem::absolute(folder / entry.text("file")).lexically_normal();
        std::string label = entry.text("file");
        for (const std::string& data : entry.texts("data")) {
            instance.options.data.push_back(std::filesystem::absolute(folder / data).lexically_normal());
            label += " " + data;
        }
        label += instance.options.index ? fmt::format(" #{}", *instance.options.index) : "";
        instance.label = entry.text("label", label);
        instance.group = entry.text("group");
        instances.push_back(instance);
        return;
    }

    instance.generator = &generatorNamed(lowerCase(entry.text("generate")));
    instance.generatorSettings = instance.generator->settings;
    std::string name = instance.generator->id;
    const Json settings = entry.object("set");
    for (const auto& item : settings.items()) {
        instance.generatorSettings.set(item.key(), settingText(item.value()));
        name += fmt::format(" {}={}", item.key(), settingText(item.value()));
    }
    instance.generator->preview(instance.generatorSettings);
    name = entry.text("label", name);
    const std::int64_t count = entry.whole("count", 1, 10'000).value_or(1);
    instance.group = entry.text("group", count > 1 ? name : "");
    for (std::int64_t made = 0; made < count; ++made) {
        instance.generatorSeed = entry.whole("seed", 0, largestCount).value_or(1) + made;
        instance.label = count > 1 ? fmt::format("{} #{}", name, made + 1) : name;
        instances.push_back(instance);
    }
    if (std::ssize(instances) > mostRuns)
        throw UserError("the plan has more than the limit of " + counted(mostRuns, "run"));
}

void addVariants(const Json& json, std::vector<PlanVariant>& variants) {
    const Json object = json.is_string() ? Json{{"id", json}} : json;
    const PlanEntry entry(object, {"id", "label", "preset", "set", "sweep", "from_sweep"});
    const Variant& variant = variantNamed(
        lowerCase(entry.get("id", &Json::is_string, "a variant's id in quotes").get<std::string>()));
    PlanVariant base{.label = variant.id,
                     .variant = &variant,
                     .settings = variant.settings,
                     .preset = lowerCase(entry.text("preset"))};
    if (!base.preset.empty()) {
        base.settings = presetNamed(base.preset).settingsFor(variant);
        base.label += " (" + base.preset + ")";
    }
    Json sweeps = entry.object("sweep");
    const Json settings = entry.object("set");
    for (const auto& item : settings.items()) {
        if (item.value().is_array()) {
            sweeps[item.key()] = item.value();
            continue;
        }
        base.settings.set(item.key(), settingText(item.value()));
        base.label += fmt::format(" {}={}", item.key(), settingText(item.value()));
    }
    base.label = entry.text("label", base.label);
    base.sweep = entry.object("from_sweep").value("label", sweeps.empty() ? "" : base.label);
    base.swept = entry.object("from_sweep").value("settings", std::vector<std::string>());

    std::vector<PlanVariant> grid{base};
    for (const auto& axis : sweeps.items()) {
        if (!axis.value().is_array() || axis.value().empty() || grid.size() * axis.value().size() > 10'000)
            throw UserError(
                fmt::format("the sweep over {} needs a list of values, and at most 10,000 combinations",
                            inQuotes(axis.key())));
        for (const PlanVariant& point : std::exchange(grid, {})) {
            for (const Json& value : axis.value()) {
                PlanVariant& added = grid.emplace_back(point);
                added.settings.set(axis.key(), settingText(value));
                added.label += fmt::format(" {}={}", axis.key(), settingText(value));
                added.swept.push_back(axis.key());
            }
        }
    }
    for (PlanVariant& point : grid) {
        point.settings.validate();
        variants.push_back(std::move(point));
    }
    if (std::ssize(variants) > mostPlanVariants)
        throw UserError("the plan has more than the limit of " + counted(mostPlanVariants, "variant"));
}

template <class Item, class Add>
std::vector<Item> readPlanList(const PlanEntry& plan, const char* key, const Add& add) {
    const Json& list = plan.get(key, &Json::is_array, "a list in square brackets");
    std::vector<Item> items;
    for (std::size_t at = 0; at < list.size(); ++at) {
        try {
            add(list[at], items);
        } catch (const UserError& error) {
            throw UserError(fmt::format("entry {} of '{}': {}", at + 1, key, error.what()));
        }
    }
    if (items.empty())
        throw UserError(fmt::format("'{}' is empty", key));
    // Labels name the rows of every table, so no two may be alike.
    ByName<int> uses;
    for (Item& item : items) {
        const std::string label = item.label;
        while (!uses.try_emplace(item.label, 1).second)
            item.label = fmt::format("{} ({})", label, ++uses[label]);
    }
    return items;
}

Plan planFrom(const Json& json, std::filesystem::path folder) {
    const PlanEntry entry(json,
                          {"title", "instances", "variants", "seeds", "first_seed", "time_limit",
                           "max_cycles", "max_checks", "target", "stop_at_best_known", "folder_variable"});
    if (const std::string variable = entry.text("folder_variable"); !variable.empty()) {
        const char* const value = std::getenv(variable.c_str());
        if (value == nullptr || *value == 0)
            throw UserError(fmt::format(
                "its instances are in the folder that the environment variable {} names, and that is not set",
                variable));
        folder = value;
    }
    Plan plan{
        entry.text("title"),
        readPlanList<PlanInstance>(entry, "instances",
                                   [&](const Json& item, auto& items) { addInstances(item, folder, items); }),
        readPlanList<PlanVariant>(entry, "variants", addVariants),
        static_cast<int>(entry.whole("seeds", 1, mostRuns).value_or(1)),
        static_cast<std::uint64_t>(entry.whole("first_seed", 0, largestCount).value_or(1)),
        {entry.real("time_limit"), entry.whole("max_cycles", 1, largestCount),
         entry.whole("max_checks", 1, largestCount)},
        entry.real("target"),
        entry.has("stop_at_best_known") &&
            entry.get("stop_at_best_known", &Json::is_boolean, "true or false").get<bool>()};
    if (plan.limits.seconds && *plan.limits.seconds <= 0)
        throw UserError("'time_limit' must be above 0");
    if (static_cast<double>(plan.instances.size() * plan.variants.size()) * plan.seeds > mostRuns)
        throw UserError("it has more than the limit of " + counted(mostRuns, "run"));
    for (PlanInstance& instance : plan.instances)
        instance.group = instance.group.empty() ? instance.label : instance.group;
    return plan;
}

} // namespace

Plan parsePlan(std::string_view text, const std::filesystem::path& folder) {
    try {
        return planFrom(Json::parse(strictJson(text)), folder);
    } catch (const Json::parse_error& error) {
        const std::string_view detail = error.what();
        throw ParseError(1 + static_cast<int>(std::ranges::count(text.substr(0, error.byte - 1), '\n')),
                         "this is not valid JSON" +
                             std::string(detail.substr(std::min(detail.find(": "), detail.size()))));
    } catch (const Json::exception& error) {
        throw ParseError(error.what());
    }
}

Plan readPlan(const std::filesystem::path& file) {
    try {
        return parsePlan(readText(file), file.parent_path());
    } catch (const ParseError& error) {
        throw UserError(error.messageFor(file.string()));
    } catch (const UserError& error) {
        throw UserError(file.string() + ": " + error.what());
    }
}

} // namespace antscope
