#pragma once

#include "ui/views/view.hpp"

namespace antscope {

class CoverCanvas;

/// One ant's cover: the rows of each column it took, the columns that each left, and where ants came to dead
/// ends.
class CoverView : public View {
    Q_OBJECT

public:
    explicit CoverView(const ViewContext& context);

    DataTable numbers() const override;

protected:
    void present() override;

private:
    CoverCanvas* canvas_;
};

} // namespace antscope
