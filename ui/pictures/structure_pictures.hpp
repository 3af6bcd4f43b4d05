#pragma once

// Pictures of the structures that any model may hold. The problem must outlive each.

#include "core/structure/depictions.hpp"
#include "ui/pictures/picture.hpp"

namespace antscope {

enum class GanttRows { resources, jobs };

std::unique_ptr<Picture> ganttPicture(const Problem& problem, Schedule schedule, GanttRows rows);
std::unique_ptr<Picture> rectanglesPicture(const Problem& problem, std::vector<Rectangle> rectangles);
std::unique_ptr<Picture> binsPicture(const Problem& problem, std::vector<Bin> bins);
std::unique_ptr<Picture> routePicture(const Problem& problem, Route route);
std::unique_ptr<Picture> carPicture(const Problem& problem);
std::unique_ptr<Picture> linePicture(const Problem& problem, const Lineup& lineup);
/// An array of two or more dimensions in its shape, or any other in as many rows as fit. Without one, all
/// variables.
std::unique_ptr<Picture> gridPicture(const Problem& problem, const Declaration* array);
std::unique_ptr<Picture> barsPicture(const Problem& problem, const Declaration& array);

// What a model asks for.
std::unique_ptr<Picture> barsPicture(const Problem& problem, const Sketch& sketch);
std::unique_ptr<Picture> scatterPicture(const Problem& problem, const Sketch& sketch);
std::unique_ptr<Picture> networkPicture(const Problem& problem, const Sketch& sketch);

} // namespace antscope
