#pragma once

#include "core/structure/sums.hpp"
#include "core/structure/ties.hpp"

#include <map>
#include <optional>
#include <vector>

namespace antscope {

/// A sum of terms that each depend on one leader, compared with a bound.
struct SeparableSum {
    /// What each value of a leader adds. The least is 0, and none has only zeros.
    std::map<VariableId, std::vector<std::int64_t>> terms;
    Comparison comparison = Comparison::le; ///< One of le, eq and ne.
    std::int64_t bound = 0;
};

/// Reads constraints as such sums, whether a model counts with comparisons, with Booleans that it computes,
/// or with variables that a table ties to the leaders.
class SeparableSums {
public:
    /// Both must outlive it.
    SeparableSums(const Problem& problem, const Ties& ties);

    /// For a constraint that is no compound. One on a single leader becomes a count of its failures.
    std::optional<SeparableSum> of(const Constraint& part);

    /// Whether each computed variable that has been read stays within its domain, whatever the leaders are.
    bool computedValuesFit() const { return computedValuesFit_; }

private:
    static constexpr VariableId several = -1;

    /// The one leader on which all these variables depend, or `several`.
    VariableId leaderOf(std::span<const VariableId> ids) const;
    /// Of a variable that depends on one leader: its value for each of the leader's.
    const std::vector<Value>& columnOf(VariableId id);
    /// Calls visit(value) for each value of the leader, with `values_` set for these variables.
    void forEachValue(VariableId leader, std::span<const VariableId> ids, const auto& visit);
    bool add(const Expression& onIds, std::int64_t coefficient, int depth, SeparableSum& sum);

    const Problem& problem_;
    const Ties& ties_;
    std::vector<VariableId> leaders_;
    std::vector<std::vector<Value>> columns_;
    Assignment values_;
    bool computedValuesFit_ = true;
};

} // namespace antscope
