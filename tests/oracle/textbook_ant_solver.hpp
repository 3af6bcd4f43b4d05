#pragma once

#include "core/model/problem.hpp"
#include "core/support/random.hpp"
#include "core/support/settings.hpp"

namespace antscope::testing {

/// Ant Solver as a textbook would have it: everything is recomputed at each decision, in doubles, and trails
/// evaporate one by one. Its only economy is a table for each binary constraint. It is the oracle of the fast
/// solver, and the baseline of the benchmark.
class TextbookAntSolver {
public:
    using Partial = std::vector<ValueIndex>;

    TextbookAntSolver(const Problem& problem, const Settings& settings);

    /// The constraints on `variable` that the value would violate, among those whose other variables have
    /// one.
    int newConflicts(const Partial& partial, VariableId variable, ValueIndex value) const;
    int domainSize(const Partial& partial, VariableId variable) const;
    /// The checks of trying every value against those constraints.
    std::int64_t checks(const Partial& partial, VariableId variable) const;
    std::vector<double> probabilities(const Partial& partial, VariableId variable, double alpha,
                                      double beta) const;
    int violations(const Partial& complete) const;

    /// Evaporates, and rewards the best of a cycle's assignments.
    void updateTrails(const std::vector<Partial>& ants);
    /// Builds, repairs and rewards; gives the fewest violations.
    int runCycle(Random& random);

private:
    struct Rule {
        const Constraint* constraint;
        std::vector<VariableId> variables;
        std::vector<char> forbids; ///< For a binary constraint.
        int hardness = 1;
    };

    static bool isReady(const Rule& rule, const Partial& partial, VariableId variable);
    bool violates(const Rule& rule, const Partial& partial, VariableId variable, ValueIndex value) const;
    std::vector<const Rule*> violatedRules(const Partial& complete) const;
    double pheromoneFactor(const Partial& partial, VariableId variable, ValueIndex value) const;
    std::size_t trailIndex(VariableId one, ValueIndex itsValue, VariableId other,
                           ValueIndex othersValue) const;
    Partial construct(Random& random) const;
    void repair(Partial& complete, Random& random) const;

    const Problem& problem_;
    Settings settings_;
    bool onPairs_;
    bool focusedHeuristic_;
    std::vector<int> sizes_;
    std::vector<std::size_t> firstValues_{0};
    std::vector<Rule> rules_;
    std::vector<std::vector<const Rule*>> rulesOn_;
    std::vector<double> trails_;
};

} // namespace antscope::testing
