#include "core/structure/tours.hpp"

#include "core/model/evaluate.hpp"
#include "core/model/shapes.hpp"
#include "core/structure/sums.hpp"
#include "core/support/containers.hpp"

#include <map>
#include <ranges>
#include <set>

namespace antscope {
namespace {

/// The coefficients of a Linear, by variable.
std::map<VariableId, std::int64_t> termsOf(const Constraint& linear, int sign = 1) {
    std::map<VariableId, std::int64_t> terms;
    for (std::size_t at = 0; at < linear.scope.size(); ++at)
        terms[linear.scope[at]] += sign * linear.as<Linear>()->coefficients[at];
    return terms;
}

/// A model with a circuit, sorted into what belongs to each city.
class CircuitModel {
public:
    CircuitModel(const Problem& problem, const Constraint& circuit)
        : problem_(problem), circuit_(circuit), size_(sizeOf(circuit.scope)),
          owners_(problem.variableCount(), nobody), clusters_(size_) {
        for (City city = 0; city < size_; ++city)
            owners_[circuit.scope[city]] = city;
    }

    std::shared_ptr<const TravellingSalesman> asTour() {
        readObjective();
        const std::vector<const Constraint*> parts = plainPartsOf(problem_);
        for (const Constraint* part : parts)
            noteTotal(*part);
        for (const Constraint* part : parts)
            noteDependent(*part);
        const auto isSorted = [this](const Constraint* part) { return sortConstraint(*part); };
        const auto termIsSorted = [this](const auto& term) { return sortTerm(term.first, term.second); };
        return std::ranges::all_of(parts, isSorted) && std::ranges::all_of(terms_, termIsSorted) &&
                       sortDefinitions()
                   ? tabulate()
                   : nullptr;
    }

private:
    static constexpr City nobody = -1;
    static constexpr City several = -2;

    /// All that depends on one city's successor.
    struct Cluster {
        std::optional<VariableId> dependent;
        std::vector<VariableId> computed;
        std::vector<const Constraint*> constraints;
        std::map<VariableId, std::int64_t> terms;
    };

    void readObjective() {
        if (const auto* const sum = objectiveAs<ComputedSum>(problem_)) {
            constant_ = sum->constant;
            for (std::size_t term = 0; term < sum->variables.size(); ++term)
                terms_[sum->variables[term]] = sum->coefficients[term];
        } else if (const auto* const linear = objectiveAs<LinearSum>(problem_)) {
            for (VariableId variable = 0; variable < problem_.variableCount(); ++variable)
                if (linear->coefficients[variable] != 0)
                    terms_[variable] = linear->coefficients[variable];
        }
    }

    /// Where the objective is one variable, and this equation makes that a sum, the sum takes its place.
    void noteTotal(const Constraint& part) {
        const auto* const linear = part.as<Linear>();
        if (total_ || terms_.size() != 1 || linear == nullptr || linear->comparison != Comparison::eq)
            return;
        const auto [variable, weight] = *terms_.begin();
        std::map<VariableId, std::int64_t> others = termsOf(part);
        const std::int64_t sign = others[variable];
        others.erase(variable);
        if (weight != 1 || std::abs(sign) != 1 || variable >= problem_.variableCount() ||
            owners_[variable] != nobody || others.size() < 2)
            return;
        total_ = {variable, problem_.variables[variable].domain, sign * linear->bound};
        totalsEquation_ = &part;
        owners_[variable] = several;
        constant_ += total_->constant;
        terms_ = std::move(others);
        for (std::int64_t& coefficient : terms_ | std::views::values)
            coefficient *= -sign;
    }

    /// Those of the problem's own variables that these come down to, and that have a choice.
    std::vector<VariableId> freeVariablesOf(std::vector<VariableId> ids) const {
        if (problem_.definitions)
            ids = problem_.definitions->needsOf(std::move(ids)).own;
        sortAndDropRepeats(ids);
        std::erase_if(
            ids, [this](VariableId id) { return owners_[id] == nobody && problem_.domain(id).size() == 1; });
        return ids;
    }

    City ownerOf(const std::vector<VariableId>& ids) const {
        std::set<City> owners;
        for (const VariableId variable : freeVariablesOf(ids))
            owners.insert(owners_[variable] == nobody ? several : owners_[variable]);
        return owners.empty() ? 0 : owners.size() > 1 ? several : *owners.begin();
    }

    void noteDependent(const Constraint& part) {
        std::vector<VariableId> pair = freeVariablesOf(part.scope);
        std::ranges::sort(pair, {}, [this](VariableId variable) { return owners_[variable]; });
        if (pair.size() != 2 || owners_[pair[0]] != nobody || owners_[pair[1]] == nobody ||
            clusters_[owners_[pair[1]]].dependent)
            return;
        owners_[pair[0]] = owners_[pair[1]];
        clusters_[owners_[pair[1]]].dependent = pair[0];
    }

