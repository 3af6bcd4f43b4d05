#include "core/solvers/automatic/palette_graph.hpp"

#include <algorithm>
#include <map>

namespace antscope::automatic {

std::shared_ptr<const PaletteGraph> PaletteGraph::of(const Problem& problem, const Probe& probe) {
    constexpr double mostPairs = 2e8;
    const double largest = problem.largestDomain();
    if (largest * largest * problem.constraintCount() > mostPairs)
        return nullptr;
    const auto graph = std::make_shared<PaletteGraph>(problem);
    for (const Constraint& constraint : problem.constraints) {
        probe.throwIfStopped();
        if (!constraint.scope.empty())
            graph->add(constraint);
    }
    const auto hasAChoice = [&graph](VariableId leader) {
        return std::ranges::any_of(indicesBelow(graph->layout_.size(leader)), [&](ValueIndex value) {
            return graph->bundleOf(leader, value) != forbidden;
        });
    };
    return std::ranges::all_of(graph->leaders_, hasAChoice) ? graph : nullptr;
}

PaletteGraph::PaletteGraph(const Problem& problem)
    : problem_(&problem), layout_(problem), ties_(Ties::of(problem)), leaders_(ties_.leaders()),
      arcs_(problem.variables.size()), bundleOfSlot_(layout_.slotCount(), forbidden) {
    numberBundles();
}

void PaletteGraph::numberBundles() {
    const Domain all = problem_->allValues();
    values_ = all.size();
    std::map<std::vector<int>, int> numbers;
    for (const VariableId leader : leaders_) {
        for (ValueIndex value = 0; value < layout_.size(leader); ++value) {
            std::vector bundle{all.indexOf(problem_->domain(leader).valueAt(value))};
            for (const VariableId follower : ties_.followersOf(leader))
                bundle.push_back(
                    all.indexOf(problem_->domain(follower).valueAt(ties_.valueOf(follower, value))));
            sortAndDropRepeats(bundle);
            const auto [known, isNew] = numbers.try_emplace(bundle, bundles_.size());
            bundleOfSlot_[layout_.slot(leader, value)] = known->second;
            if (!isNew)
                continue;
            for (const int member : bundle)
                bundles_.add(member);
            bundles_.endList();
        }
    }
}

std::vector<Value> PaletteGraph::valuesByLeader(VariableId variable) const {
    std::vector<Value> values;
    for (ValueIndex value = 0; value < layout_.size(ties_.leaderOf(variable)); ++value)
        values.push_back(problem_->domain(variable).valueAt(ties_.valueOf(variable, value)));
    return values;
}

void PaletteGraph::add(const Constraint& constraint) {
    const VariableId first = ties_.leaderOf(constraint.scope.front());
    const VariableId second = ties_.leaderOf(constraint.scope.back());
    const std::vector<Value> firsts = valuesByLeader(constraint.scope.front());
    const std::vector<Value> seconds = valuesByLeader(constraint.scope.back());
    const auto allows = [&](ValueIndex one, ValueIndex other) {
        return holds(*constraint.relation,
                     Tuple(std::array{firsts[one], seconds[other]}).first(constraint.scope.size()));
    };
    if (first == second) {
        for (ValueIndex value = 0; value < sizeOf(firsts); ++value)
            if (!allows(value, value))
                bundleOfSlot_[layout_.slot(first, value)] = forbidden;
        return;
    }
    const auto known = std::ranges::find(arcs_[first], second, &Arc::neighbour);
    const int edge = known != arcs_[first].end() ? known->edge : edges();
    if (edge == edges())
        for (const auto& [from, to] : {std::pair(std::min(first, second), std::max(first, second)),
                                       std::pair(std::max(first, second), std::min(first, second))})
            arcs_[from].push_back({to, edge, &conflicts_.emplace_back(layout_.size(from), layout_.size(to))});
    BitRows& fromFirst = conflicts_[2 * edge + (first < second ? 0 : 1)];
    BitRows& fromSecond = conflicts_[2 * edge + (first < second ? 1 : 0)];
    for (ValueIndex one = 0; one < sizeOf(firsts); ++one) {
        for (ValueIndex other = 0; other < sizeOf(seconds); ++other) {
            if (allows(one, other))
                continue;
            fromFirst.set(one, other);
            fromSecond.set(other, one);
        }
    }
}

} // namespace antscope::automatic
