#include "core/model/independent_set.hpp"

namespace antscope {

Problem independentSetProblem(const Graph& graph) {
    Problem problem;
    problem.addVariables(graph.vertices, "v", Domain::range(0, 1));
    problem.objective = {Objective::Sense::maximise, LinearSum{std::vector<std::int64_t>(graph.vertices, 1)}};
    const SharedRelation notBoth = share(Linear{{1, 1}, Comparison::le, 1});
    problem.constraints.reserve(graph.edges.size());
    for (const Graph::Edge& edge : graph.edges)
        problem.constraints.push_back({{edge.from, edge.to}, notBoth});
    return problem;
}

Graph complementOf(const Graph& graph) {
    Graph complement{graph.vertices, {}};
    auto edge = graph.edges.begin();
    for (int from = 0; from < graph.vertices; ++from) {
        for (int to = from + 1; to < graph.vertices; ++to) {
            if (edge != graph.edges.end() && edge->from == from && edge->to == to)
                ++edge;
            else
                complement.edges.push_back({from, to});
        }
    }
    return complement;
}

} // namespace antscope
