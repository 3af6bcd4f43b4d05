#include "core/structure/structure.hpp"

#include "core/model/shapes.hpp"
#include "core/structure/boards.hpp"
#include "core/structure/car_sequences.hpp"
#include "core/structure/graphs.hpp"
#include "core/structure/scheduling.hpp"
#include "core/structure/tours.hpp"
#include "core/support/containers.hpp"

#include <algorithm>

namespace antscope {
namespace {

std::optional<QuadraticAssignment> findQuadraticAssignment(const Problem& problem) {
    const auto* const sum = objectiveAs<QuadraticSum>(problem);
    if (sum == nullptr)
        return std::nullopt;
    const Constraint& first = problem.constraints.front();
    const auto places = Domain::range(1, sum->size);
    return QuadraticAssignment{sum, problem.constraints.size() == 1 && first.as<AllDifferent>() != nullptr &&
                                        first.as<AllDifferent>()->constants.empty() &&
                                        sizeOf(first.scope) == sum->size &&
                                        sizeOf(first.distinctVariables()) == sum->size &&
                                        std::ranges::all_of(problem.variables, [&](const Variable& facility) {
                                            return *facility.domain == *places;
                                        })};
}

std::optional<Timetable> findTimetable(const Problem& problem) {
    constexpr int mostMachines = 50;
    const auto* const apart = problem.constraints.front().as<Difference>();
    const auto isTheSame = [apart](const Constraint& other) {
        return other.as<Difference>() != nullptr && *other.as<Difference>() == *apart;
    };
    if (apart == nullptr || !apart->absolute || apart->comparison != Comparison::ge ||
        !std::ranges::all_of(problem.constraints, isTheSame))
        return std::nullopt;
    // The stride is the largest power of ten that leaves every value a machine, and no task may cross it.
    const Domain all = problem.allValues();
    int stride = 1;
    while (stride <= all.min() / 10)
        stride *= 10;
    const auto staysOnItsMachine = [&](const Interval& run) {
        return run.first / stride == (run.last + apart->bound - 1) / stride;
    };
    const bool fits = stride >= 10 && all.max() / stride <= mostMachines &&
                      std::ranges::all_of(all.intervals(), staysOnItsMachine);
    return fits ? std::optional(Timetable{apart->bound, stride}) : std::nullopt;
}

std::optional<ValueEconomy> findValueEconomy(const Problem& problem) {
    const auto* const sum = objectiveAs<ComputedSum>(problem);
    if (sum == nullptr || sum->variables.size() != 1 || sum->steps != sum->variables ||
        (sum->coefficients[0] > 0) != (problem.objective->sense == Objective::Sense::minimise) ||
        std::ranges::any_of(problem.constraints,
                            [](const Constraint& each) { return each.scope.size() > 2; }))
        return std::nullopt;
    const Definition& counted = (*sum->definitions)[sum->variables[0]];
    if (sizeOf(counted.inputs) != problem.variableCount() ||
        !std::ranges::all_of(counted.formula.operands, &Expression::isVariable))
        return std::nullopt;
    return counted.formula.op == Operator::distinctCount ? std::optional(ValueEconomy::fewest)
           : counted.formula.op == Operator::maximum     ? std::optional(ValueEconomy::lowest)
                                                         : std::nullopt;
}

bool isCapacity(const Constraint& constraint) {
    const auto* const linear = constraint.as<Linear>();
    return linear != nullptr && linear->comparison == Comparison::le &&
           std::ranges::none_of(linear->coefficients, [](std::int64_t weight) { return weight < 0; });
}

bool mostlyDemandsGaps(const Problem& problem) {
    int gaps = 0;
    for (const Constraint& constraint : problem.constraints) {
        const auto* const difference = constraint.as<Difference>();
        if (difference == nullptr)
            return false;
        gaps += difference->absolute && difference->bound > 1 ? 1 : 0;
    }
    return 2 * gaps > problem.constraintCount();
}

} // namespace

void findKindOfProblem(Problem& problem) {
    problem.tour = findTour(problem);
    problem.scheduling = findScheduling(problem);
    problem.carSequence = findCarSequence(problem);
}

Structure::Structure(const Problem& problem) : problem_(&problem) {
    if (problem.constraints.empty() || problem.hasEmptyDomain())
        return;
    colouring = findColouring(problem);
    independentSet = findIndependentSet(problem);
    quadraticAssignment = findQuadraticAssignment(problem);
    sudoku = findSudoku(problem);
    timetable = findTimetable(problem);
    isKnapsack = choosesASubset(problem) && std::ranges::all_of(problem.constraints, isCapacity);
    isPartitioning = isSetPartitioning(problem);
    isCovering = isSetCovering(problem);
    valueEconomy = findValueEconomy(problem);
    isFrequencyAssignment = mostlyDemandsGaps(problem);
}

bool Structure::isQueens() const {
    return !problem_->constraints.empty() && isQueensProblem(*problem_);
}

} // namespace antscope
