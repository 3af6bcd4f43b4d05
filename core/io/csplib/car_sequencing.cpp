#include "core/io/csplib/car_sequencing.hpp"

#include "core/io/files/limits.hpp"
#include "core/io/modelling/globals.hpp"
#include "core/io/text/collection.hpp"
#include "core/support/containers.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <numeric>

namespace antscope {
namespace {

struct CarOrders {
    int line = 0; ///< Where it starts in the file.
    int cars = 0;
    std::vector<int> capacities; ///< Both are empty where the file leaves them out.
    std::vector<int> windows;
    std::vector<int> demands;
    std::vector<std::vector<Value>> classesNeeding; ///< For each option.
};

std::vector<int> readForEachOption(NumberReader& numbers, int options, std::string_view what, int least) {
    std::vector<int> read;
    while (sizeOf(read) < options)
        read.push_back(static_cast<int>(numbers.integer(what, least, largestValue)));
    return read;
}

/// Whether a line starts that has an index, a demand, and a 0 or 1 for each option.
bool isAtClass(NumberReader ahead, int options) {
    if (!ahead.isAtStartOfLine() || ahead.leftOnLine() != options + 2)
        return false;
    for (int at = 0; at < options + 2; ++at)
        if (ahead.roughNumber() > 1 && at != 1)
            return false;
    return true;
}

CarOrders readCarOrders(NumberReader& numbers) {
    CarOrders orders{numbers.line(),
                     static_cast<int>(numbers.integer("the number of cars", 1, limits::variables))};
    const auto options = static_cast<int>(numbers.integer("the number of options", 1, limits::variables));
    const auto classes = static_cast<int>(numbers.integer("the number of classes", 1, limits::variables));
    if (!isAtClass(numbers, options)) {
        orders.capacities = readForEachOption(numbers, options, "an option's capacity", 0);
        orders.windows = readForEachOption(numbers, options, "an option's window", 1);
    }
    orders.classesNeeding.resize(options);
    std::int64_t firstIndex = 0;
    for (Value number = 0; number < classes; ++number) {
        const auto index = numbers.integer("a class's index", 0, largestValue);
        firstIndex = number == 0 && index == 1 ? 1 : firstIndex;
        if (index != firstIndex + number)
            throw ParseError(numbers.line(),
                             fmt::format("expected class {}, found {}", firstIndex + number, index));
        orders.demands.push_back(static_cast<int>(numbers.integer("a class's demand", 0, orders.cars)));
        for (std::vector<Value>& needing : orders.classesNeeding)
            if (numbers.integer("whether a class needs an option", 0, 1) == 1)
                needing.push_back(number);
    }
    if (const auto demanded = std::accumulate(orders.demands.begin(), orders.demands.end(), std::int64_t{0});
        demanded != orders.cars)
        throw ParseError(orders.line, fmt::format("the instance announces {}, but its demands add up to {}",
                                                  counted(orders.cars, "car"), withCommas(demanded)));
    return orders;
}

Problem carSequencingProblem(const CarOrders& orders) {
    ModelBuilder model;
    const auto classes = Domain::range(0, sizeOf(orders.demands) - 1);
    formula::List slots;
    for (int slot = 1; slot <= orders.cars; ++slot)
        slots.push_back(Expression::variable(model.addVariable(fmt::format("slot{}", slot), classes)));
    for (Value number = 0; number < classes->size(); ++number) {
        model.require(formula::equal(globals::occurrences(model, slots, formula::number(number)),
                                     formula::number(orders.demands[number])));
        model.endConstraint(fmt::format("demand for class {}", number));
    }
    for (std::size_t option = 0; option < orders.windows.size(); ++option) {
        const int window = orders.windows[option];
        const auto needing = Domain::of(orders.classesNeeding[option]);
        for (int first = 0; first <= orders.cars - window; ++first) {
            model.spend(window * (1 + std::ssize(needing->intervals())));
            formula::List needs;
            for (const Expression& slot : std::span(slots).subspan(first, window))
                needs.push_back(formula::memberOf(slot, *needing));
            model.require(formula::comparing(formula::sumOf(std::move(needs)), Comparison::le,
                                             formula::number(orders.capacities[option])));
            model.endConstraint(
                fmt::format("option {}, slots {} to {}", option + 1, first + 1, first + window));
        }
    }
    return model.finish();
}

} // namespace

Problem readCarSequencing(std::string_view text, std::optional<int> index) {
    Collection collection(text, "problem");
    std::vector<CarOrders> all;
    const auto isWhole = [](const CarOrders& orders) { return !orders.windows.empty(); };
    while (collection.nextInstance()) {
        const CarOrders& orders = all.emplace_back(readCarOrders(collection.numbers()));
        collection.describe(fmt::format("{}, {}{}", counted(orders.cars, "car"),
                                        counted(sizeOf(orders.classesNeeding), "option"),
                                        isWhole(orders) ? "" : ", no capacities"));
    }
    const auto firstWhole = std::ranges::find_if(all, isWhole);
    const int number =
        index.value_or(firstWhole == all.end() ? 1 : static_cast<int>(firstWhole - all.begin()) + 1);
    collection.requireInstance(number);
    if (!isWhole(all[number - 1]))
        throw ParseError(all[number - 1].line,
                         "after this line, the two lines with each option's capacity and window are missing");
    Problem problem = carSequencingProblem(all[number - 1]);
    collection.enter(problem, number);
    return problem;
}

} // namespace antscope
