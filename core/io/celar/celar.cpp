#include "core/io/celar/celar.hpp"

#include "core/io/files/bytes.hpp"
#include "core/io/files/limits.hpp"
#include "core/io/modelling/weighted_table.hpp"
#include "core/io/text/line_reader.hpp"
#include "core/support/containers.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <map>

namespace antscope {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> filesWhere(const fs::path& folder,
                                 const std::function<bool(const std::string&)>& lowerNameFits) {
    std::vector<fs::path> found;
    std::error_code unreadable;
    for (const auto& entry : fs::directory_iterator(folder.empty() ? "." : folder, unreadable))
        if (lowerNameFits(lowerCase(entry.path().filename().string())))
            found.push_back(folder / entry.path().filename());
    std::ranges::sort(found);
    return found;
}

std::string companionNameOf(const fs::path& constraintFile, std::string_view kind) {
    std::string name = lowerCase(constraintFile.filename().string());
    const std::size_t at = name.rfind("ctr");
    return at == std::string::npos ? fmt::format("{}.txt", kind) : name.replace(at, 3, kind);
}

std::optional<fs::path> findCompanion(const fs::path& constraintFile, std::string_view kind) {
    const std::string name = companionNameOf(constraintFile, kind);
    auto found =
        filesWhere(constraintFile.parent_path(), [&](const std::string& other) { return other == name; });
    if (found.empty()) // One of the three may be compressed, or have another extension.
        found = filesWhere(constraintFile.parent_path(), [&](const std::string& other) {
            return other.substr(0, other.find('.')) == name.substr(0, name.find('.'));
        });
    return found.empty() ? std::nullopt : std::optional(found.front());
}

fs::path companionOf(const fs::path& constraintFile, std::string_view kind) {
    if (const auto found = findCompanion(constraintFile, kind))
        return *found;
    throw ParseError(fmt::format("a CELAR instance needs the file {} beside its constraints",
                                 inQuotes(companionNameOf(constraintFile, kind))));
}

/// Whether the line can be a row or a count, and is no title.
bool isCelarRow(const LineReader& lines) {
    const auto& words = lines.words();
    return parseInteger(words[0]) && (words.size() == 1 || parseInteger(words[1]));
}

/// Calls `readRow` for each row, and checks the count that the course layout puts first.
void forEachRow(std::string_view text, const std::function<void(const LineReader&)>& readRow) {
    LineReader lines(text);
    int countLine = 0;
    std::optional<int> announced;
    int rows = 0;
    while (lines.next()) {
        if ((rows == 0 && !announced && !isCelarRow(lines)) || lines.words()[0].starts_with('%'))
            continue;
        if (rows == 0 && !announced && lines.words().size() == 1) {
            countLine = lines.number();
            announced = lines.integer(0, "the number of rows", 0, limits::constraints);
        } else {
            readRow(lines);
            limits::require(++rows, limits::constraints, "row");
        }
    }
    if (announced && *announced != rows)
        throw ParseError(countLine, fmt::format("the first line announces {} but the file has {}",
                                                counted(*announced, "row"), withCommas(rows)));
}

void forEachRowOf(const CelarPart& part, const std::function<void(const LineReader&)>& readRow) {
    try {
        forEachRow(part.text, readRow);
    } catch (const ParseError& error) {
        throw UserError(error.messageFor(part.name));
    }
}

bool isCelarOperator(std::string_view word) {
    return word == ">" || word == "=";
}

/// 2 in the course layout, 3 after the original's letter, and otherwise 0.
std::size_t operatorPosition(const std::vector<std::string_view>& words) {
    return words.size() > 2 && isCelarOperator(words[2])   ? 2
           : words.size() > 3 && isCelarOperator(words[3]) ? 3
                                                           : 0;
}

} // namespace

bool looksLikeCelarConstraints(std::string_view text) {
    LineReader lines(text);
    while (lines.next() && !isCelarRow(lines)) {
    }
    if (lines.words().size() == 1)
        lines.next();
    return operatorPosition(lines.words()) > 0 && parseInteger(lines.words()[0]) &&
           parseInteger(lines.words()[1]);
}

