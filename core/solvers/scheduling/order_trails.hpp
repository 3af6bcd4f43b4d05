#pragma once

#include "core/colony/colony.hpp"
#include "core/model/scheduling_problem.hpp"
#include "core/solvers/scheduling/partial_schedule.hpp"
#include "core/solvers/scheduling/view_data.hpp"

namespace antscope::scheduling {

/// What one ant brings home.
struct Timing : AntSolution {
    std::vector<Time> starts;

    /// Sets the assignment and the score from the starts.
    void measure(const Problem& problem);
    float quality() const { return 1 / static_cast<float>(std::max<std::int64_t>(1, score.loss)); }
};

/// Blum and Sampels' relation learning: for each two operations of a resource, a trail for the one's starting
/// before the other, and a trail for the opposite.
class OrderTrails {
public:
    /// The problem must outlive the trails.
    OrderTrails(const SchedulingProblem& problem, const TrailRule& rule);

    TrailStore& store() { return store_; }

    /// Taking an operation next puts it before all that are not yet placed on its resources. It is as good as
    /// the weakest of those trails.
    float toGoNext(OperationId operation, const PartialSchedule& schedule) const;

    template <class Visit>
    void forEachTrailOf(const Timing& timing, const Visit& visit) const {
        for (int resource = 0; resource < sizeOf(problem_->resources); ++resource) {
            const std::vector<OperationId>& operations = problem_->resources[resource].operations;
            for (int first = 0; first < sizeOf(operations); ++first)
                for (int second = 0; second < sizeOf(operations); ++second)
                    if (timing.starts[operations[first]] <= timing.starts[operations[second]])
                        visit(placeOf(resource, first, second));
        }
    }

    /// `starts` are those of a whole schedule, or empty.
    OrderSummary summaryBeside(std::span<const Time> starts) const;

private:
    /// Of two positions among the resource's operations.
    std::size_t placeOf(int resource, int first, int second) const {
        return firstPlaces_[resource] + first * problem_->resources[resource].operations.size() + second;
    }
    float shareFor(int resource, int first, int second) const;

    const SchedulingProblem* problem_;
    std::vector<std::size_t> firstPlaces_; ///< Of each resource, and the end of the last.
    TrailStore store_;
};

} // namespace antscope::scheduling
