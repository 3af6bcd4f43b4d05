#include "ui/views/arcs/arc_view.hpp"

#include "ui/views/arcs/arc_canvas.hpp"
#include "ui/views/propagation/domain_view.hpp"
#include "ui/views/view_catalogue.hpp"

#include <QMenu>

namespace antscope {

using backtracking::Propagation;

ArcView::ArcView(const ViewContext& context)
    : View(context), canvas_(new ArcCanvas(links())), queue_(new ElidedLabel("caption")),
      hand_(session(), laneIndex()) {
    queue_->setObjectName("queue");
    queue_->setContentsMargins(8, 0, 6, 0);
    addFigure(canvas_);
    addFigure(queue_, 0);
    menu()->addAction(tr("Lay the graph out again"), &links(), &ViewLinks::layOut);
    connect(canvas_, &GraphCanvas::constraintClicked, &session().conditions(), &RunConditions::setWatch);
    connect(canvas_, &ArcCanvas::arcClicked, this, [this](int position) { hand_.pickArc(position); });
    connect(canvas_, &ArcCanvas::valueClicked, this,
            [this](const ValueRef& value) { hand_.pickValue(value); });
}

DataTable ArcView::numbers() const {
    const Problem& problem = *instance().problem;
    DataTable table{{}, {"variable", "value", "change", "constraint"}};
    for (const auto& [value, arc] : frame().snapshot.get<Propagation>().changes)
        table.rows.push_back({problem.variables[value.variable].name,
                              Cell::exact(problem.domain(value.variable).valueAt(value.value)),
                              arc ? "removed" : "chosen", arc ? Cell::exact(arc->constraint + 1) : Cell("")});
    return table;
}

bool ArcView::animate() {
    hand_.proceed();
    setCaption(nodeText_.isEmpty()    ? waitingNotice()
               : hand_.canPickArc()   ? tr("Click an arrow to revise that arc next.")
               : hand_.canPickValue() ? tr("Click a value to make the next choice yourself.")
                                      : nodeText_);
    return false;
}

void ArcView::present() {
    constexpr int mostNamed = 12;
    const Snapshot& snapshot = frame().snapshot;
    canvas_->showState(snapshot, frame().decision ? frame().decision->removed : std::vector<ValueRef>());

    const auto& propagation = snapshot.get<Propagation>();
    QStringList names;
    for (int at = 0; at < std::min(mostNamed, sizeOf(propagation.queue)); ++at)
        names << qt(propagation.queue[at].name(*instance().problem));
    queue_->showText(names.isEmpty()
                         ? tr("The queue is empty.")
                         : tr("Queue of %L1: %2").arg(propagation.queueLength).arg(names.join(", ")) +
                               (propagation.queueLength > mostNamed ? ", …" : ""));
    nodeText_ = snapshot.domains.empty() ? QString() : describeNode(instance(), snapshot);
}

ViewKind arcView() {
    return {.id = "arcs",
            .title = View::tr("Arcs and domains"),
            .note = View::tr(
                "The constraint graph, with each variable's domain above it. An arrow from x towards "
                "y is an arc that waits in the queue: x's values have yet to be checked for a "
                "support in y. Point at a value that is struck out to read why. While the run is "
                "paused, click an arrow to revise it next, or a value to choose it. By keys, step "
                "and then pick another row in the inspector."),
            .suits = whenPublished<Propagation::channel>,
            .make = makeView<ArcView>,
            .wantsSquare = true};
}

} // namespace antscope
