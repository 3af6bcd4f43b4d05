#pragma once

#include "ui/views/arcs/hand_choice.hpp"
#include "ui/views/view.hpp"

namespace antscope {

class ArcCanvas;

/// Propagation on the constraint graph, arc by arc.
class ArcView : public View {
    Q_OBJECT

public:
    explicit ArcView(const ViewContext& context);

    DataTable numbers() const override;

protected:
    void present() override;
    bool animate() override;

private:
    ArcCanvas* canvas_;
    ElidedLabel* queue_;
    HandChoice hand_;
    QString nodeText_; ///< Empty until the search is at a node.
};

} // namespace antscope
