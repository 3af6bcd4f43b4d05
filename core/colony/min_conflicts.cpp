#include "core/colony/min_conflicts.hpp"

#include "core/support/vector_width.hpp"

#include <bit>

namespace antscope {
namespace {

/// A bit for each count of the block that equals `wanted`.
unsigned lanesEqualTo(const std::int32_t* block, std::int32_t wanted) {
    static constexpr std::array<std::int32_t, blockSize> bits{1, 2, 4, 8, 16, 32, 64, 128};
    std::int32_t mask = 0;
#pragma omp simd reduction(| : mask)
    for (int lane = 0; lane < blockSize; ++lane)
        mask |= -static_cast<std::int32_t>(block[lane] == wanted) & bits[lane];
    return mask;
}

Decision describeRepair(const ConflictModel& model, ConflictTable& table, VariableId variable) {
    const auto counts = table.conflictsOf(variable).first(model.layout().size(variable));
    const std::int32_t least = std::ranges::min(counts);
    const auto ties = static_cast<float>(std::ranges::count(counts, least));
    Decision decision{Decision::Kind::repair, variable, table.assignment()[variable]};
    for (ValueIndex value = 0; value < sizeOf(counts); ++value)
        decision.candidates.push_back({.value = value,
                                       .conflicts = counts[value],
                                       .probability = counts[value] == least ? 1 / ties : 0});
    decision.assignment.assign(table.assignment().begin(), table.assignment().end());
    return decision;
}

} // namespace

ValueIndex leastConflicting(std::span<const std::int32_t> counts, Random& random) {
    return runVectorised([counts, &random] {
        std::int32_t least = ConflictModel::paddingCount;
        for (std::size_t block = 0; block < counts.size(); block += blockSize) {
            const std::int32_t* const lanes = counts.data() + block;
#pragma omp simd reduction(min : least)
            for (int lane = 0; lane < blockSize; ++lane)
                least = lanes[lane] < least ? lanes[lane] : least;
        }
        int ties = 0;
        for (std::size_t block = 0; block < counts.size(); block += blockSize)
            ties += std::popcount(lanesEqualTo(&counts[block], least));

        int skip = random.below(ties);
        for (ValueIndex block = 0;; block += blockSize) {
            const unsigned lanes = lanesEqualTo(&counts[block], least);
            if (skip < std::popcount(lanes))
                return block + setLanes[lanes][skip];
            skip -= std::popcount(lanes);
        }
    });
}

std::int64_t repairByMinConflicts(const ConflictModel& model, ConflictTable& table, std::int64_t idleSteps,
                                  Random& random, const Probe& probe, Probe* watcher) {
    constexpr std::int64_t checksBetweenPolls = 100'000;
    std::int64_t checks = 0;
    std::int64_t nextPoll = checksBetweenPolls;
    for (std::int64_t idle = 0; idle < idleSteps && !table.conflicted().empty(); ++idle) {
        const VariableId variable = random.pick(table.conflicted());
        const ValueIndex value = leastConflicting(table.conflictsOf(variable), random);
        checks += model.repairChecks(variable);
        if (checks > nextPoll) {
            probe.throwIfStopped();
            nextPoll = checks + checksBetweenPolls;
        }
        if (value == table.assignment()[variable])
            continue;

        const int before = table.conflicts();
        table.move(variable, value);
        if (table.conflicts() < before)
            idle = -1;
        if (watcher != nullptr)
            watcher->decided(describeRepair(model, table, variable));
    }
    return checks;
}

} // namespace antscope
