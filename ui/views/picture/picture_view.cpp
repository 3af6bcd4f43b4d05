#include "ui/views/picture/picture_view.hpp"

#include "core/model/partial_assignment.hpp"
#include "core/solvers/scheduling/view_data.hpp"
#include "ui/views/graph/graph_canvas.hpp"
#include "ui/views/picture/output_pane.hpp"
#include "ui/views/picture/picture_canvas.hpp"
#include "ui/views/view_catalogue.hpp"
#include "ui/views/view_numbers.hpp"
#include "ui/widgets/text_table.hpp"

#include <QAbstractButton>
#include <QActionGroup>
#include <QButtonGroup>
#include <QComboBox>
#include <QMenu>

namespace antscope {
namespace {

enum Shown { best, latest, byHand };

/// Trails from 0 to 1. Those that can go below zero are shifted, and the others only scaled.
PerValue strengthsOf(PerValue trails) {
    float least = 0;
    float largest = 0;
    for (const float trail : trails) { // NaN fails both tests.
        least = trail < least ? trail : least;
        largest = trail > largest ? trail : largest;
    }
    if (largest == least) // None has been laid yet.
        return {};
    for (float& trail : trails)
        trail = (trail - least) / (largest - least);
    return trails;
}

} // namespace

PictureView::PictureView(const ViewContext& context)
    : View(context), choice_(new QComboBox(this)),
      moment_(addSwitch({tr("Best"), tr("Latest"), tr("By hand")})),
      trails_(new QAction(tr("Show the trails in place"), this)) {
    trails_->setCheckable(true);
    trails_->setChecked(true);
    menu()->addAction(trails_);
    offerExhibits();

    const auto followHand = [this] {
        if (links().isByHand() != (moment_->checkedId() == byHand))
            moment_->button(links().isByHand() ? byHand : best)->setChecked(true);
        invalidate();
    };
    connect(trails_, &QAction::toggled, this, &View::invalidate);
    connect(moment_, &QButtonGroup::idClicked, this,
            [this](int shown) { links().setByHand(shown == byHand); });
    connect(&links(), &ViewLinks::handChanged, this, followHand);
    connect(&links(), &ViewLinks::exhibitChanged, this, &PictureView::showExhibit);
    followHand();
    showExhibit();
}

/// The lanes of a race have room for the choice only in their menus.
void PictureView::offerExhibits() {
    constexpr int widestTitle = 150;
    choice_->setObjectName("exhibit");
    choice_->setAccessibleName(tr("Picture"));
    choice_->setFont(smallPrint());
    QMenu* const entries = menu()->addMenu(tr("Show as"));
    for (int index = links().firstExhibit(); index < sizeOf(instance().exhibits); ++index) {
        const QString title =
            fontMetrics().elidedText(instance().exhibits[index].title, Qt::ElideRight, widestTitle);
        choice_->addItem(title, index);
        entries->addAction(withoutMnemonics(title), this, [this, index] { links().setExhibit(index); });
    }
    connect(choice_, &QComboBox::activated, this,
            [this] { links().setExhibit(choice_->currentData().toInt()); });
    session().laneCount() == 1 && choice_->count() > 1 ? addControl(choice_, true) : choice_->hide();
}

void PictureView::showExhibit() {
    if (std::exchange(shownExhibit_, links().exhibit()) == links().exhibit())
        return;
    const Exhibit& exhibit = instance().exhibits[shownExhibit_];
    choice_->setCurrentIndex(choice_->findData(shownExhibit_));
    delete std::exchange(figure_, makeFigure(exhibit));
    addFigure(figure_);
    figure_->show();
    trails_->setVisible(exhibit.picture && exhibit.picture->showsTrails());
    showSwitch(moment_, exhibit.kind != PictureKind::output);
    moment_->button(byHand)->setVisible(exhibit.picture && exhibit.picture->takesClicks() &&
                                        session().laneCount() == 1);
    invalidate();
}

QWidget* PictureView::makeFigure(const Exhibit& exhibit) {
    if (exhibit.picture)
        return new PictureCanvas(links(), *exhibit.picture);
    if (exhibit.kind == PictureKind::graph) {
        auto* const graph = new GraphCanvas(links());
        connect(graph, &GraphCanvas::constraintClicked, &session().conditions(), &RunConditions::setWatch);
        return graph;
    }
    if (exhibit.kind == PictureKind::table)
        return makeTable();
    auto* const pane = new OutputPane(instance().problem);
    connect(pane, &OutputPane::answered, this, &View::invalidate);
    return pane;
}

QWidget* PictureView::makeTable() {
    const auto isInConflict = [this](VariableId variable) {
        return variable < sizeOf(inConflict_) && inConflict_[variable];
    };
    const auto text = [this, isInConflict](VariableId variable, int column) {
        const bool isOpen = values_.empty() || values_[variable] == unassigned;
        if (column == 0)
            return instance().variableName(variable);
        if (column == 1)
            return isOpen ? QString() : instance().grid.valueText(variable, values_[variable]);
        return isOpen ? tr("open") : isInConflict(variable) ? tr("in a violation") : QString();
    };
    auto* const table = new TextTable({{tr("Variable"), tr("Value"), tr("State")}, 2, text, isInConflict});
    table->setColumnWidth(0, 24 * fontMetrics().averageCharWidth());
    connect(table, &TextTable::rowChosen, &links(), &ViewLinks::select);
    return table;
}

DataTable PictureView::numbers() const {
    return assignmentTable(instance(), values_);
}

PictureScene PictureView::sceneByHand() const {
    PictureScene scene{links().hand()};
    for (ConstraintId constraint = 0; constraint < instance().problem->constraintCount(); ++constraint)
        if (isBroken(*instance().problem, constraint, scene.values))
            scene.violated.push_back(constraint);
    scene.charges = chargesOf(*instance().problem, scene.values);
    return scene;
}

PictureScene PictureView::sceneOfRun() const {
    constexpr int mostValuesShown = 150'000;
    const Snapshot& snapshot = frame().snapshot;
    const Picture* const picture = instance().exhibits[shownExhibit_].picture.get();
    const bool showsValues =
        picture != nullptr && picture->showsTrails() && instance().grid.valueCount() <= mostValuesShown;
    // Until a tree search has a solution, its best is only some node filled in anyhow.
    const bool hasBest = frame().result.best && (frame().result.best->violated.empty() ||
                                                 snapshot.domains.empty() || frame().ended());
    PictureScene scene{
        .values = snapshot.current, .violated = frame().currentViolated, .charges = frame().currentCharges};
    if (moment_->checkedId() == best && hasBest && frame().moment.isBetweenCycles())
        scene = {.values = frame().best,
                 .violated = frame().result.best->violated,
                 .charges = frame().bestCharges};
    else if (showsValues)
        scene.domains = snapshot.domains;
    if (scene.values.empty() &&
        (picture == nullptr || picture->showsTrails())) // The bare problem is worth seeing too.
        scene.values.assign(instance().problem->variableCount(), unassigned);
    if (showsValues && trails_->isChecked())
        scene.strengths = strengthsOf(snapshot.valueTrails);
    if (trails_->isChecked() && instance().exhibits[shownExhibit_].kind == PictureKind::gantt)
        scene.firmness = snapshot.get<scheduling::OrderSummary>().firmness;
    return scene;
}

QString PictureView::captionOfAssignment() const {
    return tr("%L1 of %L2 variables have a value; constraints violated: %L3.")
        .arg(std::ssize(values_) - std::ranges::count(values_, unassigned))
        .arg(values_.size())
        .arg(violations_);
}

void PictureView::present() {
    PictureScene scene = links().isByHand() ? sceneByHand() : sceneOfRun();
    scene.focus = links().isByHand() ? links().selectedVariables() : variablesInFocus();
    values_ = scene.values;
    violations_ = scene.violated.size();
    const Problem& problem = *instance().problem;
    if (auto* const canvas = qobject_cast<PictureCanvas*>(figure_)) {
        setCaption(scene.values.empty() ? QString()
                                        : instance().exhibits[shownExhibit_].picture->caption(scene));
        canvas->showScene(std::move(scene), waitingNotice());
    } else if (auto* const pane = qobject_cast<OutputPane*>(figure_)) {
        const auto& found = frame().result.best;
        pane->showSolution(found && found->violated.empty() ? &found->values : nullptr);
        setCaption(pane->isCurrent() ? tr("What the model prints for the best solution.")
                                     : tr("The text for the best solution is on its way."));
    } else {
        setCaption(costFunctionsOf(problem).empty() || values_.empty()
                       ? captionOfAssignment()
                       : costCaption(problem, scene.charges) + " " + captionOfAssignment());
        if (auto* const graph = qobject_cast<GraphCanvas*>(figure_)) {
            graph->setColouring(
                {scene.values, scene.violated, {}, links().selectedConstraints(), scene.charges});
            return;
        }
        inConflict_ = variablesInConflict(problem, scene);
        const int rows =
            problem.variableCount() - (problem.declarations.empty() ? 0 : problem.auxiliaryVariables);
        static_cast<TextTable*>(figure_)->refresh(
            rows, links().selectedVariable() < rows ? links().selectedVariable() : -1);
    }
}

ViewKind pictureView() {
    return {.id = "picture",
            .title = View::tr("Solution"),
            .note =
                View::tr("The best assignment so far, or the latest, in the problem's own terms. Within a "
                         "cycle it follows the ant or the search. Orange shows the trails, and a red cross a "
                         "violation. The list above it has other pictures, a table, and the model's output."),
            .suits = [](const Session& /*session*/, const Lane& /*lane*/) { return true; },
            .make = makeView<PictureView>,
            // The map and the bridge are views of their own.
            .shownAtFirst = [](const Instance& instance) { return !instance.cityMap; },
            .isLargest = true};
}

} // namespace antscope
