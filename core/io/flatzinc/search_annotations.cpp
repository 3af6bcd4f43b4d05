#include "core/io/flatzinc/search_annotations.hpp"

#include "core/support/errors.hpp"
#include "core/support/text.hpp"

namespace antscope::flatzinc {
namespace {

class SearchReader {
public:
    SearchReader(Translator& translator, Problem& problem) : translator_(translator), problem_(problem) {}

    SearchAnnotation take() { return std::move(search_); }

    void read(const Annotation& annotation) {
        const std::string& name = annotation.name;
        const auto& given = annotation.arguments;
        try {
            if ((name == "seq_search" || name == "warm_start_array") && given.size() == 1)
                for (const Annotation& each : given[0].arguments)
                    read(each);
            else if ((name == "int_search" || name == "bool_search") && given.size() >= 3)
                readPhase(given);
            else if (name == "warm_start" && given.size() == 2)
                readWarmStart(given);
            else if (name.starts_with("restart_"))
                readRestarts(annotation);
            else
                passOver(name);
        } catch (const ParseError&) {
            passOver(name);
        }
    }

private:
    void passOver(const std::string& name) { passOverAnnotation(problem_, name); }

    static Literal::Array itemsOf(const Annotation& list) {
        if (list.literal)
            return list.literal->array();
        Literal::Array items;
        for (const Annotation& item : list.arguments) {
            if (!item.literal)
                throw ParseError("no value");
            items.push_back(*item.literal);
        }
        return items;
    }

    /// Nothing for a constant, and for a value too wide to branch on.
    std::optional<VariableId> idOf(const Literal& item) const {
        const Expression meaning = translator_.expressionOf(item);
        const formula::Bounds bounds = translator_.model().boundsOf(meaning);
        return meaning.isVariable() && std::max(-bounds.least, bounds.most) <= largestValue
                   ? std::optional(static_cast<VariableId>(meaning.number))
                   : std::nullopt;
    }

    /// The first of the choices stands in for one that is not known.
    template <class Choice>
    Choice choiceNamed(const std::string& name, std::span<const std::string_view> names) {
        const auto found = std::ranges::find(names, name);
        if (found == names.end())
            passOver(name);
        return static_cast<Choice>(found != names.end() ? found - names.begin() : 0);
    }

    void readPhase(const std::vector<Annotation>& given) {
        SearchPhase phase{
            {},
            choiceNamed<SearchPhase::VariableChoice>(given[1].name, SearchPhase::variableChoiceNames),
            choiceNamed<SearchPhase::ValueChoice>(given[2].name, SearchPhase::valueChoiceNames)};
        for (const Literal& item : itemsOf(given[0]))
            if (const auto id = idOf(item))
                phase.variables.push_back(*id);
        if (given.size() > 3 && given[3].name != "complete")
            passOver(given[3].name);
        search_.phases.push_back(std::move(phase));
    }

    void readWarmStart(const std::vector<Annotation>& given) {
        const Literal::Array variables = itemsOf(given[0]);
        const Literal::Array values = itemsOf(given[1]);
        for (std::size_t at = 0; at < std::min(variables.size(), values.size()); ++at)
            if (const auto id = idOf(variables[at]))
                search_.preferredValues[*id].push_back(values[at].value());
    }

    void readRestarts(const Annotation& annotation) {
        using enum RestartPolicy::Kind;
        static const std::map<std::string, RestartPolicy::Kind> kinds{
            {"restart_constant", constant},
            {"restart_linear", linear},
            {"restart_geometric", geometric},
            {"restart_luby", RestartPolicy::Kind::luby}};
        if (annotation.name == "restart_none")
            return;
        const auto kind = kinds.find(annotation.name);
        const auto& given = annotation.arguments;
        const auto numberOf = [](const Annotation& number) {
            return number.literal ? static_cast<double>(number.literal->integer())
                                  : parseReal(number.name).value_or(0);
        };
        if (kind == kinds.end() || given.size() != (kind->second == geometric ? 2U : 1U) ||
            numberOf(given.front()) < 1 || numberOf(given.back()) < 1)
            return passOver(annotation.name);
        search_.restarts = {kind->second, numberOf(given.back()), numberOf(given.front())};
    }

    Translator& translator_;
    Problem& problem_;
    SearchAnnotation search_;
};

} // namespace

SearchAnnotation searchAnnotationOf(const std::vector<Annotation>& annotations, Translator& translator,
                                    Problem& problem) {
    SearchReader reader(translator, problem);
    for (const Annotation& annotation : annotations)
        reader.read(annotation);
    return reader.take();
}

} // namespace antscope::flatzinc
