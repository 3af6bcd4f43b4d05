#pragma once

#include "core/solvers/automatic/task.hpp"
#include "core/structure/structure.hpp"
#include "core/support/containers.hpp"

#include <utility>

namespace antscope::automatic {

/// What an ant needs to know of one structure of problem: how to build an assignment, and how to improve it.
/// It remembers nothing from one ant to the next, and each thread has a copy.
class LocalSearch {
public:
    /// The work for one ant's search. It grows from the first to the second as the run goes on.
    struct EffortRange {
        Ticks least = 0;
        Ticks most = 0;
    };
    /// What earlier ants have left. Either may be empty.
    struct Memory {
        std::span<const ScoredAssignment> lastAnts; ///< The assignments of the last cycle's ants.
        std::span<const int> weights;               ///< What each constraint weighs beyond 1.
    };

    virtual ~LocalSearch() = default;

    virtual std::unique_ptr<LocalSearch> copy() const = 0;
    virtual Wording wording() const = 0;
    virtual EffortRange effort() const = 0;
    /// False where values can be renamed at will, so that a trail on one means nothing.
    virtual bool usesTrails() const { return true; }
    /// True where it gains by long walks among assignments that are equally good.
    virtual bool walksOnPlateaus() const { return false; }

    /// Begins an assignment.
    virtual void begin(const Memory& memory, Random& random) = 0;
    /// Nothing once every variable has a value.
    virtual std::optional<VariableId> nextVariable(Task& task) = 0;
    /// For each value of that variable; 0 where it may not be taken. At least one may.
    virtual void heuristics(VariableId variable, std::span<float> out) = 0;
    virtual void assign(VariableId variable, ValueIndex value) = 0;
    virtual std::span<const ValueIndex> assignment() const = 0;

    /// Searches from the complete assignment until the task's allowance is spent, and offers what it finds.
    virtual void improve(Task& task) = 0;
};

/// One whose ants take the variables in a random order, and that keeps their values itself.
template <class Derived>
class RandomOrderSearch : public LocalSearch {
public:
    std::unique_ptr<LocalSearch> copy() const final {
        return std::make_unique<Derived>(static_cast<const Derived&>(*this));
    }
    std::span<const ValueIndex> assignment() const final { return values_; }

    std::optional<VariableId> nextVariable(Task& /*task*/) final {
        while (!waiting_.empty() && values_[waiting_.back()] != unassigned)
            waiting_.pop_back();
        return waiting_.empty() ? std::nullopt : std::optional(waiting_.back());
    }

protected:
    void clear(int variables, Random& random) {
        values_.assign(variables, unassigned);
        waiting_ = indicesBelow(variables);
        random.shuffle(waiting_);
    }

    std::vector<ValueIndex> values_;

private:
    std::vector<VariableId> waiting_;
};

// The problem must have the structure that each is for, and outlive it. Those that take a probe throw
// Cancelled once it requests a stop.
std::unique_ptr<LocalSearch> tabucol(const Problem& problem);
std::unique_ptr<LocalSearch> numvc(IndependentSet graph);
/// Null where the numbers are too large for it.
std::unique_ptr<LocalSearch> robustTabuSearch(const Problem& problem, const QuadraticSum& sum);
/// Likewise. With `relaxation`, the resources are priced by the linear programme.
std::unique_ptr<LocalSearch> knapsackTabuSearch(const Problem& problem, bool relaxation, const Probe& probe);
std::unique_ptr<LocalSearch> rowWeighting(const Problem& problem);
std::unique_ptr<LocalSearch> lineSearch(const Problem& problem);
/// For weighted constraints. This and the next are null where their tables would be too large.
std::unique_ptr<LocalSearch> annealing(const Problem& problem, const Probe& probe);
std::unique_ptr<LocalSearch> paletteSearch(const Problem& problem, ValueEconomy economy, const Probe& probe);
/// For any problem. It ignores the objective.
std::unique_ptr<LocalSearch> conflictSearch(const Problem& problem, const Probe& probe);

} // namespace antscope::automatic
