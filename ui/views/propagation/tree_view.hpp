#pragma once

#include "ui/views/view.hpp"

namespace antscope {

class TreeCanvas;

/// The search tree of the current restart, with finished subtrees folded into triangles.
class TreeView : public View {
    Q_OBJECT

public:
    explicit TreeView(const ViewContext& context);

    DataTable numbers() const override;

protected:
    void present() override;

private:
    TreeCanvas* canvas_;
};

} // namespace antscope
