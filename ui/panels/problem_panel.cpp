#include "ui/panels/problem_panel.hpp"

#include "core/io/readings.hpp"
#include "core/model/travelling_salesman.hpp"
#include "core/support/text.hpp"
#include "ui/panels/fields.hpp"
#include "ui/support/strings.hpp"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QFormLayout>
#include <QPushButton>

namespace antscope {

ProblemPanel::ProblemPanel(Session& session)
    : session_(session), name_(new ElidedLabel("heading")), facts_(plainLabel({}, "muted", true)),
      notes_(plainLabel({}, "caption", true)), fewest_(plainLabel({}, "caption", true)),
      options_(new QFormLayout), colours_(new CheckedField([this](const std::string& text) {
          InstanceSource source = session_.instance()->source;
          source.options.colours =
              static_cast<int>(wholeNumberFrom(text, tr("The number of colours"), 1, 1'000'000));
          Q_EMIT rereadWanted(source);
      })),
      minimise_(new QPushButton(tr("Minimise the colours"))), index_(new PanelCombo), kind_(new PanelCombo) {
    QLabel* const complaint = plainLabel({}, "complaint", true);
    facts_->setObjectName("problemFacts");
    colours_->setObjectName("colours");
    index_->setObjectName("index");
    kind_->setObjectName("kind");
    kind_->addItem(tr("a colouring"), "colouring");
    kind_->addItem(tr("an independent set"), "independent-set");
    kind_->addItem(tr("a clique"), "clique");
    options_->setVerticalSpacing(4);
    options_->addRow(tr("Instance"), index_);
    options_->addRow(tr("Find"), kind_);
    options_->addRow(tr("Colours"), colours_);
    options_->addRow(minimise_);
    addObjectiveOption();
    addTourOptions(complaint);
    minimise_->setObjectName("minimiseColours");
    minimise_->setCheckable(true);
    minimise_->setToolTip(tr("Run, and take one colour away each time that a lane succeeds"));
    connect(minimise_, &QPushButton::clicked, this, [this](bool on) {
        tried_ = on ? session_.instance()->problem->colours : std::nullopt;
        if (on && !session_.playback().allEnded())
            session_.playback().run();
        lowerColours();
    });
    connect(&session, &Session::solved, this, &ProblemPanel::lowerColours, Qt::QueuedConnection);
    connect(index_, &QComboBox::activated, this, [this](int row) {
        InstanceSource source = session_.instance()->source;
        source.options.index = row + 1;
        Q_EMIT rereadWanted(source);
    });
    connect(kind_, &QComboBox::activated, this, [this] {
        InstanceSource source = session_.instance()->source;
        source.options = {kind_->currentData().toString().toStdString()};
        Q_EMIT rereadWanted(source);
    });

    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    column->addWidget(name_);
    column->addWidget(facts_);
    column->addWidget(notes_);
    column->addLayout(options_);
    column->addWidget(fewest_);
    column->addWidget(complaint);
    complaint->hide();

    connect(colours_, &CheckedField::complained, this, [complaint](const QString& reason) {
        complaint->setText(reason);
        complaint->setVisible(!reason.isEmpty());
    });
    connect(&session, &Session::instanceChanged, complaint, &QWidget::hide);
    connect(&session, &Session::instanceChanged, this, &ProblemPanel::showInstance);
}

void ProblemPanel::addObjectiveOption() {
    objective_ = new PanelCombo;
    objective_->setObjectName("objective");
    objective_->addItem(tr("violations"), QString());
    objective_->addItem(tr("frequencies in use"), "frequencies");
    objective_->addItem(tr("the largest frequency"), "largest");
    objective_->addItem(tr("interference"), "interference");
    options_->addRow(tr("Minimise"), objective_);
    connect(objective_, &QComboBox::activated, this, [this] {
        InstanceSource source = session_.instance()->source;
        source.options.objective = objective_->currentData().toString().toStdString();
        showObjective(); // It stays as it is where the file cannot be read so.
        Q_EMIT rereadWanted(source);
    });
}

void ProblemPanel::showObjective() {
    const Instance& instance = *session_.instance();
    objective_->setCurrentIndex(
        std::max(0, objective_->findData(qt(lowerCase(instance.source.options.objective)))));
    options_->setRowVisible(objective_, instance.problem->kind == "celar");
}

void ProblemPanel::addTourOptions(QLabel* complaint) {
    openPath_ = new QCheckBox(tr("Need not return"));
    openPath_->setObjectName("openPath");
    start_ = new CheckedField([this](const std::string& text) {
        InstanceSource source = session_.instance()->source;
        const int cities = session_.instance()->problem->tour->cities->count;
        source.options.start =
            trimmed(text).empty()
                ? std::nullopt
                : std::optional(static_cast<int>(wholeNumberFrom(text, tr("The start"), 1, cities)));
        Q_EMIT rereadWanted(source);
    });
    start_->setObjectName("start");
    start_->setPlaceholderText(tr("any"));
    options_->addRow(tr("Start at city"), start_);
    options_->addRow(openPath_);
    connect(start_, &CheckedField::complained, this,
            [complaint](const QString& reason) { showOrHide(complaint, reason); });
    connect(openPath_, &QCheckBox::clicked, this, [this](bool isOpen) {
        InstanceSource source = session_.instance()->source;
        source.options.openPath = isOpen;
        Q_EMIT rereadWanted(source);
    });
}

void ProblemPanel::showTour() {
    const Instance& instance = *session_.instance();
    const bool isOfCities = instance.problem->kind == "tsp";
    options_->setRowVisible(start_, isOfCities);
    options_->setRowVisible(openPath_, isOfCities);
    if (!isOfCities)
        return;
    const Cities& cities = *instance.problem->tour->cities;
    facts_->setText(tr("Read as %1\n%L2 cities, with %3 distances")
                        .arg(qt(describeKind(instance.problem->kind)))
                        .arg(cities.count)
                        .arg(cities.symmetric ? tr("two-way") : tr("one-way")));
    start_->showValue(cities.start ? QString::number(*cities.start + 1) : QString());
    openPath_->setChecked(cities.openPath);
}

void ProblemPanel::lowerColours() {
    const std::optional<int> colours = session_.instance()->problem->colours;
    const bool succeeded = std::ranges::any_of(
        session_.lanes(), [](const Lane& lane) { return lane.frame->result.status == Status::optimal; });
    if (!tried_ || tried_ != colours || !succeeded || *colours == 1)
        return;
    InstanceSource source = session_.instance()->source;
    tried_ = source.options.colours = *colours - 1;
    showOrHide(fewest_, tr("%1 colours are enough.").arg(*colours));
    Q_EMIT rereadWanted(source, true);
}

void ProblemPanel::showInstance() {
    const Instance& instance = *session_.instance();
    const Problem& problem = *instance.problem;
    const Summary& summary = instance.summary;
    name_->showText(qt(problem.name));
    facts_->setText(
        tr("Read as %1\n%2 with %3 values each\n%4\nAbout 10^%5 assignments")
            .arg(
                qt(describeKind(problem)), qt(counted(summary.variables, "variable")),
                qt(summary.domainSizes()),
                qt(counted(summary.constraints, "constraint") +
                   (summary.costFunctions > 0 ? ", " + counted(summary.costFunctions, "cost function") : "")))
            .arg(std::llround(summary.log10Assignments)));
    if (problem.objective)
        facts_->setText(facts_->text() + "\n" +
                        (problem.objective->sense == Objective::Sense::minimise
                             ? tr("A cost to minimise")
                             : tr("A profit to maximise")));
    showTour();
    showObjective();
    index_->clear();
    for (const std::string& line : problem.instancesInFile)
        index_->addItem(QString("%1: ").arg(index_->count() + 1) + qt(line));
    index_->setCurrentIndex(problem.index - 1);
    index_->view()->setMinimumWidth(index_->view()->sizeHintForColumn(0) + 40);
    options_->setRowVisible(index_, index_->count() > 1);
    kind_->setCurrentIndex(kind_->findData(qt(problem.kind)));
    options_->setRowVisible(kind_, kind_->currentIndex() >= 0);
    facts_->setToolTip(plainTip(tr("Constraints: %1").arg(qt(summary.constraintKinds()))));
    notes_->setText(qt(joined(problem.notes, " ")));
    notes_->setVisible(!problem.notes.empty());
    options_->setRowVisible(colours_, problem.colours.has_value());
    options_->setRowVisible(minimise_, problem.colours.has_value());
    if (!tried_ || tried_ != problem.colours) {
        tried_.reset();
        minimise_->setChecked(false);
        fewest_->hide();
    }
    colours_->showValue(QString::number(problem.colours.value_or(0)));
}

} // namespace antscope
