#pragma once

#include "ui/views/view.hpp"
#include "ui/views/view_numbers.hpp"

namespace antscope {

class CurvePlot;
struct Curve;

/// How the odds of each alpha and beta have moved; and, where each variable has its own, a map of them.
class ParameterView : public View {
    Q_OBJECT

public:
    explicit ParameterView(const ViewContext& context);

    DataTable numbers() const override;

protected:
    void present() override;

private:
    void presentMap(const ParameterOdds& odds);
    /// For one variable, or the mean over all where `variable` is negative.
    std::vector<Curve> histories(Matrix ParameterOdds::*parameter, VariableId variable) const;

    HeatMap* map_;
    CurvePlot* alpha_;
    CurvePlot* beta_;
    std::pair<int, int> candidates_; ///< How many alphas and betas the map is shaped for.
};

} // namespace antscope
