#include "core/support/containers.hpp"
#include "ui/pictures/picture.hpp"
#include "ui/plot/canvas.hpp"
#include "ui/theme/theme.hpp"

#include <QPainter>

#include <map>

namespace antscope {
namespace {

/// A spectrum: over each frequency, a stack of the links that use it.
class FrequencyPicture final : public Picture {
public:
    explicit FrequencyPicture(const Problem& problem) : problem_(problem), band_(problem.allValues()) {}

    void paint(QPainter& painter, const QRectF& area, const PictureScene& scene) const override {
        const QRectF plot = plotIn(area, scene);
        const auto stacks = stacksOf(scene);
        int tallest = 1;
        for (const auto& [frequency, stack] : stacks)
            tallest = std::max(tallest, stack.links);
        const double bar = std::clamp(plot.width() / band_.size() * 0.55, 2.0, 26.0);
        const double unit = plot.height() / tallest;
        for (const auto& [frequency, stack] : stacks) {
            const QRectF box(xOf(frequency, plot) - bar / 2, plot.bottom() - stack.links * unit, bar,
                             stack.links * unit);
            painter.fillRect(box, theme().accent);
            painter.fillRect(QRectF(box.topLeft(), QSizeF(bar, stack.interfering * unit)), theme().violation);
            painter.setPen(QPen(theme().violation, 1.4));
            if (stack.interfering > 0)
                for (const QPointF arm : {QPointF(3, 3), QPointF(3, -3)})
                    painter.drawLine(QLineF(-arm, arm).translated(box.center().x(), box.top() - 6));
        }
        painter.setPen(QPen(theme().border, 1));
        painter.drawLine(plot.bottomLeft(), plot.bottomRight());
        if (scene.labelled)
            paintAxes(painter, plot, tallest);
    }

    QString describeAt(const QRectF& area, const PictureScene& scene,
                       const QPointF& position) const override {
        const auto stacks = stacksOf(scene);
        const auto nearest = std::ranges::min_element(stacks, {}, [&](const auto& entry) {
            return std::abs(xOf(entry.first, plotIn(area, scene)) - position.x());
        });
        return nearest == stacks.end() ? QString()
                                       : tr("Frequency %1: %2 links, %3 with interference")
                                             .arg(nearest->first)
                                             .arg(nearest->second.links)
                                             .arg(nearest->second.interfering);
    }

    QString caption(const PictureScene& scene) const override {
        return tr("%1 of %2 frequencies in use; %L3 separations broken.")
                   .arg(stacksOf(scene).size())
                   .arg(band_.size())
                   .arg(scene.violated.size() + scene.charges.size()) +
               (costFunctionsOf(problem_).empty() ? QString() : " " + costCaption(problem_, scene.charges));
    }

    std::vector<LegendEntry> legendEntries() const override {
        return {{LegendEntry::Shape::block, theme().accent, tr("clear")},
                {LegendEntry::Shape::cross, theme().violation, tr("interfering")}};
    }

private:
    struct Stack {
        int links = 0;
        int interfering = 0;
    };

    static QRectF plotIn(const QRectF& area, const PictureScene& scene) {
        const int line = QFontMetrics(smallPrint()).height();
        return scene.labelled ? area.adjusted(3.2 * line, 14, -16, -2 * line - 4)
                              : area.adjusted(4, 10, -4, 0);
    }

    double xOf(Value frequency, const QRectF& plot) const {
        const double span = std::max(1, band_.max() - band_.min());
        return plot.left() + 14 + (plot.width() - 28) * (frequency - band_.min()) / span;
    }

    std::map<Value, Stack> stacksOf(const PictureScene& scene) const {
        std::vector<bool> interferes = variablesInConflict(problem_, scene);
        for (const Charge& charge : scene.charges)
            for (const VariableId link : costFunctionsOf(problem_)[charge.function].scope)
                interferes[link] = true;
        std::map<Value, Stack> stacks;
        for (VariableId link = 0; link < sizeOf(scene.values); ++link) {
            if (scene.values[link] == unassigned)
                continue;
            Stack& stack = stacks[problem_.domain(link).valueAt(scene.values[link])];
            ++stack.links;
            stack.interfering += interferes[link] ? 1 : 0;
        }
        return stacks;
    }

    void paintAxes(QPainter& painter, const QRectF& plot, int tallest) const {
        const int line = painter.fontMetrics().height();
        painter.setPen(theme().muted);
        double free = 0;
        for (int index = 0; index < band_.size(); index += 1 + band_.size() / 500) {
            if (const double x = xOf(band_.valueAt(index), plot); x >= free) {
                painter.drawText(QRectF(x, plot.bottom() + 2, 0, line), Qt::AlignCenter | Qt::TextDontClip,
                                 QString::number(band_.valueAt(index)));
                free = x + 3.5 * line;
            }
        }
        for (const int links : {0, tallest})
            painter.drawText(QRectF(0, plot.bottom() - plot.height() * links / tallest, plot.left() - 3, 0),
                             Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, QString::number(links));
        painter.drawText(QRectF(plot.left(), plot.bottom() + line + 2, plot.width(), line), Qt::AlignCenter,
                         tr("Frequency"));
        paintUpright(painter, {4.0 + line / 2.0, plot.center().y()}, tr("Links"));
    }

    const Problem& problem_;
    Domain band_;
};

} // namespace

std::unique_ptr<Picture> frequencyPicture(const Problem& problem) {
    return std::make_unique<FrequencyPicture>(problem);
}

} // namespace antscope
