#pragma once

#include "core/model/problem.hpp"

#include <span>
#include <vector>

namespace antscope {

/// Variables whose value a constraint leaves no choice about, once another's is known, like the return link
/// of a radio link. A local search moves such a group as one variable, its leader.
class Ties {
public:
    /// Every variable leads itself, and no other.
    explicit Ties(int variables);
    /// From binary constraints, and from tables with a key column.
    static Ties of(const Problem& problem);

    VariableId leaderOf(VariableId variable) const { return leaders_[variable]; }
    bool isLeader(VariableId variable) const { return leaders_[variable] == variable; }
    std::vector<VariableId> leaders() const;
    std::span<const VariableId> followersOf(VariableId leader) const { return followers_[leader]; }

    /// The variable's value when its leader has this one. Where no value goes with that, it is the first,
    /// and so the constraint is violated.
    ValueIndex valueOf(VariableId variable, ValueIndex ofLeader) const {
        return isLeader(variable) ? ofLeader : byLeader_[variable][ofLeader];
    }
    /// Gives the leader this value, and its followers theirs.
    void assign(VariableId leader, ValueIndex value, std::span<ValueIndex> assignment) const {
        assignment[leader] = value;
        for (const VariableId follower : followers_[leader])
            assignment[follower] = byLeader_[follower][value];
    }

private:
    bool isLoose(VariableId variable) const { return isLeader(variable) && followers_[variable].empty(); }
    void tie(VariableId leader, VariableId follower, std::vector<ValueIndex> values);
    bool tiePair(const Problem& problem, const Constraint& constraint, VariableId leader,
                 VariableId follower);
    bool tieTable(const Problem& problem, const Constraint& constraint, int key);

    std::vector<VariableId> leaders_;
    std::vector<std::vector<VariableId>> followers_;
    std::vector<std::vector<ValueIndex>> byLeader_;
};

} // namespace antscope
