#pragma once

#include "core/generate/generator.hpp"

namespace antscope {

/// A random binary CSP (n, m, p1, p2).
struct RandomCsp {
    /// In model A, p1 and p2 are probabilities; in model B they are exact shares.
    enum class Model { a, b };

    int variables = 100;
    int values = 8;
    double density = 0.14;   ///< p1: pairs of variables that share a constraint.
    double tightness = 0.25; ///< p2: pairs of values that a constraint forbids.
    bool planted = false;    ///< Whether a hidden assignment is never forbidden.
    Model model = Model::a;

    /// Constrainedness, equation 9 of the Focused Ant Solver paper. Instances are hardest near 1.
    double kappa() const;

    Problem build(Random& random, Progress& progress) const;
};

Generator modelAGenerator();
Generator modelBGenerator();

} // namespace antscope
