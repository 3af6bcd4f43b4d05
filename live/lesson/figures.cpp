#include "live/lesson/figures.hpp"

#include "core/model/partial_assignment.hpp"
#include "core/model/summary.hpp"
#include "core/search/search_tree.hpp"
#include "core/solvers/backtracking/view_data.hpp"
#include "core/statistics/significance.hpp"
#include "core/support/containers.hpp"
#include "core/support/errors.hpp"

#include <fmt/core.h>

#include <cmath>
#include <numeric>
#include <ranges>

namespace antscope::lesson {
namespace {

/// One lane of a stage. What is missing throws std::bad_optional_access, or std::out_of_range.
struct Reading {
    const Stage& stage;
    int lane = 0;

    const Problem& problem() const { return stage.problem; }
    const Frame& frame() const { return *stage.frames.at(lane); }
    const RunResult& result() const { return frame().result; }
    const Decision& decision() const { return frame().decision.value(); }
    const SearchTree& tree() const {
        return std::any_cast<const SearchTree&>(frame().snapshot.familyData.at(SearchTree::channel.name));
    }
    const Candidate& chosen() const { return decision().candidates.at(decision().chosen); }
    const statistics::Sample& runs() const { return stage.study.at(lane); }

    /// The mean over the first, or the last, ten points of the curves, which evens their noise out.
    template <class Read>
    double level(const Read& read, bool atEnd = true) const {
        const auto& points = frame().history.value().points.records();
        const std::size_t count = std::clamp<std::size_t>(points.size(), 1, 10);
        double total = 0;
        for (std::size_t at = 0; at < count; ++at)
            total += std::invoke(read, points.at(atEnd ? points.size() - 1 - at : at)).value();
        return total / static_cast<double>(count);
    }

    double trail(bool strongest) const {
        std::optional<float> found;
        for (const float each : frame().snapshot.valueTrails)
            if (!std::isnan(each) && (!found || (each > *found) == strongest))
                found = each;
        return found.value();
    }

    /// The mean of a parameter under the odds of one owner.
    static double expected(const Matrix& odds, int owner) {
        double mean = 0;
        for (int value = 0; value < odds.columns; ++value)
            mean += value * static_cast<double>(odds.at(owner, value));
        return mean;
    }

    statistics::Sample expectedByOwner(Matrix ParameterOdds::*parameter) const {
        const Matrix& odds = frame().odds.value().*parameter;
        statistics::Sample means;
        for (int owner = 0; owner < odds.rows; ++owner)
            means.push_back(expected(odds, owner));
        return means;
    }

    /// Of a lane's runs, turned so that less is better.
    statistics::Sample losses(int of) const {
        statistics::Sample turned = stage.study.at(of);
        for (double& cost : turned)
            cost = std::isnan(cost)         ? std::numeric_limits<double>::infinity()
                   : isMaximised(problem()) ? -cost
                                            : cost;
        return turned;
    }
    /// Lane 1 is set against lane 2, and every other against lane 1.
    int rival() const { return lane == 0 ? 1 : 0; }

    double seedsWhere(const std::function<bool(double own, double rival)>& counts) const {
        const statistics::Sample own = losses(lane);
        const statistics::Sample theirs = losses(rival());
        return static_cast<double>(std::ranges::count_if(
            indicesBelow(sizeOf(own)), [&](int seed) { return counts(own[seed], theirs[seed]); }));
    }

