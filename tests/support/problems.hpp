#pragma once

// Problems and probes for tests.

#include "core/io/read_problem.hpp"
#include "core/run/run_spec.hpp"
#include "core/support/random.hpp"

namespace antscope::testing {

/// Reads text as if it were a file of this name.
Problem parseProblem(const std::string& text, const std::string& name = "test",
                     const ReadOptions& options = {});

struct ProblemShape {
    int mostVariables = 7;
    int mostValues = 12;
    int mostConstraints = 10;
    bool onlyBinary = false;
    bool allDifferent = true;
};

/// Constraints of every kind and arity, with repeated variables, on domains with gaps and negative values.
Problem randomProblem(Random& random, const ProblemShape& shape = {});

/// In turn: such a problem under a linear objective, a subset under conflicts and rows, and a quadratic
/// assignment.
Problem randomOptimisation(Random& random, int size);

/// A few such constraints, and others at a price, beside tables of costs up to `dearest`.
Problem randomWeighted(Random& random, bool onlyBinary, std::int64_t dearest);

/// What a generator writes under these settings, read as this kind or else as it is recognised.
Problem generated(std::string_view generator, std::string_view settings, std::uint64_t seed = 1,
                  const std::string& kind = {});

/// An instance of model A with no planted solution.
Problem modelA(int variables, int values, double density, double tightness, std::uint64_t seed = 1);

/// `settings` is like "ants=3 alpha=1".
RunSpec specFor(Problem problem, std::string_view variant, std::string_view settings = "",
                std::int64_t cycles = 5);

/// Calls `visit` with every assignment.
void forEachAssignment(const Problem& problem, const std::function<void(const Assignment&)>& visit);

} // namespace antscope::testing
