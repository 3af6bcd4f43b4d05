#pragma once

#include "ui/views/view.hpp"
#include "ui/views/view_numbers.hpp"

namespace antscope {

class PictureCanvas;

/// The best assignment in the problem's own terms.
class PictureView : public View {
    Q_OBJECT

public:
    explicit PictureView(const ViewContext& context);

    DataTable numbers() const override;

protected:
    void present() override;

private:
    PictureCanvas* canvas_;
    QButtonGroup* moment_;
};

} // namespace antscope
