#pragma once

#include "core/model/cost_functions.hpp"
#include "core/search/decision.hpp"
#include "core/search/snapshot.hpp"
#include "core/structure/structure.hpp"
#include "ui/plot/legend.hpp"

#include <QCoreApplication>

namespace antscope {

class CityMap;
class Roster;

struct PictureScene {
    std::vector<ValueIndex> values; ///< It may be partial.
    std::vector<ConstraintId> violated;
    bool labelled = true;            ///< False for a thumbnail.
    PerValue strengths;              ///< The trails, from 0 to 1; empty where none are to be shown.
    std::vector<ValueState> domains; ///< Empty but at a node of a tree search.
    /// In increasing order: the variable in hand or the selected one, or those of a selected constraint.
    std::vector<VariableId> focus;
    std::vector<Charge> charges; ///< Of a weighted problem, the dearest first.
    std::vector<float> firmness; ///< Where trails lie on the order: see scheduling::OrderSummary.

    bool isFocused(VariableId variable) const { return std::ranges::binary_search(focus, variable); }

    bool operator==(const PictureScene&) const = default;
};

/// Draws assignments of one problem in that problem's own terms.
class Picture {
    Q_DECLARE_TR_FUNCTIONS(Picture)

public:
    virtual ~Picture() = default;

    virtual void paint(QPainter& painter, const QRectF& area, const PictureScene& scene) const = 0;
    virtual QString describeAt(const QRectF& area, const PictureScene& scene,
                               const QPointF& position) const = 0;
    virtual QString caption(const PictureScene& scene) const = 0;
    virtual std::vector<LegendEntry> legendEntries() const = 0;

    /// Whether it draws the scene's `strengths` in place, and what the legend then says of them.
    virtual bool showsTrails() const { return false; }
    virtual LegendEntry trailLegend() const { return {}; }
    /// Whether an assignment can be made by hand in it, and the value that a click there gives.
    virtual bool takesClicks() const { return false; }
    virtual std::optional<ValueRef> clicked(const QRectF& /*area*/, const PictureScene& /*scene*/,
                                            const QPointF& /*position*/) const {
        return std::nullopt;
    }
};

// The problem must have the structure that each is for.
std::unique_ptr<Picture> rosterPicture(const Roster& roster);
std::unique_ptr<Picture> knapsackPicture(const Problem& problem);
std::unique_ptr<Picture> flowPicture(const QuadraticSum& sum);
std::unique_ptr<Picture> vertexPicture(const Problem& problem);
std::unique_ptr<Picture> chessboardPicture(const Problem& problem);
std::unique_ptr<Picture> sudokuPicture(const Problem& problem, Sudoku shape);
std::unique_ptr<Picture> timetablePicture(const Problem& problem, Timetable shape);
std::unique_ptr<Picture> frequencyPicture(const Problem& problem);
std::unique_ptr<Picture> tourPicture(const TravellingSalesman& tour, const CityMap& map);

std::unique_ptr<Picture> mapPicture(const Problem& problem);

/// For each variable, whether a violated constraint is on it. An all-different blames only those that repeat
/// a value.
std::vector<bool> variablesInConflict(const Problem& problem, const PictureScene& scene);

/// "The cost is 159, from 12 of 207 cost functions.", for a weighted problem.
QString costCaption(const Problem& problem, std::span<const Charge> charges);

/// The value after the variable's present one, or before it; the round goes through `unassigned`.
ValueIndex nextValue(const Problem& problem, const PictureScene& scene, VariableId variable, int direction);

/// The shading for a trail of this strength, under which text can still be read.
QColor trailTint(double strength);
void paintFocus(QPainter& painter, const QRectF& box);

/// Square cells in rows, as large as fit in the middle of an area.
class CellGrid {
public:
    CellGrid(const QRectF& area, int count);

    QRectF cell(int index) const;
    std::optional<int> indexAt(const QPointF& position) const;

private:
    int count_;
    int columns_;
    int rows_;
    double side_;
    QPointF corner_;
};

} // namespace antscope
