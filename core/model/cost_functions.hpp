#pragma once

#include "core/model/problem.hpp"

#include <cstdint>
#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace antscope {

// Weighted constraints. A weighted problem is a Problem whose constraints are the hard ones, and whose
// objective is the total of its cost functions.

/// Never negative.
using Cost = std::int64_t;

/// A cost for each of some tuples, and one for all the others.
class CostTable {
public:
    /// `values` holds the tuples one after another, in any order. Of a repeated one, the last cost counts.
    CostTable(int arity, const std::vector<Value>& values, const std::vector<Cost>& costs, Cost defaultCost);

    int arity() const { return arity_; }
    int size() const { return static_cast<int>(costs_.size()); }
    Tuple tuple(int index) const {
        return Tuple(values_).subspan(static_cast<std::size_t>(index) * arity_, arity_);
    }
    Cost cost(int index) const { return costs_[index]; }
    Cost defaultCost() const { return defaultCost_; }

    Cost costOf(Tuple candidate) const;
    Cost largestCost() const { return largestCost_; }

private:
    int arity_;
    std::vector<Value> values_; ///< In lexicographic order.
    std::vector<Cost> costs_;
    Cost defaultCost_;
    Cost largestCost_;
};

/// A constraint that may be violated, at a price.
struct SoftConstraint {
    SharedRelation relation;
    Cost weight = 0;
};

struct CostFunction {
    std::vector<VariableId> scope; ///< Never empty. It may name a variable more than once.
    std::variant<std::shared_ptr<const CostTable>, SoftConstraint> form;
    std::string name; ///< Empty where the file gives none.

    /// Null where it is a soft constraint.
    const CostTable* table() const {
        const auto* const shared = std::get_if<std::shared_ptr<const CostTable>>(&form);
        return shared != nullptr ? shared->get() : nullptr;
    }
    /// For the values of its scope.
    Cost costOf(Tuple tuple) const;
    /// For the values of all the problem's variables.
    Cost costIn(Tuple assignment) const;
    Cost largestCost() const;
    /// The scope in increasing order, without repeats.
    std::vector<VariableId> distinctVariables() const;
};

/// What one cost function charges an assignment.
struct Charge {
    int function = 0; ///< A position in TotalCost::functions.
    Cost cost = 0;

    bool operator==(const Charge&) const = default;
};

struct TotalCost {
    Cost constant = 0;
    std::vector<CostFunction> functions;

    Cost evaluate(Tuple assignment) const;
};

/// Empty where the problem is not a weighted one.
std::span<const CostFunction> costFunctionsOf(const Problem& problem);

/// The functions that cost something, among those whose variables all have a value. The dearest come first.
std::vector<Charge> chargesOf(const Problem& problem, std::span<const ValueIndex> assignment);

} // namespace antscope
