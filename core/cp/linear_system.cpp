#include "core/cp/linear_system.hpp"

#include <map>

namespace antscope::cp {

class LinearSystem::Propagator final : public ViewPropagator<Propagator, Gecode::Int::PC_INT_BND> {
public:
    Propagator(ModelSpace& home, const LinearSystem& system)
        : ViewPropagator(home, home.variables, Gecode::IntVar(home, 0, 0),
                         2 * home.variables.size() + 2 * sizeOf(system.rows_)),
          system_(&system) {
        for (int row = 0; row < sizeOf(system.rows_); ++row)
            slack(row) =
                system.rows_[row].bound; // As if every variable were 0, which is what the state says.
    }
    Propagator(Gecode::Space& home, Propagator& other)
        : ViewPropagator(home, other), system_(other.system_) {}

    Gecode::ExecStatus filter(ModelSpace& home) {
        for (VariableId variable = 0; variable < x.size(); ++variable)
            absorb(variable);
        for (bool changed = true; std::exchange(changed, false);)
            for (int row = 0; row < sizeOf(system_->rows_); ++row)
                if (!filterRow(home, row, changed))
                    return home.failBecauseOf(system_->rows_[row].origin);
        return Gecode::ES_FIX;
    }

private:
    std::int64_t& seenMin(VariableId variable) { return state[2 * variable]; }
    std::int64_t& seenMax(VariableId variable) { return state[2 * variable + 1]; }
    /// The bound less the least that the row's sum can be.
    std::int64_t& slack(int row) { return state[2 * x.size() + 2 * row]; }
    /// The entries before this one are all fixed.
    std::int64_t& firstOpen(int row) { return state[2 * x.size() + 2 * row + 1]; }

    /// Brings the slacks up to date with the variable's bounds.
    void absorb(VariableId variable) {
        const std::int64_t rise = x[variable].min() - seenMin(variable);
        const std::int64_t fall = x[variable].max() - seenMax(variable);
        if (rise == 0 && fall == 0)
            return;
        seenMin(variable) += rise;
        seenMax(variable) += fall;
        for (const auto& [row, coefficient] : system_->columns_[variable])
            slack(row) -= coefficient * (coefficient > 0 ? rise : fall);
    }

    bool filterRow(ModelSpace& home, int row, bool& changed) {
        const auto& entries = system_->rows_[row].entries;
        const auto reaches = system_->reaches_[row];
        const std::int64_t room = slack(row);
        for (std::int64_t at = firstOpen(row); room >= 0 && at < sizeOf(entries) && reaches[at] > room;
             ++at) {
            const auto [variable, coefficient] = entries[at];
            Gecode::Int::IntView view = x[variable];
            if (std::abs(coefficient) * (view.max() - view.min()) > room) {
                // The other bound stays, so neither of these can fail, and this row's slack does not change.
                const auto steps = static_cast<int>(room / std::abs(coefficient));
                (void)(coefficient > 0 ? view.lq(home, view.min() + steps)
                                       : view.gq(home, view.max() - steps));
                absorb(variable);
                changed = true;
            }
            if (at == firstOpen(row) && view.assigned())
                ++firstOpen(row);
        }
        return room >= 0;
    }

    const LinearSystem* system_;
};

void LinearSystem::add(const Problem& problem, ConstraintId id) {
    const Constraint& constraint = problem.constraints[id];
    const Linear& linear = *constraint.as<Linear>();
    std::map<VariableId, std::int64_t> merged;
    for (std::size_t position = 0; position < constraint.scope.size(); ++position)
        merged[constraint.scope[position]] += linear.coefficients[position];

    const auto addRow = [&](int sign, bool strict) {
        Row& row = rows_.emplace_back(Row{{}, sign * linear.bound - (strict ? 1 : 0), id});
        for (const auto& [variable, coefficient] : merged)
            if (coefficient != 0)
                row.entries.push_back({variable, sign * coefficient});
    };
    using enum Comparison;
    if (linear.comparison != gt && linear.comparison != ge)
        addRow(1, linear.comparison == lt);
    if (linear.comparison != lt && linear.comparison != le)
        addRow(-1, linear.comparison == gt);
}

void LinearSystem::post(ModelSpace& home) {
    if (rows_.empty() || home.failed())
        return;
    const auto reach = [&home](const Entry& entry) {
        return std::abs(entry.coefficient) * (home.variables[entry.index].width() - 1);
    };
    std::vector<std::vector<Entry>> columns(home.variables.size());
    for (int row = 0; row < sizeOf(rows_); ++row) {
        std::ranges::stable_sort(rows_[row].entries, std::greater(), reach);
        for (const Entry& entry : rows_[row].entries) {
            reaches_.add(reach(entry));
            columns[entry.index].push_back({row, entry.coefficient});
        }
        reaches_.endList();
    }
    columns_ = PackedLists(columns);
    (void)new (home) Propagator(home, *this);
}

} // namespace antscope::cp
