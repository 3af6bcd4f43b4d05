#pragma once

#include "core/report/results.hpp"

namespace antscope {

/// The level at which a corrected p-value counts as a difference.
constexpr double significanceLevel = 0.05;

/// Two variants on one metric. Each p-value is corrected by Holm's method, over all the pairs that were
/// compared.
struct PairTests {
    double student = 0;
    double welch = 0;
    double mannWhitney = 0;
    double wilcoxon = 0;
    double chanceFirstIsBetter = 0.5;

    bool differs() const { return mannWhitney < significanceLevel; }
};

struct PairComparison {
    int first = 0;
    int second = 0;
    PairTests onResult;
    PairTests onEffort; ///< To solve; unsolved runs tie for last.

    /// By the results or, where those do not differ, by the effort.
    const PairTests& deciding() const { return onResult.differs() ? onResult : onEffort; }
    /// +1 where the first is better, -1 where it is worse, and 0 where the runs do not show it.
    int verdict() const { return !deciding().differs() ? 0 : deciding().chanceFirstIsBetter > 0.5 ? 1 : -1; }
};

/// Each variant's mean rank among all the group's runs, by result and then by effort to solve; NaN without a
/// run.
std::vector<double> meanRanks(const Results& results, const InstanceGroup& group);

/// The variants that have a run in the group, best first.
std::vector<int> variantsByRank(const Results& results, const InstanceGroup& group);

/// Every pair of `variants` or, where those are many, the first against each other one.
std::vector<PairComparison> comparePairs(const Results& results, const InstanceGroup& group,
                                         const std::vector<int>& variants);

/// The verdict in a plain sentence.
std::string describeComparison(const Plan& plan, const PairComparison& pair);
/// "0.031", "< 0.001", or a dash.
std::string describeP(double p);

} // namespace antscope
