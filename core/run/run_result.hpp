#pragma once

#include "core/model/types.hpp"

#include <optional>
#include <string>

namespace antscope {

enum class Status { unknown, feasible, optimal, unsatisfiable };

/// Why a run is over, or `none` while it lasts.
enum class Ending { none, solved, target, timeLimit, cycleLimit, checkLimit, stopped };

std::string_view nameOf(Status status);
std::string_view nameOf(Ending ending);

/// Work done. Pauses are not in `seconds`.
struct Effort {
    std::int64_t cycles = 0;
    std::int64_t ants = 0;
    std::int64_t checks = 0;
    double seconds = 0;
};

/// The best assignment of a run, as the plain evaluator counted it.
struct Incumbent {
    Assignment values;
    std::vector<ConstraintId> violated;
    Effort effort; ///< To find it, with the whole of its cycle.

    int violations() const { return static_cast<int>(violated.size()); }
    bool beats(const Incumbent& other) const { return violations() < other.violations(); }
    /// The number that the curves show.
    double cost() const { return violations(); }
};

struct RunResult {
    Status status = Status::unknown;
    Ending ending = Ending::none;
    std::optional<Incumbent> best;
    Effort effort;
    std::vector<std::string> notes;
};

} // namespace antscope
