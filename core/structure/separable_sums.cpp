#include "core/structure/separable_sums.hpp"

#include "core/model/evaluate.hpp"
#include "core/model/formulas.hpp"
#include "core/support/containers.hpp"

#include <algorithm>

namespace antscope {
namespace {

/// Larger numbers are not counts, and could overflow here.
constexpr std::int64_t largestCount = 1'000'000;

SeparableSum normalised(SeparableSum sum) {
    const bool isTurned = sum.comparison == Comparison::ge || sum.comparison == Comparison::gt;
    sum.bound = isTurned ? -sum.bound : sum.bound;
    sum.comparison = isTurned ? mirrored(sum.comparison) : sum.comparison;
    if (sum.comparison == Comparison::lt) {
        sum.comparison = Comparison::le;
        --sum.bound;
    }
    for (auto& [leader, term] : sum.terms) {
        if (isTurned)
            std::ranges::transform(term, term.begin(), std::negate());
        const std::int64_t least = std::ranges::min(term);
        std::ranges::transform(term, term.begin(), [least](std::int64_t each) { return each - least; });
        sum.bound -= least;
    }
    std::erase_if(sum.terms, [](const auto& term) { return std::ranges::max(term.second) == 0; });
    return sum;
}

} // namespace

SeparableSums::SeparableSums(const Problem& problem, const Ties& ties) : problem_(problem), ties_(ties) {
    for (VariableId variable = 0; variable < problem.variableCount(); ++variable)
        leaders_.push_back(ties.leaderOf(variable));
    for (VariableId id = problem.variableCount(); problem.definitions && id < problem.definitions->endId();
         ++id)
        leaders_.push_back(leaderOf((*problem.definitions)[id].inputs));
    columns_.resize(leaders_.size());
    values_.resize(leaders_.size());
}

VariableId SeparableSums::leaderOf(std::span<const VariableId> ids) const {
    const auto differs = [&](VariableId id) { return leaders_[id] != leaders_[ids.front()]; };
    return ids.empty() || std::ranges::any_of(ids, differs) ? several : leaders_[ids.front()];
}

void SeparableSums::forEachValue(VariableId leader, std::span<const VariableId> ids, const auto& visit) {
    for (const VariableId id : ids)
        columnOf(id);
    for (ValueIndex value = 0; value < problem_.domain(leader).size(); ++value) {
        for (const VariableId id : ids)
            values_[id] = columns_[id][value];
        visit(value);
    }
}

const std::vector<Value>& SeparableSums::columnOf(VariableId id) {
    if (!columns_[id].empty())
        return columns_[id];
    const VariableId leader = leaders_[id];
    if (id < problem_.variableCount()) {
        for (ValueIndex value = 0; value < problem_.domain(leader).size(); ++value)
            columns_[id].push_back(problem_.domain(id).valueAt(ties_.valueOf(id, value)));
        return columns_[id];
    }
    // In increasing order, so that a long chain of definitions needs no deep recursion.
    for (const VariableId step : problem_.definitions->needsOf({id}).computed)
        if (columns_[step].empty())
            forEachValue(leader, (*problem_.definitions)[step].inputs, [&](ValueIndex /*value*/) {
                computedValuesFit_ =
                    problem_.definitions->compute(std::array{step}, values_) && computedValuesFit_;
                columns_[step].push_back(values_[step]);
            });
    return columns_[id];
}

bool SeparableSums::add(const Expression& onIds, std::int64_t coefficient, int depth, SeparableSum& sum) {
    constexpr int deepest = 4;
    formula::LinearForm form;
    form.add(onIds);
    const auto isCount = [](std::int64_t number) {
        return -largestCount <= number && number <= largestCount;
    };
    if (!isCount(form.constant) || !isCount(coefficient))
        return false;
    sum.bound -= coefficient * form.constant;
    for (const auto& addend : form.addends) {
        const Expression& factor = *addend.factor;
        if (!isCount(addend.coefficient) || !isCount(coefficient * addend.coefficient))
            return false;
        const std::int64_t weight = coefficient * addend.coefficient;
        const std::vector<VariableId> ids = factor.variables();
        const VariableId leader = leaderOf(ids);
        if (leader == several) {
            if (!factor.isVariable() || depth == deepest ||
                !add((*problem_.definitions)[ids.front()].formula, weight, depth + 1, sum))
                return false;
            computedValuesFit_ = computedValuesFit_ && (*problem_.definitions)[ids.front()].alwaysInDomain;
            continue;
        }
        std::vector<std::int64_t>& term = sum.terms[leader];
        term.resize(problem_.domain(leader).size());
        bool areCounts = true;
        forEachValue(leader, ids, [&](ValueIndex value) {
            const std::int64_t amount = factor.evaluate(values_);
            areCounts = areCounts && isCount(amount) && isCount(term[value]);
            term[value] += areCounts ? weight * amount : 0;
        });
        if (!areCounts)
            return false;
    }
    return true;
}

std::optional<SeparableSum> SeparableSums::of(const Constraint& part) {
    SeparableSum sum;
    if (const VariableId leader = leaderOf(part.scope); leader != several) {
        forEachValue(leader, part.scope, [&](ValueIndex /*value*/) {
            sum.terms[leader].push_back(satisfies(values_, part) ? 0 : 1);
        });
        return normalised(std::move(sum));
    }
    if (const auto* const linear = part.as<Linear>()) {
        sum = {{}, linear->comparison, linear->bound};
        for (std::size_t at = 0; at < part.scope.size(); ++at)
            if (!add(Expression::variable(part.scope[at]), linear->coefficients[at], 0, sum))
                return std::nullopt;
        return normalised(std::move(sum));
    }
    const auto* const expression = part.as<Expression>();
    if (expression == nullptr || expression->op != Operator::compare)
        return std::nullopt;
    std::vector<Term> ids;
    std::ranges::transform(part.scope, std::back_inserter(ids), Term::at);
    const Expression onIds = expression->substituted(ids);
    sum.comparison = onIds.comparison;
    return add(onIds.operands[0], 1, 0, sum) && add(onIds.operands[1], -1, 0, sum)
               ? std::optional(normalised(std::move(sum)))
               : std::nullopt;
}

} // namespace antscope
