#include "core/io/or_library/knapsack.hpp"

#include "core/io/files/limits.hpp"
#include "core/io/modelling/overflow.hpp"
#include "core/io/text/number_reader.hpp"
#include "core/support/containers.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <cmath>

namespace antscope {
namespace {

using Knapsacks = std::vector<KnapsackNumbers>;

std::vector<Decimal> readDecimals(NumberReader& numbers, std::int64_t count, std::string_view what) {
    std::vector<Decimal> read;
    while (std::ssize(read) < count)
        read.push_back(numbers.decimal(what));
    return read;
}

/// n m best, profits, weights, capacities.
KnapsackNumbers readItemsFirst(NumberReader& numbers) {
    const auto items = numbers.integer("the number of items", 1, limits::variables);
    const auto resources = numbers.integer("the number of resources", 1, limits::variables);
    KnapsackNumbers knapsack{.best = numbers.decimal("the best known value")};
    knapsack.profits = readDecimals(numbers, items, "a profit");
    while (std::ssize(knapsack.weights) < resources)
        knapsack.weights.push_back(readDecimals(numbers, items, "a weight"));
    knapsack.capacities = readDecimals(numbers, resources, "a capacity");
    return knapsack;
}

/// m n, profits, capacities, weights, optimum.
KnapsackNumbers readResourcesFirst(NumberReader& numbers) {
    const auto resources = numbers.integer("the number of resources", 1, limits::variables);
    const auto items = numbers.integer("the number of items", 1, limits::variables);
    KnapsackNumbers knapsack{.profits = readDecimals(numbers, items, "a profit")};
    knapsack.capacities = readDecimals(numbers, resources, "a capacity");
    while (std::ssize(knapsack.weights) < resources)
        knapsack.weights.push_back(readDecimals(numbers, items, "a weight"));
    knapsack.best = numbers.decimal("the optimum");
    return knapsack;
}

Knapsacks readCounted(NumberReader numbers) {
    Knapsacks all;
    for (auto count = numbers.integer("the number of instances", 1, 1'000'000); count > 0; --count)
        all.push_back(readItemsFirst(numbers));
    numbers.expectEnd("the last instance that the first line announces");
    return all;
}

template <KnapsackNumbers (*readOne)(NumberReader&)>
Knapsacks readAlone(NumberReader numbers) {
    Knapsacks all{readOne(numbers)};
    numbers.expectEnd("the instance");
    return all;
}

/// Tries the layout that the first line suggests, then the others; its complaint is the one that is kept.
Knapsacks readUnnamed(std::string_view text) {
    NumberReader numbers(text);
    std::array layouts{readCounted, readAlone<readResourcesFirst>, readAlone<readItemsFirst>};
    std::swap(layouts[0], layouts.at(std::clamp(numbers.leftOnLine(), 1, 3) - 1));
    std::optional<ParseError> complaint;
    for (const auto layout : layouts) {
        try {
            return layout(numbers);
        } catch (const ParseError& error) {
            complaint = complaint.value_or(error);
        }
    }
    throw ParseError(*complaint);
}

bool isKnapsackHeading(const LineReader& lines) {
    return lines.words().size() == 2 && lowerCase(lines.words()[0]) == "problem" &&
           lowerCase(lines.words()[1]).ends_with(".dat");
}

Knapsacks readNamed(std::string_view text) {
    std::vector<std::pair<std::string_view, int>> headings; // Each name, and its line.
    for (LineReader lines(text); lines.next();)
        if (isKnapsackHeading(lines))
            headings.emplace_back(lines.words()[1], lines.number());
    Knapsacks all;
    for (std::size_t at = 0; at < headings.size(); ++at) {
        const auto [name, line] = headings[at];
        NumberReader numbers(
            {name.begin(), at + 1 < headings.size() ? headings[at + 1].first.begin() : text.end()}, line);
        all.push_back(readResourcesFirst(numbers));
        all.back().name = name;
        if (numbers.atNumber())
            numbers.expectEnd("the instance that its first line announces");
    }
    return all;
}

} // namespace

Problem knapsackProblem(const KnapsackNumbers& knapsack) {
    Problem problem;
    problem.addVariables(sizeOf(knapsack.profits), "item", Domain::range(0, 1));
    Objective& objective = problem.objective.emplace(Objective{Objective::Sense::maximise});
    objective.function = LinearSum{inCommonUnits(knapsack.profits, objective.decimals)};
    for (int resource = 0; resource < sizeOf(knapsack.weights); ++resource) {
        std::vector<Decimal> row = knapsack.weights[resource];
        row.push_back(knapsack.capacities[resource]);
        int decimals = 0;
        Linear fits{inCommonUnits(row, decimals), Comparison::le};
        fits.bound = fits.coefficients.back();
        fits.coefficients.pop_back();
        problem.constraints.push_back({indicesBelow(problem.variableCount()), share(std::move(fits)),
                                       fmt::format("resource {}", resource + 1)});
    }
    if (knapsack.best.digits != 0)
        problem.bestKnown =
            static_cast<double>(knapsack.best.digits) / std::pow(10.0, knapsack.best.decimals);
    refuseOverflow(problem);
    return problem;
}

bool hasNamedKnapsacks(std::string_view text) {
    for (LineReader lines(text); lines.next();)
        if (isKnapsackHeading(lines))
            return true;
    return false;
}

Problem readKnapsack(std::string_view text, int index) {
    const Knapsacks all = hasNamedKnapsacks(text) ? readNamed(text) : readUnnamed(text);
    if (index < 1 || index > sizeOf(all))
        throw ParseError(fmt::format("instance {} was asked for, but the file holds {}", index, all.size()));
    Problem problem = knapsackProblem(all[index - 1]);
    problem.index = index;
    for (const KnapsackNumbers& each : all)
        problem.instancesInFile.push_back(fmt::format("{}{}, {}", each.name.empty() ? "" : each.name + ": ",
                                                      counted(sizeOf(each.profits), "item"),
                                                      counted(sizeOf(each.weights), "resource")));
    return problem;
}

} // namespace antscope
