#pragma once

// A result in words, the same on the command line and in the window.

#include "core/model/problem.hpp"
#include "core/run/run_result.hpp"

namespace antscope {

/// "3 violations", or "none yet".
std::string describeBest(const Problem& problem, const RunResult& result);

/// A few words on why a run is over.
std::string_view describeEnding(const RunResult& result);

/// A sentence for a run that is over.
std::string describeOutcome(const Problem& problem, const RunResult& result);

} // namespace antscope
