#pragma once

#include "core/experiment/plan.hpp"
#include "core/experiment/run_record.hpp"

namespace antscope {

/// The results of one plan: experiment.json, and a file under runs/ for each finished run. Every file is
/// written whole or not at all, and no two runs share one, so processes on any number of machines need no
/// lock.
class ResultFolder {
public:
    static constexpr int formatVersion = 1;

    /// Makes the folder, or takes up one that holds results of this same plan. Throws UserError where it
    /// holds another's.
    ResultFolder(std::filesystem::path folder, Plan plan);
    /// Opens a folder that exists. Throws UserError.
    explicit ResultFolder(std::filesystem::path folder);

    const std::filesystem::path& path() const { return folder_; }
    const Plan& plan() const { return plan_; }
    /// Of the program that began the experiment.
    const std::string& programVersion() const { return version_; }

    /// Nothing where the run has not finished.
    std::optional<RunRecord> read(const RunKey& key) const;
    void write(const RunKey& key, const Json& record) const;

    /// Throws UserError where the instance is no longer what the runs saw.
    void requireUnchanged(int instance) const;

private:
    std::filesystem::path fileOf(const RunKey& key) const;
    std::string differenceFrom(const ResultFolder& earlier) const;

    std::filesystem::path folder_;
    Plan plan_;
    std::string version_;
    std::vector<std::string> digests_; ///< Of each instance's content; empty where it could not be read.
};

} // namespace antscope
