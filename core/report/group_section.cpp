#include "core/report/comparisons.hpp"
#include "core/report/report.hpp"
#include "core/support/containers.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <cmath>

namespace antscope {
namespace {

using statistics::Sample;

Cell figureCell(double value) {
    return Cell::number(roundedFigure(value));
}

class GroupReporter {
public:
    GroupReporter(const Results& results, const InstanceGroup& group)
        : results_(results), plan_(results.plan()), group_(group), ranked_(variantsByRank(results, group)),
          plotted_(ranked_) {
        constexpr std::size_t mostPlotted = 8;
        plotted_.resize(std::min(plotted_.size(), mostPlotted));
        std::ranges::sort(plotted_);
    }

    ReportSection build() const {
        ReportSection section{group_.name};
        auto& blocks = section.blocks;
        if (ranked_.empty()) {
            blocks.emplace_back("No run has finished here.");
            return section;
        }
        blocks.emplace_back(summary());
        if (const auto pairs = comparePairs(results_, group_, ranked_); !pairs.empty()) {
            for (const PairComparison& pair : std::span(pairs).first(std::min<std::size_t>(pairs.size(), 10)))
                blocks.emplace_back(describeComparison(plan_, pair));
            blocks.emplace_back(tests(pairs));
        }
        if (plotted_.size() < ranked_.size())
            blocks.emplace_back(
                fmt::format("The curves and boxes show the {} variants of best mean rank.", plotted_.size()));

        const auto shownLoss = [this](const Outcome& outcome) {
            return results_.shown(group_, outcome.loss);
        };
        if (anyFinite(&Outcome::loss)) {
            blocks.emplace_back(convergence());
            blocks.emplace_back(
                boxPlot(titled("Final results"), results_.quantityName(group_), seriesOf(shownLoss)));
        }
        if (anyFinite(&Outcome::effortToSolve))
            blocks.emplace_back(runLengthPlot(titled("Run lengths"), results_.effortName(),
                                              seriesOf(std::mem_fn(&Outcome::effortToSolve))));
        for (int variant = 0; variant < sizeOf(plan_.variants); ++variant)
            if (const PlanVariant& each = plan_.variants[variant];
                !each.swept.empty() && each.swept.size() <= 2 &&
                (variant == 0 || plan_.variants[variant - 1].sweep != each.sweep))
                addSweep(each, section);
        return section;
    }

private:
    std::string titled(std::string_view what) const { return fmt::format("{}: {}", what, group_.name); }
    /// Within a sweep there are more variants than colours, and those plotted share them out.
    int colourOf(int variant) const {
        return plotted_.size() == ranked_.size()
                   ? variant
                   : static_cast<int>(std::ranges::find(plotted_, variant) - plotted_.begin());
    }

    bool anyFinite(double Outcome::*metric) const {
        return std::ranges::any_of(plotted_, [&](int variant) {
            return std::isfinite(std::ranges::min(sampleOf(results_.outcomes(group_, variant), metric)));
        });
    }

    template <class ValueOf>
    std::vector<ChartSeries> seriesOf(const ValueOf& valueOf) const {
        std::vector<ChartSeries> series;
        for (const int variant : plotted_) {
            series.push_back({colourOf(variant), plan_.variants[variant].label});
            std::ranges::transform(results_.outcomes(group_, variant),
                                   std::back_inserter(series.back().values), valueOf);
        }
        return series;
    }

    std::string describeReference() const {
        const int instance = group_.instances.front();
        const auto reference = plan_.target ? plan_.target : results_.reference(instance);
        if (std::ranges::any_of(group_.instances,
                                [this](int each) { return results_.referenceIsOurOwn(each); }))
            return "Where no best known value is given, solved means matching the best run here, and gaps "
                   "are to that.";
        if (group_.instances.size() > 1 || !reference)
            return "Solved means a proof, or reaching the instance's best known value (without one, no "
                   "violation).";
        return fmt::format("Solved means a proof, or reaching {}.", *reference);
    }

    DataTable summary() const {
        DataTable table{titled(results_.quantityName(group_)),
                        {"Variant", "Solved", "Rate (%)", "95% interval", "Best", "Median", "Mean", "SD",
                         "Gap (%)", results_.effortName() + " to best"},
                        {},
                        describeReference() + " Effort is a median. A run without a result counts as the "
                                              "worst, and leaves the mean undefined."};
        for (int variant = 0; variant < sizeOf(plan_.variants); ++variant) {
            const auto outcomes = results_.outcomes(group_, variant);
            if (outcomes.empty())
                continue;
            const Sample losses = sampleOf(outcomes, &Outcome::loss);
            Sample gaps;
            Sample efforts;
            for (const Outcome& outcome : outcomes) {
                const auto cost = costOf(*outcome.record);
                gaps.push_back(cost ? results_.gap(outcome.key.instance, *cost) : INFINITY);
                efforts.push_back(cost ? measured(*outcome.record->effortToBest, results_.measure())
                                       : INFINITY);
            }
            const auto solved = static_cast<int>(std::ranges::count_if(
                outcomes, [](const Outcome& each) { return std::isfinite(each.effortToSolve); }));
            const auto [low, high] = statistics::successInterval(solved, sizeOf(outcomes));
            const auto shown = [this](double loss) { return figureCell(results_.shown(group_, loss)); };
            table.rows.push_back(
                {plan_.variants[variant].label,
                 Cell::number(fmt::format("{} of {}", solved, outcomes.size())),
                 Cell::number(fmt::format("{:.1f}", 100.0 * solved / sizeOf(outcomes))),
                 Cell::number(fmt::format("{:.1f} to {:.1f}", 100 * low, 100 * high)),
                 shown(std::ranges::min(losses)), shown(statistics::median(losses)),
                 shown(statistics::mean(losses)), figureCell(statistics::standardDeviation(losses)),
                 figureCell(statistics::mean(gaps)), figureCell(statistics::median(efforts))});
        }
        return table;
    }

