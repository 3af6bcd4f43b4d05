#pragma once

#include "core/model/problem.hpp"

#include <array>

namespace antscope {

/// All variables have the same values, and each constraint says that two of them differ.
struct Colouring {
    int colours = 0;
    bool byDifferences = true; ///< Every constraint is x != y as such, and not a table that means the same.
};

/// Variables of 0 and 1, pairs that may not both be 1, and what each 1 is worth.
struct IndependentSet {
    std::vector<std::pair<VariableId, VariableId>> edges;
    std::vector<std::int64_t> weights;
    /// Without an objective, a vertex weighs 1 where leaving it out violates a constraint: there are so many.
    std::optional<int> wanted;
};

struct QuadraticAssignment {
    const QuadraticSum* sum = nullptr;
    bool isPermutation = false; ///< The only constraint gives each facility a place of its own.
};

/// Squares are numbered row by row.
struct Sudoku {
    int box = 0; ///< The side of one.

    int side() const { return box * box; }
    /// For a row, a column and a box, whether one holds all these squares.
    std::array<bool, 3> holding(std::span<const VariableId> squares) const;
};

/// Tasks of one length on several machines, where the value machine * stride + time says where and when.
struct Timetable {
    int duration = 0;
    int stride = 0;
};

/// Under binary constraints, the variables are to take as few different values as they can, or as low ones.
enum class ValueEconomy { fewest, lowest };

/// Fills in the problem's `tour`, `scheduling` and `carSequence`.
void findKindOfProblem(Problem& problem);

/// What a problem holds, whichever file it came from. `auto` picks its local search from this, and the window
/// its picture. Several members may be set at once.
class Structure {
public:
    /// The problem must outlive it.
    explicit Structure(const Problem& problem);

    std::optional<Colouring> colouring;
    std::optional<IndependentSet> independentSet;
    std::optional<QuadraticAssignment> quadraticAssignment;
    std::optional<Sudoku> sudoku;
    std::optional<Timetable> timetable;
    bool isKnapsack = false;     ///< A subset under capacities, with no negative weight.
    bool isPartitioning = false; ///< See isSetPartitioning().
    bool isCovering = false;     ///< See isSetCovering().
    std::optional<ValueEconomy> valueEconomy;
    bool isFrequencyAssignment = false; ///< All constraints are differences, and most demand a gap.

    /// Whether it is queens on a board of up to 120 rows. This tries every pair of squares, so it is worked
    /// out only on demand.
    bool isQueens() const;

private:
    const Problem* problem_;
};

} // namespace antscope
