#include "core/solvers/ant_decision/binary_network.hpp"

#include "core/model/shapes.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <set>

namespace antscope::ant_decision {
namespace {

using Offsets = std::vector<std::pair<std::int64_t, std::int64_t>>;

/// The ranges of x - y for which the relation fails.
Offsets forbiddenDifferences(const Difference& relation) {
    constexpr std::int64_t far = std::int64_t{4} * largestValue;
    const std::int64_t bound = relation.bound;
    // Whether it holds can change only next to the bound and its mirror image.
    const std::set<std::int64_t> starts{-far, -bound, -bound + 1, bound, bound + 1, far};
    Offsets ranges;
    for (auto start = starts.begin(); std::next(start) != starts.end(); ++start) {
        if (compare(relation.absolute ? std::abs(*start) : *start, relation.comparison, bound))
            continue;
        if (ranges.empty() || ranges.back().second + 1 != *start)
            ranges.emplace_back(*start, 0);
        ranges.back().second = *std::next(start) - 1;
    }
    return ranges;
}

template <class Item, class Key>
PackedLists<Item> sortedLists(std::vector<std::vector<Item>>& lists, Key key) {
    for (auto& list : lists)
        std::ranges::stable_sort(list, {}, key);
    return PackedLists<Item>(lists);
}

} // namespace

struct BinaryNetwork::Draft {
    Draft(int variables, const Probe& watcher)
        : probe(watcher), neighbours(variables), unequalSlots(variables), bands(variables),
          tables(variables) {}

