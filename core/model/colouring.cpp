#include "core/model/colouring.hpp"

#include "core/support/containers.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <boost/icl/interval_set.hpp>
#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

namespace antscope {
namespace {

using ColourSet = boost::icl::interval_set<std::int64_t>;

std::int64_t lowestColourOutside(const ColourSet& ruledOut) {
    if (ruledOut.empty() || boost::icl::first(*ruledOut.begin()) > 1)
        return 1;
    return boost::icl::last(*ruledOut.begin()) + 1;
}

int chooseColourCount(const Graph& graph, std::vector<std::string>& notes) {
    const int greedy = greedyColourCount(graph);
    int needed = std::max(1, greedyCliqueSize(graph));
    std::string reason = fmt::format("a clique of {} was found", needed);
    for (const Graph::Edge& edge : graph.edges) {
        if (edge.gap + 1 > needed && edge.gap > 1) {
            needed = edge.gap + 1;
            reason = fmt::format("two colours must be {} apart", edge.gap);
        }
    }
    const int colours = std::max(greedy - 1, needed);
    notes.push_back(colours < greedy ? fmt::format("Using {}, one fewer than a greedy colouring needs.",
                                                   counted(colours, "colour"))
                                     : fmt::format("Using {}: a greedy colouring needs no more, and {}.",
                                                   counted(colours, "colour"), reason));
    return colours;
}

} // namespace

int greedyColourCount(const Graph& graph) {
    const auto edges = graph.edgesByVertex();
    std::vector<ColourSet> ruledOut(graph.vertices);
    std::vector<std::int64_t> saturation(graph.vertices);
    const auto priority = [&](int vertex) {
        return std::tuple(-saturation[vertex], -sizeOf(edges[vertex]), vertex);
    };
    std::set<decltype(priority(0))> waiting;
    for (int vertex = 0; vertex < graph.vertices; ++vertex)
        waiting.insert(priority(vertex));

    std::int64_t highest = 0;
    while (!waiting.empty()) {
        const int vertex = std::get<2>(waiting.extract(waiting.begin()).value());
        const std::int64_t colour = lowestColourOutside(ruledOut[vertex]);
        highest = std::max(highest, colour);
        for (const Graph::Edge& edge : edges[vertex]) {
            if (edge.gap < 1 || waiting.erase(priority(edge.to)) == 0)
                continue;
            ruledOut[edge.to] += ColourSet::interval_type::closed(
                std::max<std::int64_t>(1, colour - edge.gap + 1), colour + edge.gap - 1);
            saturation[edge.to] = static_cast<std::int64_t>(ruledOut[edge.to].size());
            waiting.insert(priority(edge.to));
        }
    }
    if (highest > largestValue)
        throw ParseError("a greedy colouring needs more than " + counted(largestValue, "colour"));
    return static_cast<int>(highest);
}

int greedyCliqueSize(const Graph& graph) {
    constexpr int startsTried = 200;
    const auto edges = graph.edgesByVertex();
    std::vector<int> byDegree = indicesBelow(graph.vertices);
    std::ranges::stable_sort(byDegree, std::greater(), [&](int vertex) { return edges[vertex].size(); });

    int largest = 0;
    std::vector<int> linksToClique(graph.vertices);
    for (int start = 0; start < std::min(startsTried, graph.vertices); ++start) {
        std::ranges::fill(linksToClique, 0);
        int size = 0;
        const auto join = [&](int vertex) {
            ++size;
            for (const Graph::Edge& edge : edges[vertex])
                linksToClique[edge.to] += edge.gap > 0 ? 1 : 0;
        };
        join(byDegree[start]);
        for (const int vertex : byDegree)
            if (linksToClique[vertex] == size)
                join(vertex);
        largest = std::max(largest, size);
    }
    return largest;
}

Problem colouringProblem(const Graph& graph, std::optional<int> colours) {
    Problem problem;
    problem.kind = "colouring";
    problem.colours = colours ? *colours : chooseColourCount(graph, problem.notes);
    problem.addVariables(graph.vertices, "v", Domain::range(1, *problem.colours));
    std::map<int, SharedRelation> relations;
    problem.constraints.reserve(graph.edges.size());
    for (const Graph::Edge& edge : graph.edges) {
        SharedRelation& relation = relations[edge.gap];
        if (!relation)
            relation = share(edge.gap == 1 ? Difference::notEqual()
                                           : Difference::distance(Comparison::ge, edge.gap));
        problem.constraints.push_back({{edge.from, edge.to}, relation});
    }
    return problem;
}

} // namespace antscope
