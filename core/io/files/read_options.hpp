#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace antscope {

/// The command line's READ options.
struct ReadOptions {
    std::string kind; ///< One of problemKinds(), or empty to recognise the format from the content.
    std::optional<int> colours;
    std::optional<int> index;                ///< Which instance of a file of several, from 1.
    std::vector<std::filesystem::path> data; ///< The data files of a MiniZinc model.
    bool mayRunPrograms = true; ///< Otherwise a MiniZinc model, which needs the compiler, is refused.
    bool openPath = false;      ///< A salesman need not return.
    std::optional<int> start;   ///< The city from which a tour sets out, from 1.
    /// For CELAR: "frequencies", "largest" or "interference". Without one, every constraint counts one.
    std::string objective;
};

} // namespace antscope
