#pragma once

#include <span>
#include <vector>

namespace antscope::statistics {

/// Measurements in which less is better. Infinity stands for a run that never got there, and ranks last.
using Sample = std::vector<double>;

// These need at least one measurement.
double mean(const Sample& sample);
/// With n - 1 as the divisor; NaN for a single measurement.
double standardDeviation(const Sample& sample);
/// Interpolated between order statistics, as R does by default (its type 7).
double quantile(Sample sample, double share);
inline double median(const Sample& sample) {
    return quantile(sample, 0.5);
}

struct Interval {
    double low = 0;
    double high = 0;
};

/// Clopper and Pearson's exact 95% interval for a success rate.
Interval successInterval(int successes, int trials);

struct Ranking {
    std::vector<double> ranks; ///< From 1; equal measurements share the mean of theirs.
    double tieTerm = 0;        ///< The sum of t^3 - t over the groups of t equal measurements.
};

Ranking rank(const Sample& sample);

} // namespace antscope::statistics
