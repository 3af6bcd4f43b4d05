#include "core/colony/bit_rows.hpp"

#include "core/support/containers.hpp"

#include <algorithm>

namespace antscope {
namespace {

int countOccupiedBlocks(const BitRows& rows, int rowCount) {
    int occupied = 0;
    for (ValueIndex value = 0; value < rowCount; ++value)
        occupied += sizeOf(rows.row(value)) - static_cast<int>(std::ranges::count(rows.row(value), 0));
    return occupied;
}

} // namespace

const BinaryConflicts* BinaryTabulator::tabulate(const Problem& problem, const Constraint& constraint,
                                                 VariableId first, VariableId second, const Probe& probe) {
    constexpr std::int64_t mostPairsInOneTable = 16'000'000;
    std::vector<bool> holdsFirst;
    for (const VariableId variable : constraint.scope)
        holdsFirst.push_back(variable == first);
    Key key(constraint.relation.get(), &problem.domain(first), &problem.domain(second), holdsFirst);
    if (const auto known = tables_.find(key); known != tables_.end())
        return &known->second;

    const int rows = problem.domain(first).size();
    const int columns = problem.domain(second).size();
    const std::int64_t pairs = std::int64_t{rows} * columns;
    if (pairs > std::min(mostPairsInOneTable, pairsLeft_))
        return nullptr;
    pairsLeft_ -= pairs;

    BinaryConflicts conflicts{BitRows(rows, columns), BitRows(columns, rows)};
    const std::vector<Value> firstValues = problem.domain(first).values();
    const std::vector<Value> secondValues = problem.domain(second).values();
    std::vector<Value> tuple(constraint.scope.size());
    for (ValueIndex row = 0; row < rows; ++row) {
        if (row % 64 == 0)
            probe.throwIfStopped();
        for (ValueIndex column = 0; column < columns; ++column) {
            for (std::size_t position = 0; position < tuple.size(); ++position)
                tuple[position] =
                    constraint.scope[position] == first ? firstValues[row] : secondValues[column];
            if (holds(*constraint.relation, tuple))
                continue;
            conflicts.fromFirst.set(row, column);
            conflicts.fromSecond.set(column, row);
            ++conflicts.forbiddenPairs;
        }
    }
    conflicts.occupiedBlocks =
        countOccupiedBlocks(conflicts.fromFirst, rows) + countOccupiedBlocks(conflicts.fromSecond, columns);
    return &tables_.emplace(std::move(key), std::move(conflicts)).first->second;
}

} // namespace antscope
