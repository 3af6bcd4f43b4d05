#include "core/solvers/backtracking/objective_bound.hpp"

#include "core/model/cities.hpp"
#include "core/model/cost_functions.hpp"
#include "core/model/evaluate.hpp"
#include "core/model/shapes.hpp"

namespace antscope::backtracking {

ObjectiveBound::ObjectiveBound(const Network& network) : network_(&network) {
    const Problem& problem = network.problem();
    if (problem.objective && problem.objective->sense == Objective::Sense::maximise)
        sign_ = -1;
    const auto* const sum = objectiveAs<ComputedSum>(problem);
    if (sum == nullptr)
        return;
    std::vector<double> magnitudes;
    for (VariableId id = 0; id < sum->definitions->endId(); ++id)
        magnitudes.push_back(std::max(-problem.domainOfAny(id).min(), problem.domainOfAny(id).max()));
    isExact_.resize(magnitudes.size());
    for (const VariableId id : sum->steps)
        isExact_[id] = (*sum->definitions)[id].formula.largestMagnitude(magnitudes) < 0x1p53;
    ranges_.resize(magnitudes.size());
    values_.resize(magnitudes.size());
}

std::int64_t ObjectiveBound::optimisticLoss(const Domains& domains) {
    const Problem& problem = network_->problem();
    const Objective& objective = *problem.objective;
    if (domains.isComplete())
        return objective.loss(valuesOf(problem, domains.assignment()));
    if (objective.totalCost)
        return boundOf(*objective.totalCost, domains);
    return objective.tourLength
               ? boundOf(*objective.tourLength, domains)
               : std::visit([this, &domains](const auto& sum) { return this->boundOf(sum, domains); },
                            objective.function);
}

Interval ObjectiveBound::rangeOf(VariableId variable, const Domains& domains) const {
    return {network_->valueAt(variable, domains.first(variable)),
            network_->valueAt(variable, domains.last(variable))};
}

std::int64_t ObjectiveBound::boundOf(const LinearSum& sum, const Domains& domains) {
    std::int64_t loss = 0;
    for (VariableId variable = 0; variable < sizeOf(sum.coefficients); ++variable) {
        const auto [low, high] = rangeOf(variable, domains);
        loss += leastOf(sum.coefficients[variable], low, high);
    }
    return loss;
}

std::int64_t ObjectiveBound::boundOf(const QuadraticSum& sum, const Domains& domains) {
    const auto [nearest, farthest] = std::ranges::minmax(sum.distances);
    const auto placeOf = [&](VariableId variable) { return rangeOf(variable, domains).first - 1; };
    std::int64_t loss = 0;
    for (VariableId from = 0; from < sum.size; ++from)
        for (VariableId to = 0; to < sum.size; ++to)
            loss += domains.size(from) == 1 && domains.size(to) == 1
                        ? sign_ * sum.flow(from, to) * sum.distance(placeOf(from), placeOf(to))
                        : leastOf(sum.flow(from, to), nearest, farthest);
    return loss;
}

std::int64_t ObjectiveBound::boundOf(const TourLength& length, const Domains& domains) {
    std::int64_t loss = 0;
    for (City city = 0; city < network_->layout().variables(); ++city) {
        std::int64_t least = std::numeric_limits<std::int64_t>::max();
        for (const ValueIndex next : domains[city])
            least = std::min(least, sign_ * std::int64_t{length.cities->distance(
                                                city, network_->valueAt(city, next) - 1)});
        loss += least;
    }
    return loss;
}

std::int64_t ObjectiveBound::boundOf(const ComputedSum& sum, const Domains& domains) {
    for (VariableId variable = 0; variable < network_->layout().variables(); ++variable)
        values_[variable] = (ranges_[variable] = rangeOf(variable, domains)).first;
    for (const VariableId id : sum.steps)
        values_[id] = (ranges_[id] = rangeOfComputed(id)).first;
    std::int64_t loss = sign_ * sum.constant;
    for (std::size_t term = 0; term < sum.variables.size(); ++term) {
        const auto [low, high] = ranges_[sum.variables[term]];
        loss += leastOf(sum.coefficients[term], low, high);
    }
    return loss;
}

/// A cost function counts once each of its variables has one value left.
std::int64_t ObjectiveBound::boundOf(const TotalCost& total, const Domains& domains) {
    values_.resize(network_->layout().variables());
    for (VariableId variable = 0; variable < sizeOf(values_); ++variable)
        values_[variable] = rangeOf(variable, domains).first;
    Cost loss = total.constant;
    for (const CostFunction& function : total.functions)
        if (std::ranges::all_of(function.scope,
                                [&](VariableId variable) { return domains.size(variable) == 1; }))
            loss += function.costIn(values_);
    return loss;
}

/// From the ranges of its inputs.
Interval ObjectiveBound::rangeOfComputed(VariableId id) {
    const Definitions& definitions = *network_->problem().definitions;
    const Definition& definition = definitions[id];
    const auto isFixed = [this](VariableId input) { return ranges_[input].first == ranges_[input].last; };
    if (std::ranges::all_of(definition.inputs, isFixed)) {
        definitions.compute(std::array{id}, values_);
        return {values_[id], values_[id]};
    }
    const Interval declared{definition.domain->min(), definition.domain->max()};
    if (!isExact_[id])
        return declared;
    const formula::Bounds bounds = formula::boundsOf(definition.formula, [this](VariableId input) {
        return formula::Bounds{static_cast<double>(ranges_[input].first),
                               static_cast<double>(ranges_[input].last)};
    });
    const auto within = [declared](double bound) {
        return static_cast<Value>(std::clamp<double>(bound, declared.first, declared.last));
    };
    return bounds.mayBeUndefined ? declared : Interval{within(bounds.least), within(bounds.most)};
}

} // namespace antscope::backtracking