    bool isImpliedByCircuit(const Constraint& part) const {
        const auto* const different = part.as<AllDifferent>();
        const auto isSuccessor = [this](VariableId id) { return std::ranges::count(circuit_.scope, id) > 0; };
        return &part == &circuit_ || (different != nullptr && different->constants.empty() &&
                                      part.distinctVariables().size() == part.scope.size() &&
                                      std::ranges::all_of(part.scope, isSuccessor));
    }

    /// XCSP3's circuit says that some city is not its own successor, and a tour has none that is.
    bool asksForSomeRoad(const Constraint& part) const {
        const auto* const any = part.as<Expression>();
        const auto leavesHome = [&](const Expression& test) {
            if (test.op != Operator::compare || test.comparison != Comparison::ne ||
                !test.operands[0].isVariable() || !test.operands[1].isConstant())
                return false;
            const std::int64_t city = test.operands[1].number - circuit_.as<Circuit>()->firstNode;
            return city >= 0 && city < size_ && circuit_.scope[city] == part.scope[test.operands[0].number];
        };
        return any != nullptr && any->op == Operator::logicalOr &&
               std::ranges::any_of(any->operands, leavesHome);
    }

    /// A shortest tour meets such a bound if any tour does, or else the bound is from below and of no use.
    bool boundsTheLength(const Constraint& part) const {
        const auto* const linear = part.as<Linear>();
        if (linear == nullptr || linear->comparison == Comparison::eq || linear->comparison == Comparison::ne)
            return false;
        return termsOf(part) == terms_ || termsOf(part, -1) == terms_;
    }

    bool sortConstraint(const Constraint& part) {
        if (const City owner = ownerOf(part.scope); owner != several && &part != &circuit_) {
            clusters_[owner].constraints.push_back(&part);
            return true;
        }
        return &part == totalsEquation_ || isImpliedByCircuit(part) || asksForSomeRoad(part) ||
               boundsTheLength(part) || (part.scope.size() == 1 && isTheLength(part.scope[0]));
    }

    /// Whether it is the total, or is computed as a sum of the objective's terms.
    bool isTheLength(VariableId id) const {
        if (id < problem_.variableCount())
            return total_ && id == total_->variable;
        const Definition& definition = (*problem_.definitions)[id];
        return definition.formula.op == Operator::add &&
               std::ranges::is_permutation(definition.inputs, terms_ | std::views::keys);
    }

    bool sortTerm(VariableId id, std::int64_t coefficient) {
        const City owner = ownerOf({id});
        if (owner != several)
            clusters_[owner].terms[id] = coefficient;
        return owner != several;
    }

    bool sortDefinitions() {
        for (VariableId id = problem_.variableCount();
             problem_.definitions && id < problem_.definitions->endId(); ++id) {
            if (const City owner = ownerOf({id}); owner != several)
                clusters_[owner].computed.push_back(id);
            else if (!(*problem_.definitions)[id].alwaysInDomain && !isTheLength(id))
                return false;
        }
        return true;
    }

    /// Nothing where the values break one of the cluster's constraints.
    std::optional<std::int64_t> costUnder(const Cluster& cluster, Assignment& values) const {
        const auto isMet = [&values](const Constraint* constraint) { return satisfies(values, *constraint); };
        if ((!cluster.computed.empty() && !problem_.definitions->compute(cluster.computed, values)) ||
            !std::ranges::all_of(cluster.constraints, isMet))
            return std::nullopt;
        std::int64_t cost = 0;
        for (const auto& [id, coefficient] : cluster.terms)
            cost += coefficient * values[id];
        return cost;
    }

    /// The values that the dependent can have: those that a table or an array lists, or else all of them.
    std::vector<Value> valuesToTry(const Cluster& cluster) const {
        std::vector<Value> listed;
        for (const Constraint* constraint : cluster.constraints) {
            const auto* const element = constraint->as<Element>();
            const auto* const table = constraint->as<Table>();
            if (element != nullptr && std::ranges::all_of(element->items, &Term::isConstant))
                std::ranges::transform(element->items, std::back_inserter(listed), &Term::number);
            else if (table != nullptr && table->semantics() == Table::Semantics::supports &&
                     !table->hasStars())
                for (int row = 0; row < table->size(); ++row)
                    std::ranges::copy(table->tuple(row), std::back_inserter(listed));
        }
        const Domain& domain = problem_.domain(*cluster.dependent);
        constexpr double mostChecks = 3e7;
        if (listed.empty() && static_cast<double>(domain.size()) * size_ * size_ <= mostChecks)
            return domain.values();
        sortAndDropRepeats(listed);
        std::erase_if(listed, [&domain](Value value) { return !domain.contains(value); });
        return listed;
    }

