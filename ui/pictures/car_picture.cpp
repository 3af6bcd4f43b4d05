#include "core/model/car_sequence.hpp"
#include "core/support/containers.hpp"
#include "ui/pictures/box_picture.hpp"
#include "ui/pictures/structure_pictures.hpp"
#include "ui/theme/colours.hpp"
#include "ui/theme/theme.hpp"

#include <QPainter>

#include <algorithm>

namespace antscope {
namespace {

std::vector<Quantity> slotsOf(const CarSequence& sequence) {
    std::vector<Quantity> all;
    for (const VariableId slot : sequence.slotVariables)
        all.push_back({slot});
    return all;
}

/// The line of cars, and under it a row for each option. A long line wraps, like text.
class CarPicture final : public BoxPicture {
public:
    explicit CarPicture(const Problem& problem)
        : BoxPicture(problem, slotsOf(*problem.carSequence)), sequence_(*problem.carSequence),
          cars_(sizeOf(sequence_.slotVariables)) {}

    QString caption(const PictureScene& scene) const override {
        const std::vector<ValueIndex> line = sequence_.lineOf(scene.values);
        const auto open = std::ranges::count(line, unassigned);
        int classesOff = 0;
        for (ValueIndex carClass = 0; carClass < sizeOf(sequence_.demands) && open == 0; ++carClass)
            classesOff += std::ranges::count(line, carClass) != sequence_.demands[carClass] ? 1 : 0;
        return tr("%L1 of %L2 cars on the line; windows overloaded: %L3")
                   .arg(cars_ - open)
                   .arg(cars_)
                   .arg(sequence_.overloadedWindows(line).size()) +
               (classesOff > 0 ? tr("; classes off their demand: %L1.").arg(classesOff) : ".");
    }

    std::vector<LegendEntry> legendEntries() const override {
        return {{LegendEntry::Shape::block, itemColour(0), tr("car, coloured by class")},
                {LegendEntry::Shape::block, optionColour(), tr("needs the option")},
                violationLegend(tr("overloaded window"))};
    }

    LegendEntry trailLegend() const override {
        return {LegendEntry::Shape::block, trailTint(1), tr("trail on that class there")};
    }

private:
    /// In rows of options: the cars' own row, the trails under it, and the gap below a stretch.
    static constexpr double carHeight = 1.5;
    static constexpr double trailHeight = 0.4;
    static constexpr double gapHeight = 1.2;

    /// Where things lie. A stretch is one row of cars, with its rows of options.
    struct Sheet {
        QPointF corner;
        QSizeF cell;
        int carsAcross = 1;
        double stretchHeight = 0;

        QRectF rectOf(int slot, double top, double height) const {
            const auto [stretch, column] = std::div(slot, carsAcross);
            return {corner.x() + column * cell.width(),
                    corner.y() + (stretch * stretchHeight + top) * cell.height(), cell.width(),
                    height * cell.height()};
        }
        QRectF car(int slot) const { return rectOf(slot, 0, carHeight); }
        QRectF option(int slot, int number) const {
            return rectOf(slot, carHeight + trailHeight + number, 1);
        }
    };

    static QColor optionColour() { return blend(theme().card, theme().text, 0.6); }

    /// As many stretches as make the cells largest.
    Sheet sheetIn(const QRectF& area, const PictureScene& scene) const {
        const QRectF room =
            scene.labelled ? area.adjusted(3.2 * printHeight(), 6, -10, 0) : area.adjusted(6, 8, -6, 4);
        Sheet best;
        for (int stretches = 1; stretches <= std::min(cars_, 60); ++stretches) {
            Sheet sheet{room.topLeft(),
                        {},
                        divideRoundingUp(cars_, stretches),
                        carHeight + trailHeight + sizeOf(sequence_.options) + gapHeight};
            const double width = std::clamp(room.width() / sheet.carsAcross, 0.01, 4.0 * printHeight());
            sheet.cell = {width,
                          std::clamp(room.height() / (stretches * sheet.stretchHeight), 0.01, 2 * width)};
            const auto side = [](const Sheet& each) {
                return std::min(each.cell.width(), each.cell.height());
            };
            best = side(sheet) > 1.15 * side(best) ? sheet : best;
        }
        return best;
    }

    Drawing layOut(const QRectF& area, const PictureScene& scene) const override {
        const Sheet sheet = sheetIn(area, scene);
        const std::vector<ValueIndex> line = sequence_.lineOf(scene.values);
        Drawing drawing;
        for (int slot = 0; slot < cars_; ++slot) {
            const VariableId variable = sequence_.slotVariables[slot];
            const bool isOpen = line[slot] == unassigned;
            drawing.boxes.push_back(
                {sheet.car(slot),
                 isOpen ? theme().grid : itemColour(line[slot]),
                 {variable},
                 slot,
                 isOpen ? std::nullopt
                        : std::optional<std::int64_t>(problem().domain(variable).valueAt(line[slot]))});
        }
        drawing.paintUnder = [this, sheet, line, &scene](QPainter& painter) {
            paintOptions(painter, sheet, line);
            paintTrails(painter, sheet, scene);
            if (scene.labelled)
                paintLabels(painter, sheet);
        };
        drawing.paintOver = [this, sheet, line](QPainter& painter) { paintOverloads(painter, sheet, line); };
        return drawing;
    }

