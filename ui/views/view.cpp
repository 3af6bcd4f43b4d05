#include "ui/views/view.hpp"

#include "ui/plot/heat_map.hpp"
#include "ui/widgets/buttons.hpp"

#include <QMouseEvent>

namespace antscope {

View::View(const ViewContext& context)
    : context_(context), title_(new ElidedLabel("title")), caption_(new ElidedLabel("caption")),
      switchRow_(new QWidget), switches_(new QHBoxLayout(switchRow_)), body_(new QWidget),
      menu_(new QMenu(this)) {
    setProperty("role", "card");
    title_->setCursor(Qt::OpenHandCursor);

    QToolButton* const more = iconButton("more", tr("More about this view"));
    more->setPopupMode(QToolButton::InstantPopup);
    more->setMenu(menu_);
    const auto addShortcutButton = [this](const char* iconName, QAction* action) {
        QToolButton* const button = iconButton(iconName, action->text());
        button->setObjectName(iconName);
        connect(button, &QToolButton::clicked, action, &QAction::trigger);
        shortcuts_ << button;
    };
    addShortcutButton("help", menu_->addAction(tr("What am I looking at?"), this, [this] {
        QWhatsThis::showText(mapToGlobal(rect().center()), plainTip(note_), this);
    }));
    addShortcutButton("enlarge",
                      menu_->addAction(tr("Enlarge, or show all again"), this, &View::enlargeWanted));

    switches_->setContentsMargins(0, 0, 0, 0);
    switches_->setSpacing(0);
    auto* const header = new QHBoxLayout;
    header->setContentsMargins(8, 0, 0, 0);
    header->setSpacing(0);
    header->addWidget(title_, 1);
    header->addWidget(switchRow_);
    for (QWidget* button : shortcuts_)
        header->addWidget(button);
    header->addWidget(more);

    auto* const figures = new QVBoxLayout(body_);
    figures->setContentsMargins(0, 0, 0, 0);
    figures->setSpacing(0);
    caption_->setContentsMargins(8, 0, 6, 0);

    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins(3, 4, 3, 4);
    column->setSpacing(2);
    column->addLayout(header);
    column->addWidget(body_, 1);
    column->addWidget(caption_);

    connect(menu_, &QMenu::aboutToShow, this, &View::listFoldedSwitches);
    connect(&links(), &ViewLinks::selectionChanged, this, &View::invalidate);
    connect(&links(), &ViewLinks::colourScaleChanged, this, &View::invalidate);
    connect(&session(), &Session::lanesChanged, this, &View::invalidate);
}

void View::setHeading(const QString& title, const QString& note) {
    title_->showText(title);
    title_->setToolTip(plainTip(note));
    note_ = note;
    setAccessibleName(title);
    setAccessibleDescription(note);
    for (QWidget* figure : body_->findChildren<QWidget*>())
        figure->setAccessibleName(title);
}

bool View::refresh() {
    if (!isVisible())
        return false;

    auto frames = followsAllLanes() ? session().frames() : std::vector{lane().frame};
    if (!stale_ && frames == shown_)
        return animate();
    stale_ = false;
    shown_ = std::move(frames);
    present();
    animate();
    fitHeader();
    return true;
}

/// Where the title would be cut, first the two buttons and then the switches give way to the menu.
void View::fitHeader() {
    const int button = shortcuts_.front()->sizeHint().width();
    const int title = title_->fontMetrics().horizontalAdvance(title_->text());
    const int spare = width() - title - switches_->sizeHint().width() - button - 16;
    for (QWidget* shortcut : shortcuts_)
        shortcut->setVisible(spare >= 2 * button);
    switchRow_->setVisible(spare >= 0 || !switchesCanFold_);
}

void View::listFoldedSwitches() {
    qDeleteAll(std::exchange(foldedSwitches_, {}));
    if (!switchRow_->isHidden())
        return;
    foldedSwitches_ << menu_->addSeparator();
    for (QToolButton* button : switchRow_->findChildren<QToolButton*>()) {
        if (!button->isVisibleTo(switchRow_))
            continue;
        QAction* const entry = menu_->addAction(button->text(), button, &QToolButton::click);
        entry->setCheckable(true);
        entry->setChecked(button->isChecked());
        entry->setEnabled(button->isEnabled());
        foldedSwitches_ << entry;
    }
}

void View::resizeEvent(QResizeEvent* event) {
    QFrame::resizeEvent(event);
    invalidate();
    fitHeader();
}

void View::addFigure(QWidget* figure, int stretch) {
    figure->setAccessibleName(title());
    static_cast<QBoxLayout*>(body_->layout())->addWidget(figure, stretch);
}

QButtonGroup* View::addSwitch(const QStringList& choices) {
    auto* const group = new QButtonGroup(this);
    if (!switches_->isEmpty())
        switches_->addSpacing(8);
    for (const QString& choice : choices) {
        QToolButton* const button = chipButton(choice);
        button->setChecked(group->buttons().isEmpty());
        group->addButton(button, static_cast<int>(group->buttons().size()));
        switches_->addWidget(button);
    }
    connect(group, &QButtonGroup::idToggled, this, &View::invalidate);
    return group;
}

void View::addControl(QWidget* control, bool isInMenu) {
    switches_->addSpacing(8);
    switches_->addWidget(control);
    switchesCanFold_ = switchesCanFold_ && (isInMenu || qobject_cast<QToolButton*>(control) != nullptr);
}

QString View::fullTitle() const {
    const bool ofAllLanes = followsAllLanes() && session().laneCount() > 1;
    const QString name = qt(instance().problem->name);
    return ofAllLanes ? tr("%1: %2").arg(title(), name)
                      : tr("%1: %2 on %3, cycle %L4")
                            .arg(title(), lane().label, name)
                            .arg(frame().result.effort.cycles);
}

void View::addToggle(QAction* action) {
    QToolButton* const button = chipButton({});
    button->setDefaultAction(action);
    addControl(button);
    connect(action, &QAction::toggled, this, &View::invalidate);
}

void View::showSwitch(QButtonGroup* group, bool shown) {
    for (QAbstractButton* button : group->buttons())
        button->setVisible(shown);
}

std::vector<VariableId> View::variablesInFocus() const {
    const auto& decision = frame().decision;
    return decision && !decision->updatesTrails() && decision->variable >= 0 ? std::vector{decision->variable}
                                                                             : links().selectedVariables();
}

void View::mousePressEvent(QMouseEvent* event) {
    isDragged_ = event->button() == Qt::LeftButton && title_->geometry().contains(event->pos());
    title_->setCursor(isDragged_ ? Qt::ClosedHandCursor : Qt::OpenHandCursor);
    event->setAccepted(isDragged_);
}

void View::mouseReleaseEvent(QMouseEvent* event) {
    title_->setCursor(Qt::OpenHandCursor);
    if (std::exchange(isDragged_, false) && !rect().contains(event->pos()))
        Q_EMIT dropped(event->globalPosition().toPoint());
}

QString View::waitingNotice() const {
    switch (frame().state) {
    case RunState::compiling:
        return tr("Preparing the problem…");
    case RunState::seeking:
        return tr("Replaying…");
    case RunState::failed:
        return qt(frame().failure);
    case RunState::over:
        return tr("The run ended before there was anything to show here.");
    case RunState::paused:
        return tr("Press Run to start the search.");
    default:
        return tr("The first cycle is under way…");
    }
}

void View::linkZoom(HeatMap* map, std::function<QString()> subject) {
    connect(map, &HeatMap::windowChanged, this, &View::invalidate);
    connect(map, &HeatMap::zoomedByUser, this,
            [this, map, subject] { links().setZoom(subject(), map->viewArea()); });
    connect(&links(), &ViewLinks::zoomChanged, this,
            [this, map, subject = std::move(subject)](const QString& changed) {
                if (changed == subject())
                    map->setViewArea(links().zoom(changed));
            });
}

void View::showEvent(QShowEvent* event) {
    QFrame::showEvent(event);
    invalidate();
}

void View::changeEvent(QEvent* event) {
    QFrame::changeEvent(event);
    invalidate();
}

} // namespace antscope
