#include "core/solvers/catalogue.hpp"

#include "core/model/shapes.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>

// One line for each folder of core/solvers. Its namespace has a function variants(), which describes them.
#define ANTSCOPE_FAMILIES(FAMILY)                                                                            \
    FAMILY(ant_solver)                                                                                       \
    FAMILY(ant_decision)                                                                                     \
    FAMILY(cpo_aco)                                                                                          \
    FAMILY(partitioning)                                                                                     \
    FAMILY(automatic)                                                                                        \
    FAMILY(plain_ants)                                                                                       \
    FAMILY(tours)                                                                                            \
    FAMILY(double_bridge)                                                                                    \
    FAMILY(backtracking)                                                                                     \
    FAMILY(min_conflicts)                                                                                    \
    FAMILY(scheduling)                                                                                       \
    FAMILY(cars)

namespace antscope {

#define ANTSCOPE_DECLARE(family)                                                                             \
    namespace family {                                                                                       \
    std::vector<Variant> variants();                                                                         \
    }
ANTSCOPE_FAMILIES(ANTSCOPE_DECLARE)

const std::vector<Variant>& catalogue() {
    static const std::vector<Variant> all = [] {
        std::vector<Variant> variants;
#define ANTSCOPE_APPEND(family) std::ranges::move(family::variants(), std::back_inserter(variants));
        ANTSCOPE_FAMILIES(ANTSCOPE_APPEND)
        return variants;
    }();
    return all;
}

const Variant& variantNamed(std::string_view id) {
    std::vector<std::string> ids;
    for (const Variant& variant : catalogue()) {
        if (variant.id == id)
            return variant;
        ids.push_back(variant.id);
    }
    throw UserError(fmt::format("unknown variant {}; the variants are {}", inQuotes(id), joined(ids)));
}

namespace {

const Variant& generalVariantFor(const Problem& problem) {
    if (const Variant& forPartitions = variantNamed("spp-acs-fc");
        isSetPartitioning(problem) && !forPartitions.obstacle(problem))
        return forPartitions;
    // Ant Solver counts conflicts, which says little about a model of global constraints.
    const bool hasGlobals = !problem.declarations.empty() &&
                            std::ranges::any_of(problem.constraints,
                                                [](const Constraint& each) { return each.scope.size() > 2; });
    return variantNamed(problem.objective || hasGlobals ? "cpo-aco" : "as");
}

} // namespace

const Variant& defaultVariantFor(const Problem& problem) {
    for (const char* const id : {"tsp-mmas", "bridge", "schedule-ants", "car-ants"})
        if (const Variant& madeForIt = variantNamed(id); !madeForIt.obstacle(problem))
            return madeForIt;
    if (const Variant& forCovers = variantNamed("spp-acs-fc"); !forCovers.obstacle(problem))
        return forCovers;
    return objectiveAs<TotalCost>(problem) != nullptr ? variantNamed("as-static")
                                                      : generalVariantFor(problem);
}

const Variant& defaultVariantFor(const Problem& problem, std::span<const std::string> assignments) {
    const Variant& usual = defaultVariantFor(problem);
    return usual.settings.has(assignments) ? usual : generalVariantFor(problem);
}

} // namespace antscope
