#include "live/run/frame.hpp"

#include "core/model/evaluate.hpp"
#include "live/run/consequences.hpp"

#include <algorithm>

namespace antscope {

Frame captureFrame(const Search& search, const SnapshotRequest& request, const AntInHand& ant) {
    const Problem& problem = *search.spec().problem;
    Frame frame;
    frame.result = search.result();
    frame.history = search.history();
    frame.moment = search.moment();
    if (frame.result.best)
        frame.best = indicesOf(problem, frame.result.best->values);
    frame.bestCharges = chargesOf(problem, frame.best);
    if (search.solver() == nullptr)
        return frame;

    frame.snapshot = search.solver()->snapshot(request);
    frame.odds = search.solver()->parameterOdds();
    frame.listing = search.solver()->listing();
    if (ant.decision != nullptr) {
        frame.decision = *ant.decision;
        frame.decision->broken = brokenBy(problem, *ant.decision, frame.snapshot);
    }

    std::vector<ValueIndex>& current = frame.snapshot.current;
    if (!ant.assignment.empty())
        current.assign(ant.assignment.begin(), ant.assignment.end());
    else if (search.over() && frame.result.best)
        current = frame.best;

    frame.currentCharges = current == frame.best ? frame.bestCharges : chargesOf(problem, current);
    if (frame.result.best && current == frame.best) {
        frame.currentViolated = frame.result.best->violated;
    } else if (!current.empty()) {
        frame.currentViolated = violatedConstraints(problem, valuesOf(problem, current));
        std::erase_if(frame.currentViolated, [&](ConstraintId constraint) {
            return std::ranges::any_of(problem.constraints[constraint].scope,
                                       [&](VariableId variable) { return current[variable] == unassigned; });
        });
    }
    return frame;
}

} // namespace antscope
