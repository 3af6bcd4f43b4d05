#pragma once

#include "core/model/definitions.hpp"

#include <optional>
#include <string>
#include <variant>

namespace antscope {

/// The sum of coefficient times value, with one coefficient for each variable.
struct LinearSum {
    std::vector<std::int64_t> coefficients;

    std::int64_t evaluate(Tuple values) const;
};

/// The sum of flow(i, j) * distance(x_i, x_j) over all variables i and j, whose values are places from 1.
struct QuadraticSum {
    int size = 0;
    std::vector<std::int64_t> flows;
    std::vector<std::int64_t> distances;

    std::int64_t flow(int from, int to) const { return flows[static_cast<std::size_t>(from) * size + to]; }
    /// Places count from 0 here.
    std::int64_t distance(int from, int to) const {
        return distances[static_cast<std::size_t>(from) * size + to];
    }
    std::int64_t evaluate(Tuple values) const;
};

/// A constant plus the sum of coefficient times value, over variables that may be computed ones.
struct ComputedSum {
    std::vector<VariableId> variables; ///< Distinct.
    std::vector<std::int64_t> coefficients;
    std::int64_t constant = 0;
    std::shared_ptr<const Definitions> definitions;
    std::vector<VariableId> steps; ///< The computed variables that it needs, in increasing order.

    std::int64_t evaluate(Tuple values) const;
};

struct Cities;
struct TotalCost;

/// The sum of the distances from each city to its successor. The variables are the cities, and values count
/// from 1.
struct TourLength {
    std::shared_ptr<const Cities> cities;

    std::int64_t evaluate(Tuple values) const;
};

/// What is to be made as small or as large as it can be, exactly, in 64 bits.
struct Objective {
    enum class Sense { minimise, maximise };

    Sense sense = Sense::minimise;
    std::variant<LinearSum, QuadraticSum, ComputedSum> function;
    /// The function is in units of 10^-decimals of the file's, so that it stays whole.
    int decimals = 0;
    std::optional<TourLength> tourLength;       ///< Where given, it takes the place of `function`.
    std::shared_ptr<const TotalCost> totalCost; ///< Likewise, for weighted constraints. It is minimised.

    /// The function's value, negated where it is maximised.
    std::int64_t loss(Tuple values) const;
    /// A loss in the file's own units and sign.
    double inFileUnits(double loss) const;
    /// The same, exactly: "8706.1".
    std::string describe(std::int64_t loss) const;
    std::string_view senseName() const { return sense == Sense::minimise ? "minimise" : "maximise"; }
};

} // namespace antscope
