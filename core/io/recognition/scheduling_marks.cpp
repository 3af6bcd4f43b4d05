#include "core/io/recognition/scheduling_marks.hpp"

#include "core/support/text.hpp"

#include <algorithm>

namespace antscope {
namespace {

/// "jobs machines" on the first line, which in Taillard's files goes on with seeds and bounds.
struct ShopSize {
    std::int64_t jobs = 0;
    std::int64_t machines = 0;
    std::int64_t header = 0; ///< How many numbers come before the operations.

    std::int64_t operations() const { return jobs * machines; }
};

/// Where the size is followed by just `perOperation` numbers for each operation. Text may come after them,
/// since OR-Library keeps many instances in one file.
std::optional<ShopSize> shopSizeOf(const NumberLines& numbers, int perOperation) {
    constexpr std::int64_t longestHeader = 6;
    const auto jobs = numbers.whole(0, 1);
    const auto machines = numbers.whole(1, 2);
    if (!jobs || !machines)
        return std::nullopt;
    const std::int64_t header = numbers.size() - perOperation * *jobs * *machines;
    if (header != 2 && (header < 2 || header > longestHeader || header != std::ssize(numbers.line(0))))
        return std::nullopt;
    return ShopSize{*jobs, *machines, header};
}

struct ShopRoutes {
    Evidence evidence = Evidence::none;
    bool allInOrder = true; ///< Whether each job visits the machines by rising number, as in a flow shop.
};

/// Where the count is wrong, as in a file that is cut off, but the first two jobs each visit every machine.
ShopRoutes firstRoutes(const NumberLines& numbers) {
    const auto machines = numbers.whole(1, 3);
    if (numbers.line(0).size() != 2 || !numbers.whole(0, 2) || !machines)
        return {};
    bool allInOrder = true;
    for (const Numbers job : {numbers.line(1), numbers.line(2)}) {
        std::vector<double> route;
        for (std::size_t at = 0; at < job.size(); at += 2)
            route.push_back(job[at]);
        if (std::ssize(job) != 2 * *machines || !isPermutation(route))
            return {};
        allInOrder = allInOrder && std::ranges::is_sorted(route);
    }
    return {Evidence::values, allInOrder};
}

/// For each job, pairs of a machine and a duration.
ShopRoutes routesInPairs(const NumberLines& numbers) {
    const auto size = shopSizeOf(numbers, 2);
    if (!size)
        return firstRoutes(numbers);
    bool allInOrder = true;
    bool allPermutations = true;
    std::vector<double> route(size->machines);
    for (std::int64_t job = 0, at = size->header; job < size->jobs; ++job) {
        for (double& machine : route) {
            if (!numbers.whole(at, 0, size->machines) || numbers[at + 1] < 0)
                return {};
            machine = numbers[at];
            at += 2;
        }
        allPermutations = allPermutations && isPermutation(route);
        allInOrder = allInOrder && allPermutations && std::ranges::is_sorted(route);
    }
    const bool hasLineForEachJob = numbers.linesHave(2 * size->machines, 1);
    if (allPermutations && (hasLineForEachJob || size->operations() >= 9))
        return {Evidence::values, allInOrder};
    // In some shops a job may come back to a machine.
    return {hasLineForEachJob ? Evidence::shape : Evidence::none, allInOrder};
}

bool hasTaillardHeading(const Clues& clues, std::initializer_list<std::string_view> headings) {
    return std::ranges::any_of(clues.wordLines(), [headings](std::string_view line) {
        return std::ranges::count(headings, trimmed(line.substr(0, line.find(':')))) > 0;
    });
}

/// Whether, from `at` on, each class has its index, its demand and a 0 or 1 for each option, and the demands
/// add up to the cars.
bool listsCarClasses(const NumberLines& numbers, std::int64_t at) {
    const std::int64_t options = *numbers.whole(1, 1);
    const std::int64_t classes = *numbers.whole(2, 1);
    const auto firstIndex = numbers.whole(at, 0, 1);
    if (!firstIndex || numbers.size() < at + classes * (options + 2))
        return false;
    double demanded = 0;
    for (std::int64_t index = *firstIndex; index < *firstIndex + classes; ++index, at += options + 2) {
        if (numbers.whole(at, 0) != index || !numbers.whole(at + 1, 0) ||
            !std::ranges::all_of(numbers.run(at + 2, options),
                                 [](double flag) { return isWholeIn(flag, 0, 1); }))
            return false;
        demanded += numbers[at + 1];
    }
    return demanded == numbers[0] && numbers.breaksAt(at);
}

/// Whether the lines up to the second class are as they must be, whatever has happened to the rest.
bool startsWithCarClasses(const NumberLines& numbers, std::size_t options) {
    const auto isClass = [options](Numbers line, double index) {
        return line.size() == options + 2 && line[0] == index &&
               std::ranges::all_of(line.last(options), [](double flag) { return isWholeIn(flag, 0, 1); });
    };
    return numbers.line(0).size() == 3 && numbers.line(1).size() == options &&
           numbers.line(2).size() == options && isClass(numbers.line(3), 0) && isClass(numbers.line(4), 1);
}

} // namespace

Evidence jobShopEvidence(const Clues& clues) {
    const ShopRoutes routes = routesInPairs(clues.numbers());
    return routes.allInOrder ? Evidence::none : routes.evidence;
}

Evidence flowShopEvidence(const Clues& clues) {
    const ShopRoutes routes = routesInPairs(clues.numbers());
    return routes.allInOrder ? routes.evidence : Evidence::none;
}

/// It is laid out as his job shops are. But his open shops are all square, and have other headings.
Evidence taillardOpenShopEvidence(const Clues& clues) {
    return signatureIf(hasTaillardHeading(clues, {"processing times"}) &&
                       hasTaillardHeading(clues, {"machines"}) &&
                       clues.hasLineWith({"number of jobs", "seed"}) &&
                       clues.numbers().whole(0, 1) == clues.numbers().whole(1, 1));
}

/// A matrix of times, then one of machines, with or without their headings.
Evidence taillardJobShopEvidence(const Clues& clues) {
    if (hasTaillardHeading(clues, {"times", "processing times"}) && hasTaillardHeading(clues, {"machines"}))
        return Evidence::signature;
    const NumberLines& numbers = clues.numbers();
    const auto size = shopSizeOf(numbers, 2);
    if (!size || size->jobs < 2 || !numbers.linesHave(size->machines, 1))
        return Evidence::none;
    for (std::int64_t job = 0; job < size->jobs; ++job)
        if (!isPermutation(numbers.line(1 + size->jobs + job)))
            return Evidence::none;
    return size->machines > 2 ? Evidence::values : Evidence::shape;
}

/// A matrix of times alone, with a line for each machine or for each job.
Evidence taillardFlowShopEvidence(const Clues& clues) {
    if (hasTaillardHeading(clues, {"processing times"}) && clues.hasLineWith({"jobs", "machines"}))
        return Evidence::signature;
    const NumberLines& numbers = clues.numbers();
    const auto size = shopSizeOf(numbers, 1);
    const auto width = std::ssize(numbers.line(1));
    if (!size || size->jobs < 2 || width < 3 || numbers.linesHave(3) ||
        (width != size->jobs && width != size->machines) || !numbers.linesHave(width, 1))
        return Evidence::none;
    // Times have no pattern, whereas a zero on the diagonal belongs to a matrix of distances.
    return numbers[size->header] > 0 ? Evidence::shape : Evidence::none;
}

/// "cars options classes", the two lines of capacities, which some published files lack, and the classes.
Evidence carSequencingEvidence(const Clues& clues) {
    const NumberLines& numbers = clues.numbers();
    const auto options = numbers.whole(1, 1);
    if (!numbers.whole(0, 2) || !options || !numbers.whole(2, 1))
        return Evidence::none;
    return listsCarClasses(numbers, 3 + 2 * *options) || (*options > 1 && listsCarClasses(numbers, 3)) ||
                   startsWithCarClasses(numbers, *options)
               ? Evidence::values
               : Evidence::none;
}

} // namespace antscope
