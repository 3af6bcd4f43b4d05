#include "core/cp/conflict_graph.hpp"

namespace antscope::cp {

class ConflictGraph::Propagator final : public ViewPropagator<Propagator, Gecode::Int::PC_INT_VAL> {
public:
    Propagator(ModelSpace& home, const ConflictGraph& graph)
        : ViewPropagator(home, home.variables, Gecode::IntVar(home, 0, 0), home.variables.size()),
          graph_(&graph) {}
    Propagator(Gecode::Space& home, Propagator& other) : ViewPropagator(home, other), graph_(other.graph_) {}

    /// The state tells which variables' neighbours are already 0.
    Gecode::ExecStatus filter(ModelSpace& home) {
        for (VariableId variable = 0; variable < x.size(); ++variable) {
            if (state[variable] != 0 || x[variable].min() != 1)
                continue;
            state[variable] = 1;
            for (const Edge& edge : graph_->edges_[variable])
                if (Gecode::me_failed(x[edge.to].lq(home, 0)))
                    return home.failBecauseOf(edge.origin);
        }
        return Gecode::ES_FIX;
    }

private:
    const ConflictGraph* graph_;
};

void ConflictGraph::add(VariableId first, VariableId second, ConstraintId origin) {
    edges_[first].push_back({second, origin});
    edges_[second].push_back({first, origin});
}

void ConflictGraph::post(ModelSpace& home) {
    bool any = false;
    for (auto& list : edges_) {
        std::ranges::stable_sort(list, {}, &Edge::to);
        list.erase(std::ranges::unique(list, {}, &Edge::to).begin(), list.end());
        any = any || !list.empty();
    }
    if (any && !home.failed())
        (void)new (home) Propagator(home, *this);
}

std::vector<std::vector<VariableId>>
ConflictGraph::cliquePartition(const std::vector<VariableId>& variables) const {
    auto inOrder = firstFitCliques(variables);
    auto grown = grownCliques(variables);
    return inOrder.size() < grown.size() ? inOrder : grown;
}

std::vector<std::vector<VariableId>>
ConflictGraph::firstFitCliques(const std::vector<VariableId>& variables) const {
    std::vector<std::vector<VariableId>> cliques;
    std::vector<int> cliqueOf(edges_.size(), -1);
    std::vector<int> links;
    for (const VariableId variable : variables) {
        links.assign(cliques.size(), 0);
        int chosen = sizeOf(cliques);
        for (const Edge& edge : edges_[variable])
            if (const int clique = cliqueOf[edge.to];
                clique >= 0 && ++links[clique] == sizeOf(cliques[clique]))
                chosen = std::min(chosen, clique);
        (chosen == sizeOf(cliques) ? cliques.emplace_back() : cliques[chosen]).push_back(variable);
        cliqueOf[variable] = chosen;
    }
    return cliques;
}

std::vector<std::vector<VariableId>>
ConflictGraph::grownCliques(const std::vector<VariableId>& variables) const {
    std::vector<bool> free(edges_.size());
    for (const VariableId variable : variables)
        free[variable] = true;
    // Seeds of low degree have the fewest cliques to belong to, so they go first.
    std::vector<VariableId> seeds = variables;
    std::ranges::stable_sort(seeds, {}, [this](VariableId variable) { return edges_[variable].size(); });

    std::vector<std::vector<VariableId>> cliques;
    std::vector<int> linksToClique(edges_.size());
    for (const VariableId seed : seeds) {
        if (!free[seed])
            continue;
        std::vector<VariableId>& clique = cliques.emplace_back();
        const auto isCandidate = [&](const Edge& edge) {
            return free[edge.to] && linksToClique[edge.to] == sizeOf(clique);
        };
        // The next member is the candidate that keeps most of the others.
        for (std::optional<VariableId> next = seed; next;) {
            free[clique.emplace_back(*next)] = false;
            for (const Edge& edge : edges_[*std::exchange(next, std::nullopt)])
                ++linksToClique[edge.to];
            std::ptrdiff_t most = -1;
            for (const Edge& edge : edges_[seed]) {
                if (const auto kept =
                        isCandidate(edge) ? std::ranges::count_if(edges_[edge.to], isCandidate) : -1;
                    kept > most) {
                    most = kept;
                    next = edge.to;
                }
            }
        }
        for (const VariableId member : clique)
            for (const Edge& edge : edges_[member])
                linksToClique[edge.to] = 0;
    }
    return cliques;
}

} // namespace antscope::cp
