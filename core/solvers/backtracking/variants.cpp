#include "core/solvers/backtracking/backtracking_search.hpp"

namespace antscope::backtracking {

std::vector<Variant> variants() {
    using namespace channels;
    const Variant bt{
        .id = "bt",
        .title = "Backtracking",
        .summary =
            "Gives one variable after another a value, and takes a choice back when it breaks a constraint.",
        .citation = "S. Golomb and L. Baumert, Backtrack Programming, Journal of the ACM, 1965",
        .settings = Settings(Options::describe()),
        .defaultLimits = {.seconds = 60},
        .channels = always({curves, assignment, domains, SearchTree::channel}),
        .obstacle = Network::obstacle,
        .makeSolver = makeBt,
        .countsNodes = true,
        .countsSolutions = countsSolutions,
        .stronger = "fc"};

    Variant fc = bt;
    fc.id = "fc";
    fc.title = "Forward checking";
    fc.summary = "Backtracking in which each choice removes the values that conflict with it.";
    fc.citation = "R. Haralick and G. Elliott, Increasing Tree Search Efficiency for Constraint Satisfaction "
                  "Problems, Artificial Intelligence, 1980";
    fc.channels = always({curves, assignment, domains, SearchTree::channel, Propagation::channel});
    fc.makeSolver = makeFc;
    fc.stronger = "mac";

    Variant mac = fc;
    mac.id = "mac";
    mac.title = "Arc consistency";
    mac.summary =
        "Backtracking in which AC-3 removes every value without support, before and after each choice.";
    mac.citation =
        "D. Sabin and E. Freuder, Contradicting Conventional Wisdom in Constraint Satisfaction, ECAI "
        "1994, with the AC-3 of A. Mackworth, 1977";
    mac.settings = joinedSettings(
        {Options::describe(),
         {SettingSpec::choice("all_different", "All-different", {"whole", "pairs"},
                              "Revise an all-different as one constraint, or as a ≠ between each two of its "
                              "variables, which sees less.")
              .fixedForRun()}});
    mac.makeSolver = makeMac;
    mac.stronger.clear();
    return {bt, fc, mac};
}

} // namespace antscope::backtracking
