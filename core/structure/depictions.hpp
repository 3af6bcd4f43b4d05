#pragma once

#include "core/model/presentation.hpp"
#include "core/structure/bins.hpp"
#include "core/structure/lineups.hpp"
#include "core/structure/routes.hpp"
#include "core/structure/schedules.hpp"
#include "core/structure/structure.hpp"

namespace antscope {

enum class PictureKind {
    tour,
    gantt,
    rectangles,
    bins,
    cover,
    vertices,
    knapsack,
    flows,
    chessboard,
    sudoku,
    map,
    timetable,
    frequencies,
    cars,
    network,
    scatter,
    line,
    grid,
    bars,
    graph,
    cells,
    table,
    output
};

/// As `info --json` and workspaces spell it.
std::string_view nameOf(PictureKind kind);

/// One way to show the solutions of a problem.
struct Depiction {
    PictureKind kind = PictureKind::table;
    const Declaration* array = nullptr; ///< The one that it shows.
    const Sketch* sketch = nullptr;     ///< Where the model asks for it.
};

/// All the ways to show a problem's solutions, with the structures that they draw.
struct Depictions {
    /// The problem must outlive it.
    explicit Depictions(const Problem& problem);

    Structure structure;
    std::vector<Rectangle> rectangles;
    std::optional<Schedule> schedule;
    std::vector<Bin> bins;
    std::optional<Route> route;
    std::optional<Lineup> lineup;

    /// The most telling first. The table is always among them.
    std::vector<Depiction> all;

    /// Of their kinds, each once.
    std::vector<std::string> names() const;
};

} // namespace antscope
