#include "app/cli/commands.hpp"
#include "core/run/json.hpp"
#include "core/solvers/catalogue.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace antscope {
namespace {

struct VariantsArguments {
    std::string id;
    bool json = false;
};

void printVariant(const Variant& variant) {
    fmt::print("{}: {}\n{}\n\nFrom {}\nStops after {} unless a limit is given.\n", variant.id, variant.title,
               variant.summary, variant.citation, variant.defaultLimits.describe());
    for (const SettingSpec& spec : variant.settings.specs())
        fmt::print("\n  {} = {}  ({}{})\n      {}\n", spec.name, toText(spec.defaultValue),
                   spec.describeRange(), spec.ours ? "; our choice" : "", spec.help);
}

void runVariants(const VariantsArguments& arguments) {
    const auto shown =
        arguments.id.empty() ? std::span(catalogue()) : std::span(&variantNamed(arguments.id), 1);
    if (arguments.json) {
        Json list = Json::array();
        for (const Variant& variant : shown)
            list.push_back(toJson(variant));
        fmt::print("{}\n", jsonText(list));
    } else if (!arguments.id.empty()) {
        printVariant(shown.front());
    } else {
        for (const Variant& variant : shown)
            fmt::print("{:<11} {}. {}\n", variant.id, variant.title, variant.summary);
        fmt::print("\n'antscope-cli variants ID' lists a variant's settings.\n");
    }
}

} // namespace

void addVariantsCommand(Command& program) {
    const auto arguments = std::make_shared<VariantsArguments>();
    Command command = program.subcommand("variants", "List the algorithms, or one's settings");
    command.text("ID", "", arguments->id, "Describe only this variant, with its settings");
    command.flag("--json", arguments->json, "Print a JSON list");
    command.onChosen([arguments] { runVariants(*arguments); });
}

} // namespace antscope
