#include "core/io/or_library/plain_knapsack.hpp"

#include "core/io/files/limits.hpp"
#include "core/io/or_library/knapsack.hpp"
#include "core/io/text/field_rows.hpp"
#include "core/support/containers.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace antscope {
namespace {

/// Whether a line of headings names the weights before the profits.
bool weightsComeFirst(std::string_view text) {
    constexpr int rowsLookedAt = 100;
    FieldRows rows(text);
    for (int passed = 0; passed < rowsLookedAt && rows.next(); ++passed) {
        const auto& fields = rows.row().fields;
        const auto find = [&fields](std::initializer_list<std::string_view> names) {
            return std::ranges::find_if(fields, [names](std::string_view field) {
                return std::ranges::any_of(names, [lower = lowerCase(field)](std::string_view name) {
                    return lower.starts_with(name);
                });
            });
        };
        const auto weights = find({"weight"});
        const auto profits = find({"profit", "value"});
        if (weights != fields.end() && profits != fields.end() && fields.size() <= 4)
            return weights < profits;
    }
    return false;
}

void readKnapsackItems(NumberReader& numbers, std::int64_t items, KnapsackNumbers& knapsack) {
    numbers.skipProse();
    const bool areNumbered = numbers.leftOnLine() == 3;
    for (std::int64_t item = 0; item < items; ++item) {
        if (areNumbered)
            numbers.integer("an item's number", item, item + 1);
        knapsack.profits.push_back(numbers.decimal("a profit"));
        knapsack.weights.front().push_back(numbers.decimal("a weight"));
    }
}

} // namespace

Problem readPlainKnapsack(std::string_view text) {
    NumberReader numbers(text);
    const auto items = numbers.integer("the number of items", 1, limits::variables);
    KnapsackNumbers knapsack{.weights = {{}}};
    if (!numbers.isAtStartOfLine() || numbers.leftOnLine() == 1)
        knapsack.capacities.push_back(numbers.decimal("the capacity"));
    readKnapsackItems(numbers, items, knapsack);
    if (knapsack.capacities.empty())
        knapsack.capacities.push_back(numbers.decimal("the capacity"));
    if (numbers.leftOnLine() == items)
        for (std::int64_t item = 0; item < items; ++item)
            numbers.integer("whether the file's own solution takes an item", 0, 1);
    numbers.expectEnd("the last item that the first line announces");
    if (weightsComeFirst(text))
        std::swap(knapsack.profits, knapsack.weights.front());
    return knapsackProblem(knapsack);
}

} // namespace antscope
