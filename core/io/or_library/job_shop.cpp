#include "core/io/or_library/job_shop.hpp"

#include "core/io/files/limits.hpp"
#include "core/io/modelling/globals.hpp"
#include "core/io/text/collection.hpp"
#include "core/support/containers.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <array>
#include <map>
#include <numeric>
#include <ranges>

namespace antscope {
namespace {

/// The operations are listed job by job.
struct Shop {
    int jobs = 0;
    int machines = 0;
    std::vector<int> machineOf;
    std::vector<Value> durations;
    std::optional<double> bestKnown;

    int operations() const { return jobs * machines; }
};

/// "jobs machines", and in Taillard's files two seeds, an upper bound and a lower one.
Shop readShopSize(NumberReader& numbers) {
    constexpr int taillardsHeader = 6;
    const int onLine = numbers.leftOnLine();
    Shop shop{static_cast<int>(numbers.integer("the number of jobs", 1, limits::variables)),
              static_cast<int>(numbers.integer("the number of machines", 1, limits::variables))};
    limits::require(std::int64_t{shop.jobs} * shop.machines, limits::variables, "operation");
    const bool endsTheLine = (onLine - 2) % (2 * shop.machines) != 0 || onLine == taillardsHeader;
    for (int at = 3; endsTheLine && onLine <= taillardsHeader && at <= onLine; ++at)
        if (const auto number = numbers.roughNumber(); at == 5 && onLine == taillardsHeader)
            shop.bestKnown = number;
    return shop;
}

void readMachine(NumberReader& numbers, Shop& shop) {
    shop.machineOf.push_back(static_cast<int>(numbers.integer("a machine", 0, shop.machines)));
}

void readDuration(NumberReader& numbers, Shop& shop) {
    shop.durations.push_back(static_cast<Value>(numbers.integer("a duration", 0, largestValue)));
}

Shop readShopInPairs(NumberReader& numbers) {
    Shop shop = readShopSize(numbers);
    while (sizeOf(shop.durations) < shop.operations()) {
        readMachine(numbers, shop);
        readDuration(numbers, shop);
    }
    return shop;
}

Shop readShopInMatrices(NumberReader& numbers) {
    Shop shop = readShopSize(numbers);
    std::array matrices{readDuration, readMachine};
    if (NumberReader ahead = numbers; lowerCase(ahead.word("a duration")).starts_with("machine"))
        std::ranges::reverse(matrices);
    for (const auto read : matrices) {
        numbers.skipProse();
        for (int operation = 0; operation < shop.operations(); ++operation)
            read(numbers, shop);
    }
    return shop;
}

/// No start is later than if the operations ran one after another.
Problem jobShopProblem(const Shop& shop) {
    const auto horizon = std::accumulate(shop.durations.begin(), shop.durations.end(), std::int64_t{0});
    if (horizon > largestValue)
        throw ParseError("the durations add up to more than the limit of " + withCommas(largestValue));
    ModelBuilder model;
    std::map<Value, std::shared_ptr<const Domain>> domains;
    formula::List starts;
    for (int operation = 0; operation < shop.operations(); ++operation) {
        const auto latest = static_cast<Value>(horizon - shop.durations[operation]);
        auto& domain = domains[latest];
        starts.push_back(Expression::variable(model.addVariable(
            fmt::format("start[{},{}]", operation / shop.machines + 1, operation % shop.machines + 1),
            domain ? domain : domain = Domain::range(0, latest))));
    }
    formula::List ends;
    std::map<int, std::pair<formula::List, formula::List>> startsAndDurations; // By machine.
    for (int operation = 0; operation < shop.operations(); ++operation) {
        const auto [job, step] = std::div(operation, shop.machines);
        Expression end = formula::plus(starts[operation], shop.durations[operation]);
        if (step + 1 == shop.machines) {
            ends.push_back(std::move(end));
        } else {
            model.require(formula::comparing(std::move(end), Comparison::le, starts[operation + 1]));
            model.endConstraint(fmt::format("job {}, step {}", job + 1, step + 2));
        }
        if (shop.durations[operation] > 0) {
            auto& [origins, lengths] = startsAndDurations[shop.machineOf[operation]];
            origins.push_back(starts[operation]);
            lengths.push_back(formula::number(shop.durations[operation]));
        }
    }
    for (int number = 0; const auto& [origins, lengths] : startsAndDurations | std::views::values) {
        globals::cumulative(model, origins, lengths, {}, formula::List(origins.size(), formula::number(1)),
                            formula::number(1));
        model.endConstraint(fmt::format("machine {}", ++number));
    }
    model.setObjective(Objective::Sense::minimise,
                       ends.size() == 1 ? ends.front() : Expression{Operator::maximum, std::move(ends)});
    Problem problem = model.finish();
    problem.declarations.push_back(
        {"start", {{1, shop.jobs}, {1, shop.machines}}, indicesBelow(shop.operations())});
    problem.bestKnown = shop.bestKnown;
    return problem;
}

Problem readShops(std::string_view text, int index, Shop (*readShop)(NumberReader&)) {
    Collection collection(text, "instance");
    Shop wanted;
    for (int number = 1; collection.nextInstance(); ++number) {
        Shop shop = readShop(collection.numbers());
        if (const auto [least, most] = std::ranges::minmax(shop.machineOf); most - least == shop.machines)
            throw ParseError(collection.numbers().line(),
                             fmt::format("the instance announces {}, but numbers them from 0 to {}",
                                         counted(shop.machines, "machine"), most));
        collection.describe(counted(shop.jobs, "job") + ", " + counted(shop.machines, "machine"));
        if (number == index)
            wanted = std::move(shop);
    }
    collection.requireInstance(index);
    Problem problem = jobShopProblem(wanted);
    collection.enter(problem, index);
    return problem;
}

} // namespace

Problem readJobShop(std::string_view text, int index) {
    return readShops(text, index, readShopInPairs);
}

Problem readTaillardJobShop(std::string_view text, int index) {
    return readShops(text, index, readShopInMatrices);
}

} // namespace antscope
