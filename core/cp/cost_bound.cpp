#include "core/cp/cost_bound.hpp"

#include "core/model/shapes.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

namespace antscope::cp {

/// Its state is each value's cost; each variable's size when it was last seen; and what the edges have moved.
class CostBound::Propagator final : public ViewPropagator<CostBound::Propagator, Gecode::Int::PC_INT_DOM> {
public:
    Propagator(ModelSpace& home, const CostBound& bound)
        : ViewPropagator(home, home.variables, home.demands, bound.stateSize_), bound_(&bound) {
        std::ranges::copy(bound.unaryCosts_, state.begin());
    }

    Propagator(Gecode::Space& home, Propagator& other) : ViewPropagator(home, other), bound_(other.bound_) {}

    Gecode::PropCost cost(const Gecode::Space& /*home*/,
                          const Gecode::ModEventDelta& /*events*/) const override {
        return Gecode::PropCost::cubic(Gecode::PropCost::HI, x.size());
    }

    Gecode::ExecStatus filter(ModelSpace& home) {
        listValuesLeft();
        moveCosts();
        Cost least = objectiveAs<TotalCost>(bound_->problem_)->constant;
        for (VariableId variable = 0; variable < x.size(); ++variable)
            least += cheapest(variable);
        home.optimisticLoss = std::max(home.optimisticLoss, least);
        if (least > home.largestLoss)
            return home.failBecauseOf(Blame::objective);
        bool hasPruned = false;
        for (VariableId variable = 0; variable < x.size() && home.largestLoss != noBound; ++variable) {
            const Cost dearest = cheapest(variable) + (home.largestLoss - least);
            for (const ValueIndex value : valuesLeft(variable)) {
                if (costsOf(variable)[value] <= dearest)
                    continue;
                // The cheapest value stays, so this cannot fail.
                (void)x[variable].nq(home, bound_->problem_.domain(variable).valueAt(value));
                hasPruned = true;
            }
        }
        return hasPruned ? Gecode::ES_NOFIX : Gecode::ES_FIX;
    }

private:
    /// What one propagation needs, and no node keeps.
    struct Scratch {
        std::vector<ValueIndex> valuesLeft;   ///< Each variable's start at the number of its first value.
        std::vector<std::uint8_t> hasChanged; ///< Its values or their costs.
        std::vector<Cost> gains;
        std::vector<Value> tuple;
    };
    static inline thread_local Scratch scratch;

    Cost* costsOf(VariableId variable) { return &state[bound_->layout_.valueNumber(variable)]; }
    std::int64_t& sizeSeen(VariableId variable) { return state[bound_->unaryCosts_.size() + variable]; }

    void listValuesLeft() {
        scratch.valuesLeft.resize(bound_->unaryCosts_.size());
        for (VariableId variable = 0; variable < x.size(); ++variable) {
            auto next = scratch.valuesLeft.begin() + bound_->layout_.valueNumber(variable);
            for (Gecode::Int::ViewRanges<Gecode::Int::IntView> range(x[variable]); range(); ++range) {
                std::iota(next, next + range.width(), bound_->problem_.domain(variable).indexOf(range.min()));
                next += range.width();
            }
        }
    }

    std::span<const ValueIndex> valuesLeft(VariableId variable) const {
        return std::span(scratch.valuesLeft)
            .subspan(bound_->layout_.valueNumber(variable), x[variable].size());
    }

    Cost cheapest(VariableId variable) {
        Cost least = noBound;
        for (const ValueIndex value : valuesLeft(variable))
            least = std::min(least, costsOf(variable)[value]);
        return least;
    }

    /// Where a variable has lost values, its later neighbours get what their values must now pay. Then a
    /// sweep from the last variable to the first carries the costs back.
    void moveCosts() {
        scratch.hasChanged.assign(x.size(), 0);
        for (VariableId variable = 0; variable < x.size(); ++variable) {
            if (std::exchange(sizeSeen(variable), x[variable].size()) == x[variable].size())
                continue;
            scratch.hasChanged[variable] = 1;
            for (const int edge : bound_->edgesOn_[variable])
                if (bound_->edges_[edge].first == variable)
                    projectOntoSecond(bound_->edges_[edge]);
            for (const int other :
                 x[variable].assigned() ? bound_->othersOn_[variable] : std::span<const int>())
                checkForward(bound_->others_[other]);
        }
        for (VariableId variable = x.size() - 1; variable >= 0; --variable)
            for (const int edge :
                 scratch.hasChanged[variable] != 0 ? bound_->edgesOn_[variable] : std::span<const int>())
                if (bound_->edges_[edge].second == variable)
                    gatherOnFirst(bound_->edges_[edge]);
    }

    /// An edge at this node.
    struct Remainder {
        const Cost* costs;
        std::size_t columns;
        Cost* ofRows;
        Cost* ofColumns;

        Cost at(ValueIndex row, ValueIndex column) const {
            return costs[row * columns + column] - ofRows[row] - ofColumns[column];
        }
    };

    Remainder remainderOf(const Edge& edge) {
        return {edge.costs.data(), static_cast<std::size_t>(bound_->layout_.size(edge.second)),
                &state[edge.moved], &state[edge.moved + bound_->layout_.size(edge.first)]};
    }

