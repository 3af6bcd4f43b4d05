#include "core/model/search_annotation.hpp"

#include "core/support/containers.hpp"
#include "core/support/text.hpp"

#include <bit>

namespace antscope {

std::uint64_t luby(std::uint64_t index) {
    while (!std::has_single_bit(index + 1))
        index -= std::bit_floor(index) - 1;
    return (index + 1) / 2;
}

std::int64_t RestartPolicy::failuresOf(std::int64_t restart) const {
    constexpr double most = 1e15;
    double factor = kind == Kind::linear ? static_cast<double>(restart)
                    : kind == Kind::luby ? static_cast<double>(luby(restart))
                                         : 1;
    // By squaring, since std::pow need not give the same bits everywhere.
    double square = base;
    for (std::int64_t power = restart - 1; kind == Kind::geometric && power > 0; power /= 2) {
        factor = std::min(most, power % 2 == 1 ? factor * square : factor);
        square = std::min(most, square * square);
    }
    return static_cast<std::int64_t>(std::clamp(scale * factor, 1.0, most));
}

std::vector<VariableId> SearchAnnotation::computedVariables(const Problem& problem) const {
    std::vector<VariableId> ids;
    for (const SearchPhase& phase : phases)
        std::ranges::copy_if(phase.variables, std::back_inserter(ids),
                             [&problem](VariableId id) { return id >= problem.variableCount(); });
    sortAndDropRepeats(ids);
    return ids;
}

SearchAnnotation SearchAnnotation::onOwnVariables(const Problem& problem) const {
    SearchAnnotation plain = *this;
    for (SearchPhase& phase : plain.phases) {
        std::vector<VariableId> own;
        std::vector<bool> isListed(problem.variableCount());
        for (const VariableId id : phase.variables) {
            for (const VariableId variable :
                 id < problem.variableCount() ? std::vector{id} : problem.definitions->needsOf({id}).own) {
                if (!isListed[variable])
                    own.push_back(variable);
                isListed[variable] = true;
            }
        }
        phase.variables = std::move(own);
    }
    return plain;
}

bool SearchAnnotation::repeatsOneTree() const {
    using enum RestartPolicy::Kind;
    const auto varies = [](const SearchPhase& phase) {
        return phase.variableChoice == SearchPhase::VariableChoice::random ||
               phase.variableChoice == SearchPhase::VariableChoice::domWDeg ||
               phase.valueChoice == SearchPhase::ValueChoice::random;
    };
    return restarts && (restarts->kind == constant || (restarts->kind == geometric && restarts->base <= 1)) &&
           !phases.empty() && std::ranges::none_of(phases, varies);
}

std::string unsupportedAnnotationNote(std::string_view name) {
    return "The search annotation " + inQuotes(name) + " is not supported, so search=model passes it over.";
}

void passOverAnnotation(Problem& problem, std::string_view name) {
    if (std::ranges::count(problem.unsupportedAnnotations, name) > 0)
        return;
    problem.unsupportedAnnotations.emplace_back(name);
    problem.notes.push_back(unsupportedAnnotationNote(name));
}

} // namespace antscope
