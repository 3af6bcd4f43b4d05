#include "core/io/recognition/keyword_marks.hpp"

#include "core/io/cnf/weighted_cnf.hpp"
#include "core/io/text/dimacs_lines.hpp"
#include "core/io/weighted/wcsp.hpp"
#include "core/support/text.hpp"

#include <algorithm>

namespace antscope {
namespace {

/// The start of the text in lower case, from its first line that begins with none of these characters.
std::string afterComments(std::string_view text, std::string_view commentStarts) {
    constexpr std::size_t longest = 400;
    for (text = trimmed(text); !text.empty() && commentStarts.find(text.front()) != std::string_view::npos;
         text = trimmed(text))
        takeLine(text);
    return lowerCase(text.substr(0, longest));
}

/// Whether the word is like "x12" or "~x12".
bool isOpbLiteral(std::string_view word) {
    word.remove_prefix(word.starts_with('~') ? 1 : 0);
    return word.starts_with('x') && parseInteger(word.substr(1, word.find(';') - 1));
}

/// Whether the line is like "strict digraph name {". The brace may also start the `next` line.
bool opensDotGraph(std::string_view line, std::string_view next) {
    const std::size_t brace = line.find('{');
    auto words = splitWords(line.substr(0, std::min(brace, line.find('"'))));
    if (!words.empty() && words.front() == "strict")
        words.erase(words.begin());
    return !words.empty() && words.size() <= 2 && (words[0] == "graph" || words[0] == "digraph") &&
           (brace != std::string_view::npos ? !line.ends_with("{}") && line.find("{'") != brace
                                            : next.starts_with('{'));
}

bool hasTsplibType(const Clues& clues, std::string_view type) {
    return std::ranges::any_of(clues.wordLines(), [type](const std::string& line) {
        return startsWithKeyword(line, {"type"}) && line.find(':') != std::string::npos &&
               line.find(type) != std::string::npos;
    });
}

} // namespace

Evidence graphMlEvidence(const Clues& clues) {
    const std::string start = lowerCase(clues.text().substr(0, 4000));
    return signatureIf(start.find("<graphml") < start.find("<instance"));
}

Evidence dotEvidence(const Clues& clues) {
    const auto& lines = clues.wordLines();
    for (std::size_t at = 0; at < lines.size(); ++at)
        if (opensDotGraph(lines[at], lines[std::min(at + 1, lines.size() - 1)]))
            return Evidence::signature;
    return Evidence::none;
}

Evidence gmlEvidence(const Clues& clues) {
    const auto& lines = clues.wordLines();
    const auto opensList = [](const std::string& line, const std::string& next) {
        return line == "graph" && next.starts_with('[');
    };
    return signatureIf(clues.hasKeyword({"graph [", "graph["}) ||
                       std::ranges::adjacent_find(lines, opensList) != lines.end());
}

Evidence opbEvidence(const Clues& clues) {
    if (afterComments(clues.text(), "").starts_with("* #variable="))
        return Evidence::signature;
    const std::string start = afterComments(clues.text(), "*");
    const auto words = splitWords(start);
    const std::size_t term = !words.empty() && (words[0] == "min:" || words[0] == "max:") ? 1 : 0;
    return signatureIf(words.size() > term + 2 && parseInteger(words[term]) &&
                       isOpbLiteral(words[term + 1]) && clues.text().find('=') != std::string_view::npos &&
                       clues.text().find(';') != std::string_view::npos);
}

Evidence mpsEvidence(const Clues& clues) {
    const auto& lines = clues.wordLines();
    const auto rows = std::ranges::find(lines, "rows");
    return signatureIf(std::any_of(rows, lines.end(), [](const std::string& line) {
        return startsWithKeyword(line, {"n", "e", "l", "g"});
    }));
}

/// CPLEX's dialect has sections, and lp_solve's has statements.
Evidence lpEvidence(const Clues& clues) {
    const auto senses = {std::string_view("minimize"),
                         {"maximize"},
                         {"minimise"},
                         {"maximise"},
                         {"minimum"},
                         {"maximum"},
                         {"min"},
                         {"max"}};
    if (!clues.hasKeyword(senses) || clues.text().find_first_of("<=>") == std::string_view::npos)
        return Evidence::none;
    const auto isObjectiveStatement = [&senses](const std::string& line) {
        return std::ranges::count(senses, trimmed(std::string_view(line).substr(0, line.find(':')))) > 0 &&
               line.find(':') != std::string::npos && line.ends_with(';');
    };
    return signatureIf(clues.hasKeyword({"subject to", "such that", "st", "s.t.", "st."}) ||
                       std::ranges::any_of(clues.wordLines(), isObjectiveStatement));
}

/// The form of 2022 has no header. Each line is a weight or "h", then literals, then 0.
Evidence wcnfEvidence(const Clues& clues) {
    if (LineReader header(clues.text()); findDimacsHeader(header) == "wcnf")
        return Evidence::signature;
    bool hasHardClause = false;
    bool hasNegation = false;
    for (LineReader lines = linesAfterTitle(clues.text()); lines.next();) {
        if (isDimacsComment(lines))
            continue;
        if (clues.source().hasExtension(".wcnf")) // Its reader can say best what is wrong with such a file.
            return Evidence::signature;
        const auto& words = lines.words();
        const bool isHard = words[0] == "h" || words[0] == "H";
        if (words.size() < 2 || words.back() != "0" || (!isHard && parseReal(words[0]).value_or(0) <= 0) ||
            !std::all_of(words.begin() + 1, words.end() - 1,
                         [](std::string_view word) { return parseInteger(word).value_or(0) != 0; }))
            return signatureIf(hasHardClause && hasNegation);
        hasHardClause = hasHardClause || isHard;
        hasNegation =
            hasNegation || std::ranges::any_of(words, [](auto word) { return word.starts_with('-'); });
    }
    if (hasHardClause)
        return Evidence::signature;
    // Soft clauses alone look like plain ones that have lost their header.
    return hasNegation && !clues.source().hasExtension(".cnf") ? Evidence::values : Evidence::none;
}

/// "name variables largest-domain functions top", then the size of each domain.
Evidence wcspEvidence(const Clues& clues) {
    // Bare numbers can fit another layout by chance, so they do not count against this name.
    if (clues.source().hasExtension(".wcsp") && clues.numbers().size() > 0 &&
        cfnEvidence(clues) == Evidence::none)
        return Evidence::signature;
    LineReader lines(clues.text());
    if (!findWcspHeader(lines) || lines.words().size() != 5)
        return Evidence::none;
    const bool isNamed = !parseTypedReal(lines.words()[0]);
    const auto variables = parseInteger(lines.words()[1]);
    const double largest = *parseReal(lines.words()[2]);
    const auto isDomainSize = [largest](std::string_view word) {
        return isWholeIn(std::abs(parseReal(word).value_or(0)), 1, largest);
    };
    std::int64_t sizes = 0;
    while (sizes < variables && (sizes == 0 || isNamed) && lines.next() &&
           std::ranges::all_of(lines.words(), isDomainSize))
        sizes += std::ssize(lines.words());
    if (sizes == 0 || sizes != variables)
        return Evidence::none;
    const auto arity = lines.next() ? parseInteger(lines.words()[0]) : std::nullopt;
    const bool startsAFunction =
        arity && (*arity == std::ssize(lines.words()) - 3 || *arity == 3 - std::ssize(lines.words()));
    return !isNamed ? Evidence::shape : startsAFunction ? Evidence::signature : Evidence::values;
}

Evidence cfnEvidence(const Clues& clues) {
    const std::string start = afterComments(clues.text(), "#");
    return signatureIf(start.starts_with('{') && start.find("problem") != std::string::npos &&
                       (start.find("mustbe") != std::string::npos || clues.hasLineWith({"functions"})));
}

Evidence tsplibEvidence(const Clues& clues) {
    return signatureIf(clues.hasKeyword({"node_coord_section", "edge_weight_section", "edge_data_section",
                                         "edge_weight_type"}) ||
                       (hasTsplibType(clues, "tsp") && clues.hasKeyword({"dimension"})));
}

Evidence tsplibTourEvidence(const Clues& clues) {
    return signatureIf(clues.hasKeyword({"tour_section"}) && tsplibEvidence(clues) == Evidence::none);
}

Evidence cvrplibEvidence(const Clues& clues) {
    return signatureIf(hasTsplibType(clues, "vrp") || clues.hasKeyword({"demand_section", "depot_section"}) ||
                       (clues.hasKeyword({"capacity"}) && tsplibEvidence(clues) != Evidence::none));
}

Evidence solomonEvidence(const Clues& clues) {
    return signatureIf(clues.hasLineWith({"cust", "xcoord", "demand", "due"}));
}

/// These are prose, and each says what to minimise in its own words.
Evidence celarObjectiveEvidence(const Clues& clues) {
    const bool speaksOfIt =
        clues.hasLineWith({"ctr-file"}) ||
        (clues.hasKeyword({"objective"}) && clues.hasLineWith({"solution"}) && clues.hasLineWith({"value"}));
    return speaksOfIt && clues.numbers().size() == 0 ? Evidence::shape : Evidence::none;
}

} // namespace antscope
