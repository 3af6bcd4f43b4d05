#pragma once

#include "core/model/problem.hpp"
#include "core/support/containers.hpp"

namespace antscope {

/// A node for each variable, followed by a hub for each constraint on three or more. A binary constraint is
/// an edge; several on one pair share it. The cost functions of a weighted problem are drawn likewise.
class ConstraintGraph {
public:
    using Edge = std::pair<int, int>;
    static constexpr int none = -1;

    explicit ConstraintGraph(const Problem& problem);

    int nodes() const { return neighbours_.size(); }
    int variables() const { return nodes() - sizeOf(hubs_); }
    bool isHub(int node) const { return node >= variables(); }
    /// A hub stands for one of these two.
    std::optional<ConstraintId> constraintOfHub(int node) const {
        const int number = hubs_[node - variables()];
        return number < constraints_ ? std::optional(number) : std::nullopt;
    }
    int functionOfHub(int node) const { return hubs_[node - variables()] - constraints_; }

    const std::vector<Edge>& edges() const { return edges_; }
    std::span<const int> neighbours(int node) const { return neighbours_[node]; }

    /// The two ends of a binary constraint. A hub or a unary constraint has one node, and `none` second; a
    /// constraint without variables has `none` twice.
    Edge nodesOf(ConstraintId constraint) const { return nodesOfEach_[constraint]; }
    Edge nodesOfFunction(int function) const { return nodesOfEach_[constraints_ + function]; }

private:
    void add(const std::vector<VariableId>& scope, int variables);

    // The cost functions are numbered after the constraints.
    int constraints_;
    std::vector<int> hubs_;
    std::vector<Edge> nodesOfEach_;
    std::vector<Edge> edges_;
    PackedLists<int> neighbours_;
};

} // namespace antscope
