#include "ui/theme/colours.hpp"

#include "core/support/viridis.hpp"
#include "ui/theme/theme.hpp"

#include <algorithm>
#include <array>

namespace antscope {

QColor blend(const QColor& from, const QColor& to, double share) {
    const auto mix = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())};
}

QColor inkOn(const QColor& ground) {
    return qGray(ground.rgb()) > 135 ? Qt::black : Qt::white;
}

QColor colourAt(ColourMap map, double share) {
    share = std::clamp(share, 0.0, 1.0);
    if (map == ColourMap::diverging)
        return blend(theme().grid, seriesColour(share < 0.5 ? 0 : 1), std::abs(2 * share - 1));
    return viridis(share);
}

QColor seriesColour(int index) {
    static constexpr std::array<QRgb, 7> onLight{0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7,
                                                 0xE69F00, 0x56B4E9, 0x333333};
    static constexpr std::array<QRgb, 7> onDark{0x56B4E9, 0xE69F00, 0x1FC998, 0xE08FBD,
                                                0xF0E442, 0x2B8FD0, 0xCCCCCC};
    return (theme().dark ? onDark : onLight).at(index % onLight.size());
}

QColor valueColour(int index, int count) {
    // Paul Tol's "muted" set, in an order that keeps the first few far apart.
    static constexpr std::array<QRgb, distinctValueColours> distinct{
        0x88CCEE, 0xDDCC77, 0x117733, 0xAA4499, 0x332288, 0x44AA99, 0xCC6677, 0x999933, 0x882255, 0xBBBBBB};
    if (count == 2)
        return index == 0 ? blend(theme().card, theme().muted, 0.25) : theme().accent;
    return count <= distinctValueColours ? QColor(distinct.at(index))
                                         : colourAt(ColourMap::sequential, index / (count - 1.0));
}

} // namespace antscope
