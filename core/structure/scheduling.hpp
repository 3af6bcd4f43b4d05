#pragma once

#include "core/model/scheduling_problem.hpp"

#include <memory>

namespace antscope {

/// For Problem::scheduling. Null unless the problem asks for the least makespan of operations of fixed
/// durations, under precedences without a circle, machines and cumulative resources, and for nothing else.
/// A machine may be written as a disjunction for each pair of its operations.
std::shared_ptr<const SchedulingProblem> findScheduling(const Problem& problem);

} // namespace antscope
