#include "live/run/debriefing.hpp"

#include "core/run/wording.hpp"
#include "core/solvers/catalogue.hpp"
#include "core/solvers/presets.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

namespace antscope {
namespace {

class Debriefer {
public:
    Debriefer(const Problem& problem, const LaneSetup& setup, const Frame& last)
        : problem_(problem), setup_(setup), last_(last), result_(last.result) {}

    Debriefing debriefing() const {
        if (result_.ending != Ending::solved)
            return {whereItStopped(), preset("best", "Look for the best answer")};
        if (result_.nodes)
            return ofTextbookSearch();
        if (result_.status == Status::unsatisfiable)
            return {result_.effort.cycles > 1
                        ? fmt::format("A complete search of {} showed that there is no solution.",
                                      counted(result_.effort.cycles, "cycle"))
                        : "That there is no solution showed at once, so there was little to search."};
        if (setup_.variant->id == "auto")
            return {fmt::format("{} in {}.",
                                problem_.objective ? "The optimum was proved" : "A solution was found",
                                counted(result_.effort.cycles, "cycle")),
                    preset("watch", "Watch the trails at work")};
        if (problem_.objective && result_.best)
            return {fmt::format("The best was found in cycle {}, and by cycle {} a complete search had shown "
                                "that nothing beats it.",
                                withCommas(result_.best->effort.cycles), withCommas(result_.effort.cycles)),
                    withoutTrails()};
        if (!laysTrails() && !publishes(channels::domains))
            return {fmt::format("Repair alone found a solution, in its try number {}.",
                                withCommas(result_.effort.cycles))};
        if (!laysTrails())
            return {fmt::format("The search came to a solution after {}.",
                                counted(result_.effort.checks, "node"))};
        return trailsWereLaid() ? Debriefing{fmt::format("A solution was found in cycle {}.",
                                                         withCommas(result_.effort.cycles)),
                                             withoutTrails()}
                                : solvedAtOnce();
    }

private:
    bool publishes(Channel channel) const {
        return std::ranges::count(setup_.variant->channels(setup_.settings, problem_), channel) > 0;
    }
    bool laysTrails() const { return offers("rho"); }

    bool has(std::string_view name, const SettingValue& value) const {
        return offers(name) && setup_.settings.value(name) == value;
    }
    bool offers(std::string_view name) const {
        const auto spec = std::ranges::find(setup_.settings.specs(), name, &SettingSpec::name);
        return spec != setup_.settings.specs().end() && setup_.settings.applies(*spec);
    }

    /// Pre-processing lays none until its end, which it marks. The iterations within a cycle each lay some.
    bool trailsWereLaid() const {
        if (offers("iterations"))
            return true;
        if (!has("preprocess", true))
            return result_.effort.cycles > 1;
        return last_.history && !last_.history->milestones.empty() &&
               last_.history->milestones.front().effort.cycles < result_.effort.cycles;
    }

    /// It offers the variant that looks further ahead.
    Debriefing ofTextbookSearch() const {
        const std::string nodes = counted(*result_.nodes, "node");
        Debriefing said{result_.status == Status::unsatisfiable
                            ? fmt::format("A tree of {} showed that there is no solution.", nodes)
                        : problem_.objective ? fmt::format("A tree of {} proved the optimum.", nodes)
                        : result_.solutions  ? fmt::format("The whole tree has {} and {}.", nodes,
                                                           counted(*result_.solutions, "solution"))
                                             : fmt::format("The search came to a solution after {}.", nodes)};
        if (setup_.variant->stronger.empty())
            return said;
        LaneSetup next(variantNamed(setup_.variant->stronger));
        next.seed = setup_.seed;
        for (const SettingSpec& spec : setup_.settings.specs())
            next.settings.set(spec.name, toText(setup_.settings.value(spec.name)));
        said.next = {"Race it against " + lowerCase(next.variant->title), std::move(next), true};
        return said;
    }

    Debriefing solvedAtOnce() const {
        if (has("local_search", true))
            return {"Ants with repair solved this before any pheromone was laid.",
                    preset("watch", "Watch the trails at work")};
        if (publishes(channels::domains))
            return {"Propagation led an ant to a solution before any pheromone was laid."};
        if (!offers("beta") || has("beta", 0.0))
            return {"This was solved before any pheromone was laid. A harder problem would give the trails "
                    "some work."};
        return {"An ant solved this by its heuristic alone, before any pheromone was laid.",
                changed("beta", "Try it without the heuristic", false)};
    }

    std::string whereItStopped() const {
        const std::string ending(describeEnding(result_));
        if (result_.solutions > 0)
            return describeOutcome(problem_, result_);
        if (!result_.best)
            return ending + " before any assignment was found.";
        return result_.best->violated.empty()
                   ? fmt::format("{}. The best solution, {}, is not proved optimal.{}", ending,
                                 describeBest(problem_, result_), trend())
                   : fmt::format("{}. The best assignment still has {}.{}", ending,
                                 describeBest(problem_, result_), trend());
    }

    /// A run is still improving if its best is from the last quarter. A very short one has no trend.
    std::string trend() const {
        const std::int64_t since = result_.effort.cycles - result_.best->effort.cycles;
        if (result_.effort.cycles < 4)
            return "";
        return 4 * since <= result_.effort.cycles
                   ? " It was still improving."
                   : fmt::format(" It had not improved for {}.", counted(since, "cycle"));
    }

    std::optional<Debriefing::Suggestion> preset(std::string_view id, std::string action) const {
        LaneSetup lane(presetNamed(id), problem_);
        lane.seed = setup_.seed;
        if (lane.variant->obstacle(problem_) ||
            (lane.variant == setup_.variant && lane.settings == setup_.settings))
            return std::nullopt;
        return Debriefing::Suggestion{std::move(action), std::move(lane)};
    }

    std::optional<Debriefing::Suggestion> withoutTrails() const {
        return offers("alpha") && !has("alpha", 0.0)
                   ? changed("alpha", "Race it against ants that ignore the trails", true)
                   : std::nullopt;
    }

    /// With that exponent at 0.
    std::optional<Debriefing::Suggestion> changed(std::string_view exponent, std::string action,
                                                  bool races) const {
        Debriefing::Suggestion suggestion{std::move(action), setup_, races};
        suggestion.lane.name.clear();
        suggestion.lane.settings.set(exponent, "0");
        return suggestion;
    }

    const Problem& problem_;
    const LaneSetup& setup_;
    const Frame& last_;
    const RunResult& result_;
};

} // namespace

Debriefing debrief(const Problem& problem, const LaneSetup& setup, const Frame& last) {
    return Debriefer(problem, setup, last).debriefing();
}

} // namespace antscope
