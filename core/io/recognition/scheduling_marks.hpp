#pragma once

// The marks of shops and of car sequencing.

#include "core/io/recognition/clues.hpp"

namespace antscope {

Evidence jobShopEvidence(const Clues& clues);
Evidence flowShopEvidence(const Clues& clues);
Evidence taillardOpenShopEvidence(const Clues& clues);
Evidence taillardJobShopEvidence(const Clues& clues);
Evidence taillardFlowShopEvidence(const Clues& clues);
Evidence carSequencingEvidence(const Clues& clues);

} // namespace antscope