    void paintOptions(QPainter& painter, const Sheet& sheet, std::span<const ValueIndex> line) const {
        const double gap = std::min(sheet.cell.width(), sheet.cell.height()) > 4 ? 1 : 0;
        const QColor needed = optionColour();
        const QColor ground = blend(theme().card, theme().grid, 0.6);
        for (int number = 0; number < sizeOf(sequence_.options); ++number) {
            for (int first = 0; first < cars_; first += sheet.carsAcross)
                painter.fillRect((sheet.option(first, number) |
                                  sheet.option(std::min(cars_, first + sheet.carsAcross) - 1, number))
                                     .adjusted(0, 0, -gap, -gap),
                                 ground);
            for (int slot = 0; slot < cars_; ++slot)
                if (line[slot] != unassigned && sequence_.options[number].isNeededBy[line[slot]] != 0)
                    painter.fillRect(sheet.option(slot, number).adjusted(0, 0, -gap, -gap), needed);
        }
    }

    /// Under an empty slot, the trail is that of its likeliest class.
    void paintTrails(QPainter& painter, const Sheet& sheet, const PictureScene& scene) const {
        std::vector<QRectF> bars;
        for (int slot = 0; slot < cars_ && !scene.strengths.empty(); ++slot) {
            const std::span<const float> trails = trailsOf({sequence_.slotVariables[slot]}, scene);
            const ValueIndex carClass = scene.values[sequence_.slotVariables[slot]];
            const float above = (carClass == unassigned ? std::ranges::max(trails) : trails[carClass]) -
                                std::ranges::min(trails);
            QRectF& bar = bars.emplace_back(sheet.rectOf(slot, carHeight, 0.75 * trailHeight));
            bar.setWidth(above * std::max(1.0, bar.width() - 1));
        }
        paintTrailBars(painter, bars);
    }

    /// A window that wraps is marked in both of its stretches.
    void paintOverloads(QPainter& painter, const Sheet& sheet, std::span<const ValueIndex> line) const {
        for (const auto& [option, first] : sequence_.overloadedWindows(line)) {
            const int last = first + sequence_.options[option].window - 1;
            for (int from = first; from <= last;) {
                const int to = std::min(last, (from / sheet.carsAcross + 1) * sheet.carsAcross - 1);
                const QRectF window = sheet.option(from, option) | sheet.option(to, option);
                painter.fillRect(window, QColor(theme().violation.red(), theme().violation.green(),
                                                theme().violation.blue(), 90));
                paintHatched(painter, window);
                from = to + 1;
            }
        }
    }

    void paintLabels(QPainter& painter, const Sheet& sheet) const {
        const auto write = [&](const QRectF& row, const QString& text) {
            painter.drawText(QRectF(row.left() - 5, row.center().y(), 0, 0),
                             Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, text);
        };
        painter.setPen(theme().muted);
        const bool optionsFit = sheet.cell.height() >= 0.8 * painter.fontMetrics().ascent();
        for (int first = 0; first < cars_; first += sheet.carsAcross) {
            if (sheet.stretchHeight * sheet.cell.height() >= printHeight())
                write(sheet.car(first), tr("slot %1").arg(first + 1));
            for (int number = 0; optionsFit && number < sizeOf(sequence_.options); ++number)
                write(sheet.option(first, number), limitOf(sequence_.options[number]));
        }
    }

    static QString limitOf(const CarSequence::Option& option) {
        return tr("%1 in %2").arg(option.capacity).arg(option.window);
    }

    QString labelOf(const Box& box) const override {
        return box.value ? QString::number(*box.value) : QString();
    }

    QString describe(const Box& box, const PictureScene& scene) const override {
        if (!box.value)
            return tr("Slot %1 is still open").arg(box.item + 1);
        QStringList lines{tr("Slot %1: a car of class %2").arg(box.item + 1).arg(*box.value)};
        for (int number = 0; const CarSequence::Option& option : sequence_.options)
            if (++number; option.isNeededBy[scene.values[box.subject.variable]] != 0)
                lines << tr("Needs option %1, of which at most %2").arg(number).arg(limitOf(option));
        return lines.join('\n');
    }

    const CarSequence& sequence_;
    int cars_;
};

} // namespace

std::unique_ptr<Picture> carPicture(const Problem& problem) {
    return std::make_unique<CarPicture>(problem);
}

} // namespace antscope