    void projectOntoSecond(const Edge& edge) {
        const Remainder left = remainderOf(edge);
        const std::span<const ValueIndex> rows = valuesLeft(edge.first);
        for (const ValueIndex column : valuesLeft(edge.second)) {
            Cost least = noBound;
            for (auto row = rows.begin(); row != rows.end() && least > 0; ++row)
                least = std::min(least, left.at(*row, column));
            left.ofColumns[column] += least;
            costsOf(edge.second)[column] += least;
            scratch.hasChanged[edge.second] |= least > 0 ? 1 : 0;
        }
    }

    /// Each value of the first gains the least that it costs together with a value of the second. The
    /// second's values lend the edge just enough for that.
    void gatherOnFirst(const Edge& edge) {
        const Remainder left = remainderOf(edge);
        const std::span<const ValueIndex> columns = valuesLeft(edge.second);
        Cost* const ofSecond = costsOf(edge.second);
        const Cost floor = cheapest(edge.second);
        scratch.gains.clear();
        for (const ValueIndex row : valuesLeft(edge.first)) {
            Cost least = noBound;
            for (auto column = columns.begin(); column != columns.end() && least > 0; ++column)
                least = std::min(least, left.at(row, *column) + ofSecond[*column] - floor);
            scratch.gains.push_back(least);
        }
        if (std::ranges::max(scratch.gains) == 0)
            return;
        for (const ValueIndex column : columns) {
            Cost loan = 0;
            for (auto gain = scratch.gains.begin(); const ValueIndex row : valuesLeft(edge.first))
                loan = std::max(loan, *gain++ - left.at(row, column));
            left.ofColumns[column] -= loan;
            ofSecond[column] -= loan;
        }
        for (auto gain = scratch.gains.begin(); const ValueIndex row : valuesLeft(edge.first)) {
            left.ofRows[row] += *gain;
            costsOf(edge.first)[row] += *gain++;
        }
        scratch.hasChanged[edge.first] = 1;
    }

    /// Only at the moment when all its variables but one have been seen with a single value.
    void checkForward(const Function& function) {
        const auto isOpen = [this](VariableId variable) { return sizeSeen(variable) != 1; };
        if (std::ranges::count_if(function.variables, isOpen) != 1)
            return;
        const VariableId last = *std::ranges::find_if(function.variables, isOpen);
        scratch.tuple.resize(function.given->scope.size());
        for (const ValueIndex index : valuesLeft(last)) {
            const Value value = bound_->problem_.domain(last).valueAt(index);
            std::ranges::transform(function.given->scope, scratch.tuple.begin(),
                                   [&](VariableId each) { return each == last ? value : x[each].val(); });
            costsOf(last)[index] += function.given->costOf(scratch.tuple);
        }
        scratch.hasChanged[last] = 1;
    }

    const CostBound* bound_;
};

CostBound::CostBound(const Problem& problem, const ValueLayout& layout, const Probe& probe)
    : problem_(problem), layout_(layout), unaryCosts_(layout.valueCount()),
      stateSize_(layout.valueCount() + layout.variables()) {
    // Costs go to and fro along the edges, and need room for that within 64 bits.
    constexpr Cost largestToMove = Cost{1} << 55U;
    Cost largestTotal = 0;
    for (const CostFunction& function : costFunctionsOf(problem))
        largestTotal += function.largestCost();
    std::int64_t pairsLeft = largestTotal <= largestToMove ? 1'000'000 : 0;

    std::map<std::vector<VariableId>, int> edgeOfPair;
    std::vector<std::vector<int>> edgesOn(problem.variables.size());
    std::vector<std::vector<int>> othersOn(problem.variables.size());
    Assignment values(problem.variables.size());
    for (const CostFunction& function : costFunctionsOf(problem)) {
        probe.throwIfStopped();
        const std::vector<VariableId> variables = function.distinctVariables();
        const VariableId first = variables.front();
        const std::int64_t pairs = std::int64_t{layout.size(first)} * layout.size(variables.back());
        if (variables.size() == 1) {
            for (ValueIndex value = 0; value < layout.size(first); ++value) {
                values[first] = problem.domain(first).valueAt(value);
                unaryCosts_[layout.valueNumber(first, value)] += function.costIn(values);
            }
        } else if (variables.size() == 2 && pairs <= pairsLeft) {
            pairsLeft -= pairs;
            const auto [known, isNew] = edgeOfPair.try_emplace(variables, sizeOf(edges_));
            if (isNew) {
                edges_.push_back({first, variables[1], std::vector<Cost>(pairs), stateSize_});
                stateSize_ += layout.size(first) + layout.size(variables[1]);
                edgesOn[first].push_back(known->second);
                edgesOn[variables[1]].push_back(known->second);
                work_ += pairs;
            }
            addTo(edges_[known->second], function, values);
        } else {
            for (const VariableId variable : variables)
                othersOn[variable].push_back(sizeOf(others_));
            others_.push_back({&function, variables});
            work_ += 8 * layout.size(first);
        }
    }
    edgesOn_ = PackedLists(edgesOn);
    othersOn_ = PackedLists(othersOn);
}

void CostBound::addTo(Edge& edge, const CostFunction& function, Assignment& values) const {
    auto cost = edge.costs.begin();
    const std::vector<Value> columns = problem_.domain(edge.second).values();
    for (const Value row : problem_.domain(edge.first).values()) {
        values[edge.first] = row;
        for (const Value column : columns) {
            values[edge.second] = column;
            *cost++ += function.costIn(values);
        }
    }
}

void CostBound::post(ModelSpace& home) const {
    if (!home.failed())
        (void)new (home) Propagator(home, *this);
}

} // namespace antscope::cp
