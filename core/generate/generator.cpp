#include "core/generate/generator.hpp"

#include "core/generate/cities.hpp"
#include "core/generate/graphs.hpp"
#include "core/generate/industry.hpp"
#include "core/generate/optimisation.hpp"
#include "core/generate/queens.hpp"
#include "core/generate/random_csp.hpp"
#include "core/generate/satellite.hpp"
#include "core/support/text.hpp"

#include <fmt/format.h>

namespace antscope {

const std::vector<Generator>& generators() {
    static const std::vector<Generator> all{
        modelAGenerator(),          modelBGenerator(),
        queensGenerator(),          randomGraphGenerator(),
        geometricGraphGenerator(),  satelliteGenerator(),
        knapsackGenerator(),        qapGenerator(),
        independentSetGenerator(),  cliqueGenerator(),
        partitionGenerator(),       uniformCitiesGenerator(),
        clusteredCitiesGenerator(), gridCitiesGenerator(),
        doubleBridgeGenerator(),    jobShopGenerator(),
        coverGenerator(),           plainKnapsackGenerator(),
        carSequencingGenerator(),   weightedGenerator(),
    };
    return all;
}

const Generator& generatorNamed(std::string_view id) {
    std::vector<std::string> ids;
    for (const Generator& generator : generators()) {
        if (generator.id == id)
            return generator;
        ids.push_back(generator.id);
    }
    throw UserError(fmt::format("unknown generator {}; the generators are {}", inQuotes(id), joined(ids)));
}

std::string generate(const Generator& generator, const Settings& settings, std::uint64_t seed,
                     Progress& progress) {
    generator.preview(settings);
    Random random(seed);
    return generator.write(settings, random, progress);
}

std::string lineOf(const std::vector<int>& numbers) {
    return fmt::format("{}\n", fmt::join(numbers, " "));
}

void refuseOversized(double expected, double limit, std::string_view what) {
    if (expected > limit)
        throw UserError(fmt::format("these settings would give about {} {}; the limit is {}",
                                    withCommas(static_cast<std::int64_t>(expected)), what,
                                    withCommas(static_cast<std::int64_t>(limit))));
}

} // namespace antscope
