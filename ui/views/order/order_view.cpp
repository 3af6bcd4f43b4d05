#include "core/solvers/scheduling/view_data.hpp"
#include "core/support/containers.hpp"
#include "ui/plot/heat_map.hpp"
#include "ui/support/strings.hpp"
#include "ui/views/view_catalogue.hpp"

#include <algorithm>

namespace antscope {
namespace {

using scheduling::OrderSummary;

/// The trails on the order of each two operations. The resources stand side by side, each with a square.
class OrderView : public View {
public:
    explicit OrderView(const ViewContext& context) : View(context), map_(new HeatMap) {
        addFigure(map_);
        map_->setScale(tr("Trail for row before column, %"));
        map_->describeCell = [this](int column, int row, float share) {
            const auto [block, place] = columns_[column];
            const std::vector<VariableId>& starts = summary().resources[block].starts;
            return row >= sizeOf(starts)
                       ? QString()
                       : tr("%1 before %2\n%3% of the trail on these two")
                             .arg(instance().variableName(starts[row]),
                                  instance().variableName(starts[place]), QString::number(share, 'f', 0));
        };
        connect(map_, &HeatMap::cellClicked, this, [this](int column) {
            if (column < sizeOf(columns_))
                links().toggle(summary().resources[columns_[column].block].starts[columns_[column].place]);
        });
        linkZoom(map_, [] { return "order"; });
    }

    DataTable numbers() const override {
        DataTable table{{}, {"resource", "first", "second", "share of the trail"}};
        const auto& variables = instance().problem->variables;
        for (int number = 1; const auto& [starts, shares] : summary().resources) {
            for (int row = 0; row < shares.rows; ++row)
                for (int column = 0; column < shares.columns; ++column)
                    if (row != column)
                        table.rows.push_back(
                            {Cell::exact(number), variables[starts[row]].name, variables[starts[column]].name,
                             Cell::number(QString::number(shares.at(row, column), 'g', 7).toStdString())});
            ++number;
        }
        return table;
    }

private:
    struct Column {
        int block = 0;
        int place = 0;
    };

    const OrderSummary& summary() const { return frame().snapshot.get<OrderSummary>(); }

    /// The resources never change, so this is done once.
    void takeShape() {
        for (int block = 0; block < sizeOf(summary().resources); ++block) {
            const int size = summary().resources[block].shares.rows;
            rows_ = std::max(rows_, size);
            for (int place = 0; place < size; ++place)
                columns_.push_back({block, place});
        }
        map_->setShape({tr("Resource, with its operations in order"), sizeOf(columns_),
                        [this](int column) { return QString::number(columns_[column].block + 1); }},
                       {tr("Place in order"), rows_, [](int row) { return QString::number(row + 1); }},
                       {sizeOf(columns_) == rows_ * sizeOf(summary().resources) ? rows_ : 1, 1});
    }

    void present() override {
        const auto& resources = summary().resources;
        if (columns_.empty() && !resources.empty())
            takeShape();
        MatrixTile tile(map_->visibleWindow(), rows_, sizeOf(columns_));
        for (int column = 0; column < sizeOf(columns_) && !resources.empty(); ++column)
            for (int row = 0; row < resources[columns_[column].block].shares.rows; ++row)
                if (row != columns_[column].place)
                    tile.include(
                        row, column,
                        100 * resources[columns_[column].block].shares.at(row, columns_[column].place));
        map_->setTile(std::move(tile));
        map_->setColourRange({0, 100});
        map_->setNotice(!resources.empty() ? QString()
                        : summary().firmness.empty()
                            ? waitingNotice()
                            : tr("The first resource has too many operations to show."));
        map_->redraw();
        setCaption(tr("A settled order is a bright triangle over a dark one."));
    }

    HeatMap* map_;
    std::vector<Column> columns_;
    int rows_ = 0;
};

} // namespace

ViewKind orderView() {
    return {.id = "order",
            .title = View::tr("Trails on the order"),
            .note = View::tr(
                "Each square is a resource, with its operations in the order of the best schedule. A "
                "cell is bright where the trails put the row's operation before the column's, and dark "
                "where they put it after. Between the two, the colony has not decided."),
            .suits = whenPublished<OrderSummary::channel>,
            .make = makeView<OrderView>};
}

} // namespace antscope