fs::path celarConstraintFileFor(const fs::path& path) {
    std::error_code missing;
    if (!fs::is_directory(path, missing)) {
        const std::string own = lowerCase(path.filename().string());
        if ((!own.starts_with("var") && !own.starts_with("dom")) || !fs::exists(path, missing))
            return path;
        const auto beside = filesWhere(
            path.parent_path(), [&](const std::string& name) { return name == "ctr" + own.substr(3); });
        return beside.empty() ? path : beside.front();
    }
    const auto found = filesWhere(path, [](const std::string& name) { return name.starts_with("ctr"); });
    if (found.empty())
        throw ParseError("this is a folder, and it holds no CELAR file whose name starts with 'ctr'");
    if (found.size() > 1)
        throw ParseError(fmt::format("the folder holds {} CELAR instances; name one, such as {}",
                                     found.size(), inQuotes(found.front().filename().string())));
    return found.front();
}

std::vector<fs::path> filesOfInstance(const fs::path& path) {
    const fs::path file = celarConstraintFileFor(path);
    const std::vector<UnpackedFile> files = unpackedFiles(readBytes(file), {});
    if (files.size() > 1 || !looksLikeCelarConstraints(decodedText(files[0].bytes)))
        return {file};
    std::vector all{file, companionOf(file, "var"), companionOf(file, "dom")};
    if (const auto objective = findCompanion(file, "cst"))
        all.push_back(*objective);
    return all;
}

bool hasCelarPart(std::string_view kind, const fs::path& constraintFile,
                  const std::vector<UnpackedFile>& archived) {
    if (archived.empty())
        return findCompanion(constraintFile, kind).has_value();
    return std::ranges::any_of(
        archived, [kind](const UnpackedFile& file) { return lowerCase(file.name).starts_with(kind); });
}

CelarPart celarPart(std::string_view kind, const fs::path& constraintFile,
                    const std::vector<UnpackedFile>& archived, const Progress& progress) {
    for (const UnpackedFile& file : archived)
        if (lowerCase(file.name).starts_with(kind))
            return {(constraintFile / file.name).string(), decodedText(file.bytes)};
    const fs::path path = companionOf(constraintFile, kind);
    try {
        return {path.string(), readText(path, progress)};
    } catch (const ParseError& error) {
        throw UserError(error.messageFor(path.string()));
    }
}

std::string celarInstanceName(const fs::path& constraintFile) {
    const fs::path folder = fs::absolute(constraintFile).lexically_normal().parent_path();
    return (folder.filename() / constraintFile.filename()).string();
}

namespace {

class CelarReader {
public:
    CelarReader(const std::optional<CelarPart>& costs, CelarObjective objective)
        : objective_(objective), costs_(costsIn(costs)) {}

    void readDomain(const LineReader& row) {
        const int count = row.integer(1, "the number of frequencies", 0, largestValue);
        if (count != sizeOf(row.words()) - 2)
            row.fail(fmt::format("the domain announces {} frequencies but lists {}", count,
                                 row.words().size() - 2));
        std::vector<Value> values(count);
        for (int at = 0; at < count; ++at)
            values[at] = row.integer(at + 2, "a frequency", 0, largestValue);
        if (!domains_.emplace(row.integer(0, "a domain's number", 0, largestValue), Domain::of(values))
                 .second)
            row.fail("this domain is declared twice");
    }

