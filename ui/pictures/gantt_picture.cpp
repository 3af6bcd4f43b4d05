#include "core/structure/placed_schedule.hpp"
#include "core/support/containers.hpp"
#include "ui/pictures/box_picture.hpp"
#include "ui/pictures/structure_pictures.hpp"
#include "ui/support/strings.hpp"
#include "ui/theme/colours.hpp"
#include "ui/theme/theme.hpp"

#include <QPainter>

#include <set>

namespace antscope {
namespace {

class GanttPicture final : public BoxPicture {
public:
    GanttPicture(const Problem& problem, Schedule schedule, GanttRows rows)
        : BoxPicture(problem, schedule.quantities()), schedule_(std::move(schedule)),
          colours_(schedule_.tasks.size(), -1) {
        rows == GanttRows::jobs ? addJobRows() : addMachineRows();
        addLoadRows(rows == GanttRows::jobs ? 5 : 40);
        for (const Schedule::Task& task : schedule_.tasks) {
            earliest_ = std::min(earliest_, static_cast<double>(task.start.least(problem)));
            latest_ = std::max(latest_,
                               static_cast<double>(task.start.most(problem) + task.duration.most(problem)));
        }
    }

    QString caption(const PictureScene& scene) const override {
        const PartialValues values = valuesIn(scene);
        const auto placed = std::ranges::count_if(schedule_.tasks, [&values](const Schedule::Task& task) {
            return values[task.start].has_value();
        });
        const auto end = PlacedSchedule(schedule_, values).makespan();
        return progressOf(placed == std::ssize(schedule_.tasks) && end
                              ? tr("The last task ends at %L1").arg(*end)
                              : tr("%L1 of %L2 tasks placed").arg(placed).arg(schedule_.tasks.size()),
                          scene);
    }

    std::vector<LegendEntry> legendEntries() const override {
        std::vector<LegendEntry> entries{{LegendEntry::Shape::block,
                                          colourMeaning_.isEmpty() ? theme().accent : itemColour(0),
                                          tr("task") + colourMeaning_},
                                         {LegendEntry::Shape::thickLine, theme().text, tr("critical path")}};
        if (rows_.back().loaded != nullptr)
            entries.push_back({LegendEntry::Shape::dashedLine, theme().text, tr("capacity")});
        entries.push_back(violationLegend(tr("violated")));
        return entries;
    }
    LegendEntry trailLegend() const override {
        return {LegendEntry::Shape::block, trailTint(1), tr("trail")};
    }

private:
    /// Of tasks, or else of the load on a resource.
    struct Row {
        QString label;
        std::vector<Schedule::Use> uses;
        const Schedule::Resource* loaded = nullptr;
        double top = 0; ///< Both in rows of tasks.
        double height = 1;
    };

    void addRow(Row row) {
        row.top = rows_.empty() ? 0 : rows_.back().top + rows_.back().height;
        rows_.push_back(std::move(row));
    }

    void addJobRows() {
        for (const std::string& name : schedule_.jobNames)
            addRow({qt(name)});
        for (int task = 0; task < sizeOf(schedule_.tasks); ++task)
            rows_[schedule_.tasks[task].job].uses.push_back({task});
        // A resource that is just one job, as in an open shop, says nothing here.
        for (int number = 0; const Schedule::Resource& resource : schedule_.resources) {
            if (!resource.isMachine() || isOneJob(resource) ||
                schedule_.jobNames.size() == schedule_.tasks.size())
                continue;
            for (const Schedule::Use& use : resource.uses)
                colours_[use.task] = number;
            ++number;
            colourMeaning_ = tr(", coloured by machine");
        }
    }

    bool isOneJob(const Schedule::Resource& resource) const {
        return std::ranges::all_of(resource.uses, [&](const Schedule::Use& use) {
            return schedule_.tasks[use.task].job == schedule_.tasks[resource.uses[0].task].job;
        });
    }

    void addMachineRows() {
        const bool hasOthers = std::ranges::any_of(
            schedule_.resources, [this](const Schedule::Resource& each) { return !isOneJob(each); });
        for (const Schedule::Resource& resource : schedule_.resources)
            if (resource.isMachine() && !(hasOthers && isOneJob(resource)))
                addRow({tr("Machine %1").arg(rows_.size() + 1), resource.uses});
        std::ranges::transform(schedule_.tasks, colours_.begin(), &Schedule::Task::job);
        colourMeaning_ = tr(", coloured by job");
    }

