#include "core/io/xcsp2_reader.hpp"

#include "core/io/functional_notation.hpp"
#include "core/io/limits.hpp"
#include "core/io/line_reader.hpp"
#include "core/io/overflow.hpp"
#include "core/io/xcsp2_parameters.hpp"
#include "core/support/containers.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>
#include <pugixml.hpp>

#include <algorithm>
#include <map>

namespace antscope {
namespace {

template <class Item>
using ByName = std::map<std::string, Item, std::less<>>;

Value valueFrom(std::string_view word) {
    return static_cast<Value>(integerFrom(word, "a value", -largestValue, largestValue, 0));
}

std::string_view requiredAttribute(pugi::xml_node node, const char* name) {
    const pugi::xml_attribute attribute = node.attribute(name);
    if (!attribute)
        throw ParseError(fmt::format("the attribute '{}' is missing", name));
    return trimmed(attribute.value());
}

/// An element's text. Where `withMarks`, an empty child such as <nil/> stands in it as "<nil>".
std::string textOf(pugi::xml_node node, bool withMarks = false) {
    std::string text;
    for (const pugi::xml_node child : node.children()) {
        if (child.type() != pugi::node_element)
            text += child.value();
        else if (withMarks && !child.first_child() && !child.first_attribute())
            text += fmt::format(" <{}> ", lowerCase(child.name()));
        else
            throw ParseError(fmt::format("<{}> belongs to the fully tagged notation, which is not supported",
                                         child.name()));
        text += ' ';
    }
    return text;
}

template <class Item>
void declare(ByName<Item>& items, pugi::xml_node node, Item item) {
    if (!items.emplace(requiredAttribute(node, "name"), std::move(item)).second)
        throw ParseError("this name is declared twice");
}

template <class Item>
const Item& declared(const ByName<Item>& items, std::string_view name, std::string_view what) {
    const auto found = items.find(name);
    if (found == items.end())
        throw ParseError(fmt::format("the {} {} is not declared", what, inQuotes(name)));
    return found->second;
}

class Xcsp2Reader {
public:
    Xcsp2Reader(std::string_view text, Progress& progress) : text_(text), progress_(progress) {}

    Problem read() {
        const pugi::xml_node root = parseDocument();
        problem_.kind = "xcsp";
        readSection(root, "domains", "domain", "nbDomains", &Xcsp2Reader::readDomain);
        readSection(root, "variables", "variable", "nbVariables", &Xcsp2Reader::readVariable);
        readSection(root, "relations", "relation", "nbRelations", &Xcsp2Reader::readRelation);
        readSection(root, "predicates", "predicate", "nbPredicates", &Xcsp2Reader::readPredicate);
        readSection(root, "constraints", "constraint", "nbConstraints", &Xcsp2Reader::readConstraint);
        return std::move(problem_);
    }

private:
    struct Predicate {
        int parameters = 0;
        Expression body;
        /// One relation for each pattern of arguments, shared by the constraints that use it.
        std::map<std::pair<int, std::vector<Term>>, SharedRelation> bound;
    };

    int lineAt(std::ptrdiff_t offset) const {
        return 1 + static_cast<int>(
                       std::ranges::count(text_.substr(0, std::max<std::ptrdiff_t>(0, offset)), '\n'));
    }

    pugi::xml_node parseDocument() {
        const auto parsed =
            document_.load_buffer(text_.data(), text_.size(), pugi::parse_default, pugi::encoding_utf8);
        if (!parsed) {
            const bool cutOff = text_.find("<instance") != std::string_view::npos &&
                                text_.rfind("</instance>") == std::string_view::npos;
            throw ParseError(lineAt(parsed.offset),
                             cutOff ? "the file ends before </instance>; it looks cut off"
                                    : "malformed XML: " + lowerCase(parsed.description()));
        }
        const pugi::xml_node root = document_.document_element();
        const int line = lineAt(root.offset_debug());
        if (std::string_view(root.name()) != "instance")
            throw ParseError(line, "this XML is not XCSP: its root is " + inQuotes(root.name()) +
                                       ", not 'instance'");
        if (lowerCase(root.attribute("format").value()) == "xcsp3")
            throw ParseError(line, "XCSP3 is not supported; XCSP 2.0 and 2.1 are");
        if (!root.child("variables"))
            throw ParseError(line, "the instance has no <variables>");
        for (const char* section : {"quantification", "functions", "objective", "objectives"})
            if (const pugi::xml_node found = root.child(section))
                throw ParseError(lineAt(found.offset_debug()), fmt::format("<{}> is not supported", section));
        return root;
    }

    void readSection(pugi::xml_node root, const char* sectionName, std::string_view itemName,
                     const char* countName, void (Xcsp2Reader::*readItem)(pugi::xml_node)) {
        for (const pugi::xml_node section : root.children(sectionName)) {
            int count = 0;
            for (const pugi::xml_node item : section.children()) {
                if (item.type() != pugi::node_element)
                    continue;
                try {
                    if (item.name() != itemName)
                        throw ParseError(fmt::format("expected <{}>, found <{}>", itemName, item.name()));
                    (this->*readItem)(item);
                } catch (const ParseError& error) {
                    throw ParseError(lineAt(item.offset_debug()),
                                     fmt::format("{} {}: {}", itemName,
                                                 inQuotes(item.attribute("name").value()), error.what()));
                }
                ++count;
                progress_.report(static_cast<double>(item.offset_debug()) /
                                 static_cast<double>(text_.size()));
            }
            if (const int announced = section.attribute(countName).as_int(count); announced != count)
                problem_.notes.push_back(
                    fmt::format("The header announces {} but the file lists {}; those listed are used.",
                                counted(announced, itemName), withCommas(count)));
        }
    }

