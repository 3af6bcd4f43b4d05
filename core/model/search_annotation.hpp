#pragma once

#include "core/model/problem.hpp"

#include <array>
#include <map>
#include <set>

namespace antscope {

/// One int_search of a model: some variables, which of them goes next, and how it is branched on.
struct SearchPhase {
    enum class VariableChoice {
        inputOrder,
        firstFail,
        antiFirstFail,
        smallest,
        largest,
        occurrence,
        mostConstrained,
        maxRegret,
        domWDeg,
        random,
    };
    enum class ValueChoice {
        min,
        max,
        ascending, ///< Every value of the variable in turn, before another variable is looked at.
        median,
        middle,
        random,
        split,
        reverseSplit,
        interval,
        notMin,
        notMax,
    };

    /// As MiniZinc spells them, in the order of the enumerations.
    static constexpr std::array<std::string_view, 10> variableChoiceNames{
        "input_order", "first_fail",       "anti_first_fail", "smallest",  "largest",
        "occurrence",  "most_constrained", "max_regret",      "dom_w_deg", "random"};
    static constexpr std::array<std::string_view, 11> valueChoiceNames{
        "indomain_min",      "indomain_max",    "indomain",       "indomain_median",
        "indomain_middle",   "indomain_random", "indomain_split", "indomain_reverse_split",
        "indomain_interval", "outdomain_min",   "outdomain_max"};

    std::vector<VariableId> variables; ///< Some may be computed ones.
    VariableChoice variableChoice = VariableChoice::inputOrder;
    ValueChoice valueChoice = ValueChoice::min;
};

struct RestartPolicy {
    enum class Kind { constant, linear, geometric, luby };

    Kind kind = Kind::luby;
    double scale = 1;
    double base = 2; ///< Of a geometric one.

    /// The failures after which restart number `restart`, from 1, gives up.
    std::int64_t failuresOf(std::int64_t restart) const;
};

/// Luby's sequence, from 1: 1, 1, 2, 1, 1, 2, 4, 1, and so on.
std::uint64_t luby(std::uint64_t index);

/// How a model asks to be searched. It has no bearing on which assignments are solutions.
struct SearchAnnotation {
    std::vector<SearchPhase> phases; ///< A phase begins once those before it have no open variable.
    /// Values to try first, in this order, as from a warm start.
    std::map<VariableId, std::vector<Value>> preferredValues;
    std::optional<RestartPolicy> restarts;
    /// The constraints for which the model asks that every value have a support, and not only the bounds.
    std::set<ConstraintId> domainConsistent;

    bool guidesTheSearch() const { return !phases.empty() || !preferredValues.empty() || restarts; }
    /// Whether its restarts never grow, and nothing in its order is random or learnt.
    bool repeatsOneTree() const;
    /// The computed variables that it names, in increasing order.
    std::vector<VariableId> computedVariables(const Problem& problem) const;
    /// For a search that cannot branch on a computed variable: each gives way to those that it follows from.
    SearchAnnotation onOwnVariables(const Problem& problem) const;
};

/// The note for a part of an annotation that is passed over.
std::string unsupportedAnnotationNote(std::string_view name);

/// Lists it among the problem's unsupported annotations, once, and gives the problem that note.
void passOverAnnotation(Problem& problem, std::string_view name);

} // namespace antscope
