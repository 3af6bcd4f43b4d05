#include "core/solvers/ant_solver/options.hpp"

namespace antscope::ant_solver {

Options::Options(const Settings& settings)
    : ColonyOptions(settings, UpdateRule::Amount::quality),
      trailsOnPairs(settings.choice("trails") == "pairs"), pairMegabytes(settings.real("pair_memory")),
      tieDraws(settings.integer("tie_draws")), focusedHeuristic(settings.choice("heuristic") == "focused"),
      focusedDeposit(settings.choice("deposit") == "focused"),
      learning(settings.choice("learning") == "none"     ? Learning::none
               : settings.choice("learning") == "colony" ? Learning::colony
                                                         : Learning::variable),
      alphas{0, settings.integer("alpha_max")}, betas{0, settings.integer("beta_max")},
      parameterRule(trailRuleFrom(settings, "learning_")), preprocess(settings.flag("preprocess")),
      sampleSize(settings.integer("sample")), sampleGain(settings.real("epsilon")),
      sampleBase(static_cast<float>(settings.real("sample_base")) * trails.maximum),
      repair(settings.flag("local_search")), patience(settings.real("patience")),
      creditPerGain(settings.integer("gain_credit")) {
    if (focusedDeposit)
        update.leader = "the values without conflict of the ant that is easiest to repair";
}

Settings Options::describe() {
    using Spec = SettingSpec;
    const auto whenFixed = [](const Spec& spec) { return spec.onlyWhen("learning", {"none"}); };
    const std::vector usual{antsSetting(8),   whenFixed(alphaSetting(2)), whenFixed(betaSetting(8)),
                            rhoSetting(0.01), lowestTrailSetting(0.01),   highestTrailSetting(4)};
    const std::vector own{
        Spec::choice("trails", "Trails on", {"pairs", "values"},
                     "Whether pheromone lies between two chosen values, or on each value alone.")
            .fixedForRun(),
        Spec::choice(
            "heuristic", "Heuristic", {"conflicts", "focused"},
            "'conflicts' prefers values that violate few constraints. 'focused' also prefers conflicts in "
            "loose constraints, which are easier to repair."),
        Spec::choice(
            "deposit", "Deposit", {"best", "focused"},
            "'best' rewards the ant with fewest violations. 'focused' rewards the ant whose conflicts are "
            "easiest to repair, and only where it has no conflict."),
    };
    const std::vector walking{
        Spec::integer("tie_draws", "Tie draws", 1, 1, 1000,
                      "Among variables with equally small domains this many are drawn, and the one with most "
                      "constraints goes first. 1 breaks ties at random.")
            .markedOurs(),
        Spec::choice(
            "search", "Variables by", {"free", "model"},
            "Ants decide the variable with fewest free values first. With model, they follow the file's "
            "search annotation.")
            .fixedForRun()
            .markedOurs(),
        Spec::flag("local_search", "Repair", true,
                   "Improve each ant's assignment by min-conflicts local search."),
        Spec::real("patience", "Patience", 1, 0, 1000,
                   "Repair stops after this many steps per variable in a row without gain.")
            .markedOurs()
            .onlyWhen("local_search", {true}),
        Spec::integer(
            "gain_credit", "Credit per gain", 200, 1, 1e9,
            "A gain restores at most this many steps of patience. A large problem always has a gain "
            "somewhere, and without this its repair would grow much faster than its size.")
            .markedOurs()
            .onlyWhen("local_search", {true}),
        Spec::flag(
            "preprocess", "Pre-process", true,
            "Sample assignments without pheromone first, and let the best of them lay the first trails.")
            .fixedForRun(),
        Spec::integer("sample", "Sample size", 200, 1, 10'000,
                      "The ants of one pre-processing cycle, and how many of the best are kept (nbBest).")
            .markedOurs()
            .onlyWhen("preprocess", {true}),
        Spec::real(
            "epsilon", "Least gain", 0.02, 0, 1,
            "Pre-processing ends when a cycle improves the kept assignments by no more than this share.")
            .markedOurs()
            .onlyWhen("preprocess", {true}),
        Spec::real("sample_base", "First trail", 0.75, 0, 1,
                   "The share of the highest trail on which the sample's deposits are laid. Lower trusts the "
                   "sample more.")
            .markedOurs()
            .onlyWhen("preprocess", {true}),
        Spec::real(
            "pair_memory", "Pair memory (MB)", 512, 0, 65'536,
            "Past this, pair trails are kept only for variables that share a constraint; if those are too "
            "many as well, trails lie on values.")
            .fixedForRun()
            .markedOurs()
            .onlyWhen("trails", {"pairs"}),
    };
    return joinedSettings({usual, updateSettings(), own, learningSettings(), walking})
        .grouped("Trails", "trails deposit pair_memory")
        .grouped("Choosing", "heuristic tie_draws search")
        .grouped("Repair", "patience gain_credit")
        .grouped("Pre-processing", "preprocess sample epsilon sample_base");
}

} // namespace antscope::ant_solver
