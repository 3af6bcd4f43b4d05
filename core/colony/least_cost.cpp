#include "core/colony/least_cost.hpp"

#include "core/colony/explanations.hpp"

#include <algorithm>

namespace antscope {
namespace {

/// Nothing where a few draws have met only variables that pay nothing.
std::optional<VariableId> drawVariableToRepair(const ConflictTable& table, const ValueCosts& costs,
                                               Random& random) {
    constexpr int mostDraws = 20;
    if (!table.conflicted().empty() && random.chance(0.5))
        return random.pick(table.conflicted());
    for (int draw = 0; draw < mostDraws; ++draw)
        if (const VariableId variable = random.below(sizeOf(table.assignment())); costs.ownCost(variable) > 0)
            return variable;
    return std::nullopt;
}

} // namespace

std::int64_t repairByLeastCost(const ConflictModel& model, ConflictTable& table, ValueCosts& costs,
                               RepairBudget budget, AntContext& ant) {
    const auto state = [&] { return std::pair(table.conflicts(), costs.total()); };
    std::int64_t checks = 0;
    for (std::int64_t idle = 0; idle < budget.steps && (!table.conflicted().empty() || costs.total() > 0);
         ++idle) {
        const auto variable = drawVariableToRepair(table, costs, ant.random);
        if (!variable)
            continue;
        ant.probe.throwIfStopped();
        const int values = model.layout().size(*variable);
        const auto conflicts = table.conflictsOf(*variable).first(values);
        const auto rank = [&](ValueIndex value) {
            return std::pair(conflicts[value], costs.costsOf(*variable)[value]);
        };
        LeastAtRandom<std::pair<int, Cost>, ValueIndex> least{rank(0), 0};
        for (ValueIndex value = 0; value < values; ++value)
            least.offer(rank(value), value, ant.random);
        checks += model.checksOfAllValues(*variable) + values;
        if (least.item == table.assignment()[*variable])
            continue;
        const auto before = state();
        const ValueIndex taken = ant.watcher.confirm(least.item, values);
        if (taken != table.assignment()[*variable]) {
            table.move(*variable, taken);
            costs.move(*variable, taken);
        }
        if (state() < before)
            idle = std::max<std::int64_t>(-1, idle - budget.creditPerGain);
        ant.watcher.tell([&] {
            Decision decision =
                explainFewestConflicts(steps::repair, {*variable, taken}, least.item, conflicts,
                                       [&](ValueIndex value) { return rank(value) == least.rank; });
            showCosts(decision, costs.costsOf(*variable));
            decision.reason =
                "It was drawn at random among the variables that are in conflict, or pay something.";
            decision.terms =
                "Of the values with fewest conflicts, it takes the cheapest. Trails play no part.";
            return std::move(decision).with(table.assignment());
        });
    }
    return checks;
}

void showCosts(Decision& decision, std::span<const Cost> costs) {
    decision.measure = "Cost";
    for (Candidate& candidate : decision.candidates)
        candidate.heuristic = static_cast<float>(costs[candidate.value]);
}

} // namespace antscope
