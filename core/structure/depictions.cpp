#include "core/structure/depictions.hpp"

#include "core/model/cost_functions.hpp"
#include "core/structure/graphs.hpp"
#include "core/support/containers.hpp"

namespace antscope {
namespace {

using enum PictureKind;

/// The one picture that is made for a whole class of problems, if there is one.
std::optional<PictureKind> pictureOfClass(const Problem& problem, const Structure& structure) {
    constexpr int mostResources = 200;
    constexpr int mostPlaces = 300;
    if (problem.tour)
        return tour;
    if (problem.carSequence)
        return cars;
    if (structure.isPartitioning || structure.isCovering)
        return cover;
    if (structure.independentSet && problem.objective)
        return vertices;
    if (structure.isKnapsack && problem.constraintCount() <= mostResources)
        return knapsack;
    if (structure.quadraticAssignment && structure.quadraticAssignment->sum->size <= mostPlaces)
        return flows;
    if (structure.isQueens())
        return chessboard;
    if (structure.sudoku)
        return sudoku;
    if (isSmallMap(problem))
        return map;
    if (structure.timetable)
        return timetable;
    return structure.isFrequencyAssignment ? std::optional(frequencies) : std::nullopt;
}

/// Nothing for an array that is not worth a picture.
std::optional<PictureKind> pictureOfArray(const Problem& problem, const Declaration& array) {
    const auto isOpen = [&problem](VariableId cell) {
        return cell != Declaration::hole && problem.domainOfAny(cell).size() > 1;
    };
    if (array.hasParts() || array.entry == Declaration::Entry::optional ||
        std::ranges::count_if(array.cells, isOpen) < 3)
        return std::nullopt;
    if (array.indexRanges.size() + (array.entry == Declaration::Entry::set ? 1 : 0) >= 2)
        return grid;
    const auto hasFewValues = [&](VariableId cell) {
        return !isOpen(cell) || problem.domainOfAny(cell).size() <= 2;
    };
    return array.valueLabels || std::ranges::all_of(array.cells, hasFewValues) ? cells : bars;
}

void addArrays(const Problem& problem, std::vector<Depiction>& all) {
    constexpr int mostOfEachShape = 4;
    for (const bool flat : {false, true})
        for (int added = 0; const Declaration& array : problem.declarations)
            if (const auto kind = pictureOfArray(problem, array);
                kind && (kind != grid) == flat && ++added <= mostOfEachShape)
                all.push_back({*kind, &array});
}

bool isSparseAndBinary(const Problem& problem) {
    constexpr int mostConstraintsEach = 6;
    return problem.constraintCount() > 0 &&
           problem.constraintCount() <= std::int64_t{mostConstraintsEach} * problem.variableCount() &&
           std::ranges::all_of(problem.constraints,
                               [](const Constraint& each) { return each.scope.size() <= 2; });
}

} // namespace

std::string_view nameOf(PictureKind kind) {
    return std::array{"tour",        "gantt", "rectangles", "bins",    "cover", "vertices",
                      "knapsack",    "flows", "chessboard", "sudoku",  "map",   "timetable",
                      "frequencies", "cars",  "network",    "scatter", "line",  "grid",
                      "bars",        "graph", "cells",      "table",   "output"}
        .at(static_cast<std::size_t>(kind));
}

Depictions::Depictions(const Problem& problem) : structure(problem) {
    if (problem.hasEmptyDomain()) {
        all.push_back({table});
        return;
    }
    if (problem.presentation)
        for (const Sketch& sketch : problem.presentation->sketches)
            all.push_back(
                {.kind = std::array{gantt, bars, scatter, network}.at(static_cast<std::size_t>(sketch.kind)),
                 .sketch = &sketch});
    if (const auto kind = pictureOfClass(problem, structure)) {
        all.push_back({*kind});
    } else {
        rectangles = findRectangles(problem);
        schedule = findSchedule(problem, rectangles);
        bins = findBins(problem);
        route = findRoute(problem);
        if (route && schedule && std::ranges::all_of(schedule->resources, &Schedule::Resource::isFromPairs))
            schedule.reset(); // Such pairs only rule out subtours.
        lineup = route ? std::nullopt : findLineup(problem);
    }
    for (const auto& [kind, isFound] : {std::pair(tour, route.has_value()),
                                        {PictureKind::rectangles, !rectangles.empty()},
                                        {gantt, schedule.has_value()},
                                        {PictureKind::bins, !bins.empty()}})
        if (isFound)
            all.push_back({kind});
    if (coloursAGraph(problem) || !costFunctionsOf(problem).empty())
        all.push_back({graph});
    const auto before = std::ssize(all);
    addArrays(problem, all);
    if (lineup) // After the grids, and before the other lists.
        all.insert(std::find_if(all.begin() + before, all.end(),
                                [](const Depiction& each) { return each.kind != grid; }),
                   {line, lineup->array});
    if (all.empty() && isSparseAndBinary(problem))
        all.push_back({graph});
    if (problem.variableCount() > 2 && !problem.tour && std::ranges::none_of(all, &Depiction::array))
        all.push_back({cells});
    all.push_back({table});
    if (problem.presentation && problem.presentation->withOutputItem)
        all.push_back({output});
}

std::vector<std::string> Depictions::names() const {
    std::vector<std::string> found;
    for (const Depiction& each : all)
        if (std::ranges::count(found, nameOf(each.kind)) == 0)
            found.emplace_back(nameOf(each.kind));
    return found;
}

} // namespace antscope
