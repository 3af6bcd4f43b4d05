#include "core/io/recognition/recognise.hpp"

#include "core/io/recognition/hints.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

namespace antscope {
namespace {

struct Claim {
    const Format* format;
    Evidence evidence;
};

using Claims = std::vector<Claim>;

/// The strongest first. A signature settles the matter, so it stands alone.
Claims claimsOn(const Clues& clues) {
    Claims claims;
    for (const Format& format : formats()) {
        const Evidence evidence = format.evidence(clues);
        if (evidence == Evidence::signature)
            return {{&format, evidence}};
        if (evidence != Evidence::none)
            claims.push_back({&format, evidence});
    }
    std::ranges::stable_sort(claims, std::greater(), &Claim::evidence);
    return claims;
}

template <class Keep>
Claims claimsWhere(Claims claims, const Keep& keep) {
    std::erase_if(claims, std::not_fn(keep));
    return claims;
}

Claims strongestOf(const Claims& claims) {
    return claimsWhere(claims,
                       [&claims](const Claim& claim) { return claim.evidence == claims[0].evidence; });
}

std::vector<Reading> readingsOf(const Claims& claims, const Source& source) {
    std::vector<Reading> readings;
    for (const auto& [format, evidence] : claims)
        if (format->isReadable())
            readings.push_back({std::string(format->kindFor(source)), std::string(format->title)});
    return readings;
}

enum class Flags { shown, hidden };

/// "an edge list (--as colouring) or a list of coordinates (--as tsp)".
std::string listOf(const Claims& claims, const Source& source, Flags flags = Flags::shown) {
    std::vector<std::string> items;
    for (const auto& [format, evidence] : claims) {
        std::vector<std::string> remarks;
        if (flags == Flags::shown && !format->kind.empty() && (format->isReadable() || !format->isGraph()))
            remarks.push_back(fmt::format("--as {}", format->kindFor(source)));
        if (!format->isReadable())
            remarks.emplace_back(format->refusal);
        items.push_back(std::string(format->title) + (remarks.empty() ? "" : " (" + joined(remarks) + ")"));
    }
    return joined(items, " or ");
}

/// Refuses the file with the words `before` and a list of claims, among which the user may be able to choose.
[[noreturn]] void refuseListing(const std::string& before, const Claims& claims, const Source& source) {
    std::vector<Reading> choices = readingsOf(claims, source);
    if (choices.empty())
        throw ParseError(before + listOf(claims, source));
    const std::string start = source.path.string() + ": " + before;
    throw UnclearFormat(start + listOf(claims, source) + "; --as chooses",
                        start + listOf(claims, source, Flags::hidden), std::move(choices));
}

std::string refusalOf(const Claim& claim) {
    return fmt::format("this {} {}, {}", claim.evidence == Evidence::signature ? "is" : "looks like",
                       claim.format->title, claim.format->refusal);
}

[[noreturn]] void refuseByName(const Claims& claims, const Source& source) {
    const Claims readable = claimsWhere(claims, [](const Claim& claim) {
        return claim.format->isReadable() && claim.evidence >= Evidence::shape;
    });
    if (readable.empty())
        throw ParseError(refusalOf(claims.front()));
    refuseListing(refusalOf(claims.front()) + "; less likely, it is ", readable, source);
}

std::optional<ParseError> complaintOf(const Format& suggested, const Source& source) {
    try {
        suggested.read(source);
        return std::nullopt;
    } catch (const ParseError& error) {
        return ParseError(error.line(),
                          fmt::format("{} (the format is not recognised, but the file starts like {})",
                                      error.what(), suggested.title));
    }
}

/// A file that is cut off or damaged loses its marks. A reader that its start suggests can say what is wrong.
[[noreturn]] void refuseUnrecognised(const Clues& clues) {
    const Source& source = clues.source();
    if (source.hasExtension(".dzn"))
        throw ParseError("this is data for a MiniZinc model; open the model, and name this file with --data");
    if (const std::string_view kind = kindByFirstLines(source); !kind.empty()) {
        std::optional<ParseError> complaint = complaintOf(formatOfKind(kind, clues), source);
        if (complaint && kind == "partition") // A cover starts alike.
            if (auto other = complaintOf(formatOfKind("cover", clues), source);
                other && other->line() > complaint->line())
                complaint = std::move(other);
        if (complaint)
            throw ParseError(*complaint);
    }
    throw ParseError("the format is not recognised; Antscope reads " + joined(readableKinds()));
}

/// Many tables have the shape of an edge list or of coordinates, so that is no rival to a stricter layout.
Recognition withRivals(const Format& chosen, const Claims& claims, const Source& source) {
    const Claims rivals = claimsWhere(claims, [&](const Claim& claim) {
        const Format& rival = *claim.format;
        return &rival != &chosen && claim.evidence >= Evidence::shape &&
               (claim.evidence == claims[0].evidence || chosen.isGraph() ||
                (rival.isReadable() && !rival.isGraph()));
    });
    if (rivals.empty())
        return {&chosen};
    return {&chosen,
            fmt::format("The numbers are read as {} (--as {}), but they could also be {}.", chosen.title,
                        chosen.kindFor(source), listOf(rivals, source)),
            readingsOf(rivals, source)};
}

} // namespace

const Format& formatOfKind(std::string_view kind, const Clues& clues) {
    Claims all;
    for (const Format& format : formats())
        if (format.answersTo(kind))
            all.push_back({&format, Evidence::none});
    if (all.empty())
        throw UserError(
            fmt::format("unknown kind {}; the kinds are {}", inQuotes(kind), joined(readableKinds())));
    if (all.size() == 1 && all[0].format->isReadable())
        return *all[0].format;

    for (Claim& claim : all)
        claim.evidence = claim.format->evidence(clues);
    const Claims readable = claimsWhere(all, [](const Claim& claim) { return claim.format->isReadable(); });
    if (const Claim best = std::ranges::max(readable, {}, &Claim::evidence); best.evidence != Evidence::none)
        return *best.format;
    for (const Claim& claim : all)
        if (claim.evidence >= Evidence::shape)
            throw ParseError(refusalOf(claim));
    // A damaged file goes to the reader that asks least of it, or to that of the usual layout.
    const auto usual =
        std::ranges::find_if(readable, [](const Claim& claim) { return claim.format->isUsual; });
    return *(usual != readable.end() ? *usual : readable.back()).format;
}

std::vector<const Format*> likeliestFormats(const Clues& clues) {
    std::vector<const Format*> likeliest;
    for (const auto& [format, evidence] : strongestOf(claimsOn(clues)))
        if (evidence > Evidence::count)
            likeliest.push_back(format);
    return likeliest;
}

Recognition recognise(const Source& source) {
    const Clues clues(source);
    if (!source.options.kind.empty())
        return {&formatOfKind(lowerCase(source.options.kind), clues)};
    const Claims claims = claimsOn(clues);
    const Claims strongest = strongestOf(claims);

    // The name settles only what the content leaves open.
    const std::string_view named = kindByName(source);
    for (const auto& [format, evidence] : strongest)
        if (format->isReadable() && format->answersTo(named))
            return withRivals(*format, claims, source);
    if (claims.empty() && !named.empty())
        return {&formatOfKind(named, clues)};

    if (claims.empty())
        refuseUnrecognised(clues);
    if (claims[0].evidence == Evidence::count)
        refuseListing("the format is not recognised; only the count of numbers or columns fits ", claims,
                      source);
    if (strongest.size() > 1)
        refuseListing("the numbers can be ", strongest, source);
    if (!claims[0].format->isReadable())
        refuseByName(claims, source);
    if (claims[0].format->isGraph() && claims[0].evidence == Evidence::shape)
        refuseListing("the numbers do not recur as vertices do, but the file can be ", strongest, source);
    return withRivals(*claims[0].format, claims, source);
}

} // namespace antscope
