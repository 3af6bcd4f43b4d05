#pragma once

#include "core/model/car_sequence.hpp"
#include "core/model/problem.hpp"

#include <memory>

namespace antscope {

/// For Problem::carSequence. Null unless the variables are slots, and others that follow from one slot each;
/// the constraints count each class; and for some option every window of the line has a capacity.
std::shared_ptr<const CarSequence> findCarSequence(const Problem& problem);

} // namespace antscope
