#pragma once

// The tables that several views export alike.

#include "core/report/table.hpp"
#include "core/search/snapshot.hpp"
#include "ui/session/instance.hpp"

namespace antscope {

class CurvePlot;

/// A row for each variable; the value is empty where it has none.
DataTable assignmentTable(const Instance& instance, std::span<const ValueIndex> values);

/// A row for each value that has a number.
DataTable perValueTable(const Instance& instance, const PerValue& numbers, const QString& quantity);

/// A row for each point of each curve.
DataTable curveTable(const QString& across, std::initializer_list<const CurvePlot*> plots);

} // namespace antscope