    void readLink(const LineReader& row) {
        limits::require(problem_.variableCount() + 1, limits::variables, "variable");
        const VariableId variable = problem_.variableCount();
        const int link = row.integer(0, "a link's number", 0, largestValue);
        const auto domain = domains_.find(row.integer(1, "a domain's number", 0, largestValue));
        if (domain == domains_.end())
            row.fail("the domain " + inQuotes(row.words()[1]) + " is not declared");
        if (!links_.emplace(link, variable).second)
            row.fail("this link is declared twice");
        problem_.variables.push_back({fmt::format("f{}", link), domain->second});
        if (row.words().size() <= 3)
            return;
        const int mobility = row.integer(3, "a mobility", 0, largestValue);
        const auto cost = weighs() ? costs_.ofMobility(mobility) : std::nullopt;
        if (mobility > 0 && cost.value_or(0) == 0)
            return;
        const Value frequency = row.integer(2, "a frequency", 0, largestValue);
        if (mobility == 0)
            problem_.variables.back().domain =
                fixed_.try_emplace(frequency, Domain::range(frequency, frequency)).first->second;
        else
            total_.functions.push_back({{variable},
                                        SoftConstraint{share(Linear{{1}, Comparison::eq, frequency}), *cost},
                                        fmt::format("f{} stays at {}", link, frequency)});
    }

    void readConstraint(const LineReader& row) {
        const std::size_t sign = operatorPosition(row.words());
        if (sign == 0)
            row.fail("expected a constraint such as '13 14 D = 238' or '0 79 > 56'");
        const auto difference =
            Difference::distance(row.words()[sign] == ">" ? Comparison::gt : Comparison::eq,
                                 row.integer(sign + 1, "a distance", 0, largestValue));
        const SharedRelation& relation = relations_.try_emplace(difference, share(difference)).first->second;
        std::vector scope{linkAt(row, 0), linkAt(row, 1)};
        const int priority = weighs() && row.words().size() > sign + 2
                                 ? row.integer(sign + 2, "a priority", 0, largestValue)
                                 : 0;
        const auto cost = costs_.ofPriority(priority);
        if (!cost)
            problem_.constraints.push_back({std::move(scope), relation});
        else if (*cost > 0)
            total_.functions.push_back({std::move(scope), SoftConstraint{relation, *cost}});
        if (!cost && priority > 0)
            unpriced_ = std::min(priority, unpriced_.value_or(priority));
    }

    Problem finish() && {
        if (weighs())
            setTotalCost(problem_, std::move(total_));
        else if (objective_ != CelarObjective::none)
            minimiseOverValues(problem_, objective_);
        else if (std::string note = costs_.note(); !note.empty())
            problem_.notes.push_back(std::move(note));
        if (unpriced_)
            problem_.notes.push_back(
                fmt::format("The cst file gives no cost for priority {0}, as a line 'a{0} = 1000' would. "
                            "Constraints without a cost are hard.",
                            *unpriced_));
        return std::move(problem_);
    }

private:
    bool weighs() const { return objective_ == CelarObjective::interference; }

    /// A fault in the prose matters only where its coefficients do.
    CelarCosts costsIn(const std::optional<CelarPart>& part) const {
        try {
            return CelarCosts(part ? part->text : "");
        } catch (const ParseError& error) {
            if (weighs())
                throw UserError(error.messageFor(part->name));
            return CelarCosts("");
        }
    }

    VariableId linkAt(const LineReader& row, std::size_t position) const {
        const auto found = links_.find(row.integer(position, "a link's number", 0, largestValue));
        if (found == links_.end())
            row.fail("the link " + inQuotes(row.words()[position]) + " is not in the var file");
        return found->second;
    }

    CelarObjective objective_;
    CelarCosts costs_;
    Problem problem_;
    TotalCost total_;
    std::map<int, std::shared_ptr<const Domain>> domains_;
    std::map<Value, std::shared_ptr<const Domain>> fixed_;
    std::unordered_map<int, VariableId> links_;
    std::map<Difference, SharedRelation> relations_;
    std::optional<int> unpriced_; ///< The first priority that has no cost.
};

} // namespace

Problem readCelar(std::string_view constraints, const CelarParts& parts, CelarObjective objective,
                  Progress& progress) {
    CelarReader reader(parts.costs, objective);
    forEachRowOf(parts.frequencies, [&](const LineReader& row) { reader.readDomain(row); });
    forEachRowOf(parts.links, [&](const LineReader& row) { reader.readLink(row); });
    forEachRow(constraints, [&](const LineReader& row) {
        reader.readConstraint(row);
        progress.report(row.fractionRead());
    });
    return std::move(reader).finish();
}

} // namespace antscope
