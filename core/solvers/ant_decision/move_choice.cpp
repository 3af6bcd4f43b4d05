#include "core/solvers/ant_decision/move_choice.hpp"

namespace antscope::ant_decision {
namespace {

/// Greedy forces and trails can be negative, so each is scaled to 0..1 over the candidates, plus a little.
void scaleForRoulette(std::span<float> numbers) {
    const auto [least, largest] = std::ranges::minmax(numbers);
    for (float& number : numbers)
        number = 0.01F + (largest > least ? (number - least) / (largest - least) : 1);
}

} // namespace

MoveChoice::MoveChoice(const BinaryNetwork& network, Exponents exponents, bool keepVariety)
    : network_(&network), exponents_(exponents), keepVariety_(keepVariety),
      tabuUntil_(network.layout().slotCount(), -1), rule_(network.layout().valueCount()) {}

std::optional<Swap> MoveChoice::admissible(const Departure& departure, VariableId partner,
                                           ValueIndex given) const {
    const Swap move{
        {departure.variable, departure.value,
         network_->indexIn(departure.variable, network_->sharedNumber(partner, given))},
        {partner, given,
         network_->indexIn(partner, network_->sharedNumber(departure.variable, departure.value))}};
    const auto mayArrive = [&](const Swap::Side& side) {
        return side.arrives != unassigned && side.arrives != side.leaves &&
               (!departure.iteration ||
                tabuUntil_[network_->layout().slot(side.variable, side.arrives)] < *departure.iteration);
    };
    return partner != departure.variable && mayArrive(move.first) && mayArrive(move.second)
               ? std::optional(move)
               : std::nullopt;
}

void MoveChoice::listSpareMoves(const Departure& departure) {
    int mostGaps = 0;
    for (const int slot : departure.groups.spareSlots().members()) {
        const VariableId partner = departure.groups.variableOf(slot);
        const auto move = admissible(departure, partner, slot - network_->layout().slot(partner));
        if (!move)
            continue;
        const auto fillsGap = [&](const Swap::Side& side) {
            return departure.groups.count(side.variable, side.arrives) == 0 ? 1 : 0;
        };
        const int gaps = fillsGap(move->first) + fillsGap(move->second);
        if (gaps > mostGaps)
            moves_.clear();
        if (gaps >= mostGaps)
            moves_.push_back(*move);
        mostGaps = std::max(mostGaps, gaps);
    }
}

void MoveChoice::listAllMoves(const Departure& departure) {
    const ValueLayout& layout = network_->layout();
    if (layout.size(departure.variable) == 1)
        return;
    for (VariableId partner = 0; partner < layout.variables(); ++partner)
        for (ValueIndex given = 0; given < layout.size(partner); ++given)
            if (departure.groups.count(partner, given) > 0)
                if (const auto move = admissible(departure, partner, given))
                    moves_.push_back(*move);
}

std::optional<Swap> MoveChoice::choose(const AntGroups& groups, VariableId variable, ValueIndex value,
                                       std::int64_t iteration, Random& random, const Watcher& watcher) {
    moves_.clear();
    if (keepVariety_)
        listSpareMoves({groups, variable, value, iteration});
    if (moves_.empty())
        listAllMoves({groups, variable, value, iteration});
    if (moves_.empty())
        listAllMoves({groups, variable, value, std::nullopt});
    if (moves_.empty())
        return std::nullopt;

    const auto forces = rule_.heuristics().first(moves_.size());
    const auto trails = rule_.trails().first(moves_.size());
    for (std::size_t move = 0; move < moves_.size(); ++move) {
        forces[move] = groups.greedyForce(moves_[move]);
        trails[move] = groups.trail(moves_[move]);
    }
    scaleForRoulette(forces);
    scaleForRoulette(trails);
    rule_.weigh(sizeOf(moves_), exponents_); // Equation 1
    return moves_[rule_.choose(random, watcher)];
}

} // namespace antscope::ant_decision
