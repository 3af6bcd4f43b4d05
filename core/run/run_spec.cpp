#include "core/run/run_spec.hpp"

#include "core/support/errors.hpp"

#include <fmt/core.h>

namespace antscope {

void RunSpec::validate() const {
    if (const auto obstacle = variant->obstacle(*problem))
        throw UserError(fmt::format("{} cannot run on {}: {}", variant->id, problem->name, *obstacle));
    variant->validate(settings);
}

} // namespace antscope
