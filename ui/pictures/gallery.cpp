#include "ui/pictures/gallery.hpp"

#include "ui/pictures/roster.hpp"
#include "ui/pictures/structure_pictures.hpp"
#include "ui/support/strings.hpp"

namespace antscope {
namespace {

QString said(const char* title) {
    return QCoreApplication::translate("Gallery", title);
}

Exhibit exhibitOf(const Problem& problem, PictureKind kind, const Sketch& sketch) {
    switch (kind) {
    case PictureKind::gantt:
        return {kind, said("The model's Gantt chart"),
                ganttPicture(problem, scheduleOf(sketch), GanttRows::jobs)};
    case PictureKind::bars:
        return {kind, said("The model's bars"), barsPicture(problem, sketch)};
    case PictureKind::scatter:
        return {kind, said("The model's points"), scatterPicture(problem, sketch)};
    default:
        return {kind, said("The model's graph"), networkPicture(problem, sketch)};
    }
}

Exhibit exhibitOf(const Problem& problem, const Depictions& found, const Depiction& depiction,
                  const Roster* roster, const CityMap* cities) {
    using enum PictureKind;
    const auto [kind, array, sketch] = depiction;
    switch (kind) {
    case tour:
        return {kind, said("Route"),
                cities != nullptr ? tourPicture(*problem.tour, *cities)
                                  : routePicture(problem, *found.route)};
    case gantt:
        return {kind, said("Schedule by job"), ganttPicture(problem, *found.schedule, GanttRows::jobs)};
    case rectangles:
        return {kind, said("Rectangles"), rectanglesPicture(problem, found.rectangles)};
    case bins:
        return {kind, said("Bins"), binsPicture(problem, found.bins)};
    case cover:
        return {kind, roster->allowsOverlaps() ? said("Cover") : said("Roster"), rosterPicture(*roster)};
    case vertices:
        return {kind, said("Vertices"), vertexPicture(problem)};
    case knapsack:
        return {kind, said("Knapsack"), knapsackPicture(problem)};
    case flows:
        return {kind, said("Flows"), flowPicture(*found.structure.quadraticAssignment->sum)};
    case chessboard:
        return {kind, said("Board"), chessboardPicture(problem)};
    case sudoku:
        return {kind, said("Sudoku"), sudokuPicture(problem, *found.structure.sudoku)};
    case map:
        return {kind, said("Map"), mapPicture(problem)};
    case timetable:
        return {kind, said("Timetable"), timetablePicture(problem, *found.structure.timetable)};
    case frequencies:
        return {kind, said("Frequencies"), frequencyPicture(problem)};
    case cars:
        return {kind, said("Line of cars"), carPicture(problem)};
    case line:
        return {kind, said("%1, in line").arg(qt(array->name)), linePicture(problem, *found.lineup)};
    case bars:
        return {kind, qt(array->name), barsPicture(problem, *array)};
    case grid:
    case cells:
        return {kind, array != nullptr ? qt(array->name) : said("All variables"),
                gridPicture(problem, array)};
    default:
        return {kind, kind == graph ? said("Graph") : kind == table ? said("Table") : said("Output")};
    }
}

} // namespace

std::vector<Exhibit> exhibitsOf(const Problem& problem, const Depictions& depictions, const Roster* roster,
                                const CityMap* cities) {
    std::vector<Exhibit> exhibits;
    for (const Depiction& each : depictions.all) {
        exhibits.push_back(each.sketch != nullptr ? exhibitOf(problem, each.kind, *each.sketch)
                                                  : exhibitOf(problem, depictions, each, roster, cities));
        if (each.kind != PictureKind::gantt || each.sketch != nullptr)
            continue;
        const Schedule& schedule = *depictions.schedule;
        const bool isShop = std::ranges::all_of(schedule.resources, &Schedule::Resource::isMachine) &&
                            schedule.resources.size() <= schedule.jobNames.size() * 5;
        exhibits.insert(
            exhibits.end() - (isShop ? 1 : 0),
            {each.kind, said("Schedule by resource"), ganttPicture(problem, schedule, GanttRows::resources)});
    }
    return exhibits;
}

} // namespace antscope
