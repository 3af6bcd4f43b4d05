#include "ui/views/propagation/impact_view.hpp"

#include "ui/plot/heat_map.hpp"

namespace antscope {

void ImpactView::present() {
    fill(frame().snapshot.impacts, frame().best);
    const QCPRange range = map()->dataRange().value_or(QCPRange(0, 1));
    map()->setColourRange(range, range.upper > 20 * range.lower);
    map()->redraw();
    setCaption(tr("Bright variables are decided first; dark values are tried first."));
}

} // namespace antscope
