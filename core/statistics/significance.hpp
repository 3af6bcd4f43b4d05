#pragma once

// Two-sided tests, each computed as R computes it by default. A p-value is NaN where the test has nothing to
// go on: too few measurements, no variation, or for the t-tests an infinite one.

#include "core/statistics/summaries.hpp"

namespace antscope::statistics {

struct TestResult {
    double statistic = 0;
    double p = 0;
};

TestResult studentTest(const Sample& first, const Sample& second);
TestResult welchTest(const Sample& first, const Sample& second);

/// Exact for samples under 50 without ties; otherwise normal, corrected for ties and continuity.
TestResult mannWhitneyTest(const Sample& first, const Sample& second);
/// The same for pairs. Equal pairs are left out, two unsolved runs among them.
TestResult wilcoxonTest(const Sample& first, const Sample& second);

/// Vargha and Delaney's A: the chance that a measurement of `first` is less than one of `second`, ties
/// counting half.
double chanceOfBeingBetter(const Sample& first, const Sample& second);

/// Holm's correction for testing several things at once. A NaN stays, and does not count as a test.
std::vector<double> holm(const std::vector<double>& pValues);

struct FriedmanResult {
    TestResult test;
    std::vector<double> meanRanks;
};

/// Each block holds one measurement of each treatment.
FriedmanResult friedmanTest(const std::vector<Sample>& blocks);

} // namespace antscope::statistics
