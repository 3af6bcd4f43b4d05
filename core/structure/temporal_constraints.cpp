#include "core/structure/temporal_constraints.hpp"

#include "core/model/shapes.hpp"
#include "core/structure/sums.hpp"
#include "core/support/containers.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace antscope {
namespace {

/// Each function gives false, or nothing, where it meets something that a schedule cannot say.
class TemporalReader {
public:
    explicit TemporalReader(const Problem& problem) : problem_(problem) {}

    std::optional<TemporalConstraints> read() && {
        if (!readObjective() || !readDomains())
            return std::nullopt;
        for (const Constraint& constraint : problem_.constraints)
            if (!readConstraint(constraint))
                return std::nullopt;
        for (const auto& [variable, lags] : implied_) {
            if (!lags[0] || !lags[1])
                return std::nullopt;
            found_.switches[variable] = found_.disjunctions.emplace_back(std::array{*lags[0], *lags[1]});
        }
        return std::move(found_);
    }

private:
    bool isComputed(VariableId id) const { return id >= problem_.variableCount(); }
    Formula formulaOf(VariableId id) const { return {&(*problem_.definitions)[id].formula}; }

    /// With each computed variable that is another plus a constant replaced by that.
    Sum seenThrough(const Sum& sum) const {
        Sum plain{.constant = sum.constant};
        for (const auto& [variable, coefficient] : sum.terms)
            plain.add(simplified(problem_, {variable}), coefficient);
        return plain;
    }

    /// The quantities on the problem's own variables of which this one is the largest.
    std::optional<std::vector<Quantity>> termsOfMaximum(const Quantity& whole) const {
        std::vector<Quantity> terms;
        std::set<Quantity> seen;
        for (std::vector<Quantity> open{whole}; !open.empty();) {
            const Quantity each = simplified(problem_, open.back());
            open.pop_back();
            if (!seen.insert(each).second)
                continue;
            if (each.isConstant() || std::ssize(seen) > std::int64_t{8} * problem_.variableCount())
                return std::nullopt;
            if (!isComputed(each.variable)) {
                terms.push_back(each);
                continue;
            }
            const Formula formula = formulaOf(each.variable);
            if (formula->op != Operator::maximum)
                return std::nullopt;
            for (std::size_t at = 0; at < formula->operands.size(); ++at) {
                Sum sum{.constant = each.offset};
                if (!sum.add(formula.operand(at), 1) || !sum.asQuantity())
                    return std::nullopt;
                open.push_back(*sum.asQuantity());
            }
        }
        return terms;
    }

    bool readObjective() {
        if (const auto* const sum = objectiveAs<ComputedSum>(problem_)) {
            if (sum->coefficients != std::vector<std::int64_t>{1} || std::abs(sum->constant) > largestValue)
                return false;
            loss_ = {sum->variables.front(), sum->constant};
        } else if (const auto* const linear = objectiveAs<LinearSum>(problem_)) {
            const auto& coefficients = linear->coefficients;
            const auto one = std::ranges::find(coefficients, 1);
            if (one == coefficients.end() ||
                std::ranges::count(coefficients, 0) + 1 != std::ssize(coefficients))
                return false;
            loss_ = {static_cast<VariableId>(one - coefficients.begin())};
        }
        found_.ends = termsOfMaximum(loss_).value_or(std::vector<Quantity>());
        return problem_.objective->sense == Objective::Sense::minimise && !found_.ends.empty();
    }

    bool readDomains() {
        for (const Variable& variable : problem_.variables) {
            if (variable.domain->intervals().size() != 1)
                return false;
            found_.bounds.push_back({variable.domain->min(), variable.domain->max()});
        }
        const auto* const sum = objectiveAs<ComputedSum>(problem_);
        return sum == nullptr || readComputedDomains(sum->steps);
    }

    /// Whatever needs a computed variable also asks that it stay within its domain.
    bool readComputedDomains(std::span<const VariableId> ids) {
        for (const VariableId id : ids) {
            const Definition& definition = (*problem_.definitions)[id];
            if (definition.alwaysInDomain || !bounded_.insert(id).second)
                continue;
            const auto terms = termsOfMaximum({id});
            if (!terms || definition.domain->intervals().size() != 1)
                return false;
            const Value least = definition.domain->min();
            bool reachesLeast = false;
            for (const auto& [variable, offset] : *terms) {
                auto& bounds = found_.bounds[variable];
                bounds.most = std::min(bounds.most, definition.domain->max() - offset);
                bounds.least = terms->size() == 1 ? std::max(bounds.least, least - offset) : bounds.least;
                reachesLeast = reachesLeast || bounds.least + offset >= least;
            }
            if (!reachesLeast && id != loss_.variable)
                return false;
            found_.leastLoss = reachesLeast ? found_.leastLoss : least + loss_.offset;
        }
        return true;
    }

    bool readConstraint(const Constraint& constraint) {
        if (const auto* const compound = constraint.as<Compound>())
            return readComputedDomains(compound->needs.computed) &&
                   std::ranges::all_of(*compound->parts,
                                       [this](const Constraint& part) { return readConstraint(part); });
        if (const auto* const cumulative = constraint.as<Cumulative>())
            return readCumulative(*cumulative, constraint.scope);
        if (const auto condition = linearConditionOf(constraint))
            return readCondition(*condition);
        const auto* const expression = constraint.as<Expression>();
        return expression != nullptr && readFormula({expression, &constraint.scope});
    }