    void readDomain(pugi::xml_node node) {
        std::vector<Interval> intervals;
        const std::string text = textOf(node);
        for (const std::string_view word : splitWords(text)) {
            const std::size_t dots = word.find("..");
            intervals.push_back({valueFrom(word.substr(0, dots)),
                                 valueFrom(dots == std::string_view::npos ? word : word.substr(dots + 2))});
        }
        declare(domains_, node, std::make_shared<const Domain>(std::move(intervals)));
    }

    void readVariable(pugi::xml_node node) {
        if (problem_.variableCount() >= limits::variables)
            throw ParseError("there are more than the limit of " + counted(limits::variables, "variable"));
        declare(variables_, node, problem_.variableCount());
        problem_.variables.push_back({std::string(requiredAttribute(node, "name")),
                                      declared(domains_, requiredAttribute(node, "domain"), "domain")});
    }

    void readRelation(pugi::xml_node node) {
        const std::string semantics = lowerCase(requiredAttribute(node, "semantics"));
        if (semantics == "soft")
            throw ParseError("weighted relations (semantics 'soft') are not supported");
        if (semantics != "supports" && semantics != "conflicts")
            throw ParseError("the semantics must be 'supports' or 'conflicts', not " + inQuotes(semantics));
        const auto arity = static_cast<int>(
            integerFrom(requiredAttribute(node, "arity"), "the arity", 1, limits::variables, 0));

        std::vector<Value> values;
        const std::string text = textOf(node);
        for (std::string_view rest = trimmed(text); !rest.empty();) {
            const std::string_view tuple = rest.substr(0, rest.find('|'));
            rest.remove_prefix(std::min(rest.size(), tuple.size() + 1));
            const auto words = splitWords(tuple);
            if (!words.empty() && sizeOf(words) != arity)
                throw ParseError(fmt::format("the tuple {} does not have {}", inQuotes(trimmed(tuple)),
                                             counted(arity, "value")));
            std::ranges::transform(words, std::back_inserter(values), valueFrom);
        }
        declare(
            relations_, node,
            share(Table(arity, values,
                        semantics == "supports" ? Table::Semantics::supports : Table::Semantics::conflicts)));
    }

    void readPredicate(pugi::xml_node node) {
        const std::string declaration = textOf(node.child("parameters"));
        const auto typesAndNames = splitWords(declaration);
        if (typesAndNames.size() % 2 != 0)
            throw ParseError("each parameter needs a type and a name, as in 'int X'");
        std::vector<std::string> names;
        for (std::size_t at = 1; at < typesAndNames.size(); at += 2)
            names.emplace_back(typesAndNames[at]);
        const pugi::xml_node functional = node.child("expression").child("functional");
        if (!functional)
            throw ParseError("only expressions in <functional> notation are supported");
        declare(predicates_, node, Predicate{sizeOf(names), parseFunctional(textOf(functional), names), {}});
    }

    void readConstraint(pugi::xml_node node) {
        std::vector<VariableId> scope;
        for (const std::string_view name : splitWords(requiredAttribute(node, "scope")))
            scope.push_back(declared(variables_, name, "variable"));
        Xcsp2Parameters parameters(textOf(node.child("parameters"), true), [&](std::string_view name) {
            const VariableId variable = declared(variables_, name, "variable");
            const auto position = static_cast<int>(std::ranges::find(scope, variable) - scope.begin());
            if (position == sizeOf(scope))
                scope.push_back(variable);
            return position;
        });

        constexpr std::string_view globalPrefix = "global:";
        const std::string_view reference = requiredAttribute(node, "reference");
        Constraint constraint;
        if (const std::string lower = lowerCase(reference); lower.starts_with(globalPrefix)) {
            constraint = readXcsp2Global(lower.substr(globalPrefix.size()), parameters, scope);
        } else if (const auto predicate = predicates_.find(reference); predicate != predicates_.end()) {
            constraint.relation = bindPredicate(predicate->second, parameters, scope);
            constraint.scope = scope;
        } else {
            constraint = {scope, declared(relations_, reference, "relation or predicate")};
            if (const int arity = constraint.as<Table>()->arity(); arity != sizeOf(scope))
                throw ParseError(fmt::format("the scope has {} but the relation has arity {}",
                                             counted(sizeOf(scope), "variable"), arity));
        }
        refuseOverflow(problem_, constraint);
        constraint.name = node.attribute("name").value();
        problem_.constraints.push_back(std::move(constraint));
    }

    static SharedRelation bindPredicate(Predicate& predicate, Xcsp2Parameters& parameters,
                                        const std::vector<VariableId>& scope) {
        std::vector<Term> arguments;
        while (!parameters.atEnd())
            arguments.push_back(parameters.term());
        if (sizeOf(arguments) != predicate.parameters)
            throw ParseError(fmt::format("the predicate takes {}, not {}",
                                         counted(predicate.parameters, "parameter"), arguments.size()));
        SharedRelation& relation = predicate.bound[{sizeOf(scope), arguments}];
        if (!relation) {
            Expression expression = predicate.body.substituted(arguments);
            const auto difference = scope.size() == 2 ? expression.asDifference() : std::nullopt;
            relation = difference ? share(*difference) : share(std::move(expression));
        }
        return relation;
    }

    std::string_view text_;
    Progress& progress_;
    pugi::xml_document document_;
    Problem problem_;
    ByName<std::shared_ptr<const Domain>> domains_;
    ByName<VariableId> variables_;
    ByName<SharedRelation> relations_;
    ByName<Predicate> predicates_;
};

} // namespace

bool looksLikeXml(std::string_view text) {
    return trimmed(text).starts_with('<');
}

Problem readXcsp2(std::string_view text, Progress& progress) {
    return Xcsp2Reader(text, progress).read();
}

} // namespace antscope
