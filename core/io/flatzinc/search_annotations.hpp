#pragma once

#include "core/io/flatzinc/predicates.hpp"
#include "core/model/search_annotation.hpp"

namespace antscope::flatzinc {

/// What the solve item's annotations ask for. What cannot be followed gets a note, and is never an error.
SearchAnnotation searchAnnotationOf(const std::vector<Annotation>& annotations, Translator& translator,
                                    Problem& problem);

} // namespace antscope::flatzinc
