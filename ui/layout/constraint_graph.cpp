#include "ui/layout/constraint_graph.hpp"

#include "core/model/cost_functions.hpp"
#include "core/support/containers.hpp"

#include <algorithm>

namespace antscope {

void ConstraintGraph::add(const std::vector<VariableId>& scope, int variables) {
    if (scope.size() > 2) {
        const int hub = variables + sizeOf(hubs_);
        hubs_.push_back(sizeOf(nodesOfEach_));
        nodesOfEach_.emplace_back(hub, none);
        for (const VariableId variable : scope)
            edges_.emplace_back(variable, hub);
    } else if (scope.size() == 2) {
        nodesOfEach_.push_back(edges_.emplace_back(scope[0], scope[1]));
    } else {
        nodesOfEach_.emplace_back(scope.empty() ? none : scope[0], none);
    }
}

ConstraintGraph::ConstraintGraph(const Problem& problem) : constraints_(problem.constraintCount()) {
    for (const Constraint& constraint : problem.constraints)
        add(constraint.distinctVariables(), problem.variableCount());
    for (const CostFunction& function : costFunctionsOf(problem))
        add(function.distinctVariables(), problem.variableCount());
    sortAndDropRepeats(edges_);

    std::vector<std::vector<int>> lists(problem.variableCount() + hubs_.size());
    for (const auto& [from, to] : edges_) {
        lists[from].push_back(to);
        lists[to].push_back(from);
    }
    neighbours_ = PackedLists(lists);
}

} // namespace antscope
