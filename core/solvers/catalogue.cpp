#include "core/solvers/catalogue.hpp"

#include "core/solvers/ant_decision/variants.hpp"
#include "core/solvers/ant_solver/variants.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace antscope {

const std::vector<Variant>& catalogue() {
    static const std::vector<Variant> all = [] {
        std::vector<Variant> variants;
        for (const auto& family : {
                 ant_solver::variants(),
                 ant_decision::variants(),
             })
            variants.insert(variants.end(), family.begin(), family.end());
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

const Variant& defaultVariantFor(const Problem& problem) {
    const auto found =
        std::ranges::find_if(catalogue(), [&](const Variant& variant) { return !variant.obstacle(problem); });
    return found != catalogue().end() ? *found : catalogue().front();
}

} // namespace antscope
