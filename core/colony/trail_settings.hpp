#pragma once

// The settings that most ant algorithms have, so that they go by one name and one help text everywhere.

#include "core/colony/choice_rule.hpp"
#include "core/colony/trail_store.hpp"
#include "core/support/settings.hpp"

namespace antscope {

SettingSpec antsSetting(int usual);
SettingSpec alphaSetting(double usual);
SettingSpec betaSetting(double usual);
SettingSpec rhoSetting(double usual);
SettingSpec lowestTrailSetting(double usual);
SettingSpec highestTrailSetting(double usual);

Exponents exponentsFrom(const Settings& settings);
/// From the settings `prefix`rho, `prefix`tau_min and `prefix`tau_max.
TrailRule trailRuleFrom(const Settings& settings, const std::string& prefix = "");
/// Throws UserError where the lower bound is above the upper.
void validateTrailBounds(const Settings& settings, const std::string& prefix = "");

} // namespace antscope
