#pragma once

#include "core/cp/model_space.hpp"
#include "core/support/containers.hpp"

namespace antscope::cp {

/// All the linear inequalities of a problem, in 64 bits, under one propagator. It keeps each row's slack, so
/// a node costs a pass over the variables and not over the whole matrix.
class LinearSystem {
public:
    struct Entry {
        int index; ///< A variable in a row, a row in a column.
        std::int64_t coefficient;
    };
    /// The sum of the entries is at most the bound.
    struct Row {
        std::vector<Entry> entries;
        std::int64_t bound;
        ConstraintId origin;
    };

    /// For any comparison but `ne`; an equation becomes two rows.
    void add(const Problem& problem, ConstraintId id);
    const std::vector<Row>& rows() const { return rows_; }

    /// Call it once, after the last add(). The system must outlive the space and its clones.
    void post(ModelSpace& home);

private:
    class Propagator;

    std::vector<Row> rows_;
    PackedLists<Entry> columns_;
    /// For each row, how far each entry can move its sum at the root; the entries are sorted by this,
    /// falling.
    PackedLists<std::int64_t> reaches_;
};

} // namespace antscope::cp
