#include "core/model/evaluate.hpp"
#include "core/solvers/automatic/local_search.hpp"
#include "core/solvers/cars/partial_line.hpp"
#include "core/support/on_exit.hpp"

#include <algorithm>

namespace antscope::automatic {

// Local search for car sequencing, after Estellon, Gardi and Nouioua (2008). It tries random swaps of two
// cars and reversals of a stretch, and makes every one that overloads no more windows than before. Only the
// windows across the two ends of a move can change, so millions are tried each second.

namespace {

class LineSearch final : public LocalSearch {
public:
    explicit LineSearch(const Problem& problem)
        : problem_(&problem), sequence_(problem.carSequence.get()), cars_(sizeOf(sequence_->slotVariables)),
          partial_(*sequence_) {}

    std::unique_ptr<LocalSearch> copy() const override { return std::make_unique<LineSearch>(*this); }
    Wording wording() const override { return wording::cars; }
    EffortRange effort() const override { return {Ticks{50'000} * cars_, Ticks{5'000'000} * cars_}; }

    bool walksOnPlateaus() const override { return true; }

    void begin(const Memory& /*memory*/, Random& /*random*/) override { partial_.clear(); }

    std::optional<VariableId> nextVariable(Task& task) override {
        task.spent += 3 * std::ssize(sequence_->demands) * std::ssize(sequence_->options);
        return partial_.complete() ? std::nullopt
                                   : std::optional(sequence_->slotVariables[partial_.nextSlot()]);
    }

    void heuristics(VariableId /*variable*/, std::span<float> out) override { partial_.heuristics(out); }

    /// A line that is resumed may have too many cars of a class. The first class with cars left stands in.
    void assign(VariableId /*variable*/, ValueIndex value) override {
        ValueIndex carClass = value;
        for (ValueIndex next = 0; partial_.carsLeft(carClass) == 0; ++next)
            carClass = next;
        partial_.add(carClass);
    }

    std::span<const ValueIndex> assignment() const override {
        return shown_ = sequence_->assignmentOf(partial_.line());
    }

    void improve(Task& task) override {
        constexpr int triesBetweenLooks = 64;
        line_ = partial_.line();
        countAfresh();
        const OnExit offerLast([&] { // No move makes the line worse, so the last is the best.
            const std::vector<ValueIndex> assignment = sequence_->assignmentOf(line_);
            task.offer(assignment,
                       {sequence_->hasOtherConstraints
                            ? sizeOf(violatedConstraints(*problem_, valuesOf(*problem_, assignment)))
                            : overloaded_});
        });
        while (overloaded_ > 0 && task.spend(std::exchange(work_, 0))) {
            for (int tried = 0; tried < triesBetweenLooks && overloaded_ > 0; ++tried)
                tryAMove(task);
            task.checks += triesBetweenLooks;
        }
    }

private:
    /// An option, with how many cars need it before each cut. Cut k lies before slot k.
    struct Station {
        int capacity = 0;
        int window = 0;
        const std::uint8_t* isNeededBy = nullptr;
        std::vector<int> before;
    };

    void countAfresh() {
        stations_.clear();
        for (const auto& [capacity, window, isNeededBy] : sequence_->options) {
            std::vector<int> before{0};
            for (const ValueIndex carClass : line_)
                before.push_back(before.back() + isNeededBy[carClass]);
            stations_.push_back({capacity, window, isNeededBy.data(), std::move(before)});
        }
        overloaded_ = sizeOf(sequence_->overloadedWindows(line_));
        overloadedAt_.assign(cars_, 0);
        recountAround(0, cars_ - 1);
    }

    /// Brings `overloadedAt_` up to date for the slots from one to the other.
    void recountAround(int from, int to) {
        from = std::max(0, from);
        to = std::min(cars_ - 1, to);
        std::fill(overloadedAt_.begin() + from, overloadedAt_.begin() + to + 1, 0);
        for (const auto& [capacity, window, isNeededBy, before] : stations_)
            for (int first = std::max(0, from - window + 1); first <= std::min(to, cars_ - window); ++first)
                if (before[first + window] - before[first] > capacity)
                    for (int slot = std::max(from, first); slot <= std::min(to, first + window - 1); ++slot)
                        ++overloadedAt_[slot];
        work_ += (to - from + 4) * std::ssize(stations_);
    }

    void tryAMove(Task& task) {
        const std::uint64_t bits = task.random.next();
        const auto slotFrom = [this](std::uint64_t part) {
            return static_cast<int>((part & 0xFFFFFFFU) * cars_ >> 28U);
        };
        const int one = slotFrom(bits);
        const int other = slotFrom(bits >> 28U);
        const int first = std::min(one, other);
        const int last = std::max(one, other);
        const bool reverses = (bits >> 60U) < 10; // Ten times in sixteen.
        work_ += 30;
        const int change = reverses ? changeByReversal(first, last) : changeBySwap(first, last);
        if (change > 0)
            return;
        reverses ? reverse(first, last) : swap(first, last);
        overloaded_ += change;
        if (task.watcher.isWatching())
            task.moved(sequence_->slotVariables[first], sequence_->assignmentOf(line_),
                       reverses ? wording::reversal : wording::swappingCars, last + 1, overloaded_);
    }

    /// How many more windows a move overloads, among those that hold one of its two ends. `newBefore(station,
    /// cut)` counts as `before` would after the move. It gives 1 as soon as the move cannot pay.
    int changeAt(int first, int last, const auto& isAffected, const auto& newBefore) const {
        const int mostGain = overloadedAt_[first] + overloadedAt_[last];
        int was = 0;
        int is = 0;
        for (const Station& station : stations_) {
            if (!isAffected(station))
                continue;
            const int window = station.window;
            const auto countWindows = [&](int from, int to) {
                for (int start = std::max(0, from); start <= std::min(to, cars_ - window); ++start) {
                    was += station.before[start + window] - station.before[start] > station.capacity ? 1 : 0;
                    is += newBefore(station, start + window) - newBefore(station, start) > station.capacity
                              ? 1
                              : 0;
                }
            };
            countWindows(first - window + 1, first);
            if (is > mostGain)
                return 1;
            countWindows(std::max(first + 1, last - window + 1), last);
            if (is > mostGain)
                return 1;
        }
        return is - was;
    }

    int changeBySwap(int first, int last) const {
        const auto gainOf = [&](const Station& station) {
            return station.isNeededBy[line_[last]] - station.isNeededBy[line_[first]];
        };
        if (line_[first] == line_[last])
            return 1;
        return changeAt(
            first, last, [&](const Station& station) { return gainOf(station) != 0; },
            [&](const Station& station, int cut) {
                return station.before[cut] + (cut > first && cut <= last ? gainOf(station) : 0);
            });
    }

    /// The windows within the stretch only change places.
    int changeByReversal(int first, int last) const {
        if (first == last)
            return 1;
        return changeAt(
            first, last, [](const Station& /*station*/) { return true; },
            [&](const Station& station, int cut) {
                const std::vector<int>& before = station.before;
                return cut > first && cut <= last
                           ? before[first] + before[last + 1] - before[first + last + 1 - cut]
                           : before[cut];
            });
    }

    void swap(int first, int last) {
        std::swap(line_[first], line_[last]);
        follow(first, last);
    }

    void reverse(int first, int last) {
        std::reverse(line_.begin() + first, line_.begin() + last + 1);
        std::reverse(overloadedAt_.begin() + first, overloadedAt_.begin() + last + 1);
        follow(first, last);
    }

    void follow(int first, int last) {
        int widest = 0;
        for (Station& station : stations_) {
            widest = std::max(widest, station.window);
            int count = station.before[first];
            for (int slot = first; slot < last; ++slot)
                station.before[slot + 1] = count += station.isNeededBy[line_[slot]];
        }
        work_ += (last - first) * std::ssize(stations_);
        for (const int end : {first, last})
            recountAround(end - widest + 1, end + widest - 1);
    }

    const Problem* problem_;
    const CarSequence* sequence_;
    int cars_;
    cars::PartialLine partial_;
    mutable std::vector<ValueIndex> shown_;

    std::vector<ValueIndex> line_;
    std::vector<Station> stations_;
    int overloaded_ = 0;            ///< Windows.
    std::vector<int> overloadedAt_; ///< For each slot, how many of them hold it.
    Ticks work_ = 0;
};

} // namespace

std::unique_ptr<LocalSearch> lineSearch(const Problem& problem) {
    return std::make_unique<LineSearch>(problem);
}

} // namespace antscope::automatic
