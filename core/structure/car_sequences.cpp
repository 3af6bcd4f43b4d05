#include "core/structure/car_sequences.hpp"

#include "core/structure/separable_sums.hpp"
#include "core/support/containers.hpp"

#include <algorithm>
#include <numeric>
#include <ranges>
#include <utility>

namespace antscope {
namespace {

class CarSequenceFinder {
public:
    explicit CarSequenceFinder(const Problem& problem)
        : problem_(problem), ties_(Ties::of(problem)), slotOf_(problem.variables.size()) {}

    std::shared_ptr<const CarSequence> find() && {
        if (!findSlots())
            return nullptr;
        SeparableSums sums(problem_, ties_);
        for (const Constraint* part : plainPartsOf(problem_))
            if (const auto sum = sums.of(*part); !sum || !read(*sum))
                return nullptr;
        gatherOptions();
        if (found_.options.empty() || !completeDemands())
            return nullptr;
        found_.hasOtherConstraints = found_.hasOtherConstraints || !sums.computedValuesFit();
        return std::make_shared<const CarSequence>(std::move(found_));
    }

private:
    static constexpr int unknown = -1;

    int cars() const { return sizeOf(found_.slotVariables); }

    bool findSlots() {
        constexpr std::int64_t mostValues = 5'000'000;
        found_.slotVariables = ties_.leaders();
        const Domain& classes = problem_.domain(found_.slotVariables.front());
        if (std::int64_t{classes.size()} * problem_.variableCount() > mostValues ||
            std::ranges::any_of(found_.slotVariables,
                                [&](VariableId slot) { return problem_.domain(slot) != classes; }))
            return false;
        found_.demands.assign(classes.size(), unknown);
        for (int slot = 0; slot < cars(); ++slot) {
            slotOf_[found_.slotVariables[slot]] = slot;
            for (const VariableId follower : ties_.followersOf(found_.slotVariables[slot])) {
                auto& byClass =
                    found_.dependents.emplace_back(CarSequence::Dependent{follower, slot}).byClass;
                for (ValueIndex each = 0; each < classes.size(); ++each)
                    byClass.push_back(ties_.valueOf(follower, each));
            }
        }
        return true;
    }

    /// False unless it counts the cars of some classes in a stretch of the line.
    bool read(const SeparableSum& sum) {
        if (sum.terms.empty())
            return compare(0, sum.comparison, sum.bound);
        const std::vector<std::int64_t>& counted = sum.terms.begin()->second;
        const int first = slotOf_[sum.terms.begin()->first];
        const int length = sizeOf(sum.terms);
        if (std::ranges::max(counted) > 1 || sum.bound < 0 || sum.bound > largestValue ||
            slotOf_[sum.terms.rbegin()->first] != first + length - 1 ||
            std::ranges::count(sum.terms | std::views::values, counted) != length)
            return false;
        if (sum.comparison == Comparison::le) {
            const Kind kind({counted.begin(), counted.end()}, length, static_cast<int>(sum.bound));
            const auto [known, isNew] = numbers_.try_emplace(kind, windows_.size());
            if (isNew)
                windows_.emplace_back(kind, std::vector<int>());
            windows_[known->second].second.push_back(first);
            return true;
        }
        // A count of all classes but one also says how many that one has.
        const int ones = static_cast<int>(std::ranges::count(counted, 1));
        if (sum.comparison != Comparison::eq || length != cars() || sum.bound > length)
            return false;
        if (ones > 1 && ones + 1 < sizeOf(counted)) {
            found_.hasOtherConstraints = true;
            return true;
        }
        const auto demand = static_cast<int>(ones == 1 ? sum.bound : length - sum.bound);
        const int known = std::exchange(
            found_.demands[std::ranges::find(counted, ones == 1 ? 1 : 0) - counted.begin()], demand);
        return known == unknown || known == demand;
    }

    /// An option has a constraint for each of its windows. Two options may be alike in everything.
    void gatherOptions() {
        for (const auto& [key, starts] : windows_) {
            const auto& [isNeededBy, window, capacity] = key;
            const int needed = cars() - window + 1;
            std::vector<int> times(std::min(needed, sizeOf(starts)));
            for (const int start : starts)
                if (start < sizeOf(times))
                    ++times[start];
            const int copies = sizeOf(starts) >= needed && window < cars() ? std::ranges::min(times) : 0;
            found_.hasOtherConstraints = found_.hasOtherConstraints || copies * needed < sizeOf(starts);
            found_.options.insert(found_.options.end(), copies, {capacity, window, isNeededBy});
        }
    }

    /// A model need not count a class that gets all the rest, or classes that get nothing.
    bool completeDemands() {
        auto& demands = found_.demands;
        const auto uncounted = std::ranges::count(demands, unknown);
        const auto rest =
            cars() - uncounted - std::accumulate(demands.begin(), demands.end(), std::int64_t{0});
        std::ranges::replace(demands, unknown, static_cast<int>(rest));
        return rest == 0 || (rest > 0 && uncounted == 1);
    }

    /// Which classes a window counts, its length and its capacity.
    using Kind = std::tuple<std::vector<std::uint8_t>, int, int>;

    const Problem& problem_;
    Ties ties_;
    std::vector<int> slotOf_;
    CarSequence found_;
    std::vector<std::pair<Kind, std::vector<int>>> windows_; ///< Each kind, and where those of it start.
    std::map<Kind, std::size_t> numbers_;                    ///< Positions in `windows_`.
};

} // namespace

std::shared_ptr<const CarSequence> findCarSequence(const Problem& problem) {
    // Some constraint must count over the whole line.
    const bool hasWideScope = std::ranges::any_of(
        problem.constraints, [](const Constraint& constraint) { return constraint.scope.size() > 2; });
    return hasWideScope && !problem.objective && !problem.hasEmptyDomain() ? CarSequenceFinder(problem).find()
                                                                           : nullptr;
}

} // namespace antscope
