#include "core/io/celar/celar_objective.hpp"

#include "core/io/text/line_reader.hpp"
#include "core/support/containers.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace antscope {

CelarObjective celarObjectiveNamed(std::string_view name) {
    const auto* const found = std::ranges::find(celarObjectiveNames, lowerCase(name));
    if (found == celarObjectiveNames.end())
        throw UserError(
            fmt::format("unknown objective {}; the objectives are frequencies, largest and interference",
                        inQuotes(name)));
    return static_cast<CelarObjective>(found - celarObjectiveNames.begin());
}

CelarCosts::CelarCosts(std::string_view text) : lower_(lowerCase(text)) {
    for (LineReader lines(lower_, 1, "=:;"); lines.next();) {
        const auto& words = lines.words();
        for (std::size_t at = 0; at + 1 < words.size(); ++at) {
            const std::string_view name = words[at];
            if (name.size() != 2 || (name[0] != 'a' && name[0] != 'b') || name[1] < '1' || name[1] > '9' ||
                words[at + 1].find_first_of("0123456789") > 1)
                continue;
            if (at + 2 < words.size() && words[at + 2].size() >= 3 &&
                words[at + 2].find_first_not_of("0123456789") >= 3)
                lines.fail(fmt::format(
                    "the coefficient {} is followed by more digits; write it without blanks", name));
            const std::string_view number = words[at + 1].substr(0, words[at + 1].find_last_not_of(",.") + 1);
            coefficients_[{name[0], name[1] - '0'}] =
                integerFrom(number, fmt::format("the coefficient {}", name), 0,
                            std::numeric_limits<Cost>::max(), lines.number());
        }
    }
}

std::optional<Cost> CelarCosts::coefficient(char letter, int level) const {
    const auto found = coefficients_.find({letter, level});
    return found != coefficients_.end() ? std::optional(found->second) : std::nullopt;
}

std::string CelarCosts::note() const {
    const std::string_view asked =
        std::string_view(lower_).substr(std::min(lower_.size(), lower_.find("objective")));
    const auto says = [asked](std::string_view words) { return asked.find(words) != std::string_view::npos; };
    const std::string first = says("largest")  ? "the least largest frequency (--objective largest)"
                              : says("number") ? "the fewest frequencies (--objective frequencies)"
                                               : "";
    const std::string second = says("cost") || says("violation") || !coefficients_.empty()
                                   ? "the least interference (--objective interference)"
                                   : "";
    if (first.empty() && second.empty())
        return {};
    return fmt::format("The instance asks for {}{}{}. Without an objective, each constraint counts one.",
                       first, first.empty() || second.empty() ? "" : ", and where there is no solution, for ",
                       second);
}

void minimiseOverValues(Problem& problem, CelarObjective objective) {
    if (problem.variables.empty() || problem.hasEmptyDomain()) {
        problem.objective = {Objective::Sense::minimise,
                             LinearSum{std::vector<std::int64_t>(problem.variables.size())}};
        return;
    }
    const Domain values = problem.allValues();
    const bool counts = objective == CelarObjective::frequencies;
    Definition definition{{counts ? Operator::distinctCount : Operator::maximum, {}},
                          counts ? Domain::range(1, std::min(values.size(), problem.variableCount()))
                                 : Domain::range(values.min(), values.max()),
                          true,
                          indicesBelow(problem.variableCount())};
    std::ranges::transform(definition.inputs, std::back_inserter(definition.formula.operands),
                           Expression::variable);
    const auto definitions = std::make_shared<Definitions>(problem.variableCount());
    const VariableId id = definitions->add(std::move(definition));
    problem.definitions = definitions;
    problem.objective = {Objective::Sense::minimise, ComputedSum{{id}, {1}, 0, definitions, {id}}};
}

} // namespace antscope
