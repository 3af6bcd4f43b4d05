#include "core/model/cost_functions.hpp"

#include "core/model/evaluate.hpp"
#include "core/support/containers.hpp"

#include <algorithm>
#include <ranges>

namespace antscope {

CostTable::CostTable(int arity, const std::vector<Value>& values, const std::vector<Cost>& costs,
                     Cost defaultCost)
    : arity_(arity), defaultCost_(defaultCost), largestCost_(defaultCost) {
    const auto given = [&](int index) {
        return Tuple(values).subspan(static_cast<std::size_t>(index) * arity, arity);
    };
    std::vector<int> order = indicesBelow(sizeOf(costs));
    std::ranges::stable_sort(order, std::ranges::lexicographical_compare, given);
    for (std::size_t at = 0; at < order.size(); ++at) {
        const Tuple listed = given(order[at]);
        const bool isOverridden = at + 1 < order.size() && std::ranges::equal(listed, given(order[at + 1]));
        if (isOverridden || costs[order[at]] == defaultCost)
            continue;
        values_.insert(values_.end(), listed.begin(), listed.end());
        largestCost_ = std::max(largestCost_, costs_.emplace_back(costs[order[at]]));
    }
}

Cost CostTable::costOf(Tuple candidate) const {
    const auto indices = std::views::iota(0, size());
    const auto found = std::ranges::lower_bound(indices, candidate, std::ranges::lexicographical_compare,
                                                [this](int index) { return tuple(index); });
    return found != indices.end() && std::ranges::equal(tuple(*found), candidate) ? costs_[*found]
                                                                                  : defaultCost_;
}

Cost CostFunction::costOf(Tuple tuple) const {
    if (const auto* const soft = std::get_if<SoftConstraint>(&form))
        return holds(*soft->relation, tuple) ? 0 : soft->weight;
    return table()->costOf(tuple);
}

Cost CostFunction::costIn(Tuple assignment) const {
    thread_local std::vector<Value> tuple;
    tuple.clear();
    for (const VariableId variable : scope)
        tuple.push_back(assignment[variable]);
    return costOf(tuple);
}

Cost CostFunction::largestCost() const {
    return table() != nullptr ? table()->largestCost() : std::get<SoftConstraint>(form).weight;
}

std::vector<VariableId> CostFunction::distinctVariables() const {
    std::vector<VariableId> distinct = scope;
    sortAndDropRepeats(distinct);
    return distinct;
}

Cost TotalCost::evaluate(Tuple assignment) const {
    Cost total = constant;
    for (const CostFunction& function : functions)
        total += function.costIn(assignment);
    return total;
}

std::span<const CostFunction> costFunctionsOf(const Problem& problem) {
    if (!problem.objective || !problem.objective->totalCost)
        return {};
    return problem.objective->totalCost->functions;
}

std::vector<Charge> chargesOf(const Problem& problem, std::span<const ValueIndex> assignment) {
    const std::span<const CostFunction> functions = costFunctionsOf(problem);
    if (functions.empty() || assignment.empty())
        return {};
    const Assignment values = valuesOf(problem, assignment);
    const auto isOpen = [assignment](VariableId variable) { return assignment[variable] == unassigned; };
    std::vector<Charge> charges;
    for (int function = 0; function < sizeOf(functions); ++function)
        if (const Cost cost = functions[function].costIn(values);
            cost > 0 && std::ranges::none_of(functions[function].scope, isOpen))
            charges.push_back({function, cost});
    std::ranges::stable_sort(charges, std::greater(), &Charge::cost);
    return charges;
}

} // namespace antscope
