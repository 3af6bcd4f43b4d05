#include "core/run/run_result.hpp"

#include <array>

namespace antscope {

std::string_view nameOf(Status status) {
    return std::array{"unknown", "feasible", "optimal", "unsatisfiable"}.at(static_cast<std::size_t>(status));
}

std::string_view nameOf(Ending ending) {
    return std::array{"running", "solved", "target", "time-limit", "max-cycles", "max-checks", "stopped"}.at(
        static_cast<std::size_t>(ending));
}

} // namespace antscope