    void addLoadRows(int most) {
        const double height = std::max(2.0, static_cast<double>(rows_.size()) / 7);
        for (int number = 0; const Schedule::Resource& resource : schedule_.resources)
            if (!resource.isMachine() && ++number <= most)
                addRow({.label = tr("Resource %1").arg(number), .loaded = &resource, .height = height});
    }

    QRectF plotIn(const QRectF& area, const PictureScene& scene) const {
        if (!scene.labelled)
            return area.adjusted(10, 6, -10, 0);
        int widest = 0;
        for (std::size_t row = 0; row < rows_.size(); row += row + 12 < rows_.size() ? 5 : 1)
            widest = std::max(widest, QFontMetrics(smallPrint()).horizontalAdvance(rows_[row].label));
        QRectF plot =
            area.adjusted(std::min<double>(widest + 18, area.width() / 4), 6, -16, -2 * printHeight() - 4);
        plot.setHeight(
            std::clamp(plot.height(), 1.0, (rows_.back().top + rows_.back().height) * 6 * printHeight()));
        plot.setWidth(std::max(1.0, plot.width()));
        return plot;
    }

    QRectF bandOf(const Row& row, const QRectF& plot) const {
        const double unit = plot.height() / (rows_.back().top + rows_.back().height);
        return {plot.left(), plot.top() + row.top * unit, plot.width(), row.height * unit};
    }

    /// Tasks in a constraint on only a few variables, such as a precedence, and those that overload a
    /// resource.
    std::vector<bool> violatedTasks(const PictureScene& scene, const PlacedSchedule& placed) const {
        constexpr std::size_t mostBlamed = 4;
        std::set<VariableId> blamed;
        for (const ConstraintId id : scene.violated)
            if (const Constraint& constraint = problem().constraints[id];
                constraint.scope.size() <= mostBlamed && constraint.as<Cumulative>() == nullptr)
                blamed.insert(constraint.scope.begin(), constraint.scope.end());
        std::vector<bool> violated = placed.overloading();
        for (std::size_t task = 0; task < violated.size(); ++task)
            violated[task] = violated[task] || blamed.contains(schedule_.tasks[task].start.variable);
        return violated;
    }

