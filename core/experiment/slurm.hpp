#pragma once

#include "core/experiment/result_folder.hpp"

namespace antscope {

/// Text as one word of a shell script, whatever it holds.
std::string shellQuoted(std::string_view text);

/// Writes plan.json and a job array, job.sh, into the folder's slurm/; each task runs one shard with
/// `program`. Gives the script's path.
std::filesystem::path writeSlurmJob(const ResultFolder& folder, const std::filesystem::path& program,
                                    int shards, int jobsEach, bool retryFailed);

/// Hands the script to sbatch, which prints the job's number. Throws UserError where that is missing or
/// refuses.
void submitToSlurm(const std::filesystem::path& script);

} // namespace antscope
