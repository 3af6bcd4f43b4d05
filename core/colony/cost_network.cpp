#include "core/colony/cost_network.hpp"

#include "core/model/shapes.hpp"

#include <algorithm>

namespace antscope {

class CostNetwork::Compiler {
public:
    Compiler(CostNetwork& network, const Probe& probe)
        : network_(network), problem_(network.problem()), layout_(network.layout()), probe_(probe),
          links_(layout_.slotCount()), nogoodsOn_(layout_.slotCount()), values_(problem_.variables.size()) {
        Cost largestTotal = 0;
        for (const CostFunction& function : costFunctionsOf(problem_))
            largestTotal += function.largestCost();
        while (largestTotal >> network_.halvings_ >= conflict / 2)
            ++network_.halvings_;
    }

    /// Each is false where there are too many tuples.
    bool addCostFunctions() {
        return std::ranges::all_of(costFunctionsOf(problem_),
                                   [this](const CostFunction& each) { return add(each); });
    }

    bool addConstraints() {
        constexpr int mostConstraints = 4'000'000; // So that all their conflicts fit 64 bits.
        isHard_ = true;
        return problem_.constraintCount() <= mostConstraints &&
               std::ranges::all_of(problem_.constraints, [this](const Constraint& each) {
                   return each.scope.empty() || add({each.scope, SoftConstraint{each.relation, 1}});
               });
    }

    void finish() {
        for (std::vector<Link>& list : links_) {
            std::ranges::sort(list, {}, &Link::slot);
            for (std::size_t at = 0; at < list.size(); ++at) {
                if (at + 1 < list.size() && list[at + 1].slot == list[at].slot)
                    list[at + 1].cost += list[at].cost;
                else
                    network_.links_.add(list[at]);
            }
            network_.links_.endList();
            list = {};
        }
        network_.nogoodsOn_ = PackedLists(nogoodsOn_);
        if (softCosts_.empty())
            return;
        const auto median = softCosts_.begin() + std::ssize(softCosts_) / 2;
        std::ranges::nth_element(softCosts_, median);
        network_.typicalCost_ = static_cast<float>(*median);
    }

private:
    bool add(const CostFunction& function) {
        probe_.throwIfStopped();
        std::vector<VariableId> leaders;
        for (const VariableId variable : function.scope)
            leaders.push_back(network_.ties().leaderOf(variable));
        const bool areLeaders = leaders == function.scope;
        sortAndDropRepeats(leaders);
        const bool isPlain = areLeaders && leaders.size() == function.scope.size();
        return ((isPlain && addListed(function)) || addEvery(function, leaders)) && slotsLeft_ >= 0;
    }

    /// For a function that lists just the tuples that cost something, as a clause does. False for any other.
    bool addListed(const CostFunction& function) {
        if (const CostTable* const table = function.table()) {
            for (int index = 0; table->defaultCost() == 0 && index < table->size(); ++index)
                addValues(function.scope, table->tuple(index), table->cost(index));
            return table->defaultCost() == 0;
        }
        const auto& [relation, weight] = std::get<SoftConstraint>(function.form);
        if (const auto* const table = std::get_if<Table>(relation.get())) {
            const bool listsConflicts =
                table->semantics() == Table::Semantics::conflicts && !table->hasStars();
            for (int index = 0; listsConflicts && index < table->size(); ++index)
                addValues(function.scope, table->tuple(index), weight);
            return listsConflicts;
        }
        const auto literals = clauseOf({function.scope, relation});
        if (!literals || !std::ranges::all_of(function.scope,
                                              [this](VariableId each) { return isZeroOne(problem_, each); }))
            return false;
        std::vector<Value> falsifying;
        for (const bool isPositive : *literals)
            falsifying.push_back(isPositive ? 0 : 1);
        addValues(function.scope, falsifying, weight);
        return true;
    }

    void addValues(std::span<const VariableId> scope, Tuple tuple, Cost cost) {
        slots_.clear();
        for (std::size_t at = 0; at < scope.size(); ++at) {
            const ValueIndex value = problem_.domain(scope[at]).indexOf(tuple[at]);
            if (value == unassigned)
                return;
            slots_.push_back(layout_.slot(scope[at], value));
        }
        addSlots(cost);
    }

