#include "core/report/iohanalyzer.hpp"

#include "core/io/bytes.hpp"
#include "core/support/containers.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace antscope {
namespace {

void writeIohFunction(const Results& results, int instance, int variant,
                      const std::filesystem::path& folder) {
    const Plan& plan = results.plan();
    std::string data;
    Json runs = Json::array();
    int dimension = 0;
    for (const Outcome& outcome : results.outcomes({{}, {instance}}, variant)) {
        const RunRecord& record = *outcome.record;
        if (record.improvements.empty())
            continue; // The layout has no way to say that a run found nothing.
        data += "evaluations raw_y\n";
        std::int64_t evaluations = 0;
        for (const Improvement& improvement : record.improvements)
            data += fmt::format("{} {}\n", evaluations = std::max(evaluations + 1, improvement.effort.checks),
                                improvement.cost);
        const double best = record.improvements.back().cost;
        if (record.effort.checks > evaluations)
            data += fmt::format("{} {}\n", record.effort.checks, best);
        runs.push_back({{"instance", 1},
                        {"evals", std::max(evaluations, record.effort.checks)},
                        {"best", {{"evals", evaluations}, {"y", best}, {"x", Json::array()}}}});
        dimension = record.variables;
    }
    if (runs.empty())
        return;

    const std::string function =
        fmt::format("f{}_{}", instance + 1, fileNameFrom(plan.instances[instance].label));
    const std::string dataFile =
        fmt::format("data_{}/IOHprofiler_f{}_DIM{}.dat", function, instance + 1, dimension);
    makeFolder((folder / dataFile).parent_path());
    writeFile(folder / dataFile, data);
    writeFile(
        folder / fmt::format("IOHprofiler_{}.json", function),
        jsonText(
            {{"version", "0.3.3"},
             {"suite", "Antscope"},
             {"function_id", instance + 1},
             {"function_name", plan.instances[instance].label},
             {"maximization", results.sense(instance) == Objective::Sense::maximise},
             {"algorithm",
              {{"name", plan.variants[variant].label}, {"info", plan.variants[variant].variant->title}}},
             {"attributes", Json::array({"evaluations", "raw_y"})},
             {"scenarios", Json::array({{{"dimension", dimension}, {"path", dataFile}, {"runs", runs}}})}}) +
            "\n");
}

} // namespace

void writeForIohAnalyzer(const Results& results, const std::filesystem::path& folder) {
    const Plan& plan = results.plan();
    for (int variant = 0; variant < sizeOf(plan.variants); ++variant)
        for (int instance = 0; instance < sizeOf(plan.instances); ++instance)
            writeIohFunction(
                results, instance, variant,
                folder / fmt::format("{}-{}", variant + 1, fileNameFrom(plan.variants[variant].label)));
}

} // namespace antscope
