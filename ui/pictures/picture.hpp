#pragma once

#include "core/model/problem.hpp"
#include "ui/plot/legend.hpp"

#include <QCoreApplication>

namespace antscope {

struct PictureScene {
    std::vector<ValueIndex> values; ///< It may be partial.
    std::vector<ConstraintId> violated;
    bool labelled = true; ///< False for a thumbnail.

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
};

/// The picture that fits the problem's structure, or null. The problem must outlive it.
std::unique_ptr<Picture> pictureFor(const Problem& problem);

// Each gives null where the problem does not have its structure.
std::unique_ptr<Picture> knapsackPicture(const Problem& problem);
std::unique_ptr<Picture> flowPicture(const Problem& problem);
std::unique_ptr<Picture> vertexPicture(const Problem& problem);
std::unique_ptr<Picture> rosterPicture(const Problem& problem);
std::unique_ptr<Picture> chessboardPicture(const Problem& problem);
std::unique_ptr<Picture> timetablePicture(const Problem& problem);
std::unique_ptr<Picture> frequencyPicture(const Problem& problem);

/// For each variable, whether a violated constraint is on it.
std::vector<bool> variablesInConflict(const Problem& problem, const PictureScene& scene);

/// Square cells in rows, as large as fit in the middle of an area.
class CellGrid {
public:
    CellGrid(const QRectF& area, int count);

    QRectF cell(int index) const;
    std::optional<int> indexAt(const QPointF& position) const;

private:
    int count_;
    int columns_;
    double side_;
    QPointF corner_;
};

} // namespace antscope
