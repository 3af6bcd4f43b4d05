#include "ui/views/view_catalogue.hpp"

#include "ui/views/ant_groups/ant_group_view.hpp"
#include "ui/views/convergence/convergence_view.hpp"
#include "ui/views/graph/graph_view.hpp"
#include "ui/views/parameters/parameter_view.hpp"
#include "ui/views/pheromone/pheromone_view.hpp"

namespace antscope {
namespace {

template <Channel channel>
bool whenPublished(const Session& /*session*/, const Lane& lane) {
    return lane.publishes(channel);
}

template <class Kind>
View* makeView(const ViewContext& context) {
    return new Kind(context);
}

} // namespace

const std::vector<ViewKind>& viewCatalogue() {
    static const std::vector<ViewKind> all{
        {"pheromone", View::tr("Pheromone"),
         View::tr("What the colony has learnt. A bright cell has a strong trail, so ants choose it more "
                  "often; dots mark "
                  "the best assignment so far. The colours stretch over the trails on screen, however close "
                  "they are. "
                  "Scroll to zoom, drag to pan, double-click to see all, and click to select a variable."),
         false, whenPublished<Channel::trails>, makeView<PheromoneView>},
        {"antGroups", View::tr("Ant groups"),
         View::tr("Each ant stands for a value and sits on a variable, which can only take values that its "
                  "ants stand for. "
                  "To force a conflicting variable to change, the ants of its value are swapped away; arrows "
                  "show the last swaps."),
         false, whenPublished<Channel::antGroups>, makeView<AntGroupView>},
        {"graph", View::tr("Constraint graph"),
         View::tr(
             "Each disc is a variable, coloured by its value, and each line a constraint; a square is a "
             "constraint on "
             "three or more variables. Violated constraints are bold, and their variables ringed. Click a "
             "node to "
             "focus on its neighbours, drag it to move it, scroll to zoom, and double-click to see all."),
         false, whenPublished<Channel::assignment>, makeView<GraphView>},
        {"convergence", View::tr("Convergence"),
         View::tr("How good the ants' assignments are as the run goes on. Below, distance is the share of "
                  "variables on which "
                  "two ants differ, and entropy is 1 while trails are even. When both fall and the best "
                  "stays level, the "
                  "colony has stagnated."),
         true, whenPublished<Channel::curves>, makeView<ConvergenceView>},
        {"parameters", View::tr("Alpha and beta"),
         View::tr("Alpha weighs pheromone and beta the heuristic. Here ants draw both from trails of their "
                  "own, and values "
                  "that led to good assignments become more likely. Where each variable learns its own, "
                  "click one in the "
                  "map to see its history."),
         false, whenPublished<Channel::parameters>, makeView<ParameterView>},
    };
    return all;
}

} // namespace antscope