    /// The least cost of each successor, or nothing where it is not allowed.
    std::vector<std::optional<std::int64_t>> costsFrom(City city, Assignment& values,
                                                       TravellingSalesman& tour) const {
        const Cluster& cluster = clusters_[city];
        const std::vector<Value> tried = cluster.dependent ? valuesToTry(cluster) : std::vector<Value>{0};
        if (cluster.dependent)
            tour.dependents.push_back({*cluster.dependent, city, std::vector<ValueIndex>(size_)});
        std::vector<std::optional<std::int64_t>> costs(size_);
        for (City next = 0; next < size_; ++next) {
            values[circuit_.scope[city]] = tour.firstNode + next;
            if (!tour.domains[city]->contains(tour.firstNode + next))
                continue;
            for (const Value value : tried) {
                if (cluster.dependent)
                    values[*cluster.dependent] = value;
                const auto cost = costUnder(cluster, values);
                if (!cost || (costs[next] && *costs[next] <= *cost))
                    continue;
                costs[next] = cost;
                if (cluster.dependent)
                    tour.dependents.back().bySuccessor[next] =
                        problem_.domain(*cluster.dependent).indexOf(value);
            }
        }
        return costs;
    }

    std::shared_ptr<const TravellingSalesman> tabulate() const {
        TravellingSalesman tour{.successors = circuit_.scope,
                                .firstNode = circuit_.as<Circuit>()->firstNode,
                                .total = total_,
                                .variables = problem_.variableCount(),
                                .constant = constant_};
        for (const VariableId successor : circuit_.scope)
            tour.domains.push_back(problem_.variables[successor].domain);
        Assignment values =
            withComputed(problem_, valuesOf(problem_, std::vector<ValueIndex>(problem_.variableCount())));
        std::vector<Distance> matrix;
        for (City city = 0; city < size_; ++city) {
            const auto costs = costsFrom(city, values, tour);
            const auto isOutOfRange = [](const auto& cost) {
                return cost && (*cost < 0 || *cost > largestValue);
            };
            // A city that may follow itself can be left out, which is another problem.
            if (costs[city] || std::ranges::any_of(costs, isOutOfRange) ||
                std::ranges::none_of(costs, [](const auto& cost) { return cost.has_value(); }))
                return nullptr;
            for (const auto& cost : costs)
                matrix.push_back(static_cast<Distance>(cost.value_or(Cities::noRoad)));
        }
        tour.cities = std::make_shared<const Cities>(Cities::ofMatrix(size_, std::move(matrix)));
        return std::make_shared<const TravellingSalesman>(std::move(tour));
    }

    const Problem& problem_;
    const Constraint& circuit_;
    int size_;
    std::vector<City> owners_; ///< For each of the problem's own variables.
    std::vector<Cluster> clusters_;
    std::map<VariableId, std::int64_t> terms_;
    std::int64_t constant_ = 0;
    std::optional<TravellingSalesman::Total> total_;
    const Constraint* totalsEquation_ = nullptr;
};

/// That of tourProblem(), unless a program has added to it.
std::shared_ptr<const TravellingSalesman> ownTour(const Problem& problem, const TourLength& length) {
    const int nodes = length.cities->nodes();
    if (problem.variableCount() != nodes ||
        problem.constraints.size() != 1 + length.cities->requiredRoads().size())
        return nullptr;
    TravellingSalesman tour{
        .cities = length.cities, .successors = indicesBelow(nodes), .variables = nodes, .hasAllRoads = true};
    for (City city = 0; city < nodes; ++city) {
        const Domain& domain = *tour.domains.emplace_back(problem.variables[city].domain);
        tour.hasAllRoads = tour.hasAllRoads && domain.within({1, nodes}).size() == nodes - 1 &&
                           domain.size() == nodes - 1 && !domain.contains(city + 1);
    }
    return std::make_shared<const TravellingSalesman>(std::move(tour));
}

} // namespace

std::shared_ptr<const TravellingSalesman> findTour(const Problem& problem) {
    constexpr int mostCities = 3000;
    if (!problem.objective || problem.objective->sense != Objective::Sense::minimise)
        return nullptr;
    if (const auto* const length = objectiveAs<TourLength>(problem))
        return ownTour(problem, *length);
    if (problem.hasEmptyDomain() || objectiveAs<QuadraticSum>(problem) != nullptr ||
        objectiveAs<TotalCost>(problem) != nullptr)
        return nullptr;
    for (const Constraint* part : plainPartsOf(problem))
        if (part->as<Circuit>() != nullptr && part->scope.size() >= 3 && part->scope.size() <= mostCities &&
            part->distinctVariables().size() == part->scope.size() &&
            std::ranges::max(part->scope) < problem.variableCount())
            return CircuitModel(problem, *part).asTour();
    return nullptr;
}

} // namespace antscope
