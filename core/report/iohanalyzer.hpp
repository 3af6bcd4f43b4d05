#pragma once

#include "core/report/results.hpp"

namespace antscope {

/// Writes the runs in IOHprofiler's layout: a folder for each variant, with a description and a data file for
/// each instance. An evaluation there is one of our checks, the one count that every variant keeps.
void writeForIohAnalyzer(const Results& results, const std::filesystem::path& folder);

} // namespace antscope
