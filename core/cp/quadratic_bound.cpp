#include "core/cp/quadratic_bound.hpp"

namespace antscope::cp {
namespace {

class QuadraticPropagator final : public ViewPropagator<QuadraticPropagator, Gecode::Int::PC_INT_DOM> {
public:
    QuadraticPropagator(ModelSpace& home, const QuadraticSum& sum, int sign)
        : ViewPropagator(home, home.variables, home.demands, sum.size * (sum.size + 1) + 1), sum_(&sum),
          sign_(sign), nearest_(std::ranges::min(sum.distances)), farthest_(std::ranges::max(sum.distances)) {
        for (VariableId variable = 0; variable < sum.size; ++variable) {
            for (int place = 0; place < sum.size; ++place)
                cost(variable, place) = flow(variable, variable) * sum.distance(place, place);
            for (VariableId other = 0; other < variable; ++other)
                settled() += leastBetween(variable, other);
        }
    }
    QuadraticPropagator(Gecode::Space& home, QuadraticPropagator& other)
        : ViewPropagator(home, other), sum_(other.sum_), sign_(other.sign_), nearest_(other.nearest_),
          farthest_(other.farthest_) {}

    Gecode::PropCost cost(const Gecode::Space& /*home*/,
                          const Gecode::ModEventDelta& /*events*/) const override {
        return Gecode::PropCost::cubic(Gecode::PropCost::HI, x.size());
    }

    Gecode::ExecStatus filter(ModelSpace& home) {
        for (VariableId variable = 0; variable < x.size(); ++variable)
            if (x[variable].assigned() && isAbsorbed(variable) == 0)
                absorb(variable);
        std::int64_t least = settled();
        for (VariableId variable = 0; variable < x.size(); ++variable)
            least += x[variable].assigned() ? 0 : cheapest(variable);
        home.optimisticLoss = std::max(home.optimisticLoss, least);
        if (least > home.largestLoss)
            return home.failBecauseOf(Blame::objective);
        if (home.largestLoss == noBound)
            return Gecode::ES_FIX;

        bool anyFixed = false;
        for (VariableId variable = 0; variable < x.size(); ++variable) {
            if (x[variable].assigned())
                continue;
            const std::int64_t dearest = cheapest(variable) + (home.largestLoss - least);
            for (int place = x[variable].min() - 1; place < x[variable].max(); ++place)
                if (cost(variable, place) > dearest)
                    (void)x[variable].nq(home, place + 1); // The cheapest value stays, so this cannot fail.
            anyFixed = anyFixed || x[variable].assigned();
        }
        return anyFixed ? Gecode::ES_NOFIX : Gecode::ES_FIX;
    }

private:
    std::int64_t flow(VariableId from, VariableId to) const { return sign_ * sum_->flow(from, to); }
    /// What a free variable would add at this place, against itself and the fixed variables.
    std::int64_t& cost(VariableId variable, int place) { return state[variable * x.size() + place]; }
    std::int64_t& isAbsorbed(VariableId variable) { return state[x.size() * x.size() + variable]; }
    /// The cost among the fixed variables, plus the least there can be among the free ones.
    std::int64_t& settled() { return state.back(); }

    std::int64_t leastBetween(VariableId one, VariableId other) const {
        const auto least = [this](std::int64_t amount) {
            return amount * (amount > 0 ? nearest_ : farthest_);
        };
        return least(flow(one, other)) + least(flow(other, one));
    }

    std::int64_t cheapest(VariableId variable) {
        std::int64_t least = noBound;
        for (Gecode::Int::ViewRanges<Gecode::Int::IntView> range(x[variable]); range(); ++range)
            for (int place = range.min() - 1; place < range.max(); ++place)
                least = std::min(least, cost(variable, place));
        return least;
    }

    void absorb(VariableId fixed) {
        const int taken = x[fixed].val() - 1;
        const int size = x.size();
        isAbsorbed(fixed) = 1;
        settled() += cost(fixed, taken);
        for (VariableId other = 0; other < size; ++other) {
            const std::int64_t out = flow(fixed, other);
            const std::int64_t in = flow(other, fixed);
            if (isAbsorbed(other) != 0 || (out == 0 && in == 0))
                continue;
            settled() -= leastBetween(fixed, other);
            std::int64_t* const costs = &cost(other, 0);
            for (int place = 0; place < size; ++place)
                costs[place] += out * sum_->distance(taken, place) + in * sum_->distance(place, taken);
        }
    }

    const QuadraticSum* sum_;
    int sign_;
    std::int64_t nearest_;
    std::int64_t farthest_;
};

} // namespace

void postQuadraticBound(ModelSpace& home, const Objective& objective) {
    if (!home.failed())
        (void)new (home) QuadraticPropagator(home, std::get<QuadraticSum>(objective.function),
                                             objective.sense == Objective::Sense::minimise ? 1 : -1);
}

} // namespace antscope::cp
