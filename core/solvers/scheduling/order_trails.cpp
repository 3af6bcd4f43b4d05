#include "core/solvers/scheduling/order_trails.hpp"

#include <algorithm>

namespace antscope::scheduling {
namespace {

std::vector<std::size_t> firstPlacesOf(const SchedulingProblem& problem) {
    std::vector<std::size_t> places{0};
    for (const SchedulingProblem::Resource& resource : problem.resources)
        places.push_back(places.back() + resource.operations.size() * resource.operations.size());
    return places;
}

} // namespace

void Timing::measure(const Problem& problem) {
    assignment = problem.scheduling->assignmentOf(problem, starts);
    score = problem.scheduling->scoreOf(problem, starts, assignment);
}

OrderTrails::OrderTrails(const SchedulingProblem& problem, const TrailRule& rule)
    : problem_(&problem), firstPlaces_(firstPlacesOf(problem)), store_(firstPlaces_.back(), rule) {}

float OrderTrails::toGoNext(OperationId operation, const PartialSchedule& schedule) const {
    float weakest = store_.rule().maximum;
    const auto trailAt = store_.reader();
    for (const auto& [resource, position, amount] : problem_->operations[operation].needs)
        for (std::size_t place = placeOf(resource, position, 0);
             const OperationId other : problem_->resources[resource].operations) {
            if (other != operation && !schedule.isPlaced(other))
                weakest = std::min(weakest, trailAt(place));
            ++place;
        }
    return weakest;
}

float OrderTrails::shareFor(int resource, int first, int second) const {
    const float trail = store_[placeOf(resource, first, second)];
    return trail / (trail + store_[placeOf(resource, second, first)]);
}

OrderSummary OrderTrails::summaryBeside(std::span<const Time> starts) const {
    constexpr std::size_t mostCells = 250'000;
    OrderSummary summary{.firmness = std::vector<float>(problem_->variables.size(), 1)};
    for (int resource = 0; resource < sizeOf(problem_->resources); ++resource) {
        const std::vector<OperationId>& operations = problem_->resources[resource].operations;
        const int count = sizeOf(operations);
        std::vector<int> order = indicesBelow(count);
        if (!starts.empty())
            std::ranges::stable_sort(order, {}, [&](int position) { return starts[operations[position]]; });
        const auto variableAt = [&](int rank) {
            return problem_->operations[operations[order[rank]]].variable;
        };
        for (int rank = 1; rank < count; ++rank)
            for (const VariableId variable : {variableAt(rank - 1), variableAt(rank)})
                summary.firmness[variable] =
                    std::clamp(2 * shareFor(resource, order[rank - 1], order[rank]) - 1, 0.0F,
                               summary.firmness[variable]);
        if (firstPlaces_[resource + 1] > mostCells)
            continue;
        OrderSummary::Block& block =
            summary.resources.emplace_back(OrderSummary::Block{{}, Matrix(count, count)});
        for (int row = 0; row < count; ++row) {
            block.starts.push_back(variableAt(row));
            for (int column = 0; column < count; ++column)
                if (column != row)
                    block.shares.at(row, column) = shareFor(resource, order[row], order[column]);
        }
    }
    return summary;
}

} // namespace antscope::scheduling
