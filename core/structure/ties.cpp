#include "core/structure/ties.hpp"

#include "core/support/containers.hpp"

#include <algorithm>
#include <utility>

namespace antscope {

Ties::Ties(int variables) : leaders_(indicesBelow(variables)), followers_(variables), byLeader_(variables) {}

Ties Ties::of(const Problem& problem) {
    Ties ties(problem.variableCount());
    for (const Constraint& constraint : problem.constraints) {
        const auto& scope = constraint.scope;
        if (scope.size() == 2) {
            if (!ties.tiePair(problem, constraint, scope[0], scope[1]))
                ties.tiePair(problem, constraint, scope[1], scope[0]);
        } else if (const auto* const table = constraint.as<Table>();
                   table != nullptr && table->semantics() == Table::Semantics::supports &&
                   !table->hasStars() && constraint.distinctVariables().size() == scope.size()) {
            for (int key = 0; key < sizeOf(scope) && !ties.tieTable(problem, constraint, key);)
                ++key;
        }
    }
    return ties;
}

std::vector<VariableId> Ties::leaders() const {
    std::vector<VariableId> all = indicesBelow(sizeOf(leaders_));
    std::erase_if(all, [this](VariableId variable) { return !isLeader(variable); });
    return all;
}

void Ties::tie(VariableId leader, VariableId follower, std::vector<ValueIndex> values) {
    std::ranges::replace(values, unassigned, 0);
    leaders_[follower] = leader;
    followers_[leader].push_back(follower);
    byLeader_[follower] = std::move(values);
}

bool Ties::tiePair(const Problem& problem, const Constraint& constraint, VariableId leader,
                   VariableId follower) {
    constexpr std::int64_t mostPairs = 100'000;
    const Domain& from = problem.domain(leader);
    const Domain& to = problem.domain(follower);
    if (leader == follower || !isLeader(leader) || !isLoose(follower) || from.size() < 2 || to.size() < 2 ||
        std::int64_t{from.size()} * to.size() > mostPairs)
        return false;
    const int leaderAt = constraint.scope[0] == leader ? 0 : 1;
    std::vector<ValueIndex> values(from.size(), unassigned);
    std::array<Value, 2> tuple{};
    for (ValueIndex value = 0; value < from.size(); ++value) {
        tuple.at(leaderAt) = from.valueAt(value);
        for (ValueIndex other = 0; other < to.size(); ++other) {
            tuple.at(1 - leaderAt) = to.valueAt(other);
            if (holds(*constraint.relation, tuple) && std::exchange(values[value], other) != unassigned)
                return false;
        }
    }
    tie(leader, follower, std::move(values));
    return true;
}

bool Ties::tieTable(const Problem& problem, const Constraint& constraint, int key) {
    const Table& table = *constraint.as<Table>();
    const VariableId leader = constraint.scope[key];
    const Domain& keys = problem.domain(leader);
    if (!isLeader(leader) || table.size() > keys.size() || keys.size() > 2 * table.size())
        return false;
    std::vector<int> rows(keys.size(), unassigned);
    for (int row = 0; row < table.size(); ++row)
        if (const ValueIndex value = keys.indexOf(table.tuple(row)[key]);
            value != unassigned && std::exchange(rows[value], row) != unassigned)
            return false;
    for (int column = 0; column < table.arity(); ++column) {
        const VariableId follower = constraint.scope[column];
        if (column == key || !isLoose(follower))
            continue;
        std::vector<ValueIndex> values;
        for (const int row : rows)
            values.push_back(row == unassigned ? row
                                               : problem.domain(follower).indexOf(table.tuple(row)[column]));
        tie(leader, follower, std::move(values));
    }
    return true;
}

} // namespace antscope