    const Probe& probe;
    std::vector<std::vector<VariableId>> neighbours;
    std::vector<std::vector<int>> unequalSlots;
    std::vector<std::vector<Band>> bands;
    std::vector<std::vector<Tabulated>> tables;
};

std::optional<std::string> BinaryNetwork::obstacle(const Problem& problem) {
    if (problem.objective && objectiveAs<TotalCost>(problem) == nullptr)
        return "it only counts and weighs conflicts, and this problem has another objective";
    for (const CostFunction& function : costFunctionsOf(problem))
        if (function.scope.size() > 2 && function.distinctVariables().size() > 2)
            return fmt::format("it needs binary cost functions, and one here is on {} variables",
                               function.distinctVariables().size());
    for (const Constraint& constraint : problem.constraints)
        if (constraint.scope.size() > 2 && constraint.distinctVariables().size() > 2)
            return fmt::format("it needs binary constraints, and one here is on {} variables",
                               constraint.distinctVariables().size());
    constexpr std::int64_t mostCells = 50'000'000;
    if (const std::int64_t values = problem.allValues().size(); values * problem.variableCount() > mostCells)
        return fmt::format("{} times {} is more than its limit of {}",
                           counted(problem.variableCount(), "variable"), counted(values, "different value"),
                           withCommas(mostCells));
    return ValueLayout::obstacle(problem);
}

BinaryNetwork::BinaryNetwork(const Problem& problem, const Probe& probe)
    : CompiledProblem(problem), allValues_(problem.allValues()) {
    numberValues(problem);
    Draft draft(layout_.variables(), probe);
    for (ConstraintId id = 0; id < problem.constraintCount(); ++id) {
        if (id % 1024 == 0)
            probe.throwIfStopped();
        add(problem, problem.constraints[id], draft);
    }
    if (problem.objective) {
        weights_ = CostNetwork::ofCostFunctions(problem, probe);
        if (!weights_)
            throw UserError("the cost functions have too many pairs of values to tabulate");
    }
    for (const CostFunction& function : costFunctionsOf(problem)) {
        if (const auto variables = function.distinctVariables(); variables.size() == 2) {
            draft.neighbours[variables[0]].push_back(variables[1]);
            draft.neighbours[variables[1]].push_back(variables[0]);
        }
    }
    for (auto& list : draft.neighbours)
        sortAndDropRepeats(list);
    neighbours_ = PackedLists(draft.neighbours);
    unequalSlots_ = sortedLists(draft.unequalSlots, std::identity());
    bands_ = sortedLists(draft.bands, &Band::neighbour);
    tables_ = sortedLists(draft.tables, &Tabulated::neighbour);
}

void BinaryNetwork::numberValues(const Problem& problem) {
    constexpr std::int64_t widestTable = 1'000'000;
    sharedValueList_ = allValues_.values();
    if (!allValues_.empty() && std::int64_t{allValues_.max()} - allValues_.min() < widestTable) {
        std::vector<int> table;
        for (Value value = allValues_.min(); value <= allValues_.max() + 1; ++value)
            table.push_back(sharedBelow(value));
        sharedBelowTable_ = std::move(table);
    }
    sharedNumbers_.resize(layout_.slotCount());
    for (VariableId variable = 0; variable < layout_.variables(); ++variable) {
        const Domain& domain = problem.domain(variable);
        for (ValueIndex value = 0; value < domain.size(); ++value)
            sharedNumbers_[layout_.slot(variable, value)] = allValues_.indexOf(domain.valueAt(value));
        const auto [entry, isNew] = valuesBelowByDomain_.try_emplace(&domain, 1, 0);
        if (isNew)
            for (const Value value : sharedValueList_)
                entry->second.push_back(entry->second.back() + (domain.contains(value) ? 1 : 0));
        valuesBelow_.push_back(entry->second.data());
    }
}

void BinaryNetwork::add(const Problem& problem, const Constraint& constraint, Draft& draft) {
    const std::vector<VariableId> variables = enter(constraint);
    if (variables.size() < 2)
        return;

    draft.neighbours[variables[0]].push_back(variables[1]);
    draft.neighbours[variables[1]].push_back(variables[0]);
    if (const auto* difference = constraint.as<Difference>()) {
        const VariableId x = constraint.scope[0];
        const VariableId y = constraint.scope[1];
        for (const auto& [low, high] : forbiddenDifferences(*difference)) {
            if (low == 0 && high == 0 && problem.domain(x) == problem.domain(y)) {
                draft.unequalSlots[x].push_back(layout_.slot(y));
                draft.unequalSlots[y].push_back(layout_.slot(x));
            } else {
                draft.bands[x].push_back({y, -high, -low});
                draft.bands[y].push_back({x, low, high});
            }
        }
        return;
    }
    const BinaryConflicts* table =
        tabulator_.tabulate(problem, constraint, variables[0], variables[1], draft.probe);
    if (table == nullptr)
        throw UserError("the constraints that are not differences have too many pairs of values to tabulate");
    draft.tables[variables[0]].push_back({variables[1], &table->fromFirst});
    draft.tables[variables[1]].push_back({variables[0], &table->fromSecond});
}

int BinaryNetwork::sharedBelow(std::int64_t value) const {
    if (sharedBelowTable_.empty())
        return static_cast<int>(std::ranges::lower_bound(sharedValueList_, value) - sharedValueList_.begin());
    return sharedBelowTable_[std::clamp<std::int64_t>(value - sharedValueList_.front(), 0,
                                                      std::ssize(sharedBelowTable_) - 1)];
}

template <class Visit>
void BinaryNetwork::visitBand(const Band& band, Value own, const Visit& visit) const {
    const int first = layout_.slot(band.neighbour, valuesBelow_[band.neighbour][sharedBelow(own + band.low)]);
    const int end =
        layout_.slot(band.neighbour, valuesBelow_[band.neighbour][sharedBelow(own + band.high + 1)]);
    for (int slot = first; slot < end; ++slot)
        visit(slot);
}

template <class Visit>
void BinaryNetwork::visitTable(const Tabulated& table, ValueIndex own, const Visit& visit) const {
    int first = layout_.slot(table.neighbour);
    for (const BlockMask mask : table.rows->row(own)) {
        for (unsigned rest = mask; rest != 0; rest &= rest - 1)
            visit(first + std::countr_zero(rest));
        first += blockSize;
    }
}

void BinaryNetwork::addConflicts(VariableId variable, ValueIndex value, int amount,
                                 std::span<int> slots) const {
    const auto add = [slots, amount](int slot) { slots[slot] += amount; };
    for (const int first : unequalSlots_[variable])
        add(first + value);
    const Value own = sharedValueList_[sharedNumber(variable, value)];
    for (const Band& band : bands_[variable])
        visitBand(band, own, add);
    for (const Tabulated& table : tables_[variable])
        visitTable(table, value, add);
}

int BinaryNetwork::sumConflicts(VariableId variable, ValueIndex value, VariableId other,
                                std::span<const int> slots) const {
    int sum = 0;
    const auto add = [&](int slot) { sum += slots[slot]; };
    for (const int first : std::ranges::equal_range(unequalSlots_[variable], layout_.slot(other)))
        add(first + value);
    for (const Band& band : std::ranges::equal_range(bands_[variable], other, {}, &Band::neighbour))
        visitBand(band, sharedValueList_[sharedNumber(variable, value)], add);
    for (const Tabulated& table :
         std::ranges::equal_range(tables_[variable], other, {}, &Tabulated::neighbour))
        visitTable(table, value, add);
    return sum;
}

} // namespace antscope::ant_decision
