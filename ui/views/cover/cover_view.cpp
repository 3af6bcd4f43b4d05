#include "ui/views/cover/cover_view.hpp"

#include "core/solvers/partitioning/view_data.hpp"
#include "ui/pictures/roster.hpp"
#include "ui/plot/bands.hpp"
#include "ui/plot/canvas.hpp"
#include "ui/theme/colours.hpp"
#include "ui/theme/theme.hpp"
#include "ui/views/view_catalogue.hpp"

#include <QPainter>

namespace antscope {

class CoverCanvas : public Canvas {
public:
    explicit CoverCanvas(const Instance& instance) : instance_(instance), roster_(*instance.roster) {}

    void showTrace(partitioning::CoverTrace trace, const QString& notice) {
        trace_ = std::move(trace);
        notice_ = notice;
        chosen_.clear();
        for (const partitioning::CoverStep& step : trace_.steps)
            chosen_.push_back(step.column);
        update();
    }

    const Roster& roster() const { return roster_; }
    const std::vector<VariableId>& chosen() const { return chosen_; }

    QString describeAt(const QPoint& position) const override {
        if (const auto step = rowAt(position, grid_, sizeOf(chosen_)))
            return roster_.describeColumn(chosen_[*step]) + "\n" +
                   CoverView::tr("Columns left after it: %L1").arg(trace_.steps[*step].columnsLeft);
        if (const auto row = columnAt(position, grid_, sizeOf(trace_.deadEndsByRow)))
            return CoverView::tr("Row %1: %L2 dead ends in the last cycle")
                .arg(*row + 1)
                .arg(trace_.deadEndsByRow[*row]);
        return {};
    }

protected:
    Legend legend() const override {
        using enum LegendEntry::Shape;
        std::vector<LegendEntry> entries = roster_.legendEntries();
        entries.push_back({block, seriesColour(2), CoverView::tr("columns left")});
        entries.push_back({block, theme().border, CoverView::tr("struck out")});
        if (trace_.looksAhead)
            entries.push_back({block, seriesColour(4), CoverView::tr("dead ends, all ants")});
        return Legend(std::move(entries));
    }

    void paintPicture(QPainter& painter, bool /*forExport*/) override {
        if (chosen_.empty() && trace_.deadRows.empty()) {
            paintNotice(painter, notice_);
            return;
        }
        const int line = painter.fontMetrics().height();
        const double side = std::clamp(width() * 0.2, 50.0, 150.0);
        const double strip = trace_.looksAhead ? std::clamp(height() * 0.1, 10.0, 36.0) : 0;
        grid_ = roster_.paint(painter, QRectF(pictureArea()).adjusted(0, strip + 4, -side - 16, 0), chosen_,
                              true);
        paintColumnsLeft(painter, {grid_.right() + 8, grid_.top(), side, grid_.height()});
        painter.setPen(theme().muted);
        painter.drawText(QRectF(grid_.right(), grid_.bottom() + line + 2, side + 16, line), Qt::AlignCenter,
                         CoverView::tr("Columns left"));

        const double most =
            std::max(1, trace_.deadEndsByRow.empty() ? 0 : std::ranges::max(trace_.deadEndsByRow));
        const double cell = grid_.width() / std::max(1, roster_.rows());
        for (int row = 0; row < sizeOf(trace_.deadEndsByRow); ++row) {
            const double bar = strip * trace_.deadEndsByRow[row] / most;
            painter.fillRect(
                QRectF(grid_.left() + row * cell, grid_.top() - 2 - bar, std::max(1.0, cell - 1), bar),
                seriesColour(4));
        }
    }

private:
    void paintColumnsLeft(QPainter& painter, const QRectF& area) const {
        const double pitch = area.height() / std::max(1, sizeOf(chosen_));
        for (int step = 0; step < sizeOf(chosen_); ++step) {
            const int left = trace_.steps[step].columnsLeft;
            const QRectF bar(area.left(), area.top() + step * pitch, area.width(),
                             pitch > 4 ? pitch - 1 : pitch);
            painter.fillRect(bar, theme().border);
            painter.fillRect(
                QRectF(bar.topLeft(),
                       QSizeF(bar.width() * left / instance_.problem->variableCount(), bar.height())),
                seriesColour(2));
            painter.setPen(theme().text);
            if (pitch >= painter.fontMetrics().ascent())
                painter.drawText(bar.adjusted(0, 0, -3, 0),
                                 Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                                 QString("%L1").arg(left));
        }
    }

    const Instance& instance_;
    const Roster& roster_;
    partitioning::CoverTrace trace_;
    std::vector<VariableId> chosen_;
    QString notice_;
    QRectF grid_;
};

CoverView::CoverView(const ViewContext& context) : View(context), canvas_(new CoverCanvas(instance())) {
    addFigure(canvas_);
}

DataTable CoverView::numbers() const {
    DataTable table{{}, {"step", "column", "columns left"}};
    for (const partitioning::CoverStep& step : frame().snapshot.get<partitioning::CoverTrace>().steps)
        table.rows.push_back({Cell::exact(sizeOf(table.rows) + 1),
                              instance().problem->variables[step.column].name,
                              Cell::exact(step.columnsLeft)});
    return table;
}

void CoverView::present() {
    const auto& trace = frame().snapshot.get<partitioning::CoverTrace>();
    canvas_->showTrace(trace, waitingNotice());
    const auto times = canvas_->roster().timesCovered(canvas_->chosen());
    const QString rows = tr("%1 of %2 rows covered once").arg(std::ranges::count(times, 1)).arg(times.size());
    const QString whose = frame().decision ? tr("This ant") : tr("The cycle's best ant");
    setCaption(
        trace.steps.empty() ? QString()
        : trace.looksAhead
            ? tr("%1: %2, after %3 dead ends.").arg(whose, rows).arg(trace.deadRows.size())
            : tr("%1: %2, %3 more often.").arg(whose, rows).arg(std::ranges::count_if(times, [](int count) {
                  return count > 1;
              })));
}

ViewKind coverView() {
    return {.id = "cover",
            .title = View::tr("Cover"),
            .note = View::tr("The columns that one ant took, from the top down, and the rows that each "
                             "covers. On the right are the columns that it could still take afterwards: "
                             "forward checking strikes out all that overlap. The bars on top count how often "
                             "each row was left with no column, which is a dead end."),
            .suits =
                [](const Session& session, const Lane& lane) {
                    return session.instance()->roster && lane.publishes(partitioning::CoverTrace::channel);
                },
            .make = makeView<CoverView>};
}

} // namespace antscope