    /// Tries every combination of the leaders' values.
    bool addEvery(const CostFunction& function, const std::vector<VariableId>& leaders) {
        double tuples = 1;
        for (const VariableId leader : leaders)
            tuples *= layout_.size(leader);
        if (tuples > (leaders.size() <= 2 ? 1e7 : 1e5))
            return false;
        evaluationsLeft_ -= tuples;
        if (evaluationsLeft_ < 0)
            return false;
        slots_.assign(leaders.size(), 0);
        addEveryFrom(0, function, leaders);
        return true;
    }

    void addEveryFrom(std::size_t position, const CostFunction& function,
                      const std::vector<VariableId>& leaders) {
        if (position == leaders.size())
            return addSlots(function.costIn(values_));
        const VariableId leader = leaders[position];
        for (ValueIndex value = 0; value < layout_.size(leader); ++value) {
            slots_[position] = layout_.slot(leader, value);
            values_[leader] = problem_.domain(leader).valueAt(value);
            for (const VariableId follower : network_.ties().followersOf(leader))
                values_[follower] =
                    problem_.domain(follower).valueAt(network_.ties().valueOf(follower, value));
            addEveryFrom(position + 1, function, leaders);
        }
    }

    /// The tuple in `slots_`. A cost that is scaled down is rounded up, so that it stays one.
    void addSlots(Cost given) {
        slotsLeft_ -= given == 0 ? 0 : std::ssize(slots_);
        if (given == 0 || slotsLeft_ < 0)
            return;
        const Cost cost =
            isHard_ ? conflict : softCosts_.emplace_back(((given - 1) >> network_.halvings_) + 1);
        if (slots_.size() == 1) {
            network_.unaryCosts_[slots_[0]] += cost;
        } else if (slots_.size() == 2) {
            links_[slots_[0]].push_back({slots_[1], network_.variableOf(slots_[1]), cost});
            links_[slots_[1]].push_back({slots_[0], network_.variableOf(slots_[0]), cost});
        } else {
            for (const int slot : slots_) {
                nogoodsOn_[slot].push_back(network_.nogoods_.size());
                network_.nogoods_.add(slot);
            }
            network_.nogoods_.endList();
            network_.nogoodCosts_.push_back(cost);
        }
    }

    CostNetwork& network_;
    const Problem& problem_;
    const ValueLayout& layout_;
    const Probe& probe_;
    std::vector<std::vector<Link>> links_;
    std::vector<std::vector<int>> nogoodsOn_;
    std::vector<Cost> softCosts_;
    bool isHard_ = false;
    std::int64_t slotsLeft_ = 30'000'000;
    double evaluationsLeft_ = 2e8;
    Assignment values_;
    std::vector<int> slots_;
};

CostNetwork::CostNetwork(const Problem& problem, Ties ties)
    : problem_(&problem), layout_(problem), ties_(std::move(ties)), unaryCosts_(layout_.slotCount()) {
    for (VariableId variable = 0; variable < layout_.variables(); ++variable)
        variableOfBlock_.insert(variableOfBlock_.end(), layout_.paddedSize(variable) / blockSize, variable);
}

std::shared_ptr<const CostNetwork> CostNetwork::ofCostFunctions(const Problem& problem, const Probe& probe) {
    const auto network = std::make_shared<CostNetwork>(problem, Ties(problem.variableCount()));
    Compiler compiler(*network, probe);
    if (!compiler.addCostFunctions())
        return nullptr;
    compiler.finish();
    return network;
}

std::shared_ptr<const CostNetwork> CostNetwork::ofWholeProblem(const Problem& problem, const Probe& probe) {
    const auto network = std::make_shared<CostNetwork>(problem, Ties::of(problem));
    Compiler compiler(*network, probe);
    if (!compiler.addCostFunctions() || !compiler.addConstraints())
        return nullptr;
    compiler.finish();
    return network;
}

} // namespace antscope
