#include "core/io/xcsp3/annotations.hpp"

#include "core/support/containers.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

namespace antscope::xcsp3 {
namespace {

class AnnotationReader {
public:
    AnnotationReader(const Names& names, Problem& problem)
        : names_(names), problem_(problem), decisions_(indicesBelow(problem.variableCount())),
          valueChoices_(problem.variableCount(), SearchPhase::ValueChoice::min) {}

    SearchAnnotation read(XmlElement annotations) {
        for (const XmlElement node : annotations.children("decision"))
            attempt(node, [&] { decisions_ = variablesIn(node); });
        for (const XmlElement node : annotations.children()) {
            if (node.name() == "varHeuristic" || node.name() == "valHeuristic")
                readHeuristics(node);
            else if (node.name() == "restarts")
                attempt(node, [&] { readRestarts(node); });
            else if (node.name() != "decision" && node.name() != "output")
                passOver(node.name());
        }
        if (search_.phases.empty() && (annotations.has("decision") || annotations.has("valHeuristic")))
            search_.phases.push_back({decisions_, SearchPhase::VariableChoice::domWDeg});
        giveValueChoices();
        return std::move(search_);
    }

private:
    void passOver(std::string_view name) { passOverAnnotation(problem_, name); }

    void attempt(XmlElement node, const std::function<void()>& readNode) {
        try {
            readNode();
        } catch (const ParseError&) {
            passOver(titleOf(node));
        }
    }

    /// "min dom/wdeg".
    static std::string titleOf(XmlElement node) {
        const auto type = node.attribute("type");
        return std::string(node.name()) + (type ? " " + std::string(*type) : "");
    }

    /// The decision variables, where it names none.
    std::vector<VariableId> variablesIn(XmlElement node) const {
        std::vector<VariableId> variables;
        for (const Expression& each : names_.list((node.has("list") ? node.child("list") : node).text())) {
            if (!each.isVariable())
                throw ParseError("no variable");
            variables.push_back(static_cast<VariableId>(each.number));
        }
        return variables.empty() ? decisions_ : variables;
    }

    void readHeuristics(XmlElement heuristic) {
        if (heuristic.attribute("lc"))
            passOver("lc");
        for (const XmlElement part : heuristic.children())
            attempt(part, [&] {
                heuristic.name() == "varHeuristic" ? readVariableOrder(part) : readValueOrder(part);
            });
    }

    void readVariableOrder(XmlElement node) {
        using enum SearchPhase::VariableChoice;
        static const std::map<std::string, SearchPhase::VariableChoice> choices{
            {"static", inputOrder},   {"min lexico", inputOrder}, {"random", random},
            {"min dom", firstFail},   {"max dom", antiFirstFail}, {"max deg", occurrence},
            {"max ddeg", occurrence}, {"min dom/wdeg", domWDeg}};
        const auto choice = choices.find(titleOf(node));
        if (choice == choices.end())
            return passOver(titleOf(node));
        search_.phases.push_back({variablesIn(node), choice->second});
    }

    void readValueOrder(XmlElement node) {
        using ValueChoice = SearchPhase::ValueChoice;
        static const std::map<std::string, ValueChoice> choices{{"min value", ValueChoice::min},
                                                                {"max value", ValueChoice::max},
                                                                {"random", ValueChoice::random}};
        const auto choice = choices.find(titleOf(node));
        if (choice == choices.end() && node.name() != "static")
            return passOver(titleOf(node));
        std::vector<Value> order;
        for (const std::string_view word : splitWords(node.attribute("order").value_or("")))
            order.push_back(names_.value(word));
        for (const VariableId variable : variablesIn(node)) {
            if (choice != choices.end())
                valueChoices_[variable] = choice->second;
            else
                search_.preferredValues[variable] = order;
        }
    }

    /// A phase has one choice of value, so it takes that of its first variable.
    void giveValueChoices() {
        bool isMixed = false;
        for (SearchPhase& phase : search_.phases) {
            if (!phase.variables.empty())
                phase.valueChoice = valueChoices_[phase.variables.front()];
            for (const VariableId variable : phase.variables)
                isMixed = isMixed || valueChoices_[variable] != phase.valueChoice;
        }
        if (isMixed)
            passOver("two value orders within one variable order");
    }

    void readRestarts(XmlElement node) {
        const std::string_view type = node.attribute("type").value_or("");
        const double cutoff = parseReal(node.attribute("cutoff").value_or("")).value_or(0);
        const double factor = parseReal(node.attribute("factor").value_or("2")).value_or(0);
        if ((type != "luby" && type != "geometric") || !(cutoff >= 1 && factor >= 1))
            return passOver(titleOf(node));
        search_.restarts = {type == "luby" ? RestartPolicy::Kind::luby : RestartPolicy::Kind::geometric,
                            cutoff, factor};
    }

    const Names& names_;
    Problem& problem_;
    std::vector<VariableId> decisions_;
    std::vector<SearchPhase::ValueChoice> valueChoices_;
    SearchAnnotation search_;
};

} // namespace

SearchAnnotation searchAnnotationOf(XmlElement annotations, const Names& names, Problem& problem) {
    SearchAnnotation search = AnnotationReader(names, problem).read(annotations);
    annotations.skip();
    return search;
}

} // namespace antscope::xcsp3
