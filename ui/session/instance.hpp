#pragma once

#include "core/model/summary.hpp"
#include "core/workspace/packed_instance.hpp"
#include "ui/layout/constraint_graph.hpp"
#include "ui/session/value_grid.hpp"

#include "ui/pictures/gallery.hpp"
#include <QPointF>

namespace antscope {

class CityMap;

class Roster;

/// Where an instance comes from: a file, or bytes that are embedded or were generated.
struct InstanceSource {
    QString path; ///< Only a name, where there are `bytes`.
    ReadOptions options;
    std::shared_ptr<const std::string> bytes;
    std::shared_ptr<const PackedInstance> packed; ///< In the place of `bytes`, for a workspace's instance.

    static InstanceSource of(const PackedInstance& packed) {
        return {QString::fromStdString(packed.files.front().name), packed.options, nullptr,
                std::make_shared<const PackedInstance>(packed)};
    }
    bool isOnDisk() const { return !bytes && !packed; }
};

/// A Problem with all that views derive from it. It is built off the window's thread, and never changes.
struct Instance {
    /// Throws UserError or Cancelled.
    Instance(InstanceSource from, Progress& progress);

    InstanceSource source;
    std::shared_ptr<const PackedInstance> packed; ///< As it was read, for saving in a workspace.
    std::shared_ptr<const Problem> problem;
    Summary summary;
    Depictions depictions;
    ValueGrid grid;
    ConstraintGraph graph;
    std::vector<QPointF> places; ///< Of the graph's nodes, in the unit square, where the file gives them.
    std::shared_ptr<const Roster> roster;   ///< Null but for set partitioning and covering.
    std::shared_ptr<const CityMap> cityMap; ///< Null but for a tour.
    std::vector<Exhibit> exhibits;          ///< For the Solution view, the most telling first.

    QString variableName(VariableId variable) const;
    /// "C12 (table on x1, x7)".
    QString describeConstraint(ConstraintId id) const;
    /// "function 12 (up to 100, on x1, x7)".
    QString describeCostFunction(int number) const;
};

} // namespace antscope
