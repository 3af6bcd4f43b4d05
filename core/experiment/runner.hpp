#pragma once

#include "core/experiment/result_folder.hpp"

#include <functional>

namespace antscope {

/// Share number `index`, from 1, of `count`.
struct Shard {
    int index = 1;
    int count = 1;

    /// From "I/N". Throws UserError.
    static Shard parse(std::string_view text);
    /// Neighbouring runs go to different shards, each of which gets its part of every variant.
    std::vector<RunKey> runsOf(const Plan& plan) const;
};

struct ExperimentProgress {
    int total = 0;
    int finished = 0; ///< With those that were finished before, and those that failed.
    int failed = 0;
    std::optional<double> secondsLeft;

    /// "12 of 60 runs, 1 failed, about 3 min left".
    std::string describe() const;
};

struct ExperimentOptions {
    int jobs = 0; ///< 0 for as many as there are cores to use.
    Shard shard;
    bool retryFailed = false;
    /// Asked from any thread. Runs that are under way when it comes true are dropped, and done again next
    /// time.
    std::function<bool()> stopRequested = [] { return false; };
    /// Called at the start with no key, and after each run; from any thread, but one call at a time.
    std::function<void(const ExperimentProgress&, const RunKey*, const RunRecord*)> report = [](auto&&...) {};
};

/// Does the shard's runs that the folder does not hold yet, saving each as it ends. A run that fails is
/// recorded as failed; only a failure to save ends the experiment, with a UserError.
ExperimentProgress runExperiment(const ResultFolder& folder, const ExperimentOptions& options);

} // namespace antscope
