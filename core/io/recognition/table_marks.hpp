#pragma once

// The marks of files with one row for each edge, city, item, link or domain.

#include "core/io/recognition/clues.hpp"

namespace antscope {

Evidence edgeListEvidence(const Clues& clues);
Evidence coordinatesEvidence(const Clues& clues);
Evidence itemTableEvidence(const Clues& clues);
Evidence plainKnapsackEvidence(const Clues& clues);
Evidence celarVariablesEvidence(const Clues& clues);
Evidence celarDomainsEvidence(const Clues& clues);

} // namespace antscope
