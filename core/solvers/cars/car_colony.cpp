#include "core/colony/colony.hpp"
#include "core/colony/diversity.hpp"
#include "core/colony/explanations.hpp"
#include "core/colony/parameter_learning.hpp"
#include "core/colony/trail_settings.hpp"
#include "core/colony/value_trails.hpp"
#include "core/model/evaluate.hpp"
#include "core/search/variant.hpp"
#include "core/solvers/cars/partial_line.hpp"

#include <fmt/core.h>

namespace antscope::cars {

// Ants for car sequencing, with the heuristic of Solnon (2008) and a trail on each class in each slot.
// Sections are those of the reactive paper (Khichane, Albert and Solnon, 2009), whose ways of learning alpha
// and beta they offer.

namespace {

struct CarLine : AntSolution {
    std::vector<ParameterChoice> parameters; ///< For each variable, where each learns its own.
};

class CarColony final : public Copyable<CarColony> {
public:
    CarColony(const SolverSetup& setup, Probe& /*probe*/)
        : problem_(&setup.problem), sequence_(problem_->carSequence.get()), seed_(setup.seed),
          options_(setup.settings, UpdateRule::Amount::settling),
          layout_(std::make_shared<const ValueLayout>(setup.problem)), trails_(*layout_, options_.trails),
          colony_(setup, options_.update),
          learnsPerVariable_(setup.settings.choice("learning") == "variable") {
        if (setup.settings.choice("learning") != "none")
            learning_.emplace(learnsPerVariable_ ? problem_->variableCount() : 1,
                              Interval{0, setup.settings.integer("alpha_max")},
                              Interval{0, setup.settings.integer("beta_max")},
                              trailRuleFrom(setup.settings, "learning_"));
    }

    CycleReport runCycle(std::int64_t cycle, Probe& probe) override {
        Random random(seed_, cycle);
        const ParameterChoice ofColony =
            learning_ ? learning_->draw(0, random) : ParameterChoice(); // Section 3.1
        const CycleReport report =
            colony_.runCycle(options_, trails_, cycle, probe, [&](AntContext& ant, CarLine& line) {
                walk(learning_ ? ofColony.exponents() : options_.exponents, ant, line);
            });
        if (learning_)
            learning_->update(learnsPerVariable_ ? colony_.best().parameters : std::vector{ofColony},
                              colony_.best().quality());
        return report;
    }

    Snapshot snapshot(const SnapshotRequest& /*request*/) const override {
        return {.valueTrails = trails_.perValue(), .current = colony_.best().assignment};
    }
    Diversity diversity() const override {
        return {meanDistance(*layout_, colony_.ants()), trailEntropy(*layout_, trails_.perValue())};
    }
    std::optional<ParameterOdds> parameterOdds() const override {
        return learning_ ? std::optional(learning_->odds()) : std::nullopt;
    }

    Listing listing() const override {
        Listing lines = withUpdates(options_.update,
                                    {{"repeat, until no window is overloaded:", &steps::betweenCycles},
                                     {" for each ant:"},
                                     {"  for each slot, from the first:"},
                                     {"   keep the classes that overload least"},
                                     choiceLine(options_.update, "one of them")},
                                    "  count the overloaded windows");
        if (learning_)
            lines.push_back({" reward the α and β of the best ant"});
        return lines;
    }

    void retune(const Settings& settings) override {
        options_ = ColonyOptions(settings, options_.update.amount);
        trails_.store().setRule(options_.trails);
        if (learning_)
            learning_->setRule(trailRuleFrom(settings, "learning_"));
    }
    void useThreads(int threads) override { colony_.useThreads(threads); }
    void resetTrails() override { trails_.store().reset(); }
    void paintTrail(const TrailCell& cell, bool strong) override { trails_.paint(cell.value, strong); }

private:
    struct alignas(64) Scratch {
        explicit Scratch(const CarSequence& sequence)
            : partial(sequence), rule(sizeOf(sequence.demands)), heuristics(sequence.demands.size()) {}

        PartialLine partial;
        ChoiceRule rule;
        std::vector<float> heuristics;
        std::vector<ValueIndex> candidates;
    };

