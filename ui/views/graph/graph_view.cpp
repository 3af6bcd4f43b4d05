#include "ui/views/graph/graph_view.hpp"

#include "ui/plot/heat_map.hpp"
#include "ui/theme/theme.hpp"
#include "ui/views/graph/graph_canvas.hpp"
#include "ui/views/view_catalogue.hpp"

namespace antscope {
namespace {

constexpr float constraintCell = 0;
constexpr float violatedCell = 1;

} // namespace

GraphView::GraphView(const ViewContext& context)
    : View(context), canvas_(new GraphCanvas(links())), moment_(addSwitch({tr("Latest"), tr("Best")})),
      asMatrix_(new QAction(tr("Matrix"), this)) {
    addFigure(canvas_);
    asMatrix_->setCheckable(true);
    asMatrix_->setToolTip(tr("Show the graph as an adjacency matrix"));
    addToggle(asMatrix_);
    menu()->addAction(tr("Lay the graph out again"), &links(), &ViewLinks::layOut);
    connect(canvas_, &GraphCanvas::constraintClicked, &session().conditions(), &RunConditions::setWatch);
}

DataTable GraphView::numbers() const {
    return assignmentTable(instance(), moment_->checkedId() == 1 ? frame().best : frame().snapshot.current);
}

void GraphView::followAnt() {
    constexpr int stepsShown = 6;
    const Moment now = frame().moment;
    const auto& decision = frame().decision;
    if (now.cycle != walkedTo_.cycle || now.ant != walkedTo_.ant || now < walkedTo_ || !decision ||
        decision->updatesTrails())
        walk_.clear();
    walkedTo_ = now;
    if (decision && !decision->updatesTrails() && (walk_.empty() || walk_.back() != decision->variable))
        walk_.push_back(decision->variable);
    if (sizeOf(walk_) > stepsShown)
        walk_.erase(walk_.begin());
}

void GraphView::present() {
    followAnt();
    const bool showsBest = moment_->checkedId() == 1;
    GraphColouring colouring{
        frame().snapshot.current, frame().currentViolated, walk_, {}, frame().currentCharges};
    if (showsBest)
        colouring = {.values = frame().best,
                     .violated =
                         frame().result.best ? frame().result.best->violated : std::vector<ConstraintId>(),
                     .charges = frame().bestCharges};

    colouring.picked = links().selectedConstraints();
    QString violated = tr("%L1 of %L2 constraints violated.")
                           .arg(colouring.violated.size())
                           .arg(instance().summary.constraints);
    if (instance().summary.costFunctions > 0)
        violated += " " + costCaption(*instance().problem, colouring.charges);
    const auto assigned = colouring.values.size() - std::ranges::count(colouring.values, unassigned);
    if (colouring.values.empty())
        setCaption(tr("%L1 variables and %L2 constraints; no assignment yet.")
                       .arg(instance().summary.variables)
                       .arg(instance().summary.constraints));
    else if (assigned < colouring.values.size())
        setCaption(tr("%L1 of %L2 variables set: ").arg(assigned).arg(colouring.values.size()) + violated);
    else
        setCaption((colouring.values == frame().best ? tr("Best: ") : tr("Latest: ")) + violated);

    const bool asMatrix = asMatrix_->isChecked();
    if (asMatrix && matrix_ == nullptr)
        buildMatrix();
    canvas_->setVisible(!asMatrix);
    if (matrix_ != nullptr) {
        matrix_->setVisible(asMatrix);
        matrixLegend_->setVisible(asMatrix);
    }
    asMatrix ? presentMatrix(colouring) : canvas_->setColouring(std::move(colouring));
}

void GraphView::buildMatrix() {
    const ConstraintGraph& graph = instance().graph;
    const auto name = [this, &graph](int node) {
        if (!graph.isHub(node))
            return instance().variableName(node);
        const auto constraint = graph.constraintOfHub(node);
        return constraint ? QString("C%1").arg(*constraint + 1)
                          : QString("F%1").arg(graph.functionOfHub(node) + 1);
    };
    const auto colours = [] {
        return std::vector{blend(theme().card, theme().muted, 0.45), theme().violation};
    };
    matrix_ = new HeatMap;
    matrix_->setCategories(colours);
    matrix_->setShape({tr("Variable"), graph.variables(), name},
                      {graph.nodes() > graph.variables() ? tr("Variable or constraint") : tr("Variable"),
                       graph.nodes(), name});
    matrix_->describeCell = [name](int column, int row, float cell) {
        return (cell == violatedCell ? tr("%1 and %2: violated") : tr("%1 and %2: linked by a constraint"))
            .arg(name(column), name(row));
    };
    linkZoom(matrix_, [] { return "adjacency"; });
    connect(matrix_, &HeatMap::cellClicked, this, [this](int variable) { links().toggle(variable); });
    matrixLegend_ = new LegendStrip([colours] {
        return Legend({{LegendEntry::Shape::block, colours()[0], tr("constraint")},
                       {LegendEntry::Shape::block, colours()[1], tr("violated, with a dot")}});
    });
    addFigure(matrix_);
    addFigure(matrixLegend_, 0);
}

void GraphView::presentMatrix(const GraphColouring& colouring) {
    const ConstraintGraph& graph = instance().graph;
    if (const MatrixWindow window = matrix_->visibleWindow(); std::exchange(edgesWindow_, window) != window) {
        edgesTile_ = MatrixTile(window, graph.nodes(), graph.variables());
        for (const auto& [from, to] : graph.edges()) {
            edgesTile_.include(to, from, constraintCell);
            edgesTile_.include(from, to, constraintCell);
        }
    }
    MatrixTile tile = edgesTile_;
    std::vector<QPoint> marks;
    const auto violate = [&](int row, int column) {
        constexpr std::size_t mostMarks = 3000;
        tile.include(row, column, violatedCell);
        if (marks.size() < mostMarks)
            marks.emplace_back(column, row);
    };
    std::vector<ConstraintGraph::Edge> violated;
    for (const ConstraintId constraint : colouring.violated)
        violated.push_back(graph.nodesOf(constraint));
    for (const Charge& charge : colouring.charges)
        violated.push_back(graph.nodesOfFunction(charge.function));
    for (const auto& [first, second] : violated) {
        if (second != ConstraintGraph::none) {
            violate(first, second);
            violate(second, first);
        } else if (graph.isHub(first)) {
            for (const int variable : graph.neighbours(first))
                violate(first, variable);
        } else if (first != ConstraintGraph::none) {
            violate(first, first);
        }
    }
    matrix_->setTile(std::move(tile));
    matrix_->setMarks(std::move(marks), theme().violation);
    matrix_->highlightColumns(links().selectedVariables());
    matrix_->redraw();
}

ViewKind graphView() {
    return {.id = "graph",
            .title = View::tr("Constraint graph"),
            .note = View::tr("Each disc is a variable, coloured by its value, and each line a constraint; a "
                             "square is a constraint on three or more variables. Violated constraints are "
                             "bold, and their variables ringed. A weighted one shows what it costs. Click a "
                             "node to focus on its neighbours, "
                             "drag it to move it, scroll to zoom, and double-click to see all."),
            .suits = whenPublished<channels::assignment>,
            .make = makeView<GraphView>,
            // A few constraints on nearly every variable make a graph that says nothing.
            .shownAtFirst =
                [](const Instance& instance) {
                    return (!instance.problem->objective || instance.summary.largestArity <= 2) &&
                           instance.exhibits.front().kind != PictureKind::graph &&
                           !instance.problem->carSequence;
                },
            .wantsSquare = true};
}

} // namespace antscope
