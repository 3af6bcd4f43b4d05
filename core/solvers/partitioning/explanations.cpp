#include "core/solvers/partitioning/explanations.hpp"

#include "core/support/text.hpp"

#include <fmt/core.h>

namespace antscope::partitioning {
namespace {

constexpr Step dropStep{.name = "drop", .role = Step::Role::assigns, .headline = "Drop {variable}"};

/// Makes the decision one on the last column. The `open` columns are shown as not yet decided.
Decision onLastColumn(Decision decision, const PartialCover& cover, const ColumnSet& open,
                      std::vector<int> brokenRows) {
    decision.variable = cover.steps().back().column;
    decision.value = 1;
    decision.broken = std::move(brokenRows);
    decision.assignment.assign(cover.columns().count(), 0);
    forEachColumn(
        sizeOf(open), [&](int word) { return open[word]; },
        [&](int column) { decision.assignment[column] = unassigned; });
    for (const CoverStep& step : cover.steps())
        decision.assignment[step.column] = 1;
    return decision;
}

} // namespace

Decision explainColumn(const PartialCover& cover, const ChoiceRule& rule, std::span<const int> candidates,
                       PartialCover::Row urgent, bool looksAhead) {
    Decision decision = rule.explain(steps::construct, 0, std::vector(candidates.size(), 1));
    for (int at = 0; at < sizeOf(candidates); ++at)
        decision.candidates[at].partner = candidates[at];
    decision.terms = "τ is the column's trail. η = the new rows that it covers / its cost. Equation 3 of the "
                     "set partitioning paper.";
    decision.reason = urgent.number >= 0
                          ? fmt::format("Row {} has only {} left, so it is covered next.", urgent.number + 1,
                                        counted(urgent.columnsLeft, "column"))
                          : fmt::format("The ant chooses among {} that cover a new row.",
                                        counted(sizeOf(candidates), "column"));
    std::vector<int> coveredTwice;
    std::ranges::copy_if(
        cover.columns().rowsOf(cover.steps().back().column), std::back_inserter(coveredTwice),
        [&](int row) { return !cover.columns().allowsOverlaps() && cover.timesCovered()[row] > 1; });
    return onLastColumn(std::move(decision), cover, cover.alive(looksAhead ? 1 : 0), std::move(coveredTwice));
}

Decision explainStrikingOut(const PartialCover& cover) {
    Decision decision = onLastColumn(
        {.step = &steps::propagate, .reason = "Every column that shares a row with it is struck out."}, cover,
        cover.alive(), {});
    forEachColumn(
        cover.columns().words(), [&](int word) { return cover.alive(1)[word] & ~cover.alive()[word]; },
        [&](int other) {
            if (other != decision.variable)
                decision.removed.push_back({other, 1});
        });
    return decision;
}

Decision explainDeadEnd(const PartialCover& cover, int row) {
    const std::string reason =
        fmt::format("Row {} has no column left, so the last column is put back and struck out.", row + 1);
    return onLastColumn({.step = &steps::backtrack, .reason = reason}, cover, cover.alive(), {row});
}

Decision explainDropping(const PartialCover& cover, int column) {
    Decision decision{.step = &dropStep,
                      .variable = column,
                      .reason = "Other columns cover all its rows, and no other such column costs more."};
    decision.assignment.assign(cover.columns().count(), 0);
    for (const CoverStep& step : cover.steps())
        decision.assignment[step.column] = 1;
    return decision;
}

Listing listingOf(const UpdateRule& rule, bool looksAhead, bool dropsColumns) {
    Listing lines{{"repeat:", &steps::betweenCycles},
                  {" for each ant:"},
                  {"  while a row is uncovered:"},
                  choiceLine(rule, "a column")};
    if (looksAhead)
        lines.insert(lines.end(), {{"   strike out the columns that overlap it", &steps::propagate},
                                   {"   if a row has none left, put it back", &steps::backtrack}});
    if (dropsColumns)
        lines.push_back({"  drop redundant columns, the dearest first", &dropStep});
    return withUpdates(rule, std::move(lines), "  add up its cost");
}

} // namespace antscope::partitioning
