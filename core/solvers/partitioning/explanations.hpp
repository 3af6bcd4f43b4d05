#pragma once

// What the inspector says of an ant that builds a cover.

#include "core/colony/choice_rule.hpp"
#include "core/colony/explanations.hpp"
#include "core/solvers/partitioning/partial_cover.hpp"

namespace antscope::partitioning {

/// Of the column just taken. `urgent` is the row that the candidates had to cover, if any.
Decision explainColumn(const PartialCover& cover, const ChoiceRule& rule, std::span<const int> candidates,
                       PartialCover::Row urgent, bool looksAhead);
Decision explainStrikingOut(const PartialCover& cover);
/// Before the last column is taken back.
Decision explainDeadEnd(const PartialCover& cover, int row);
/// After a redundant column has been dropped.
Decision explainDropping(const PartialCover& cover, int column);

Listing listingOf(const UpdateRule& rule, bool looksAhead, bool dropsColumns);

} // namespace antscope::partitioning
