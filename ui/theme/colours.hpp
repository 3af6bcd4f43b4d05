#pragma once

// Colours for data. The maps are perceptually uniform, and the sets are safe for colour-blind people.

#include <QColor>

namespace antscope {

/// `share` of the way from one colour to the other.
QColor blend(const QColor& from, const QColor& to, double share);

/// Black or white, whichever is easier to read on `ground`.
QColor inkOn(const QColor& ground);

enum class ColourMap {
    sequential, ///< Viridis, by van der Walt and Smith.
    diverging,  ///< Blue through the card's colour to orange, for differences.
};

/// For `share` from 0 to 1.
QColor colourAt(ColourMap map, double share);

/// From Okabe and Ito's set; a lane keeps its colour everywhere.
QColor seriesColour(int index);

/// Up to this many values get colours that can be told apart; more are spread along the sequential map.
constexpr int distinctValueColours = 10;
QColor valueColour(int index, int count);

} // namespace antscope
