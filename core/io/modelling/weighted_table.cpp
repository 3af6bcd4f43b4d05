#include "core/io/modelling/weighted_table.hpp"

#include "core/io/modelling/overflow.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

namespace antscope {

WeightedTable::WeightedTable(const CostTable& given, Cost top) : arity(given.arity()) {
    const bool forbidsTheRest = given.defaultCost() >= top;
    std::vector<Value> exceptions; // The tuples on the other side of `top` than the rest.
    std::vector<Value> allowed;
    std::vector<Cost> costs;
    for (int index = 0; index < given.size(); ++index) {
        const Tuple tuple = given.tuple(index);
        const bool isForbidden = given.cost(index) >= top;
        if (isForbidden != forbidsTheRest)
            exceptions.insert(exceptions.end(), tuple.begin(), tuple.end());
        if (!isForbidden) {
            allowed.insert(allowed.end(), tuple.begin(), tuple.end());
            costs.push_back(given.cost(index));
        }
    }
    if (forbidsTheRest || !exceptions.empty())
        hard = share(Table(arity, exceptions,
                           forbidsTheRest ? Table::Semantics::supports : Table::Semantics::conflicts));
    if (CostTable table(arity, allowed, costs, forbidsTheRest ? 0 : given.defaultCost());
        table.largestCost() > 0)
        soft = std::make_shared<const CostTable>(std::move(table));
}

void setTotalCost(Problem& problem, TotalCost total, std::optional<Cost> top) {
    const auto shared = std::make_shared<const TotalCost>(std::move(total));
    problem.objective = Objective{.totalCost = shared};
    refuseOverflow(problem);
    Cost largest = shared->constant;
    for (const CostFunction& function : shared->functions)
        largest += function.largestCost();
    if (top && largest >= *top)
        problem.notes.push_back(fmt::format(
            "A single cost of {0} or more is forbidden. A total of {0} or more is reported like any other, "
            "though the file does not count it as a solution.",
            withCommas(*top)));
}

} // namespace antscope