    DataTable tests(const std::vector<PairComparison>& pairs) const {
        DataTable table{titled("Tests"),
                        {"First", "Second", "On", "Student", "Welch", "Mann-Whitney", "Wilcoxon", "Effect A"},
                        {},
                        "Two-sided p-values, each column corrected by Holm's method over the pairs. A is the "
                        "chance that a run of the first "
                        "beats one of the second. A dash means no variation to test or, for a t-test, a run "
                        "that never got there."};
        for (const auto& [metric, name] : {std::pair(&PairComparison::onResult, "result"),
                                           {&PairComparison::onEffort, "effort to solve"}}) {
            for (const PairComparison& pair :
                 metric == &PairComparison::onResult || anyFinite(&Outcome::effortToSolve)
                     ? pairs
                     : std::vector<PairComparison>()) {
                const PairTests& each = pair.*metric;
                auto& row = table.rows.emplace_back(std::vector<Cell>{
                    plan_.variants[pair.first].label, plan_.variants[pair.second].label, name});
                for (const double p : {each.student, each.welch, each.mannWhitney, each.wilcoxon})
                    row.push_back(Cell::number(describeP(p)));
                row.push_back(Cell::number(fmt::format("{:.2f}", each.chanceFirstIsBetter)));
            }
        }
        return table;
    }

    /// Evenly spaced on a logarithmic axis, from the first result of any run to the end of the longest.
    Sample effortGrid() const {
        constexpr int steps = 120;
        double first = INFINITY;
        double last = 0;
        for (const int variant : plotted_) {
            for (const Outcome& outcome : results_.outcomes(group_, variant)) {
                last = std::max(last, measured(outcome.record->effort, results_.measure()));
                if (!outcome.record->improvements.empty())
                    first = std::min(
                        first, measured(outcome.record->improvements.front().effort, results_.measure()));
            }
        }
        first = std::max(std::min(first, last), results_.measure() == Measure::seconds ? 1e-5 : 1);
        last = std::max(last, 2 * first);
        Sample grid;
        for (int step = 0; step < steps; ++step)
            grid.push_back(first * std::pow(last / first, step / double{steps}));
        grid.push_back(last);
        return grid;
    }

    Figure convergence() const {
        std::vector<BandSeries> series;
        const Sample grid = effortGrid();
        for (const int variant : plotted_) {
            series.push_back({colourOf(variant), plan_.variants[variant].label});
            const auto outcomes = results_.outcomes(group_, variant);
            for (const double effort : grid) {
                Sample losses;
                for (const Outcome& outcome : outcomes) {
                    const auto& curve = outcome.record->improvements;
                    const auto past =
                        std::ranges::upper_bound(curve, effort, {}, [this](const Improvement& each) {
                            return measured(each.effort, results_.measure());
                        });
                    losses.push_back(results_.lossOf(
                        group_, outcome.key.instance,
                        past == curve.begin() ? std::nullopt : std::optional(std::prev(past)->cost)));
                }
                const auto at = [&](double share) {
                    return results_.shown(group_, statistics::quantile(losses, share));
                };
                series.back().points.push_back(
                    {effort, std::min(at(0.25), at(0.75)), at(0.5), std::max(at(0.25), at(0.75))});
            }
        }
        return convergencePlot(titled("Convergence"), results_.effortName(), results_.quantityName(group_),
                               series);
    }

    /// A map of the mean result, and where runs are solved, one of the effort that took.
    void addSweep(const PlanVariant& first, ReportSection& section) const {
        HeatGrid grid{first.swept.back(), first.swept.size() > 1 ? first.swept.front() : ""};
        grid.moreIsBetter = results_.shown(group_, 1) < 0;
        Sample efforts;
        for (int variant = 0; variant < sizeOf(plan_.variants); ++variant) {
            const PlanVariant& each = plan_.variants[variant];
            if (each.sweep != first.sweep || each.swept != first.swept)
                continue;
            const std::string row = grid.down.empty() ? "" : toText(each.settings.value(grid.down));
            if (grid.rows.empty() || grid.rows.back() != row)
                grid.rows.push_back(row);
            if (grid.rows.size() == 1)
                grid.columns.push_back(toText(each.settings.value(grid.across)));
            const auto outcomes = results_.outcomes(group_, variant);
            grid.cells.push_back(
                outcomes.empty()
                    ? NAN
                    : results_.shown(group_, statistics::mean(sampleOf(outcomes, &Outcome::loss))));
            efforts.push_back(
                outcomes.empty() ? NAN : statistics::median(sampleOf(outcomes, &Outcome::effortToSolve)));
        }
        if (grid.cells.size() != grid.rows.size() * grid.columns.size())
            return; // Two sweeps share a label.
        section.blocks.emplace_back(heatMap(titled("Sweep of " + first.sweep),
                                            "Mean " + lowerCase(results_.quantityName(group_)), grid));
        grid.cells = efforts;
        grid.moreIsBetter = false;
        if (std::ranges::count_if(efforts, [](double effort) { return std::isfinite(effort); }) > 1)
            section.blocks.emplace_back(heatMap(titled("Effort over the sweep of " + first.sweep),
                                                "Median " + lowerCase(results_.effortName()) + " to solve",
                                                grid));
    }

    const Results& results_;
    const Plan& plan_;
    const InstanceGroup& group_;
    std::vector<int> ranked_;
    std::vector<int> plotted_;
};

} // namespace

ReportSection reportGroup(const Results& results, const InstanceGroup& group) {
    return GroupReporter(results, group).build();
}

} // namespace antscope
