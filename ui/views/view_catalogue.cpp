#include "ui/views/view_catalogue.hpp"

// One line for each view, in the catalogue's order. It names the function in the view's folder that describes
// it.
#define ANTSCOPE_VIEWS(VIEW)                                                                                 \
    VIEW(mapView)                                                                                            \
    VIEW(bridgeView)                                                                                         \
    VIEW(pictureView)                                                                                        \
    VIEW(trailMatrixView)                                                                                    \
    VIEW(orderView)                                                                                          \
    VIEW(partsView)                                                                                          \
    VIEW(antGroupView)                                                                                       \
    VIEW(pheromoneView)                                                                                      \
    VIEW(coverView)                                                                                          \
    VIEW(parameterView)                                                                                      \
    VIEW(treeView)                                                                                           \
    VIEW(arcView)                                                                                            \
    VIEW(domainView)                                                                                         \
    VIEW(constraintView)                                                                                     \
    VIEW(graphView)                                                                                          \
    VIEW(impactView)                                                                                         \
    VIEW(differenceView)                                                                                     \
    VIEW(convergenceView)

namespace antscope {

#define ANTSCOPE_DECLARE_VIEW(describe) ViewKind describe();
ANTSCOPE_VIEWS(ANTSCOPE_DECLARE_VIEW)

const std::vector<ViewKind>& viewCatalogue() {
#define ANTSCOPE_LIST_VIEW(describe) describe(),
    static const std::vector<ViewKind> all{ANTSCOPE_VIEWS(ANTSCOPE_LIST_VIEW)};
    return all;
}

} // namespace antscope
