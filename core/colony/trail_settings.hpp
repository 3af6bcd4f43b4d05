#pragma once

// The settings that most ant algorithms have, so that they go by one name and one help text everywhere.

#include "core/colony/choice_rule.hpp"
#include "core/colony/trail_store.hpp"
#include "core/colony/update_rule.hpp"
#include "core/model/problem.hpp"
#include "core/search/channel.hpp"
#include "core/support/settings.hpp"

namespace antscope {

SettingSpec antsSetting(int usual);
SettingSpec alphaSetting(double usual);
SettingSpec betaSetting(double usual);
SettingSpec rhoSetting(double usual);
SettingSpec lowestTrailSetting(double usual);
SettingSpec highestTrailSetting(double usual);

// For the sliders of a family that words these settings itself.
std::vector<double> exponentStops();
std::vector<double> evaporationStops();

/// `update`, and what its five rules need.
std::vector<SettingSpec> updateSettings();
/// The same in two parts, for a family that has its own switch for ACS: the other rules; q0 and local_rho.
std::vector<SettingSpec> depositSettings();
std::array<SettingSpec, 2> colonySystemSettings(double usualGreed);

/// `learning`, and what the reactive paper's two ways of learning alpha and beta need.
std::vector<SettingSpec> learningSettings();
/// For Variant::channels, with those settings and trails that show on values.
std::vector<Channel> channelsOfValueTrails(const Settings& settings, const Problem& problem);

Exponents exponentsFrom(const Settings& settings);
/// From the settings `prefix`rho, `prefix`tau_min and `prefix`tau_max.
TrailRule trailRuleFrom(const Settings& settings, const std::string& prefix = "");

/// All of the settings above, as a Colony takes them.
struct ColonyOptions {
    ColonyOptions(const Settings& settings, UpdateRule::Amount amount);
    void useColonySystem(const Settings& settings);

    int ants;
    Exponents exponents;
    TrailRule trails;
    UpdateRule update;
};

} // namespace antscope
