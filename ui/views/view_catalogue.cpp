#include "ui/views/view_catalogue.hpp"

#include "ui/views/ant_groups/ant_group_view.hpp"
#include "ui/views/convergence/convergence_view.hpp"
#include "ui/views/cover/cover_view.hpp"
#include "ui/views/difference/difference_view.hpp"
#include "ui/views/graph/graph_view.hpp"
#include "ui/views/parameters/parameter_view.hpp"
#include "ui/views/pheromone/pheromone_view.hpp"
#include "ui/views/picture/picture_view.hpp"
#include "ui/views/propagation/domain_view.hpp"
#include "ui/views/propagation/impact_view.hpp"
#include "ui/views/propagation/tree_view.hpp"
#include "ui/views/teamwork/teamwork_view.hpp"

namespace antscope {
namespace {

template <Channel channel>
bool whenPublished(const Session& /*session*/, const Lane& lane) {
    return lane.publishes(channel);
}

bool whenCovering(const Session& session, const Lane& lane) {
    return session.instance()->roster && lane.publishes(Channel::cover);
}

template <class Kind>
View* makeView(const ViewContext& context) {
    return new Kind(context);
}

} // namespace

const std::vector<ViewKind>& viewCatalogue() {
    static const std::vector<ViewKind> all{
        {"teamwork", View::tr("Parts"),
         View::tr("Which part of the solver does the work. Each band is as thick as that part's share of a "
                  "cycle, and a dot marks a new best that it found. A part that gains gets more. Step by "
                  "decision to see which is at work."),
         false, whenPublished<Channel::teamwork>, makeView<TeamworkView>},
        {.id = "pheromone",
         .title = View::tr("Pheromone"),
         .note = View::tr(
             "What the colony has learnt. A bright cell has a strong trail, so ants choose it more "
             "often; dots mark "
             "the best assignment so far. The colours stretch over the trails on screen, however close "
             "they are. "
             "Scroll to zoom, drag to pan, double-click to see all, and click to select a variable."),
         .suits = whenPublished<Channel::trails>,
         .make = makeView<PheromoneView>,
         .hasColourScale = true},
        {"cover", View::tr("Cover"),
         View::tr("The columns that one ant took, from the top down, and the rows that each covers. On the "
                  "right are the columns "
                  "that it could still take afterwards: forward checking strikes out all that overlap. The "
                  "bars on top count how "
                  "often each row was left with no column, which is a dead end."),
         false, whenCovering, makeView<CoverView>},
        {"impacts", View::tr("Impacts"),
         View::tr("The share of the search space that choosing each value has removed, on average; a failure "
                  "counts as all of it. "
                  "The search decides variables of high impact first, and tries values of low impact first."),
         false, whenPublished<Channel::impacts>, makeView<ImpactView>},
        {"domains", View::tr("Domains"),
         View::tr("Every value at the node that the search is at: chosen by the search, forced or removed by "
                  "propagation, still "
                  "open, or tried and taken back. At a failure, a cross marks the last choice and a red foot "
                  "the variables of the "
                  "constraint that failed."),
         false, whenPublished<Channel::domains>, makeView<DomainView>},
        {"tree", View::tr("Search tree"),
         View::tr("The tree of the current restart. Each node tries x = v on the left and then x ≠ v on the "
                  "right. A finished "
                  "subtree is folded into a triangle as deep as it went, with its count of nodes. Slow the "
                  "pace to see it grow."),
         false, whenPublished<Channel::tree>, makeView<TreeView>},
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
         false, whenPublished<Channel::assignment>, makeView<GraphView>,
         // A few constraints on nearly every variable make a graph that says nothing.
         [](const Instance& instance) {
             return !instance.problem->objective || instance.summary.largestArity <= 2;
         },
         true},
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
        {"picture", View::tr("Solution"),
         View::tr("The best assignment so far, or the latest, in the problem's own terms."), false,
         [](const Session& session, const Lane& /*lane*/) { return session.instance()->picture != nullptr; },
         makeView<PictureView>, [](const Instance&) { return true; }, true},
        {"difference", View::tr("Difference"),
         View::tr("Where two lanes disagree. The colour is one lane's trail less the other's, after each is "
                  "stretched from 0 to 1; "
                  "marks show the variables to which their best assignments give different values."),
         true, [](const Session& session, const Lane& /*lane*/) { return session.laneCount() > 1; },
         makeView<DifferenceView>, [](const Instance&) { return false; }},
    };
    return all;
}

} // namespace antscope
