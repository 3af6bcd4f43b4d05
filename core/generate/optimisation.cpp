#include "core/generate/optimisation.hpp"

#include "core/support/containers.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace antscope {
namespace {

/// Chu and Beasley's scheme: an item's profit follows its weights, which makes the choice hard.
std::string writeKnapsack(const Settings& settings, Random& random, Progress& /*progress*/) {
    const int items = settings.integer("items");
    const int resources = settings.integer("resources");
    std::vector<int> profits(items);
    std::vector<int> capacities;
    std::string rows;
    for (int resource = 0; resource < resources; ++resource) {
        std::vector<int> weights(items);
        for (int item = 0; item < items; ++item)
            profits[item] += weights[item] = random.between(1, 1000);
        capacities.push_back(
            static_cast<int>(settings.real("room") * std::accumulate(weights.begin(), weights.end(), 0.0)));
        rows += lineOf(weights);
    }
    for (int& profit : profits)
        profit = profit / resources + random.between(1, 500);
    return "1\n" + lineOf({items, resources, 0}) + lineOf(profits) + rows + lineOf(capacities);
}

std::string writeQap(const Settings& settings, Random& random, Progress& /*progress*/) {
    const int size = settings.integer("size");
    const auto width = static_cast<int>(std::ceil(std::sqrt(size)));
    std::vector flows(size, std::vector<int>(size));
    std::vector distances = flows;
    for (int from = 0; from < size; ++from) {
        for (int to = 0; to < from; ++to) {
            flows[from][to] = flows[to][from] =
                random.chance(settings.real("density")) ? random.between(1, 10) : 0;
            distances[from][to] = distances[to][from] =
                std::abs(from % width - to % width) + std::abs(from / width - to / width);
        }
    }
    std::string text = lineOf({size});
    for (const auto* matrix : {&flows, &distances}) {
        text += '\n';
        for (const auto& row : *matrix)
            text += lineOf(row);
    }
    return text;
}

std::string writePartition(const Settings& settings, Random& random, Progress& progress) {
    const int rows = settings.integer("rows");
    const int longest = std::min(rows, settings.integer("longest"));
    const int columnCount = settings.integer("columns");
    std::vector<int> order = indicesBelow(rows);
    std::vector<std::string> columns;
    // Whole partitions are cut one after another, so a solution exists; the last is left unfinished.
    for (int next = rows; sizeOf(columns) < columnCount;) {
        progress.report(sizeOf(columns) / static_cast<double>(columnCount));
        if (next == rows) {
            random.shuffle(order);
            next = 0;
        }
        const int length = std::min(rows - next, random.between(std::min(2, longest), longest));
        std::vector<int> column{100 + length * random.between(50, 150), length};
        for (const int row : std::span(order).subspan(next, length))
            column.push_back(row + 1);
        std::sort(column.begin() + 2, column.end());
        columns.push_back(lineOf(column));
        next += length;
    }
    random.shuffle(columns);
    return lineOf({rows, columnCount}) + joined(columns, "");
}

} // namespace

Generator knapsackGenerator() {
    return {
        "knapsack",
        "Multidimensional knapsack",
        "Choose the most profitable items that fit within every resource's capacity.",
        ".txt",
        Settings({
            SettingSpec::integer("items", "Items", 60, 1, 10'000, "The items to choose from."),
            SettingSpec::integer("resources", "Resources", 5, 1, 500, "The capacities that must all hold."),
            SettingSpec::real("room", "Room", 0.25, 0, 1,
                              "Each capacity, as a share of what all items together would need."),
        }),
        [](const Settings& settings) {
            return fmt::format("Roughly {:.0f} items will fit.",
                               settings.real("room") * settings.integer("items"));
        },
        writeKnapsack};
}

Generator qapGenerator() {
    return {
        "qap",
        "Quadratic assignment",
        "Put facilities on the places of a grid so that heavy flows travel short distances.",
        ".dat",
        Settings({
            SettingSpec::integer("size", "Facilities", 16, 2, 2000, "The facilities, and as many places."),
            SettingSpec::real("density", "Density", 0.3, 0, 1,
                              "The share of pairs of facilities with a flow between them."),
        }),
        [](const Settings& settings) {
            return fmt::format("About 10^{:.0f} layouts.",
                               std::lgamma(settings.integer("size") + 1) / std::log(10));
        },
        writeQap};
}

Generator partitionGenerator() {
    return {"partition",
            "Set partitioning",
            "Choose the cheapest columns (crew pairings) that cover every row (flight) exactly once.",
            ".txt",
            Settings({
                SettingSpec::integer("rows", "Rows", 24, 1, 2000, "What has to be covered."),
                SettingSpec::integer("columns", "Columns", 400, 1, 200'000, "What there is to choose from."),
                SettingSpec::integer("longest", "Longest column", 6, 1, 100,
                                     "The most rows that one column covers."),
            }),
            [](const Settings& settings) {
                if (settings.integer("columns") < settings.integer("rows"))
                    throw UserError("there must be at least as many columns as rows");
                return std::string("At least one partition is planted among the columns.");
            },
            writePartition};
}

} // namespace antscope