    double handViolations() const {
        return static_cast<double>(
            std::ranges::count_if(indicesBelow(problem().constraintCount()),
                                  [this](ConstraintId id) { return isBroken(problem(), id, stage.byHand); }));
    }
};

template <class Number>
Quantity number(Number value) {
    return static_cast<double>(value);
}

using Figure = std::pair<std::string_view, Quantity (*)(const Reading&)>;

/// docs/teaching.md says what each means.
const std::vector<Figure>& allFigures() {
    using R = const Reading&;
    static const std::vector<Figure> all{
        {"variables", [](R of) { return number(of.problem().variableCount()); }},
        {"constraints", [](R of) { return number(of.problem().constraintCount()); }},
        {"values", [](R of) { return number(of.problem().largestDomain()); }},
        {"assignments",
         [](R of) { return number(std::round(std::pow(10.0, Summary(of.problem()).log10Assignments))); }},
        {"hand_unset", [](R of) { return number(std::ranges::count(of.stage.byHand, unassigned)); }},
        {"hand_violations", [](R of) { return number(of.handViolations()); }},

        {"cycle", [](R of) { return number(of.result().effort.cycles); }},
        {"ants", [](R of) { return number(of.result().effort.ants); }},
        {"checks", [](R of) { return number(of.result().effort.checks); }},
        {"status", [](R of) { return Quantity(std::string(nameOf(of.result().status))); }},
        {"best", [](R of) { return number(of.result().best.value().cost(of.problem()).value()); }},
        {"best_cycle", [](R of) { return number(of.result().best.value().effort.cycles); }},
        {"best_violations", [](R of) { return number(of.result().best.value().violations()); }},
        {"violations", [](R of) { return number(of.frame().currentViolated.size()); }},
        {"unset", [](R of) { return number(std::ranges::count(of.frame().snapshot.current, unassigned)); }},
        {"phase_cycle",
         [](R of) { return number(of.frame().history.value().milestones.at(0).effort.cycles); }},
        {"first_mean", [](R of) { return number(of.level(&CurvePoint::cycleMean, false)); }},
        {"last_mean", [](R of) { return number(of.level(&CurvePoint::cycleMean)); }},
        {"feasible_share", [](R of) { return number(of.level(&CurvePoint::feasibleShare)); }},
        {"distance",
         [](R of) {
             return number(of.level([](const CurvePoint& point) { return point.diversity.distance; }));
         }},
        {"entropy",
         [](R of) {
             return number(of.level([](const CurvePoint& point) { return point.diversity.entropy; }));
         }},
        {"branching",
         [](R of) {
             return number(of.level([](const CurvePoint& point) { return point.diversity.branching; }));
         }},
        {"weakest_trail", [](R of) { return number(of.trail(false)); }},
        {"strongest_trail", [](R of) { return number(of.trail(true)); }},
        {"mean_alpha",
         [](R of) { return number(statistics::mean(of.expectedByOwner(&ParameterOdds::alpha))); }},
        {"mean_beta",
         [](R of) { return number(statistics::mean(of.expectedByOwner(&ParameterOdds::beta))); }},
        {"lowest_beta",
         [](R of) { return number(statistics::quantile(of.expectedByOwner(&ParameterOdds::beta), 0)); }},
        {"highest_beta",
         [](R of) { return number(statistics::quantile(of.expectedByOwner(&ParameterOdds::beta), 1)); }},

        {"nodes", [](R of) { return number(of.tree().nodes() - 1); }},
        {"failures", [](R of) { return number(of.tree().failures()); }},
        {"solutions", [](R of) { return number(of.tree().solutions()); }},
        {"queue",
         [](R of) { return number(of.frame().snapshot.get<backtracking::Propagation>().queueLength); }},
        {"values_left",
         [](R of) { return number(std::ranges::count_if(of.frame().snapshot.domains, isLeft)); }},

        {"kind", [](R of) { return Quantity(std::string(of.decision().step->name)); }},
        {"variable", [](R of) { return Quantity(of.problem().variables.at(of.decision().variable).name); }},
        {"value",
         [](R of) {
             return number(of.problem().domain(of.decision().variable).valueAt(of.decision().value));
         }},
        {"candidates", [](R of) { return number(of.decision().candidates.size()); }},
        {"free_values",
         [](R of) { return number(std::ranges::count(of.decision().candidates, 0, &Candidate::conflicts)); }},
        {"conflicts", [](R of) { return number(of.chosen().conflicts); }},
        {"trail", [](R of) { return number(of.chosen().trail); }},
        {"heuristic", [](R of) { return number(of.chosen().heuristic); }},
        {"probability", [](R of) { return number(of.chosen().probability); }},
        {"top_probability",
         [](R of) {
             return number(std::accumulate(
                 of.decision().candidates.begin(), of.decision().candidates.end(), of.chosen().probability,
                 [](float most, const Candidate& each) { return std::max(most, each.probability); }));
         }},
        {"draw", [](R of) { return number(of.decision().draw.value()); }},
        {"removed", [](R of) { return number(of.decision().removed.size()); }},
        {"fails", [](R of) { return number(of.decision().fails); }},

        {"runs", [](R of) { return number(of.runs().size()); }},
        {"solved_runs", [](R of) { return number(std::ranges::count(of.runs(), 0.0)); }},
        {"feasible_runs",
         [](R of) {
             return number(std::ranges::count_if(of.runs(), [](double cost) { return !std::isnan(cost); }));
         }},
        {"runs_mean", [](R of) { return number(statistics::mean(of.runs())); }},
        {"runs_best",
         [](R of) {
             return number(std::ranges::min(of.losses(of.lane)) * (isMaximised(of.problem()) ? -1 : 1));
         }},
        {"runs_worst",
         [](R of) {
             return number(std::ranges::max(of.losses(of.lane)) * (isMaximised(of.problem()) ? -1 : 1));
         }},
        {"wins", [](R of) { return number(of.seedsWhere(std::less())); }},
        {"ties", [](R of) { return number(of.seedsWhere(std::equal_to())); }},
        {"p_value",
         [](R of) {
             return number(statistics::mannWhitneyTest(of.losses(of.lane), of.losses(of.rival())).p);
         }},
    };
    return all;
}

} // namespace

Quantity Stage::figure(const std::string& name, int lane) const {
    const auto missing = [&] {
        return UserError(fmt::format("{} has no value in lane {} at this moment", name, lane));
    };
    try {
        Quantity found = std::ranges::find(allFigures(), name, &Figure::first)->second({*this, lane - 1});
        if (const auto* value = std::get_if<double>(&found); value != nullptr && !std::isfinite(*value))
            throw missing();
        return found;
    } catch (const std::bad_optional_access&) {
        throw missing();
    } catch (const std::out_of_range&) {
        throw missing();
    }
}

std::vector<std::string_view> figureNames() {
    const auto names = allFigures() | std::views::keys;
    return {names.begin(), names.end()};
}

bool isFigure(std::string_view name) {
    return std::ranges::count(allFigures(), name, &Figure::first) > 0;
}

} // namespace antscope::lesson
