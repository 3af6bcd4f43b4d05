#pragma once

#include "ui/views/value_map_view.hpp"

namespace antscope {

/// Which ants sit on which variable, and the last swaps.
class AntGroupView : public ValueMapView {
    Q_OBJECT

public:
    explicit AntGroupView(const ViewContext& context);

    DataTable numbers() const override {
        return perValueTable(instance(), frame().snapshot.antCounts, tr("Ants"));
    }

protected:
    void present() override;
    QString describeNumber(float number) const override;

private:
    void drawSwaps(QPainter& painter) const;

    std::vector<Swap> swaps_;
};

} // namespace antscope
