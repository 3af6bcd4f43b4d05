#pragma once

// What the inspector says of auto.

#include "core/colony/explanations.hpp"
#include "core/solvers/automatic/part.hpp"

#include <fmt/core.h>

namespace antscope::automatic {

/// A local search's line of pseudo-code, and what its ants' trails and heuristic are.
struct Wording {
    std::string_view method;
    std::string_view terms;
};

namespace wording {

constexpr Wording tabucol{"recolour a vertex in conflict, by tabu search",
                          "Colours can be renamed, so their trails are not read. η = 1/(1 + conflicts)."};
constexpr Wording robustTabu{"swap two places, by tabu search",
                             "τ is the place's trail. Every free place has η = 1."};
constexpr Wording independentSet{
    "add, drop or swap a vertex, by weights or penalties",
    "τ is the value's trail. η is 1 for taking a vertex that fits, and 0.5 for leaving it."};
constexpr Wording knapsack{"add, drop or swap an item, towards less overload",
                           "τ is the value's trail. η is 1 for leaving an item, and for taking it, a power "
                           "of its profit over its priced weight."};
constexpr Wording cover{
    "trade columns for one that covers a heavy row",
    "τ is the value's trail. η is 1 for taking the best column of an uncovered row, and 0.5 "
    "for leaving it."};
constexpr Wording cars{
    "swap two cars or reverse a stretch, if no worse",
    "τ is the class's trail in this slot. η is high where its options are much in demand."};
constexpr Wording annealing{
    "change a value, let the others adapt, and anneal",
    "τ is the value's trail. η = 1/(1 + what it costs beyond the cheapest, in typical costs)."};
constexpr Wording palette{
    "clear conflicts within a palette, and then narrow it",
    "τ is the value's trail. η = 1/(1 + 3 · conflicts), and less for a value not yet in use."};
constexpr Wording conflicts{"repair a conflict, by weighting or tabu search",
                            "τ is the value's trail. η = 1/(1 + conflicts)."};

// Why a move was made.
constexpr auto recolouring = "Of all changes of colour that are not tabu, it leaves fewest conflicts: {}.";
constexpr auto exchange = "It changes places with {}: the best swap that is not tabu.";
constexpr auto addingVertex =
    "Of the vertices outside the set, it clashes least, by the weights of the edges.";
constexpr auto droppingVertex = "It is one end of a random edge that clashes: the end that clashes more.";
constexpr auto leastPenalty =
    "Of the vertices that fit, or else can be swapped in, it has the least penalty.";
constexpr auto repacking = "Of the moves that keep the profit above the ant's record, it has least overload.";
constexpr auto covering = "For a random uncovered row, it covers most weight for its cost. Rows left: {}.";
constexpr auto swappingCars = "It changes places with slot {}, which does no harm. Overloaded windows: {}.";
constexpr auto reversal =
    "The cars from it to slot {} are reversed, which does no harm. Overloaded windows: {}.";
constexpr auto annealingStep =
    "It was drawn at random, and the step passed the temperature. Other changes in it: {}.";
constexpr auto withinPalette = "It is the best change within the palette. Variables in conflict: {}.";
constexpr auto onCriticalPath =
    "It changes its place in a block of the critical path: the best move that is not tabu. Makespan: {}.";
constexpr auto justified =
    "It takes a new place in the order, and the schedule is no longer for it. Makespan: {}.";
constexpr auto byWeights = "It is the best change by the weights of the conflicts. Conflicts left: {}.";
constexpr auto notTabu = "It is the best change that is not tabu. Conflicts left: {}.";

} // namespace wording

Decision explainMove(VariableId variable, std::span<const ValueIndex> assignment, std::string reason);
Decision explainConstruction(Decision choice, const Wording& search);
/// The relaxation gave the variable `fractional`, and the objective `bound`.
Decision explainSplit(ValueRef roundedUp, double fractional, double bound);
Listing listingOf(std::optional<Part> working, bool hasRelaxation, const Wording& search);

} // namespace antscope::automatic
