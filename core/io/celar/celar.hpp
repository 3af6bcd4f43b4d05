#pragma once

// CELAR frequency assignment, in the original layout and the one used in courses.

#include "core/io/celar/celar_objective.hpp"
#include "core/io/files/unpacking.hpp"
#include "core/model/problem.hpp"
#include "core/support/progress.hpp"

#include <filesystem>

namespace antscope {

/// Whether the text starts with rows like "13 14 D = 238" or "0 79 > 56".
bool looksLikeCelarConstraints(std::string_view text);

/// For a folder, its one file whose name starts with "ctr"; for a var or dom file, the ctr file beside it;
/// otherwise `path` itself. Throws ParseError.
std::filesystem::path celarConstraintFileFor(const std::filesystem::path& path);

/// The file at `path` and, where that is a CELAR folder or constraint file, the others that belong to it.
std::vector<std::filesystem::path> filesOfInstance(const std::filesystem::path& path);

/// One of the files that go with the constraints.
struct CelarPart {
    std::string name; ///< For messages.
    std::string text;
};

struct CelarParts {
    CelarPart frequencies;
    CelarPart links;
    std::optional<CelarPart> costs;
};

bool hasCelarPart(std::string_view kind, const std::filesystem::path& constraintFile,
                  const std::vector<UnpackedFile>& archived);

/// The "var", "dom" or "cst" file that lies beside the constraints, or among `archived` where they were
/// packed.
CelarPart celarPart(std::string_view kind, const std::filesystem::path& constraintFile,
                    const std::vector<UnpackedFile>& archived, const Progress& progress);

/// Most instances have the same three file names, and only their folders tell them apart.
std::string celarInstanceName(const std::filesystem::path& constraintFile);

/// Under CelarObjective::interference, priorities and mobilities cost what the cst file says. Otherwise every
/// constraint is hard, whatever its priority.
Problem readCelar(std::string_view constraints, const CelarParts& parts, CelarObjective objective,
                  Progress& progress);

} // namespace antscope
