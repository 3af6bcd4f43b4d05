#include "app/arguments/run_arguments.hpp"
#include "app/cli/commands.hpp"
#include "core/io/readings.hpp"
#include "core/io/tours/tour_file.hpp"
#include "core/model/summary.hpp"
#include "core/run/json.hpp"
#include "core/structure/depictions.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace antscope {
namespace {

struct InfoArguments {
    std::string file;
    ReadOptions read;
    bool json = false;
    std::string tour;
};

void runInfo(const InfoArguments& arguments) {
    const Problem problem = readProblem(arguments.file, arguments.read);
    std::string length;
    if (!arguments.tour.empty()) {
        const Assignment tour = readTour(arguments.tour, problem);
        length = problem.objective->describe(problem.objective->loss(tour));
    }
    if (arguments.json) {
        Json json = toJson(problem);
        json["pictures"] = Depictions(problem).names();
        if (!length.empty())
            json["tour_length"] = Json::parse(length);
        fmt::print("{}\n", jsonText(json));
        return;
    }
    const Summary summary(problem);
    fmt::print("{}\n", problem.name);
    fmt::print("Read as        {}\n", describeKind(problem));
    fmt::print("Kind           {}\n", problem.kind);
    fmt::print("Variables      {}\n", withCommas(summary.variables));
    fmt::print("Values each    {}\n", summary.domainSizes());
    fmt::print("Constraints    {} ({})\n", withCommas(summary.constraints), summary.constraintKinds());
    if (summary.costFunctions > 0)
        fmt::print("Cost functions {}\n", withCommas(summary.costFunctions));
    fmt::print("Largest arity  {}\n", withCommas(summary.largestArity));
    fmt::print("Assignments    10^{:.1f}\n", summary.log10Assignments);
    if (problem.objective)
        fmt::print("Objective      {}\n", problem.objective->senseName());
    fmt::print("Pictures       {}\n", joined(Depictions(problem).names()));
    if (!length.empty())
        fmt::print("Tour length    {}\n", length);
    if (problem.bestKnown)
        fmt::print("Best known     {}\n", *problem.bestKnown);
    for (std::size_t index = 0; index < problem.instancesInFile.size() && problem.instancesInFile.size() > 1;
         ++index)
        fmt::print("--index {:<6} {}\n", index + 1, problem.instancesInFile[index]);
    for (const std::string& note : problem.notes)
        fmt::print("Note           {}\n", note);
}

} // namespace

void addInfoCommand(Command& program) {
    const auto arguments = std::make_shared<InfoArguments>();
    Command command = program.subcommand("info", "Describe an instance");
    command.text("FILE", "", arguments->file, "The instance, plain or compressed", true);
    addReadOptions(command, arguments->read);
    command.text("--tour", "FILE.tour", arguments->tour, "Check a tour of these cities, and give its length");
    command.flag("--json", arguments->json, "Print one JSON object");
    command.onChosen([arguments] { runInfo(*arguments); });
}

} // namespace antscope