    bool readFormula(const Formula& given) {
        const Formula formula = given.resolved(problem_);
        if (formula->isConstant())
            return formula->number != 0;
        if (const auto condition = linearConditionOf(formula))
            return readCondition(*condition);
        if (formula->op != Operator::logicalOr || formula->operands.size() != 2)
            return false;
        const auto one = lagOf(formula.operand(0));
        const auto other = lagOf(formula.operand(1));
        if (one && other)
            found_.disjunctions.push_back({*one, *other});
        return (one && other) || (one && readImplication(formula.operand(1), *one)) ||
               (other && readImplication(formula.operand(0), *other));
    }

    /// Of "literal or lag", where the literal is a Boolean of the model's own, or its negation.
    bool readImplication(const Formula& given, const TemporalConstraints::Lag& lag) {
        Formula literal = given.resolved(problem_);
        int falsifying = 0;
        for (; literal->op == Operator::logicalNot; falsifying = 1 - falsifying)
            literal = literal.operand(0).resolved(problem_);
        return literal->isVariable() && isZeroOne(problem_, literal.id()) &&
               !std::exchange(implied_[literal.id()].at(falsifying), lag);
    }

    /// Of a formula that says x + lag ≤ y, or denies the opposite.
    std::optional<TemporalConstraints::Lag> lagOf(const Formula& given) const {
        const Formula formula = given.resolved(problem_);
        if (formula->op == Operator::logicalNot) {
            const Formula denied = formula.operand(0).resolved(problem_);
            const auto lag = denied->op == Operator::compare ? lagOf(denied) : std::nullopt;
            return lag ? std::optional(TemporalConstraints::Lag{lag->to, lag->from, 1 - lag->lag}) : lag;
        }
        const auto condition = linearConditionOf(formula);
        const auto lag =
            condition && !condition->isEquation ? lagOf(seenThrough(condition->sum)) : std::nullopt;
        return lag && !isComputed(lag->from) ? lag : std::nullopt;
    }

    /// Of a sum x − y + lag, in which y is one of the problem's own variables.
    std::optional<TemporalConstraints::Lag> lagOf(Sum sum) const {
        std::ranges::sort(sum.terms, std::greater(), &std::pair<VariableId, std::int64_t>::second);
        if (sum.terms.size() != 2 || sum.terms[0].second != 1 || sum.terms[1].second != -1 ||
            isComputed(sum.terms[1].first))
            return std::nullopt;
        return TemporalConstraints::Lag{sum.terms[0].first, sum.terms[1].first, sum.constant};
    }

    bool readCondition(const LinearCondition& condition) {
        const Sum sum = seenThrough(condition.sum);
        if (sum.terms.empty())
            return sum.constant == 0 || (sum.constant < 0 && !condition.isEquation);
        if (sum.terms.size() == 1)
            return readBound(sum, condition.isEquation);
        const auto lag = lagOf(sum);
        const auto earlier = lag ? termsOfMaximum({lag->from, lag->lag}) : std::nullopt;
        if (!earlier || (condition.isEquation && earlier->size() > 1))
            return false;
        for (const auto& [variable, offset] : *earlier)
            (condition.isEquation ? found_.equations : found_.precedences)
                .push_back({variable, lag->to, offset});
        return true;
    }

    bool readBound(const Sum& sum, bool isEquation) {
        const auto [id, sign] = sum.terms.front();
        const auto terms = termsOfMaximum({id});
        if (!terms || std::abs(sign) != 1 || (terms->size() > 1 && (sign < 0 || isEquation)))
            return false;
        for (const auto& [variable, offset] : *terms) {
            auto& [least, most] = found_.bounds[variable];
            const std::int64_t bound = -sign * sum.constant - offset;
            most = sign > 0 || isEquation ? std::min(most, bound) : most;
            least = sign < 0 || isEquation ? std::max(least, bound) : least;
        }
        return true;
    }

    bool readCumulative(const Cumulative& cumulative, std::span<const VariableId> scope) {
        const auto quantity = [&](const Term& term) {
            return simplified(problem_, Quantity::of(term, scope));
        };
        if (!cumulative.limit.isConstant || cumulative.limit.number < 0)
            return false;
        auto& resource =
            found_.resources.emplace_back(TemporalConstraints::Resource{cumulative.limit.number});
        for (const auto& [origin, duration, end, height] : cumulative.tasks) {
            if (!origin || !duration || !duration->isConstant || !height.isConstant || duration->number < 0 ||
                height.number < 0)
                return false;
            const Quantity start = quantity(*origin);
            if (end) {
                Sum zero{.constant = duration->number};
                zero.add(start, 1);
                zero.add(quantity(*end), -1);
                if (!readCondition({zero, true}))
                    return false;
            }
            if (duration->number == 0 || height.number == 0)
                continue;
            if (!start.isOwn(problem_) || height.number > resource.capacity)
                return false;
            resource.tasks.push_back({start, duration->number, height.number});
        }
        return true;
    }

    const Problem& problem_;
    TemporalConstraints found_;
    Quantity loss_;
    /// What each value of such a Boolean demands.
    std::map<VariableId, std::array<std::optional<TemporalConstraints::Lag>, 2>> implied_;
    std::set<VariableId> bounded_; ///< The computed variables whose domains have been read.
};

} // namespace

std::optional<TemporalConstraints> temporalConstraintsOf(const Problem& problem) {
    return problem.objective ? TemporalReader(problem).read() : std::nullopt;
}

} // namespace antscope
