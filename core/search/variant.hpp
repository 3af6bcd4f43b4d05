#pragma once

#include "core/model/problem.hpp"
#include "core/search/solver.hpp"
#include "core/support/settings.hpp"

#include <functional>

namespace antscope {

/// A run ends at the first of these that is reached.
struct Limits {
    std::optional<double> seconds;
    std::optional<std::int64_t> cycles;
    std::optional<std::int64_t> checks;

    bool any() const { return seconds || cycles || checks; }
    /// "10,000 cycles or 5 s".
    std::string describe() const;

    bool operator==(const Limits&) const = default;
};

/// What a solver is made from. The problem outlives the solver and has no empty domain.
struct SolverSetup {
    const Problem& problem;
    const Settings& settings;
    std::uint64_t seed = 1;
    int threads = 1;
};

/// An entry of the catalogue. Help, the settings panel and the tests that all variants share come from it.
struct Variant {
    std::string id;
    std::string title;
    std::string summary;
    std::string citation;
    Settings settings;
    Limits defaultLimits;

    std::function<std::vector<Channel>(const Settings&, const Problem&)> channels;
    /// Why the variant cannot run on a problem, or nothing where it can.
    std::function<std::optional<std::string>(const Problem&)> obstacle;
    /// Compiles the problem. It may throw Cancelled once the probe requests a stop.
    std::function<std::unique_ptr<Solver>(const SolverSetup&, Probe&)> makeSolver;

    /// Settings under which its trails do the work, as in "local_search=false beta=2".
    std::string toWatch;
    /// What it takes for a setting that is left at "automatic", where it has such.
    std::function<double(const Settings&, std::string_view name, const Problem&)> automaticValue;

    bool countsNodes = false;
    /// Whether it goes on past the first solution, to count them all.
    std::function<bool(const Settings&, const Problem&)> countsSolutions;
    /// The id of a variant with the same settings that goes one step further, to try next; or empty.
    std::string stronger;

    /// Throws UserError with the obstacle, where there is one.
    void requireApplies(const Problem& problem) const;
};

/// For Variant::channels, where they depend on nothing.
inline auto always(std::vector<Channel> published) {
    return [published = std::move(published)](const Settings&, const Problem&) { return published; };
}

/// For Variant::makeSolver.
template <class Kind, auto... arguments>
std::unique_ptr<Solver> construct(const SolverSetup& setup, Probe& probe) {
    return std::make_unique<Kind>(setup, probe, arguments...);
}

} // namespace antscope
