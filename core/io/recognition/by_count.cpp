#include "core/io/recognition/by_count.hpp"

#include "core/io/graphs/edge_list_layout.hpp"
#include "core/io/graphs/matrix_market.hpp"
#include "core/io/recognition/hints.hpp"
#include "core/io/recognition/keyword_marks.hpp"
#include "core/io/recognition/scheduling_marks.hpp"
#include "core/io/recognition/table_marks.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace antscope {
namespace {

/// These had no reader while workspaces recorded no kind, so no such workspace holds one.
bool isReadByCount(const Format& format) {
    return format.isReadable() && format.evidence != wcnfEvidence && format.evidence != wcspEvidence &&
           format.evidence != taillardJobShopEvidence && format.evidence != plainKnapsackEvidence;
}

/// Of the layouts of bare numbers that fit, the one that the first lines suggest, or else the first.
const Format* firstLayoutOfNumbers(const Clues& clues) {
    const std::string_view suggested = kindByFirstLines(clues.source());
    for (const std::string_view kind : {suggested, {"qap"}, {"partition"}, {"knapsack"}})
        for (const Format& format : formats())
            if (isReadByCount(format) && format.answersTo(kind) && format.evidence(clues) != Evidence::none)
                return &format;
    return nullptr;
}

const Format* firstFittingFormat(const Clues& clues) {
    const auto edgeList = std::ranges::find(formats(), &edgeListEvidence, &Format::evidence);
    // Under this rule the lines of a Matrix Market file are an edge list.
    if (!looksLikeMatrixMarket(clues.text()))
        for (const Format& format : std::span(formats().begin(), edgeList))
            if (isReadByCount(format) && format.evidence(clues) == Evidence::signature)
                return &format;
    const EdgeListFit fit = EdgeListLayout(clues.text()).fit();
    const Format* const layout = fit == EdgeListFit::exact ? nullptr : firstLayoutOfNumbers(clues);
    return layout == nullptr && fit != EdgeListFit::none ? &*edgeList : layout;
}

} // namespace

Recognition recogniseByCount(const Source& source) {
    const Clues clues(source);
    const Format* const format = firstFittingFormat(clues);
    if (format == nullptr)
        return recognise(source);
    const std::vector<const Format*> likeliest = likeliestFormats(clues);
    if (likeliest.empty() || std::ranges::count(likeliest, format) > 0)
        return {format};
    return {format, fmt::format("The workspace was saved with its file read as {}, and so it is read now; "
                                "but the file looks like {}.",
                                format->title, likeliest.front()->title)};
}

} // namespace antscope
