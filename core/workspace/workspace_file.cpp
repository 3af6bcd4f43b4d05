#include "core/workspace/workspace_file.hpp"

#include "core/io/files/bytes.hpp"
#include "core/support/text.hpp"
#include "core/support/version.hpp"
#include "core/workspace/fields.hpp"

#include <boost/beast/core/detail/base64.hpp>
#include <boost/crc.hpp>
#include <fmt/core.h>

#include <fstream>

namespace antscope {
namespace {

using namespace workspace_fields;
namespace base64 = boost::beast::detail::base64;

constexpr std::string_view workspaceMark = "antscope_workspace";
constexpr std::array measureWords{"cycles", "seconds", "ants", "checks"};
constexpr std::array grainWords{"decision", "ant", "cycle"};

std::string toBase64(const std::string& bytes) {
    std::string text(base64::encoded_size(bytes.size()), '\0');
    text.resize(base64::encode(text.data(), bytes.data(), bytes.size()));
    return text;
}

std::string fromBase64(const std::string& text) {
    std::string bytes(text.size() + 3, '\0');
    const auto [written, read] = base64::decode(bytes.data(), text.data(), text.size());
    if (text.find_first_not_of('=', read) != std::string::npos)
        damaged("an embedded file is not in Base64");
    bytes.resize(written);
    return bytes;
}

std::uint32_t checksumOf(const Json& content) {
    const std::string text = jsonText(content);
    boost::crc_32_type sum;
    sum.process_bytes(text.data(), text.size());
    return sum.checksum();
}

Json instanceJson(const PackedInstance& instance) {
    Json files = Json::array();
    for (const PackedFile& file : instance.files)
        files.push_back({{"name", file.name}, {"base64", toBase64(*file.bytes)}});
    const ReadOptions& options = instance.options;
    return {{"as", options.kind},
            {"colours", nullable(options.colours)},
            {"index", nullable(options.index)},
            {"open_path", options.openPath},
            {"start", nullable(options.start)},
            {"objective", options.objective},
            {"data", instance.data},
            {"files", files}};
}

PackedInstance instanceFrom(const Json& json) {
    const auto positive = [&json](const char* name) {
        return json.at(name).is_null() ? std::nullopt : std::optional(countFrom<int>(json.at(name), 1));
    };
    PackedInstance instance;
    instance.options.kind = json.at("as");
    instance.options.colours = positive("colours");
    instance.options.index = positive("index");
    instance.options.openPath = json.value("open_path", false);
    instance.options.start = json.contains("start") ? positive("start") : std::nullopt;
    instance.options.objective = json.value("objective", "");
    instance.data = json.at("data");
    for (const Json& file : json.at("files"))
        instance.files.push_back(
            {file.at("name"), std::make_shared<const std::string>(fromBase64(file.at("base64")))});
    if (!instance.isWellFormed())
        damaged("its embedded files are missing or wrongly named");
    return instance;
}

Json termsJson(const RunTerms& terms) {
    Json json = toJson(terms.limits);
    json.update({{"target", nullable(terms.target)}, {"threads", terms.threads}});
    return json;
}

RunTerms termsFrom(const Json& json) {
    return {limitsFrom(json), optionalFrom<double>(json.at("target")), countFrom<int>(json.at("threads"), 1)};
}

Json breakpointsJson(const Breakpoints& breaks) {
    return {{"new_best", breaks.newBest},
            {"new_phase", breaks.newPhase},
            {"cycle", nullable(breaks.cycle)},
            {"cost", nullable(breaks.cost)},
            {"stagnation", nullable(breaks.stagnation)},
            {"variable", nullable(breaks.variable)},
            {"constraint", nullable(breaks.constraint)}};
}

Breakpoints breakpointsFrom(const Json& json) {
    return {json.at("new_best"),
            json.at("new_phase"),
            optionalCount(json.at("cycle")),
            optionalFrom<double>(json.at("cost")),
            optionalCount(json.at("stagnation")),
            optionalCount<int>(json.at("variable")),
            optionalCount<int>(json.at("constraint"))};
}

Json layoutJson(const WorkspaceLayout& layout) {
    return {{"views", layout.views},
            {"inspector", layout.inspector},
            {"current_lane", layout.currentLane},
            {"measure", measureWords.at(static_cast<std::size_t>(layout.measure))},
            {"pace",
             {{"of", grainWords.at(static_cast<std::size_t>(layout.pace.grain))},
              {"per_second", layout.pace.perSecond},
              {"automatic", layout.pace.isAutomatic}}},
            {"order", layout.order},
            {"sizes", layout.sizes},
            {"windows", layout.windows},
            {"picture", layout.picture}};
}

WorkspaceLayout layoutFrom(const Json& json, int lanes) {
    const double perSecond = json.at("pace").at("per_second");
    if (perSecond != 0 && perSecond < 0.01)
        damaged("the pace is out of range");
    WorkspaceLayout layout{json.at("views"),
                           json.at("inspector"),
                           countFrom<int>(json.at("current_lane"), 0, lanes - 1),
                           named<Measure>(json.at("measure"), measureWords),
                           {named<Grain>(json.at("pace").at("of"), grainWords), perSecond,
                            json.at("pace").value("automatic", false)}};
    layout.order = json.value("order", layout.order);
    layout.sizes = json.value("sizes", layout.sizes);
    layout.windows = json.value("windows", layout.windows);
    layout.picture = json.value("picture", "");
    constexpr int farthest = 1'000'000;
    for (const auto& [view, place] : layout.windows)
        if (std::ranges::any_of(place, [](int pixels) { return pixels < -farthest || pixels > farthest; }))
            damaged("a window is out of range");
    return layout;
}

Workspace contentFrom(const Json& json) {
    Workspace workspace{.instance = instanceFrom(json.at("instance")),
                        .terms = termsFrom(json.at("terms")),
                        .bestKnown = optionalFrom<double>(json.at("best_known")),
                        .breakpoints = breakpointsFrom(json.at("breakpoints"))};
    const Json& lanes = json.at("lanes");
    if (lanes.empty() || lanes.size() > Workspace::mostLanes)
        damaged("it must have one to four lanes");
    for (const Json& lane : lanes)
        workspace.lanes.push_back(laneFrom(lane));
    workspace.layout = layoutFrom(json.at("layout"), static_cast<int>(lanes.size()));
    return workspace;
}

Json parsedShallowly(const std::string& text) {
    constexpr int deepest = 12;
    try {
        return Json::parse(text, [](int depth, Json::parse_event_t /*event*/, Json& /*parsed*/) {
            if (depth > deepest)
                damaged("it is nested too deeply");
            return true;
        });
    } catch (const Json::parse_error& error) {
        if (text.substr(0, 100).find(workspaceMark) == std::string::npos &&
            !workspaceMark.starts_with(text.substr(std::min<std::size_t>(2, text.size()))))
            throw ParseError("this is not an Antscope workspace");
        throw ParseError(error.byte >= trimmed(text).size()
                             ? "the workspace is cut off"
                             : fmt::format("the workspace is damaged at byte {}", error.byte));
    }
}

} // namespace

bool isWorkspaceFile(const std::filesystem::path& path) {
    std::error_code missing;
    if (lowerCase(path.extension().string()) == ".antscope")
        return true;
    if (!std::filesystem::is_regular_file(path, missing)) // Reading a pipe would use it up.
        return false;
    std::string start(40, '\0');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    return start.find(workspaceMark) != std::string::npos;
}

std::string workspaceText(const Workspace& workspace) {
    Json lanes = Json::array();
    for (const SavedLane& lane : workspace.lanes)
        lanes.push_back(laneJson(lane));
    const Json content{{"terms", termsJson(workspace.terms)},
                       {"best_known", nullable(workspace.bestKnown)},
                       {"breakpoints", breakpointsJson(workspace.breakpoints)},
                       {"layout", layoutJson(workspace.layout)},
                       {"lanes", lanes},
                       {"instance", instanceJson(workspace.instance)}};
    return jsonText({{workspaceMark, workspaceFormat},
                     {"written_by", version()},
                     {"crc32", checksumOf(content)},
                     {"content", content}}) +
           "\n";
}

Workspace parseWorkspace(const std::string& text) {
    try {
        const Json file = parsedShallowly(text);
        if (!file.is_object() || !file.contains(workspaceMark))
            throw ParseError("this is not an Antscope workspace");
        const std::string writtenBy = file.value("written_by", "");
        if (const std::int64_t format = countFrom(file.at(std::string(workspaceMark)), std::int64_t{1});
            format > workspaceFormat)
            throw ParseError(fmt::format("the workspace is in format {}, from Antscope {}; this is Antscope "
                                         "{}, which reads formats up to {}",
                                         format, inQuotes(writtenBy), version(), workspaceFormat));
        if (file.at("crc32") != checksumOf(file.at("content")))
            damaged("its checksum does not match its content");
        Workspace workspace = contentFrom(file.at("content"));
        workspace.writtenBy = writtenBy;
        return workspace;
    } catch (const Json::exception&) {
        damaged("a field is missing or of the wrong kind");
    } catch (const ParseError&) {
        throw;
    } catch (const UserError& error) {
        throw ParseError(error.what());
    }
}

void saveWorkspace(const Workspace& workspace, const std::filesystem::path& path) {
    // A link is followed, so that the file behind it is replaced in one step too.
    std::error_code unresolved;
    const auto target = std::filesystem::canonical(path, unresolved);
    writeFile(!unresolved && std::filesystem::is_symlink(path) ? target : path, workspaceText(workspace));
}

Workspace loadWorkspace(const std::filesystem::path& path) {
    try {
        return parseWorkspace(readText(path));
    } catch (const ParseError& error) {
        throw UserError(error.messageFor(path.string()));
    }
}

} // namespace antscope
