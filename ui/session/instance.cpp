#include "ui/session/instance.hpp"

#include "core/model/constraint_groups.hpp"
#include "core/model/travelling_salesman.hpp"
#include "core/support/text.hpp"
#include "ui/layout/city_map.hpp"
#include "ui/layout/graph_layout.hpp"
#include "ui/pictures/roster.hpp"
#include "ui/support/strings.hpp"

#include <QCoreApplication>

namespace antscope {
namespace {

std::shared_ptr<const PackedInstance> pack(const InstanceSource& source) {
    const std::filesystem::path path = source.path.toStdString();
    PackedInstance packed = source.packed  ? *source.packed
                            : source.bytes ? PackedInstance::from(path, source.options, source.bytes)
                                           : PackedInstance::from(path, source.options);
    packed.options.kind = source.options.kind;
    packed.options.colours = source.options.colours;
    packed.options.index = source.options.index;
    packed.options.openPath = source.options.openPath;
    packed.options.start = source.options.start;
    packed.options.objective = source.options.objective;
    return std::make_shared<const PackedInstance>(std::move(packed));
}

QString namesOf(const Problem& problem, std::span<const VariableId> scope) {
    constexpr std::size_t mostNamed = 4;
    QStringList names;
    for (const VariableId variable : scope.first(std::min(mostNamed, scope.size())))
        names << qt(problem.variables[variable].name);
    if (scope.size() > mostNamed)
        names << QCoreApplication::translate("Instance", "and %1 more").arg(scope.size() - mostNamed);
    return names.join(", ");
}

/// Messages name the user's own files, where there are any.
Problem readSource(const InstanceSource& source, const PackedInstance& packed, Progress& progress) {
    const std::filesystem::path path = source.path.toStdString();
    if (source.packed)
        return packed.read(progress);
    return source.bytes || packed.files.size() == 1
               ? readProblemFromBytes(*packed.files.front().bytes, path, source.options, progress)
               : readProblem(path, source.options, progress);
}

} // namespace

Instance::Instance(InstanceSource from, Progress& progress)
    : source(std::move(from)), packed(pack(source)),
      problem(std::make_shared<const Problem>(readSource(source, *packed, progress))), summary(*problem),
      depictions(*problem), grid(*problem, depictions.structure.timetable), graph(*problem) {
    roster = depictions.structure.isPartitioning || depictions.structure.isCovering
                 ? std::make_shared<const Roster>(*problem)
                 : nullptr;
    cityMap = problem->tour ? std::make_shared<const CityMap>(*problem->tour->cities) : nullptr;
    if (problem->presentation && sizeOf(problem->presentation->places) == graph.nodes())
        for (const auto& [x, y] : problem->presentation->places)
            places.emplace_back(x, -y);
    centreInUnitSquare(places);
    exhibits = exhibitsOf(*problem, depictions, roster.get(), cityMap.get());
    // A workspace records the kind, so that it opens alike however a later release recognises files.
    if (!source.packed) {
        auto recorded = std::make_shared<PackedInstance>(*packed);
        recorded->options.kind = problem->kind;
        packed = std::move(recorded);
    }
}

QString Instance::variableName(VariableId variable) const {
    return qt(problem->variables[variable].name);
}

QString Instance::describeConstraint(ConstraintId id) const {
    const Constraint& constraint = problem->constraints[id];
    return QCoreApplication::translate("Instance", "%1 (%2 on %3)")
        .arg(qt(nameOfConstraint(*problem, id)), qt(constraint.kindName()),
             namesOf(*problem, constraint.scope));
}

QString Instance::describeCostFunction(int number) const {
    const CostFunction& function = costFunctionsOf(*problem)[number];
    return QCoreApplication::translate("Instance", "%1 (up to %2, on %3)")
        .arg(function.name.empty() ? QString("F%1").arg(number + 1) : qt(function.name),
             qt(withCommas(function.largestCost())), namesOf(*problem, function.scope));
}

} // namespace antscope
