#include "core/solvers/automatic/tree_beside_ants.hpp"

namespace antscope::automatic {

TaskResult TreeBesideAnts::workUpTo(Ticks total, const Problem& problem, const ScoredAssignment& best,
                                    Turn turn, Probe& probe) {
    if (total <= spent_)
        return {};
    if (!search_)
        search_.emplace(problem, seed_, probe);
    Task task({Random(seed_, turn.cycle, turn.ant), probe, probe.startAnt(turn.ant)}, total - spent_);
    search_->work(task, best, nullptr);
    probe.finishAnt(task.best.assignment);
    spent_ += task.spent;
    return std::move(static_cast<TaskResult&>(task));
}

Listing TreeBesideAnts::listing(std::string heading) {
    return {{std::move(heading)},
            {"  choose x = v", &steps::branch},
            {"  propagate it", &steps::propagate},
            {"  at a failure, try x ≠ v", &steps::backtrack}};
}

} // namespace antscope::automatic