    Drawing layOut(const QRectF& area, const PictureScene& scene) const override {
        const PartialValues values = valuesIn(scene);
        const PlacedSchedule placed(schedule_, values);
        const bool isWhole = std::ranges::count(scene.values, unassigned) == 0;
        const Scale time{earliest_,
                         endOfAxis(earliest_, static_cast<double>(placed.makespan().value_or(0)), latest_),
                         plotIn(area, scene)};
        const std::vector<bool> violated = violatedTasks(scene, placed);
        std::vector<bool> isCritical(violated.size());
        for (const int task : isWhole&& scene.violated.empty() ? placed.criticalPath() : std::vector<int>())
            isCritical[task] = true;

        Drawing drawing;
        std::vector<QRectF> critical;
        std::vector<QRectF> trails; // On the order: under a task, as far as they hold it in its place.
        for (const Row& row : rows_) {
            const QRectF band = bandOf(row, time.plot);
            for (const Schedule::Use& use : row.uses) {
                if (!placed.isOn(use))
                    continue;
                const auto [start, end] = *placed.spanOf(use.task);
                const QRectF box(QPointF(time.pixelOf(start), band.top() + 0.08 * band.height()),
                                 QPointF(time.pixelOf(end), band.top() + 0.74 * band.height()));
                drawing.boxes.push_back(
                    {box, colours_[use.task] < 0 ? theme().accent : itemColour(colours_[use.task]),
                     schedule_.tasks[use.task].start, use.task, start, violated[use.task]});
                if (isCritical[use.task])
                    critical.push_back(box.adjusted(0, 0, -1, -1));
                if (const Quantity& own = schedule_.tasks[use.task].start;
                    !scene.firmness.empty() && own.isOwn(problem()))
                    trails.emplace_back(box.left(), band.top() + 0.78 * band.height(),
                                        scene.firmness[own.variable] * std::max(1.0, box.width() - 1),
                                        std::clamp(0.14 * band.height(), 1.0, 6.0));
            }
        }
        drawing.paintUnder = [this, time, &scene](QPainter& painter) { paintRows(painter, time, scene); };
        drawing.paintOver = [critical, trails](QPainter& painter) {
            paintTrailBars(painter, trails);
            painter.setPen(
                QPen(theme().text, theme().stroke(2), Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
            painter.setBrush(Qt::NoBrush);
            painter.drawRects(critical.data(), sizeOf(critical));
        };
        return drawing;
    }

    void paintRows(QPainter& painter, const Scale& time, const PictureScene& scene) const {
        if (scene.labelled)
            time.paint(painter, tr("Time"));
        const PartialValues values = valuesIn(scene);
        const PlacedSchedule placed(schedule_, values);
        double labelledTo = 0;
        for (const Row& row : rows_) {
            const QRectF band = bandOf(row, time.plot);
            std::vector<Quantity> starts;
            for (const Schedule::Use& use : row.uses)
                starts.push_back(schedule_.tasks[use.task].start);
            if (row.loaded != nullptr)
                paintLoad(painter, band.adjusted(0, 0.12 * band.height(), 0, 0), time,
                          placed.loadsOf(*row.loaded), values[row.loaded->capacity]);
            else
                paintStrip(painter, band.adjusted(0, 0.76 * band.height(), 0, -0.04 * band.height()), time,
                           starts, scene, 0);
            if (!scene.labelled || band.center().y() < labelledTo)
                continue;
            labelledTo = band.center().y() + painter.fontMetrics().ascent();
            painter.setPen(theme().muted);
            painter.drawText(
                QRectF(band.left() - 6, band.top() + 0.41 * band.height(), 0, 0),
                Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                painter.fontMetrics().elidedText(row.label, Qt::ElideLeft, qRound(band.left() - 8)));
        }
    }

    static void paintLoad(QPainter& painter, const QRectF& band, const Scale& time,
                          const std::vector<PlacedSchedule::Load>& loads,
                          std::optional<std::int64_t> capacity) {
        std::int64_t peak = std::max<std::int64_t>(1, capacity.value_or(1));
        for (const PlacedSchedule::Load& load : loads)
            peak = std::max(peak, load.amount);
        const Scale amount{0, static_cast<double>(peak), band, true};
        for (const auto& [span, load] : loads) {
            const QRectF bar(QPointF(time.pixelOf(span.start), amount.pixelOf(load)),
                             QPointF(time.pixelOf(span.end), band.bottom()));
            painter.fillRect(bar, blend(theme().card, seriesColour(2), 0.6));
            if (capacity && load > *capacity)
                paintHatched(painter, {bar.topLeft(), QPointF(bar.right(), amount.pixelOf(*capacity))});
        }
        if (!capacity)
            return;
        const double level = std::round(amount.pixelOf(*capacity));
        painter.setPen(QPen(theme().text, 1, Qt::DashLine));
        painter.drawLine(QLineF(band.left(), level, band.right(), level));
        if (band.height() > printHeight())
            painter.drawText(QRectF(band.right() + 12, level, 0, printHeight()),
                             Qt::AlignRight | Qt::TextDontClip, QString::number(*capacity));
    }

    /// What stands between the brackets of its name.
    QString labelOf(const Box& box) const override {
        const QString name = qt(schedule_.tasks[box.item].name);
        return name.endsWith(']') ? name.mid(name.indexOf('[') + 1).chopped(1).replace("][", ",") : name;
    }

    QString describe(const Box& box, const PictureScene& scene) const override {
        const Schedule::Task& task = schedule_.tasks[box.item];
        return qt(task.name) +
               tr(": from %L1 to %L2").arg(*box.value).arg(*box.value + *valuesIn(scene)[task.duration]);
    }

    Schedule schedule_;
    std::vector<Row> rows_;
    std::vector<int> colours_; ///< Of the tasks; -1 where colour tells nothing.
    QString colourMeaning_;
    double earliest_ = HUGE_VAL;
    double latest_ = -HUGE_VAL;
};

} // namespace

std::unique_ptr<Picture> ganttPicture(const Problem& problem, Schedule schedule, GanttRows rows) {
    return std::make_unique<GanttPicture>(problem, std::move(schedule), rows);
}

} // namespace antscope
