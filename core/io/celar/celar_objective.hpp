#pragma once

#include "core/model/cost_functions.hpp"

#include <array>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace antscope {

// What a CELAR instance may minimise, and what its cst file says of that.

enum class CelarObjective { none, frequencies, largest, interference };

/// As `--objective` spells them; the first is empty.
constexpr std::array<std::string_view, 4> celarObjectiveNames{"", "frequencies", "largest", "interference"};

/// Throws UserError where there is no such one.
CelarObjective celarObjectiveNamed(std::string_view name);

/// The prose of a cst file.
class CelarCosts {
public:
    /// Throws ParseError where a coefficient is no whole number.
    explicit CelarCosts(std::string_view text);

    /// What it costs to break a constraint of this priority, or to move a link of this mobility. Nothing
    /// where the file does not say, or the level is 0.
    std::optional<Cost> ofPriority(int priority) const { return coefficient('a', priority); }
    std::optional<Cost> ofMobility(int mobility) const { return coefficient('b', mobility); }

    /// For a run without an objective: which the instance asks for. Empty where it names none.
    std::string note() const;

private:
    std::optional<Cost> coefficient(char letter, int level) const;

    std::string lower_;
    std::map<std::pair<char, int>, Cost> coefficients_;
};

/// Minimises how many values the variables take, or the largest one.
void minimiseOverValues(Problem& problem, CelarObjective objective);

} // namespace antscope
