#pragma once

// The transition rule that every ant algorithm shares: p is proportional to trail^alpha * heuristic^beta.

#include "core/colony/blocks.hpp"
#include "core/search/probe.hpp"
#include "core/support/random.hpp"

namespace antscope {

struct Exponents {
    float alpha = 1;
    float beta = 1;
};

/// Fill in trails() and heuristics() for the candidates, all above zero, then weigh() and draw().
class ChoiceRule {
public:
    explicit ChoiceRule(int mostCandidates);

    /// Both have room for whole blocks; what lies past the candidates is ignored.
    std::span<float> trails() { return trails_; }
    std::span<float> heuristics() { return heuristics_; }

    /// Works with logarithms and scales the heaviest weight to 1, so no exponent can overflow.
    void weigh(int candidates, Exponents exponents);

    /// The candidate on which a roulette wheel stops, for a uniform `draw` in [0, 1).
    int select(double draw) const;
    int draw(Random& random) const { return select(random.unit()); }
    /// The first of the heaviest candidates.
    int heaviest() const;

    float probability(int candidate) const { return weights_[candidate] / runningTotals_[candidates_ - 1]; }

    /// The choice just weighed, where the candidates were all the values of `variable`.
    Decision describe(VariableId variable, ValueIndex chosen, std::span<const int> conflicts) const;

private:
    BlockVector<float> trails_;
    BlockVector<float> heuristics_;
    BlockVector<float> weights_;
    BlockVector<float> runningTotals_;
    int candidates_ = 0;
    Exponents exponents_;
};

} // namespace antscope
