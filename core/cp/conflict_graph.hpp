#pragma once

#include "core/cp/model_space.hpp"
#include "core/support/containers.hpp"

namespace antscope::cp {

/// All the constraints that say "not both of these two", under one propagator.
class ConflictGraph {
public:
    explicit ConflictGraph(int variables) : edges_(variables) {}

    void add(VariableId first, VariableId second, ConstraintId origin);
    /// Call it once, after the last add(). The graph must outlive the space and its clones.
    void post(ModelSpace& home);

    /// Splits `variables` greedily into groups of which at most one member can be 1. After post().
    std::vector<std::vector<VariableId>> cliquePartition(const std::vector<VariableId>& variables) const;

private:
    /// Each variable joins the first clique it fits: good where a model lists its groups one after another.
    std::vector<std::vector<VariableId>> firstFitCliques(const std::vector<VariableId>& variables) const;
    /// Each clique is grown as far as it goes before the next starts.
    std::vector<std::vector<VariableId>> grownCliques(const std::vector<VariableId>& variables) const;

    class Propagator;
    struct Edge {
        VariableId to;
        ConstraintId origin;
    };

    std::vector<std::vector<Edge>> edges_;
};

} // namespace antscope::cp
