#pragma once

#include "ui/views/value_map_view.hpp"

class QComboBox;

namespace antscope {

/// Where two lanes' trails and best assignments differ.
class DifferenceView : public ValueMapView {
    Q_OBJECT

public:
    explicit DifferenceView(const ViewContext& context);

    DataTable numbers() const override;

protected:
    void present() override;
    bool followsAllLanes() const override { return true; }

private:
    const Lane& compared(int side) const;
    void listLanes();
    /// The first lane's trails less the second's, each stretched from 0 to 1, since lanes' scales differ.
    PerValue differences() const;
    void drawSecondBest(QPainter& painter) const;

    std::array<QComboBox*, 2> choices_;
    QWidget* legend_;
    std::vector<QPoint> secondBest_;
};

} // namespace antscope
