#include "core/generate/industry.hpp"

#include "core/support/containers.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <numeric>

namespace antscope {
namespace {

/// As Taillard made his: every job visits the machines in a random order.
std::string writeJobShop(const Settings& settings, Random& random, Progress& /*progress*/) {
    std::vector<int> route = indicesBelow(settings.integer("machines"));
    std::string text = lineOf({settings.integer("jobs"), sizeOf(route)});
    for (int job = 0; job < settings.integer("jobs"); ++job) {
        random.shuffle(route);
        std::vector<int> operations;
        for (const int machine : route)
            operations.insert(operations.end(), {machine, random.between(1, settings.integer("longest"))});
        text += lineOf(operations);
    }
    return "# A job shop: for each job, pairs of a machine and a duration.\n" + text;
}

/// A column costs more the more rows it covers, so that no few cheap ones settle the matter.
std::string writeCover(const Settings& settings, Random& random, Progress& progress) {
    const int rows = settings.integer("rows");
    std::vector<int> costs(settings.integer("columns"));
    std::string lists;
    for (int row = 0; row < rows; ++row) {
        progress.report(row / static_cast<double>(rows));
        std::vector<int> columns{random.between(1, sizeOf(costs))};
        for (int column = 1; column <= sizeOf(costs); ++column)
            if (random.chance(settings.real("density")))
                columns.push_back(column);
        sortAndDropRepeats(columns);
        for (const int column : columns)
            costs[column - 1] += random.between(1, 9);
        lists += lineOf({sizeOf(columns)}) + lineOf(columns);
    }
    for (int& cost : costs)
        cost += random.between(10, 30);
    return lineOf({rows, sizeOf(costs)}) + lineOf(costs) + lists;
}

/// Pisinger's three usual classes. The last line, of an empty packing, is where his files have their
/// solution.
std::string writePlainKnapsack(const Settings& settings, Random& random, Progress& /*progress*/) {
    constexpr int heaviest = 1000;
    const std::string& correlation = settings.choice("correlation");
    std::string items;
    double total = 0;
    for (int item = 0; item < settings.integer("items"); ++item) {
        const int weight = random.between(1, heaviest);
        total += weight;
        items += lineOf({correlation == "strong" ? weight + heaviest / 10
                         : correlation == "weak"
                             ? std::max(1, weight + random.between(-heaviest / 10, heaviest / 10))
                             : random.between(1, heaviest),
                         weight});
    }
    return lineOf({settings.integer("items"), static_cast<int>(settings.real("room") * total)}) + items +
           lineOf(std::vector<int>(settings.integer("items")));
}

/// It builds a line in which each car takes an option, where the station has room, with the chance `load`. So
/// a solution exists. The stations are those of CSPLib's instances, over and over.
std::string writeCars(const Settings& settings, Random& random, Progress& /*progress*/) {
    constexpr std::array<std::pair<int, int>, 5> stations{{{1, 2}, {2, 3}, {1, 3}, {2, 5}, {1, 5}}};
    std::vector line(settings.integer("cars"), std::vector<int>());
    std::vector<int> capacities;
    std::vector<int> windows;
    for (int option = 0; option < settings.integer("options"); ++option) {
        const auto [capacity, window] = stations.at(option % stations.size());
        capacities.push_back(capacity);
        windows.push_back(window);
        for (int slot = 0; slot < sizeOf(line); ++slot) {
            int recent = 0;
            for (int before = std::max(0, slot - window + 1); before < slot; ++before)
                recent += line[before][option];
            line[slot].push_back(recent < capacity && random.chance(settings.real("load")) ? 1 : 0);
        }
    }
    std::map<std::vector<int>, int> demands;
    for (const std::vector<int>& car : line)
        ++demands[car];
    std::string text =
        lineOf({sizeOf(line), sizeOf(windows), sizeOf(demands)}) + lineOf(capacities) + lineOf(windows);
    for (int index = 0; const auto& [options, demand] : demands)
        text += fmt::format("{} {} {}", index++, demand, lineOf(options));
    return text;
}

/// Variables at random places, with a cost function between those that are near each other.
std::string writeWeighted(const Settings& settings, Random& random, Progress& progress) {
    const int values = settings.integer("values");
    std::vector<std::array<double, 2>> places(settings.integer("variables"));
    for (auto& place : places)
        place = {random.unit(), random.unit()};
    const double squaredReach = settings.real("neighbours") / (3.14159 * sizeOf(places));
    std::string functions;
    int count = 0;
    std::int64_t total = 0;
    for (int first = 0; first < sizeOf(places); ++first) {
        progress.report(first / static_cast<double>(places.size()));
        for (int second = first + 1; second < sizeOf(places); ++second) {
            const double across = places[first][0] - places[second][0];
            const double up = places[first][1] - places[second][1];
            if (across * across + up * up > squaredReach)
                continue;
            const int weight = random.between(1, settings.integer("heaviest"));
            std::vector<std::string> tuples;
            for (int pair = 0; pair < values * values; ++pair)
                if (random.chance(settings.real("tightness")))
                    tuples.push_back(lineOf({pair / values, pair % values, weight}));
            functions += lineOf({2, first, second, 0, sizeOf(tuples)}) + joined(tuples, "");
            total += weight;
            ++count;
        }
    }
    return fmt::format("weighted {} {} {} {}\n", places.size(), values, count, total + 1) +
           lineOf(std::vector(places.size(), values)) + functions;
}

} // namespace

Generator jobShopGenerator() {
    return {"job-shop",
            "Job shop",
            "Each job visits every machine, in an order of its own. Finish them all as early as can be.",
            ".txt",
            Settings({
                SettingSpec::integer("jobs", "Jobs", 10, 2, 300, "What has to be made."),
                SettingSpec::integer("machines", "Machines", 8, 3, 100, "Each works on one job at a time."),
                SettingSpec::integer("longest", "Longest operation", 99, 1, 10'000,
                                     "Durations are drawn from 1 up to this."),
            }),
            [](const Settings& settings) {
                return counted(settings.integer("jobs") * settings.integer("machines"), "operation") + ".";
            },
            writeJobShop};
}

Generator coverGenerator() {
    return {"cover",
            "Set covering",
            "Choose the cheapest columns (stations) that cover every row (district) at least once.",
            ".txt",
            Settings({
                SettingSpec::integer("rows", "Rows", 60, 1, 10'000, "What has to be covered."),
                SettingSpec::integer("columns", "Columns", 300, 2, 50'000, "What there is to choose from."),
                SettingSpec::real("density", "Density", 0.08, 0, 1,
                                  "The share of the rows that a column covers."),
            }),
            [](const Settings& settings) {
                const double each = settings.real("density") * settings.integer("rows");
                refuseOversized(each * settings.integer("columns"), 1e7, "entries");
                return fmt::format("A column covers about {:.1f} rows.", each);
            },
            writeCover};
}

Generator plainKnapsackGenerator() {
    return {
        "plain-knapsack",
        "0/1 knapsack",
        "Choose the most profitable items that fit within one capacity.",
        ".txt",
        Settings({
            SettingSpec::integer("items", "Items", 50, 3, 100'000, "The items to choose from."),
            SettingSpec::real("room", "Room", 0.3, 0, 1, "The capacity, as a share of what all items weigh."),
            SettingSpec::choice("correlation", "Profits follow weights", {"weak", "none", "strong"},
                                "The more closely they do, the harder the choice."),
        }),
        [](const Settings& settings) {
            return fmt::format("Roughly {:.0f} items will fit.",
                               settings.real("room") * settings.integer("items"));
        },
        writePlainKnapsack};
}

Generator carSequencingGenerator() {
    return {"car-sequencing",
            "Car sequencing",
            "Order the cars on a line so that no station gets too many with its option in a row.",
            ".txt",
            Settings({
                SettingSpec::integer("cars", "Cars", 60, 6, 5000, "The length of the line."),
                SettingSpec::integer("options", "Options", 5, 1, 8, "Such as a sunroof. Each has a station."),
                SettingSpec::real(
                    "load", "Load", 0.9, 0, 1,
                    "How often a car takes an option where its station has room. Higher is harder."),
            }),
            [](const Settings& /*settings*/) {
                return std::string("A line with no overloaded window is planted.");
            },
            writeCars};
}

Generator weightedGenerator() {
    return {"weighted",
            "Weighted constraints",
            "Not every constraint can hold, and each has a price. Pay as little as can be.",
            ".wcsp",
            Settings({
                SettingSpec::integer("variables", "Variables", 40, 2, 10'000, "They lie at random places."),
                SettingSpec::integer("values", "Values", 5, 2, 100, "Of each variable."),
                SettingSpec::real("neighbours", "Neighbours", 6, 0, 100,
                                  "Roughly how many constraints a variable is in, with those nearest to it."),
                SettingSpec::real("tightness", "Tightness", 0.6, 0, 1,
                                  "The share of pairs of values that violate a constraint."),
                SettingSpec::integer("heaviest", "Largest weight", 20, 1, 1'000'000,
                                     "A violation costs from 1 up to this."),
            }),
            [](const Settings& settings) {
                const double constraints = settings.real("neighbours") * settings.integer("variables") / 2;
                const double values = settings.integer("values");
                refuseOversized(constraints * values * values * settings.real("tightness"), 1e7, "tuples");
                return fmt::format("Up to about {:.0f} constraints.", constraints);
            },
            writeWeighted};
}

} // namespace antscope
