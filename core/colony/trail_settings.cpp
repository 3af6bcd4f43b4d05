#include "core/colony/trail_settings.hpp"

namespace antscope {
namespace {

/// In the order of UpdateRule::Kind.
const std::vector<std::string>& updateRuleNames() {
    static const std::vector<std::string> names{"max-min", "ant-system", "elitist", "rank", "acs"};
    return names;
}

} // namespace

SettingSpec antsSetting(int usual) {
    return SettingSpec::integer("ants", "Ants", usual, 1, 10'000, "The assignments built in each cycle.");
}

SettingSpec alphaSetting(double usual) {
    return SettingSpec::real(
               "alpha", "Alpha", usual, 0, 100,
               "The weight of pheromone. Higher follows the colony's experience more; 0 ignores it.")
        .withSlider(exponentStops());
}

SettingSpec betaSetting(double usual) {
    return SettingSpec::real("beta", "Beta", usual, 0, 100,
                             "The weight of the heuristic. Higher is greedier; 0 ignores it.")
        .withSlider(exponentStops());
}

SettingSpec rhoSetting(double usual) {
    return SettingSpec::real("rho", "Evaporation", usual, 0, 1,
                             "The share of every trail that evaporates each cycle. Higher forgets faster.")
        .withSlider(evaporationStops());
}

std::vector<double> exponentStops() {
    return {0, 0.5, 1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20};
}

std::vector<double> evaporationStops() {
    return {0.001, 0.002, 0.005, 0.01, 0.02, 0.03, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.9};
}

SettingSpec lowestTrailSetting(double usual) {
    return SettingSpec::real("tau_min", "Lowest trail", usual, 1e-6, 1e6,
                             "No trail falls below this, so every value keeps a chance.")
        .notAbove("tau_max")
        .inGroup("Trails");
}

SettingSpec highestTrailSetting(double usual) {
    return SettingSpec::real("tau_max", "Highest trail", usual, 1e-6, 1e6, "No trail rises above this.")
        .inGroup("Trails");
}

std::vector<SettingSpec> depositSettings() {
    return {
        SettingSpec::choice(
            "update", "Update rule", {updateRuleNames().begin(), updateRuleNames().end() - 1},
            "Who lays pheromone. 'max-min': the cycle's best ant. 'ant-system': every ant. "
            "'elitist': every ant, and the best so far. 'rank': the best few, and the best so far.")
            .fixedForRun()
            .inGroup("Trails"),
        SettingSpec::integer("elite", "Elite weight", 5, 0, 10'000,
                             "The best so far deposits as much as this many ants.")
            .onlyWhen("update", {"elitist"})
            .inGroup("Trails"),
        SettingSpec::integer(
            "ranks", "Ranks", 6, 2, 10'000,
            "The weight of the best so far. The cycle's best ant has one less, the next two less, and so on.")
            .onlyWhen("update", {"rank"})
            .inGroup("Trails")};
}

std::vector<SettingSpec> updateSettings() {
    std::vector<SettingSpec> specs = depositSettings();
    specs.front().choices = updateRuleNames();
    specs.front().help += " 'acs': the best so far, with greedier ants that wear trails down.";
    for (const SettingSpec& spec : colonySystemSettings(0.9))
        specs.push_back(spec.onlyWhen("update", {"acs"}).inGroup("Trails"));
    return specs;
}

std::array<SettingSpec, 2> colonySystemSettings(double usualGreed) {
    return {SettingSpec::real("q0", "Greed (q0)", usualGreed, 0, 1,
                              "The chance that an ant takes the heaviest candidate rather than drawing one."),
            SettingSpec::real("local_rho", "Local update", 0.1, 0, 1,
                              "How far an ant wears its trails down towards the lowest.")};
}

std::vector<SettingSpec> learningSettings() {
    using Spec = SettingSpec;
    const auto whenLearnt = [](const Spec& spec) {
        return spec.onlyWhen("learning", {"colony", "variable"}).inGroup("Learning alpha and beta");
    };
    return {
        Spec::choice("learning", "Learn alpha, beta", {"none", "colony", "variable"},
                     "Whether alpha and beta are fixed, learnt for the whole colony (GPL), or learnt for "
                     "each variable (DPL).")
            .fixedForRun(),
        whenLearnt(Spec::integer("alpha_max", "Largest alpha", 2, 0, 30,
                                 "Alpha is learnt among 0, 1, ... up to this.")
                       .fixedForRun()),
        whenLearnt(
            Spec::integer("beta_max", "Largest beta", 8, 0, 30, "Beta is learnt among 0, 1, ... up to this.")
                .fixedForRun()),
        whenLearnt(Spec::real("learning_rho", "Their evaporation", 0.01, 0, 1,
                              "The share of the trails on alpha and beta that evaporates each cycle.")),
        whenLearnt(Spec::real("learning_tau_min", "Their lowest trail", 0.1, 1e-6, 1e6,
                              "The lower bound of the trails on alpha and beta.")
                       .notAbove("learning_tau_max")),
        whenLearnt(Spec::real("learning_tau_max", "Their highest trail", 10, 1e-6, 1e6,
                              "The upper bound of the trails on alpha and beta.")),
    };
}

std::vector<Channel> channelsOfValueTrails(const Settings& settings, const Problem& /*problem*/) {
    std::vector published{channels::curves, channels::assignment, channels::trails};
    if (settings.choice("learning") != "none")
        published.push_back(channels::parameters);
    return published;
}

Exponents exponentsFrom(const Settings& settings) {
    return {static_cast<float>(settings.real("alpha")), static_cast<float>(settings.real("beta"))};
}

TrailRule trailRuleFrom(const Settings& settings, const std::string& prefix) {
    return {settings.real(prefix + "rho"), static_cast<float>(settings.real(prefix + "tau_min")),
            static_cast<float>(settings.real(prefix + "tau_max"))};
}

ColonyOptions::ColonyOptions(const Settings& settings, UpdateRule::Amount amount)
    : ants(settings.integer("ants")), exponents(exponentsFrom(settings)), trails(trailRuleFrom(settings)),
      update{static_cast<UpdateRule::Kind>(std::ranges::find(updateRuleNames(), settings.choice("update")) -
                                           updateRuleNames().begin()),
             amount, settings.integer("elite"), settings.integer("ranks")} {
    if (update.isColonySystem())
        useColonySystem(settings);
}

void ColonyOptions::useColonySystem(const Settings& settings) {
    update.kind = UpdateRule::Kind::colonySystem;
    update.greed = settings.real("q0");
    update.localRho = settings.real("local_rho");
    trails.startsLow = true;
}

} // namespace antscope
