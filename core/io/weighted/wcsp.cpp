#include "core/io/weighted/wcsp.hpp"

#include "core/io/files/limits.hpp"
#include "core/io/modelling/weighted_table.hpp"
#include "core/io/text/line_reader.hpp"
#include "core/io/text/number_reader.hpp"
#include "core/support/containers.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <map>

namespace antscope {
namespace {

class WcspReader {
public:
    /// `header` stands on the first line, whose first word is a name.
    WcspReader(std::string_view text, const LineReader& header, Progress& progress)
        : numbers_({header.words()[1].begin(), text.end()}, header.number()), progress_(progress) {}

    Problem read() && {
        const auto variables = numbers_.integer("the number of variables", 0, limits::variables);
        numbers_.integer("the size of the largest domain", 0, largestValue);
        const auto functions = numbers_.integer("the number of cost functions", 0, limits::constraints);
        top_ = numbers_.integer("the upper bound", 0, dearest);
        readDomains(static_cast<int>(variables));
        for (int number = 1; number <= functions; ++number) {
            readFunction(number);
            progress_.report(numbers_.fractionRead());
        }
        numbers_.expectEnd("the last cost function that the first line announces");
        setTotalCost(problem_, std::move(total_), top_);
        return std::move(problem_);
    }

private:
    static constexpr Cost dearest = std::numeric_limits<Cost>::max();

    [[noreturn]] void fail(const std::string& cause) const { throw ParseError(numbers_.line(), cause); }

    void readDomains(int variables) {
        std::map<Value, std::shared_ptr<const Domain>> bySize;
        for (VariableId variable = 0; variable < variables; ++variable) {
            const auto size =
                static_cast<Value>(numbers_.integer("a domain's size", -largestValue, largestValue));
            if (size <= 0)
                fail(size == 0 ? "a domain's size must be at least 1"
                               : "interval variables, which a negative size marks, are not supported");
            auto& domain = bySize[size];
            problem_.variables.push_back(
                {fmt::format("x{}", variable), domain ? domain : domain = Domain::range(0, size - 1)});
        }
    }

    /// A negative arity marks a table that later functions may share, by a negative count of tuples.
    void readFunction(int number) {
        const auto arity = numbers_.integer("a cost function's arity", -limits::variables, limits::variables);
        std::vector<VariableId> scope;
        while (std::ssize(scope) < std::abs(arity))
            scope.push_back(
                static_cast<VariableId>(numbers_.integer("a variable", 0, problem_.variableCount() - 1)));
        const Cost defaultCost = numbers_.integer("a default cost", -1, dearest);
        if (defaultCost < 0)
            fail(numbers_.atEnd() || numbers_.atNumber()
                     ? "a cost must not be negative"
                     : fmt::format("the global cost function {} is not supported; only tables are",
                                   inQuotes(numbers_.word("its name"))));
        const auto count =
            numbers_.integer("the number of tuples", -limits::constraints, limits::tableValues);
        const std::string name = fmt::format("function {}", number);
        if (scope.empty())
            return readConstant(count, defaultCost, name);
        const SharedTable table =
            count < 0 ? sharedTable(-count, scope, defaultCost)
                      : SharedTable{{readTable(count, scope, defaultCost), top_}, defaultCost};
        if (table.parts.hard)
            problem_.constraints.push_back({scope, table.parts.hard, name});
        if (table.parts.soft)
            total_.functions.push_back({scope, table.parts.soft, name});
        if (arity < 0)
            shared_.push_back(table);
    }

    void readConstant(std::int64_t count, Cost cost, const std::string& name) {
        if (count < 0)
            fail("a constant cost cannot share a table");
        for (; count > 0; --count)
            cost = numbers_.integer("a cost", 0, dearest);
        if (cost >= top_)
            problem_.constraints.push_back({{}, share(Expression::constant(0)), name});
        else if (__builtin_add_overflow(total_.constant, cost, &total_.constant))
            fail("the objective could overflow 64 bits");
    }

    CostTable readTable(std::int64_t count, const std::vector<VariableId>& scope, Cost defaultCost) {
        limits::require(count * sizeOf(scope), limits::tableValues, "table value");
        std::vector<Value> values;
        std::vector<Cost> costs;
        for (; count > 0; --count) {
            for (const VariableId variable : scope)
                values.push_back(
                    static_cast<Value>(numbers_.integer("a value", 0, problem_.domain(variable).max())));
            costs.push_back(numbers_.integer("a cost", 0, dearest));
        }
        return {sizeOf(scope), values, costs, defaultCost};
    }

    struct SharedTable {
        WeightedTable parts;
        Cost defaultCost;
    };

    const SharedTable& sharedTable(std::int64_t number, const std::vector<VariableId>& scope,
                                   Cost defaultCost) const {
        if (number > std::ssize(shared_))
            fail(fmt::format("shared table {} is used before it is defined", number));
        const SharedTable& table = shared_[number - 1];
        if (table.parts.arity != sizeOf(scope) ||
            std::min(table.defaultCost, top_) != std::min(defaultCost, top_))
            fail(fmt::format("shared table {} has another arity or another default cost", number));
        return table;
    }

    NumberReader numbers_;
    Progress& progress_;
    Problem problem_;
    TotalCost total_;
    Cost top_ = 0;
    std::vector<SharedTable> shared_;
};

} // namespace

bool findWcspHeader(LineReader& lines) {
    constexpr int mostTitleLines = 20;
    for (int passed = 0; passed <= mostTitleLines && lines.next(); ++passed) {
        const auto& words = lines.words();
        if (words.size() >= 5 && std::all_of(words.begin() + 1, words.end(), [](std::string_view word) {
                return parseReal(word).has_value();
            }))
            return true;
        if (std::ranges::all_of(words, [](std::string_view word) { return parseReal(word).has_value(); }))
            return false;
    }
    return false;
}

Problem readWcsp(std::string_view text, Progress& progress) {
    LineReader header(text);
    if (!findWcspHeader(header))
        throw ParseError("a WCSP file must start with a line 'NAME VARIABLES LARGEST-DOMAIN FUNCTIONS TOP'");
    return WcspReader(text, header, progress).read();
}

} // namespace antscope
