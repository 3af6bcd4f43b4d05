#include "ui/views/graph/price_tags.hpp"

#include "ui/plot/legend.hpp"
#include "ui/theme/colours.hpp"
#include "ui/theme/theme.hpp"

#include <QPainter>

#include <algorithm>
#include <map>

namespace antscope {

PriceTags::PriceTags(const ConstraintGraph& graph, std::span<const Charge> charges,
                     const std::function<QPointF(int)>& pixelOf) {
    constexpr std::size_t mostShown = 1000;
    std::map<ConstraintGraph::Edge, Cost> sums;
    for (const auto& [function, cost] : charges.first(std::min(mostShown, charges.size())))
        sums[graph.nodesOfFunction(function)] += cost;
    for (const auto& [nodes, cost] : sums)
        prices_.push_back(
            {pixelOf(nodes.first),
             nodes.second != ConstraintGraph::none ? std::optional(pixelOf(nodes.second)) : std::nullopt,
             cost});
    std::ranges::stable_sort(prices_, std::greater(), &Price::cost);
}

QColor PriceTags::colour() {
    return blend(theme().violation, theme().text, 0.15);
}

void PriceTags::paintLines(QPainter& painter) const {
    constexpr std::size_t mostThick = 60;
    painter.setRenderHint(QPainter::Antialiasing, prices_.size() < 300);
    for (std::size_t rank = prices_.size(); rank-- > 0;) {
        const auto& [from, to, cost] = prices_[rank];
        const double share = static_cast<double>(cost) / static_cast<double>(prices_.front().cost);
        painter.setPen(QPen(blend(theme().card, colour(), 0.5 + 0.5 * share),
                            rank < mostThick ? theme().stroke(1.2 + 3 * std::sqrt(share)) : 0, Qt::SolidLine,
                            Qt::FlatCap));
        if (to)
            painter.drawLine(from, *to);
    }
}

void PriceTags::paintTags(QPainter& painter, const QRect& area, double nodeRadius) const {
    constexpr std::size_t mostTags = 40;
    painter.setFont(smallPrint());
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setBrush(theme().card);
    std::vector<QRect> taken;
    for (const auto& [from, to, cost] : std::span(prices_).first(std::min(3 * mostTags, prices_.size()))) {
        const QString text = QString("%L1").arg(cost);
        QRect tag({0, 0}, painter.fontMetrics().size(Qt::TextSingleLine, text) + QSize(5, -2));
        tag.moveCenter(
            (to ? (from + *to) / 2 : from - QPointF(0, nodeRadius + 2 + tag.height() / 2.0)).toPoint());
        if (taken.size() == mostTags || !area.contains(tag) ||
            std::ranges::any_of(taken, [&tag](const QRect& other) { return other.intersects(tag); }))
            continue;
        painter.setPen(QPen(colour(), 1));
        painter.drawRect(taken.emplace_back(tag).adjusted(0, 0, -1, -1));
        painter.setPen(theme().text);
        painter.drawText(tag, Qt::AlignCenter | Qt::TextDontClip, text);
    }
}

} // namespace antscope
