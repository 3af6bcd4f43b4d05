#include "core/search/variant.hpp"

#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

namespace antscope {

std::string Limits::describe() const {
    std::vector<std::string> parts;
    if (cycles)
        parts.push_back(counted(*cycles, "cycle"));
    if (checks)
        parts.push_back(counted(*checks, "check"));
    if (seconds)
        parts.push_back(fmt::format("{} s", *seconds));
    return parts.empty() ? "no limit" : joined(parts, " or ");
}

void Variant::requireApplies(const Problem& problem) const {
    if (const auto reason = obstacle(problem))
        throw UserError(fmt::format("{} cannot run on {}: {}", id, problem.name, *reason));
}

} // namespace antscope
