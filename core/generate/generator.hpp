#pragma once

#include "core/model/problem.hpp"
#include "core/support/progress.hpp"
#include "core/support/random.hpp"
#include "core/support/settings.hpp"

namespace antscope {

/// Describes a family of instances. The dialog and the command line's options both come from it.
struct Generator {
    std::string id;
    std::string title;
    std::string description;
    std::string extension; ///< Of the files it writes, with the dot.
    Settings settings;

    /// A line on what these settings will give, such as the constrainedness. Throws UserError where they
    /// contradict each other or ask for too much.
    std::string (*preview)(const Settings&);
    /// The content of the instance's file.
    std::string (*write)(const Settings&, Random&, Progress&);
};

const std::vector<Generator>& generators();

/// Throws UserError, listing the generators, where there is no such one.
const Generator& generatorNamed(std::string_view id);

/// Checks the settings, then gives the file's content. The same seed gives the same bytes everywhere.
std::string generate(const Generator& generator, const Settings& settings, std::uint64_t seed,
                     Progress& progress);

/// For writers: the numbers with blanks between them, and a line end.
std::string lineOf(const std::vector<int>& numbers);

/// For previews: throws UserError where an instance would have more than `limit` of `what`.
void refuseOversized(double expected, double limit, std::string_view what);

} // namespace antscope