    void walk(Exponents exponents, AntContext& ant, CarLine& line) {
        Scratch& scratch = scratch_.of(ant, *sequence_);
        line.parameters.resize(learnsPerVariable_ ? problem_->variableCount() : 0);
        for (scratch.partial.clear(); !scratch.partial.complete();) {
            const VariableId variable = sequence_->slotVariables[scratch.partial.nextSlot()];
            if (learnsPerVariable_) // Section 3.2
                exponents = (line.parameters[variable] = learning_->draw(variable, ant.random)).exponents();
            fillSlot(variable, exponents, ant, scratch);
        }
        line.assignment = sequence_->assignmentOf(scratch.partial.line());
        line.score.violations =
            sequence_->hasOtherConstraints
                ? sizeOf(violatedConstraints(*problem_, valuesOf(*problem_, line.assignment)))
                : sizeOf(sequence_->overloadedWindows(scratch.partial.line()));
        line.checks = std::ssize(sequence_->slotVariables) * std::ssize(sequence_->demands) *
                      std::ssize(sequence_->options);
    }

    void fillSlot(VariableId variable, Exponents exponents, AntContext& ant, Scratch& scratch) const {
        auto& [partial, rule, heuristics, candidates] = scratch;
        partial.heuristics(heuristics);
        candidates.clear();
        for (ValueIndex carClass = 0; carClass < sizeOf(heuristics); ++carClass) {
            if (heuristics[carClass] == 0)
                continue;
            rule.trails()[candidates.size()] = trails_.at(variable, carClass);
            rule.heuristics()[candidates.size()] = heuristics[carClass];
            candidates.push_back(carClass);
        }
        rule.weigh(sizeOf(candidates), exponents);
        partial.add(candidates[rule.choose(ant.random, ant.watcher, options_.update.greed)]);
        ant.watcher.tell([&] { return explain(variable, scratch); });
    }

    Decision explain(VariableId variable, const Scratch& scratch) const {
        Decision decision = scratch.rule.explain(steps::construct, variable, scratch.candidates);
        decision.reason =
            fmt::format("It is slot {} of the line. Of the classes with cars left, these overload "
                        "the fewest stations.",
                        scratch.partial.nextSlot());
        decision.terms = "τ is the class's trail in this slot. η adds up, over the class's options, the cars "
                         "left that need the option over those that its station can still take.";
        return std::move(decision).with(sequence_->assignmentOf(scratch.partial.line()));
    }

    const Problem* problem_;
    const CarSequence* sequence_;
    std::uint64_t seed_;
    ColonyOptions options_;
    std::shared_ptr<const ValueLayout> layout_;
    ValueTrails trails_;
    Colony<CarLine> colony_;
    PerWorker<Scratch> scratch_;
    bool learnsPerVariable_;
    std::optional<ParameterLearning> learning_;
};

Settings carSettings() {
    const auto whenFixed = [](const SettingSpec& spec) { return spec.onlyWhen("learning", {"none"}); };
    return joinedSettings({{antsSetting(15), whenFixed(alphaSetting(2)), whenFixed(betaSetting(6)),
                            rhoSetting(0.02), lowestTrailSetting(0.1), highestTrailSetting(10)},
                           updateSettings(),
                           learningSettings()});
}

} // namespace

std::vector<Variant> variants() {
    return {
        {.id = "car-ants",
         .title = "Car sequencing ants",
         .summary = "Ants fill the line slot by slot, and prefer cars whose options are most in demand.",
         .citation = "After C. Solnon, Combining Two Pheromone Structures for Solving the Car Sequencing "
                     "Problem with Ant Colony Optimization, European Journal of Operational Research, 2008",
         .settings = carSettings(),
         .defaultLimits = {.cycles = 5000},
         .channels = channelsOfValueTrails,
         .obstacle =
             [](const Problem& problem) {
                 return problem.carSequence ? std::nullopt
                                            : std::optional<std::string>(
                                                  "it needs car sequencing: a demand for each class, and a "
                                                  "capacity above 0 for each option in every window, with "
                                                  "several classes and windows");
             },
         .makeSolver = construct<CarColony>,
         .toWatch = "beta=2"}};
}

} // namespace antscope::cars
