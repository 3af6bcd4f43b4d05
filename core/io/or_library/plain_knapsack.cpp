#include "core/io/or_library/plain_knapsack.hpp"

#include "core/io/files/limits.hpp"
#include "core/io/or_library/knapsack.hpp"
#include "core/support/containers.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace antscope {
namespace {

enum class Heading { unknown, item, profit, weight };

Heading headingNamed(const std::string& word) {
    const auto isAmong = [&word](std::initializer_list<std::string_view> names) {
        return std::ranges::any_of(names, [&word](std::string_view name) {
            return word == name || word == std::string(name) + "s";
        });
    };
    return isAmong({"profit", "value", "val", "price", "benefit", "utility", "p", "v"}) ? Heading::profit
           : isAmong({"weight", "wt", "size", "mass", "volume", "w"})                   ? Heading::weight
           : isAmong({"item", "id", "index", "no", "number", "i"})                      ? Heading::item
                                                                                        : Heading::unknown;
}

/// The words of the nearest line above this one that is not blank, be it a comment or not. Units in brackets
/// and a heading for the items' numbers are left out.
std::vector<Heading> headingsAbove(std::string_view text, int line) {
    std::string_view nearest;
    for (int passed = 1; passed < line; ++passed) {
        const std::size_t length = std::min(text.find('\n'), text.size());
        if (!trimmed(text.substr(0, length)).empty())
            nearest = text.substr(0, length);
        text.remove_prefix(std::min(length + 1, text.size()));
    }
    std::vector<Heading> headings;
    std::string word;
    bool isInBrackets = false;
    for (const char letter : lowerCase(nearest) + ' ') {
        isInBrackets = letter == '(' || letter == '[' || (isInBrackets && letter != ')' && letter != ']');
        if (!isInBrackets && letter >= 'a' && letter <= 'z')
            word += letter;
        else if (!word.empty())
            headings.push_back(headingNamed(std::exchange(word, {})));
    }
    std::erase(headings, Heading::item);
    return headings;
}

/// Just above the items, one heading that we know is enough. Above the sizes it might be a title, so both
/// must be known. Gives a note where the order is not the usual one, or is a guess.
std::string followHeadings(std::string_view text, int sizesLine, int itemsLine, KnapsackNumbers& knapsack) {
    std::vector<Heading> headings = headingsAbove(text, itemsLine);
    if (headings.size() != 2) {
        headings = headingsAbove(text, sizesLine);
        if (headings.size() != 2 || std::ranges::count(headings, Heading::unknown) > 0)
            return {};
    }
    if (headings[0] == headings[1])
        return "The headings are not understood, so each item is read as a profit and then a weight.";
    if (headings[0] == Heading::profit || headings[1] == Heading::weight)
        return {};
    std::swap(knapsack.profits, knapsack.weights.front());
    return "As the headings say, each item is read as a weight and then a profit.";
}

void readKnapsackItems(NumberReader& numbers, std::int64_t items, KnapsackNumbers& knapsack) {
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
    const int sizesLine = numbers.line();
    KnapsackNumbers knapsack{.weights = {{}}};
    if (!numbers.isAtStartOfLine() || numbers.leftOnLine() == 1)
        knapsack.capacities.push_back(numbers.decimal("the capacity"));
    numbers.skipProse();
    const int itemsLine = numbers.line();
    readKnapsackItems(numbers, items, knapsack);
    if (knapsack.capacities.empty())
        knapsack.capacities.push_back(numbers.decimal("the capacity"));
    if (numbers.leftOnLine() == items)
        for (std::int64_t item = 0; item < items; ++item)
            numbers.integer("whether the file's own solution takes an item", 0, 1);
    numbers.expectEnd("the last item that the first line announces");
    const std::string note = followHeadings(text, sizesLine, itemsLine, knapsack);
    Problem problem = knapsackProblem(knapsack);
    if (!note.empty())
        problem.notes.push_back(note);
    return problem;
}

} // namespace antscope
