#include "core/cp/tree_search.hpp"

#include "core/support/containers.hpp"

#include <utility>

namespace antscope::cp {

TreeSearch::TreeSearch(const Engine& engine)
    : engine_(&engine), copyDistance_(static_cast<int>(16 + engine.nodeSize() / 16)),
      rule_(engine.layout().largestPaddedSize()) {}

void TreeSearch::restart() {
    path_.clear();
    node_ = {};
    fullest_.clear();
    started_ = atFailure_ = atSolution_ = false;
    nodes_ = solutions_ = 0;
}

TreeSearch::Outcome TreeSearch::run(const Context& context, std::int64_t& failuresLeft) {
    lossToBeat_ = context.lossToBeat;
    while (true) {
        context.probe.throwIfStopped();
        const bool atLeaf = atFailure_ || atSolution_;
        if (atLeaf && !turnRight())
            return Outcome::exhausted;
        if (atLeaf || !std::exchange(started_, true)) {
            recompute(context);
            enter(context);
            if (context.probe.grain() == Grain::decision && !path_.empty())
                context.probe.decided(
                    {Decision::Kind::backtrack, path_.back().branch.variable, path_.back().branch.value});
        } else {
            descend(context);
        }

        if (atSolution_)
            return Outcome::solution;
        if (atFailure_ && --failuresLeft <= 0)
            return std::ranges::all_of(path_, [](const Level& level) { return level.branch.excludes; })
                       ? Outcome::exhausted
                       : Outcome::cutOff;
    }
}

void TreeSearch::apply(Node& node, const TreeBranch& branch) const {
    const Value value = engine_->problem().domain(branch.variable).valueAt(branch.value);
    branch.excludes ? node.exclude(branch.variable, value) : node.fix(branch.variable, value);
}

/// Propagates the node in hand and looks at it; false where it fails.
bool TreeSearch::enter(const Context& context) {
    ++nodes_;
    ++uncounted_;
    atFailure_ = !node_.propagate();
    atSolution_ = false;
    if (atFailure_)
        return false;
    context.impacts.survey(node_, survey_);
    atSolution_ = survey_.open.empty();
    solutions_ += atSolution_ ? 1 : 0;
    return true;
}

void TreeSearch::descend(const Context& context) {
    const VariableId variable = Impacts::chooseVariable(survey_, context.spread, context.random);
    context.impacts.listValues(node_, variable, values_);
    for (int at = 0; at < sizeOf(values_); ++at) {
        rule_.trails()[at] =
            context.order.trails != nullptr
                ? (*context.order.trails)[engine_->layout().valueNumber(variable, values_[at])]
                : 1;
        rule_.heuristics()[at] = 1 / context.impacts.of(variable, values_[at]);
    }
    rule_.weigh(sizeOf(values_), context.order.exponents); // The paper's p(v_i), section 3.1
    const int chosen = context.order.atRandom ? rule_.draw(context.random) : rule_.heaviest();
    const ValueIndex value = values_[chosen];

    const bool saves = sizeOf(path_) % copyDistance_ == copyDistance_ - 1;
    path_.push_back({{variable, value}, saves ? node_.duplicate() : Node(), nodes_, solutions_});
    apply(node_, path_.back().branch);
    std::swap(survey_, surveyBefore_);
    const bool consistent = enter(context);
    const double reference = lossToBeat_ ? static_cast<double>(*lossToBeat_) : engine_->worstLoss();
    context.impacts.observe(variable, value, surveyBefore_, consistent ? &survey_ : nullptr, reference);

    if (!consistent && (fullest_.empty() || surveyBefore_.open.size() < openInFullest_.size())) {
        fullest_ = surveyBefore_.least;
        openInFullest_.clear();
        for (const Survey::OpenVariable& open : surveyBefore_.open)
            openInFullest_.push_back(open.variable);
    }
    if (context.probe.grain() == Grain::decision) {
        Decision decision{Decision::Kind::branch, variable, value, context.order.exponents.alpha,
                          context.order.exponents.beta};
        for (int at = 0; at < sizeOf(values_); ++at)
            decision.candidates.push_back({values_[at], 0, rule_.trails()[at], rule_.heuristics()[at],
                                           context.order.atRandom ? rule_.probability(at)
                                           : at == chosen         ? 1.0F
                                                                  : 0.0F});
        context.probe.decided(decision);
    }
}

/// Goes up to the last x = v, folds what lay under it, and makes it x != v. False where there is none.
bool TreeSearch::turnRight() {
    int deepest = sizeOf(path_);
    for (; !path_.empty() && path_.back().branch.excludes; path_.pop_back())
        deepest = std::max(deepest, path_.back().deepest);
    if (path_.empty())
        return false;
    Level& level = path_.back();
    level.deepest = deepest;
    level.branch.excludes = true;
    level.branch.folded = {nodes_ - level.nodesBefore, solutions_ - level.solutionsBefore,
                           deepest - sizeOf(path_)};
    return true;
}

/// Rebuilds the node at the end of the path from the nearest saved one. It saves another half-way, since the
/// search tends to fail again close to where it just did.
void TreeSearch::recompute(const Context& context) {
    int level = sizeOf(path_) - 1;
    while (level >= 0 && !path_[level].saved)
        --level;
    const bool lastUse = level >= 0 && level == sizeOf(path_) - 1;
    node_ = lastUse ? std::move(path_[level].saved)
                    : (level >= 0 ? path_[level].saved : engine_->root()).duplicate();
    if (context.lossToBeat)
        node_.demand(*context.lossToBeat - 1);

    level = std::max(level, 0);
    const int halfWay = sizeOf(path_) - level > 2 ? (level + sizeOf(path_)) / 2 : -1;
    for (; level < sizeOf(path_); ++level) {
        if (level == halfWay && node_.propagate())
            path_[level].saved = node_.duplicate();
        apply(node_, path_[level].branch);
    }
}

void TreeSearch::describe(const Impacts& impacts, Snapshot& snapshot) const {
    if (!engine_->root())
        return;
    const ValueLayout& layout = engine_->layout();
    SearchTree& tree = snapshot.tree.emplace(SearchTree{{}, nodes_, atFailure_, atSolution_});
    for (const Level& level : path_)
        tree.path.push_back(level.branch);

    // A failed node has no domains to read, so the one above it is rebuilt, as high up as it takes.
    Node shown;
    std::size_t depth = path_.size();
    for (std::size_t climb = 1; atFailure_ && !shown; climb *= 2) {
        depth = path_.size() - std::min(climb, path_.size());
        shown = engine_->root().duplicate();
        if (lossToBeat_ && depth > 0)
            shown.demand(*lossToBeat_ - 1);
        for (const TreeBranch& branch : std::span(tree.path).first(depth))
            apply(shown, branch);
        if (!shown.propagate())
            shown = {};
    }
    const Node& node = shown ? shown : node_ ? node_ : engine_->root();

    snapshot.domains.assign(layout.valueCount(), ValueState::removed);
    snapshot.current.assign(layout.variables(), unassigned);
    std::vector<ValueIndex> values;
    for (VariableId variable = 0; variable < layout.variables(); ++variable) {
        impacts.listValues(node, variable, values);
        for (const ValueIndex value : values)
            snapshot.domains[layout.valueNumber(variable, value)] =
                values.size() == 1 ? ValueState::forced : ValueState::open;
        snapshot.current[variable] = values.size() == 1 ? values.front() : unassigned;
    }
    for (const TreeBranch& branch : std::span(tree.path).first(depth))
        snapshot.domains[layout.valueNumber(branch.variable, branch.value)] =
            branch.excludes ? ValueState::refuted : ValueState::chosen;
    if (!atFailure_)
        return;

    if (!path_.empty() && !path_.back().branch.excludes)
        snapshot.domains[layout.valueNumber(path_.back().branch.variable, path_.back().branch.value)] =
            ValueState::failed;
    if (lossToBeat_)
        shown.demand(*lossToBeat_ - 1);
    for (const TreeBranch& branch : std::span(tree.path).subspan(depth))
        apply(shown, branch);
    tree.failedConstraint = engine_->whyItFails(shown);
}

} // namespace antscope::cp
