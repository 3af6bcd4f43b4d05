#include "core/structure/cliques.hpp"

#include <algorithm>

namespace antscope {

std::vector<std::vector<int>> coverByCliques(Adjacency graph) {
    std::vector<std::vector<int>> cliques;
    for (auto& [first, others] : graph) {
        while (!others.empty()) {
            std::vector<int>& clique = cliques.emplace_back(1, first);
            for (const int other : others)
                if (std::ranges::all_of(clique, [&](int member) { return graph.at(member).contains(other); }))
                    clique.push_back(other);
            for (const int member : clique)
                for (const int other : clique)
                    graph.at(member).erase(other);
        }
    }
    return cliques;
}

} // namespace antscope
