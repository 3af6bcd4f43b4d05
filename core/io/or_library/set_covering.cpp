#include "core/io/or_library/set_covering.hpp"

#include "core/io/files/limits.hpp"
#include "core/io/modelling/overflow.hpp"
#include "core/io/text/number_reader.hpp"
#include "core/support/errors.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace antscope {

Problem readSetCovering(std::string_view text, Progress& progress) {
    NumberReader numbers(text);
    const auto rows = numbers.integer("the number of rows", 1, limits::constraints);
    const auto columns = numbers.integer("the number of columns", 1, limits::variables);
    std::vector<Decimal> costs;
    while (std::ssize(costs) < columns)
        costs.push_back(numbers.decimal("a column's cost"));

    Problem problem;
    std::map<std::size_t, SharedRelation> atLeastOneOf;
    while (problem.constraintCount() < rows) {
        const int row = problem.constraintCount() + 1;
        std::vector<VariableId> scope;
        for (auto count = numbers.integer("how many columns cover a row", 0, columns); count > 0; --count)
            scope.push_back(static_cast<VariableId>(numbers.integer("a column", 1, columns) - 1));
        std::ranges::sort(scope);
        if (const auto twice = std::ranges::adjacent_find(scope); twice != scope.end())
            throw ParseError(numbers.line(), fmt::format("row {} lists column {} twice", row, *twice + 1));
        SharedRelation& relation = atLeastOneOf[scope.size()];
        if (!relation)
            relation = share(Linear{std::vector<std::int64_t>(scope.size(), 1), Comparison::ge, 1});
        problem.constraints.push_back({std::move(scope), relation, fmt::format("row {}", row)});
        progress.report(numbers.fractionRead());
    }
    numbers.expectEnd("the last row that the first line announces");

    problem.addVariables(static_cast<int>(columns), "c", Domain::range(0, 1));
    Objective& objective = problem.objective.emplace();
    objective.function = LinearSum{inCommonUnits(costs, objective.decimals)};
    refuseOverflow(problem);
    return problem;
}

} // namespace antscope
