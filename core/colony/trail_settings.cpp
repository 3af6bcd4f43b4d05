#include "core/colony/trail_settings.hpp"

#include "core/support/errors.hpp"

#include <fmt/core.h>

namespace antscope {

SettingSpec antsSetting(int usual) {
    return SettingSpec::integer("ants", "Ants", usual, 1, 10'000, "The assignments built in each cycle.");
}

SettingSpec alphaSetting(double usual) {
    return SettingSpec::real(
        "alpha", "Alpha", usual, 0, 100,
        "The weight of pheromone. Higher follows the colony's experience more; 0 ignores it.");
}

SettingSpec betaSetting(double usual) {
    return SettingSpec::real("beta", "Beta", usual, 0, 100,
                             "The weight of the heuristic. Higher is greedier; 0 ignores it.");
}

SettingSpec rhoSetting(double usual) {
    return SettingSpec::real("rho", "Evaporation", usual, 0, 1,
                             "The share of every trail that evaporates each cycle. Higher forgets faster.");
}

SettingSpec lowestTrailSetting(double usual) {
    return SettingSpec::real("tau_min", "Lowest trail", usual, 1e-6, 1e6,
                             "No trail falls below this, so every value keeps a chance.");
}

SettingSpec highestTrailSetting(double usual) {
    return SettingSpec::real("tau_max", "Highest trail", usual, 1e-6, 1e6, "No trail rises above this.");
}

Exponents exponentsFrom(const Settings& settings) {
    return {static_cast<float>(settings.real("alpha")), static_cast<float>(settings.real("beta"))};
}

TrailRule trailRuleFrom(const Settings& settings, const std::string& prefix) {
    return {settings.real(prefix + "rho"), static_cast<float>(settings.real(prefix + "tau_min")),
            static_cast<float>(settings.real(prefix + "tau_max"))};
}

void validateTrailBounds(const Settings& settings, const std::string& prefix) {
    const double lowest = settings.real(prefix + "tau_min");
    const double highest = settings.real(prefix + "tau_max");
    if (lowest > highest)
        throw UserError(
            fmt::format("{0}tau_min ({1}) must not be above {0}tau_max ({2})", prefix, lowest, highest));
}

} // namespace antscope
