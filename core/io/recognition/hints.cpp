#include "core/io/recognition/hints.hpp"

#include "core/io/text/number_reader.hpp"

namespace antscope {

std::string_view kindByName(const Source& source) {
    for (const auto& [extension, kind] : {std::pair(".cnf", "cnf"),
                                          {".wcnf", "cnf"},
                                          {".wcsp", "wcsp"},
                                          {".col", "colouring"},
                                          {".mzn", "minizinc"},
                                          {".fzn", "flatzinc"},
                                          {".edges", "colouring"},
                                          {".edgelist", "colouring"},
                                          {".mis", "independent-set"},
                                          {".clq", "clique"},
                                          {".qap", "qap"},
                                          {".tsp", "tsp"},
                                          {".atsp", "tsp"}})
        if (source.hasExtension(extension))
            return kind;
    return source.options.colours ? "colouring" : "";
}

std::string_view kindByFirstLines(const Source& source) {
    NumberReader numbers(source.content);
    const int first = numbers.leftOnLine();
    numbers.skipLine();
    const int second = numbers.atNumber() ? numbers.leftOnLine() : 0;
    if (first == 0 || first > 3 || second == 0)
        return {};
    if (source.hasExtension(".qap") || (first == 1 && second != 3))
        return "qap";
    return first == 2 ? "partition" : "knapsack";
}

} // namespace antscope
