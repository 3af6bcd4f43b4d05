#include "ui/inspector/candidate_table.hpp"

#include "core/support/containers.hpp"
#include "ui/support/strings.hpp"
#include "ui/theme/colours.hpp"
#include "ui/theme/theme.hpp"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace antscope {
namespace {

constexpr int barRole = Qt::UserRole;

class BarDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        const bool isProbability = index.column() == index.model()->columnCount() - 1;
        painter->fillRect(option.rect, selected ? blend(theme().card, theme().accent, 0.1) : theme().card);
        QRectF bar = option.rect.adjusted(1, 2, -2, -2);
        bar.setWidth(bar.width() * index.data(barRole).toDouble());
        painter->fillRect(bar, blend(theme().card, isProbability ? theme().accent : theme().muted,
                                     isProbability ? 0.42 : 0.22));
        painter->setFont(option.font);
        painter->setPen(index.flags().testFlag(Qt::ItemIsEnabled) ? theme().text : theme().muted);
        painter->drawText(option.rect.adjusted(3, 0, 0, 0), Qt::AlignVCenter, index.data().toString());
        if (selected) {
            painter->setPen(theme().accent);
            painter->drawLines(QList<QLine>{QLine(option.rect.topLeft(), option.rect.topRight()),
                                            QLine(option.rect.bottomLeft(), option.rect.bottomRight())});
        }
    }
};

std::vector<int> candidatesToShow(const Decision& decision) {
    constexpr int mostInOrder = 12;
    constexpr int mostShown = 60;
    std::vector<int> order = indicesBelow(sizeOf(decision.candidates));
    if (sizeOf(order) <= mostInOrder)
        return order;
    const auto shown = order.begin() + std::min(mostShown, sizeOf(order));
    std::ranges::partial_sort(order, shown, {}, [&decision](int at) {
        const Candidate& each = decision.candidates[at];
        return std::tuple(at != decision.chosen, -each.probability,
                          -each.log2TrailPower - each.log2HeuristicPower, each.conflicts, at);
    });
    order.erase(shown, order.end());
    return order;
}

} // namespace

CandidateTable::CandidateTable() {
    setObjectName("candidates");
    setAccessibleName(tr("Candidates"));
    setItemDelegate(new BarDelegate(this));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
}

void CandidateTable::setCell(int row, int column, const QString& text, double share) {
    if (item(row, column) == nullptr)
        setItem(row, column, new QTableWidgetItem);
    item(row, column)->setText(text);
    item(row, column)->setData(barRole, share);
}

void CandidateTable::fillColumn(int column, const QString& heading, const QString& tip,
                                const std::function<double(const Candidate&)>& log2Of,
                                const Decision& decision) {
    setHorizontalHeaderItem(column, new QTableWidgetItem(heading));
    horizontalHeaderItem(column)->setToolTip(tip);
    const double largest = log2Of(std::ranges::max(decision.candidates, {}, log2Of));
    for (int row = 0; row < rowCount(); ++row) {
        const double log2 = log2Of(decision.candidates[candidates_[row]]);
        setCell(row, column, std::isinf(log2) ? "0" : DecisionWords::power(log2),
                std::isinf(log2) ? 0 : std::exp2(log2 - largest));
    }
}

void CandidateTable::fillMeasure(const Decision& decision) {
    setHorizontalHeaderItem(1, new QTableWidgetItem(fromEngine(decision.measure)));
    const auto barOf = [](const Candidate& each) {
        return std::isfinite(each.heuristic) ? each.heuristic : 0;
    };
    const float largest = barOf(std::ranges::max(decision.candidates, {}, barOf));
    for (int row = 0; row < rowCount(); ++row) {
        const Candidate& candidate = decision.candidates[candidates_[row]];
        setCell(row, 1,
                std::isfinite(candidate.heuristic) ? QString::number(candidate.heuristic, 'g', 4) : "∞",
                largest > 0 ? barOf(candidate) / largest : 0);
    }
}

void CandidateTable::fillOdds(const Decision& decision) {
    if (decision.rule != Decision::Rule::fewestConflicts) {
        fillColumn(
            1, "τ", tr("The trail"), [](const Candidate& each) { return std::log2(each.trail); }, decision);
        fillColumn(
            2, "η", tr("The heuristic"), [](const Candidate& each) { return std::log2(each.heuristic); },
            decision);
        fillColumn(3, "τ^α", tr("The trail to the power alpha"), &Candidate::log2TrailPower, decision);
        fillColumn(4, "η^β", tr("The heuristic to the power beta"), &Candidate::log2HeuristicPower, decision);
    } else {
        fillColumn(
            1, tr("Conflicts"), tr("The constraints that the value would violate"),
            [](const Candidate& each) { return std::log2(each.conflicts); }, decision);
        if (!decision.measure.empty())
            fillColumn(
                2, fromEngine(decision.measure), tr("What the value would add to the objective"),
                [](const Candidate& each) { return std::log2(each.heuristic); }, decision);
    }
    const int last = columnCount() - 1;
    setHorizontalHeaderItem(last, new QTableWidgetItem("p"));
    horizontalHeaderItem(last)->setToolTip(tr("The probability of being chosen"));
    for (int row = 0; row < rowCount(); ++row) {
        const Candidate& candidate = decision.candidates[candidates_[row]];
        const float p = candidate.probability;
        setCell(row, last,
                !candidate.available ? tr("no ant")
                : p > 0 && p < 0.001 ? "<0.1%"
                                     : QString::number(100 * p, 'f', p > 0.9995 || p == 0 ? 0 : 1) + "%",
                p);
    }
}

void CandidateTable::showDecision(const Decision& decision, const DecisionWords& words) {
    constexpr int mostRowsInView = 8;
    const bool isInOrder = decision.rule == Decision::Rule::inOrder;
    candidates_ = candidatesToShow(decision);
    hidden_ = sizeOf(decision.candidates) - sizeOf(candidates_);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    setColumnCount(isInOrder                                          ? (decision.measure.empty() ? 1 : 2)
                   : decision.rule == Decision::Rule::fewestConflicts ? (decision.measure.empty() ? 3 : 4)
                                                                      : 6);
    setRowCount(sizeOf(candidates_));
    if (!isInOrder)
        fillOdds(decision);
    else if (!decision.measure.empty())
        fillMeasure(decision);

    setHorizontalHeaderItem(
        0, new QTableWidgetItem(isInOrder ? fromEngine(decision.candidateKind) : tr("Value")));
    int widest = fontMetrics().horizontalAdvance(tr("Value"));
    for (int row = 0; row < rowCount(); ++row) {
        const bool isChosen = candidates_[row] == decision.chosen;
        setCell(row, 0, words.nameOf(decision.candidates[candidates_[row]]) + (isChosen ? " ✓" : ""), 0);
        widest = std::max(widest, fontMetrics().horizontalAdvance(item(row, 0)->text()));
        if (isChosen)
            setCurrentCell(row, 0);
    }
    horizontalHeader()->setSectionResizeMode(0, isInOrder ? QHeaderView::Stretch : QHeaderView::Fixed);
    if (!isInOrder)
        setColumnWidth(0, std::min(widest + 10, fontMetrics().averageCharWidth() * 14));
    setFixedHeight(horizontalHeader()->sizeHint().height() +
                   std::min(rowCount(), mostRowsInView) * verticalHeader()->defaultSectionSize());
}

int CandidateTable::currentCandidate() const {
    return currentRow() >= 0 && currentRow() < sizeOf(candidates_) ? candidates_[currentRow()] : -1;
}

} // namespace antscope
