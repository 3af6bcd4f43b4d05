#include "core/io/xcsp2/xcsp2_reader.hpp"

#include "core/io/files/limits.hpp"
#include "core/io/modelling/functional_notation.hpp"
#include "core/io/modelling/overflow.hpp"
#include "core/io/modelling/weighted_table.hpp"
#include "core/io/text/line_reader.hpp"
#include "core/io/xcsp2/xcsp2_parameters.hpp"
#include "core/io/xml/xml_document.hpp"
#include "core/support/containers.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

namespace antscope {
namespace {

Value valueFrom(std::string_view word) {
    return static_cast<Value>(integerFrom(word, "a value", -largestValue, largestValue, 0));
}

std::string_view requiredAttribute(XmlElement node, const char* name) {
    const auto attribute = node.attribute(name);
    if (!attribute)
        throw ParseError(fmt::format("the attribute '{}' is missing", name));
    return *attribute;
}

/// An element's text. Where `withMarks`, an empty child such as <nil/> stands in it as "<nil>".
std::string textOf(XmlElement node, bool withMarks = false) {
    return node.text([withMarks](XmlElement child) {
        if (!withMarks || !child.preview("").empty())
            throw ParseError(fmt::format("<{}> belongs to the fully tagged notation, which is not supported",
                                         child.name()));
        return fmt::format(" <{}> ", lowerCase(child.name()));
    });
}

/// The names in "int X int Y".
std::vector<std::string> formalParametersIn(const std::string& declaration) {
    const auto typesAndNames = splitWords(declaration);
    if (typesAndNames.size() % 2 != 0)
        throw ParseError("each parameter needs a type and a name, as in 'int X'");
    std::vector<std::string> names;
    std::set<std::string_view> seen;
    for (std::size_t at = 0; at < typesAndNames.size(); at += 2) {
        if (const std::string type = lowerCase(typesAndNames[at]); type != "int" && type != "bool")
            throw ParseError("parameters of type " + inQuotes(typesAndNames[at]) + " are not supported");
        if (!seen.insert(typesAndNames[at + 1]).second)
            throw ParseError("the parameter " + inQuotes(typesAndNames[at + 1]) + " is declared twice");
        names.emplace_back(typesAndNames[at + 1]);
    }
    return names;
}

template <class Item>
void declare(ByName<Item>& items, XmlElement node, Item item) {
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
    Xcsp2Reader(std::string_view text, Progress& progress)
        : document_(text, {"nbDomains", "nbVariables", "nbRelations", "nbPredicates", "nbConstraints",
                           "nbValues", "nbTuples", "defaultCost", "initialCost", "maximalCost"}),
          progress_(progress) {}

    Problem read() {
        const XmlElement root = checkedRoot();
        problem_.kind = "xcsp";
        readCostBounds(root);
        readSection(root, "domains", "domain", "nbDomains", &Xcsp2Reader::readDomain);
        readSection(root, "variables", "variable", "nbVariables", &Xcsp2Reader::readVariable);
        readSection(root, "relations", "relation", "nbRelations", &Xcsp2Reader::readRelation);
        readSection(root, "predicates", "predicate", "nbPredicates", &Xcsp2Reader::readPredicate);
        readSection(root, "constraints", "constraint", "nbConstraints", &Xcsp2Reader::readConstraint);
        for (const XmlElement presentation : root.children("presentation"))
            presentation.skip();
        document_.refuseUnread({"name", "description"});
        if (wrongCounts_ > mostCountNotes)
            problem_.notes.push_back(fmt::format("In all, {} counts are wrong.", withCommas(wrongCounts_)));
        if (total_.constant >= top_.value_or(dearest))
            problem_.constraints.push_back({{}, share(Expression::constant(0)), "initialCost"});
        if (!weighted_.empty() || total_.constant > 0)
            setTotalCost(problem_, std::move(total_), top_);
        return std::move(problem_);
    }

private:
    static constexpr int mostCountNotes = 3;
    static constexpr Cost dearest = std::numeric_limits<Cost>::max();

    struct Predicate {
        int parameters = 0;
        std::int64_t nodes = 0;
        Expression body;
        /// One relation for each pattern of arguments, shared by the constraints that use it.
        std::map<std::pair<int, std::vector<Term>>, SharedRelation> bound;
    };

    XmlElement checkedRoot() {
        const XmlElement root = document_.root();
        const int line = document_.lineOf(root);
        if (root.name() != "instance")
            throw ParseError(line, "this XML is not XCSP: its root is " + inQuotes(root.name()) +
                                       ", not 'instance'");
        if (lowerCase(root.attribute("format").value_or("")) == "xcsp3")
            throw ParseError(line, "XCSP3 is not supported; XCSP 2.0 and 2.1 are");
        if (!root.has("variables"))
            throw ParseError(line, "the instance has no <variables>");
        constexpr std::array<std::string_view, 6> sections{"presentation", "domains",    "variables",
                                                           "relations",    "predicates", "constraints"};
        for (const XmlElement section : root.children())
            if (std::ranges::count(sections, section.name()) == 0)
                throw ParseError(document_.lineOf(section),
                                 fmt::format("<{}> is not supported", section.name()));
        return root;
    }

    static Cost costFrom(std::string_view word, int line = 0) {
        const std::string lower = lowerCase(trimmed(word));
        return lower == "infinity" || lower == "<infinity>" ? dearest
                                                            : integerFrom(lower, "a cost", 0, dearest, line);
    }

    void readCostBounds(XmlElement root) {
        for (const XmlElement constraints : root.children("constraints")) {
            const int line = document_.lineOf(constraints);
            if (const auto initial = constraints.attribute("initialCost"))
                total_.constant = costFrom(*initial, line);
            if (const auto maximal = constraints.attribute("maximalCost"))
                top_ = costFrom(*maximal, line);
            if (top_ == 0)
                throw ParseError(line, "the attribute 'maximalCost' must be above 0");
        }
    }

    void readSection(XmlElement root, const char* sectionName, std::string_view itemName,
                     const char* countName, void (Xcsp2Reader::*readItem)(XmlElement)) {
        for (const XmlElement section : root.children(sectionName)) {
            int count = 0;
            for (const XmlElement item : section.children()) {
                try {
                    if (item.name() != itemName)
                        throw ParseError(fmt::format("expected <{}>, found <{}>", itemName, item.name()));
                    (this->*readItem)(item);
                } catch (const ParseError& error) {
                    throw ParseError(document_.lineOf(item),
                                     fmt::format("{} {}: {}", itemName,
                                                 inQuotes(item.attribute("name").value_or("")),
                                                 error.what()));
                }
                ++count;
                progress_.report(document_.fractionAt(item));
            }
            checkCount(section, countName, count, itemName);
        }
    }

    void checkCount(XmlElement node, const char* countName, std::int64_t listed, std::string_view noun) {
        const std::int64_t announced = parseInteger(node.attribute(countName).value_or("")).value_or(listed);
        if (announced == listed || ++wrongCounts_ > mostCountNotes)
            return;
        const auto name = node.attribute("name");
        problem_.notes.push_back(
            fmt::format("The {} announces {} but the file lists {}; those listed are used.",
                        name ? fmt::format("{} {}", node.name(), inQuotes(*name)) : "header",
                        counted(announced, noun), withCommas(listed)));
    }

    void readDomain(XmlElement node) {
        std::vector<Interval> intervals;
        const std::string text = textOf(node);
        std::ranges::transform(splitWords(text), std::back_inserter(intervals), domainPartFrom);
        auto domain = std::make_shared<const Domain>(std::move(intervals));
        checkCount(node, "nbValues", domain->size(), "value");
        declare(domains_, node, std::move(domain));
    }

    void readVariable(XmlElement node) {
        limits::require(problem_.variableCount() + 1, limits::variables, "variable");
        positions_.push_back(unassigned);
        declare(variables_, node, problem_.variableCount());
        problem_.variables.push_back({std::string(requiredAttribute(node, "name")),
                                      declared(domains_, requiredAttribute(node, "domain"), "domain")});
    }

    void readRelation(XmlElement node) {
        const std::string semantics = lowerCase(requiredAttribute(node, "semantics"));
        const bool isSoft = semantics == "soft";
        if (semantics != "supports" && semantics != "conflicts" && !isSoft)
            throw ParseError("the semantics must be 'supports', 'conflicts' or 'soft', not " +
                             inQuotes(semantics));
        if (const std::string_view name = requiredAttribute(node, "name");
            relations_.contains(name) || weighted_.contains(name))
            throw ParseError("this name is declared twice");
        const auto arity = static_cast<int>(
            integerFrom(requiredAttribute(node, "arity"), "the arity", 1, limits::variables, 0));

        std::vector<Value> values;
        std::vector<Cost> costs;
        std::optional<Cost> cost; // A cost stands before a tuple, and holds for the next ones too.
        const std::string text = textOf(node, isSoft);
        for (std::string_view rest = trimmed(text); !rest.empty();) {
            std::string_view tuple = rest.substr(0, rest.find('|'));
            rest.remove_prefix(std::min(rest.size(), tuple.size() + 1));
            if (const std::size_t colon = tuple.find(':'); isSoft && colon != std::string_view::npos) {
                cost = costFrom(tuple.substr(0, colon));
                tuple.remove_prefix(colon + 1);
            }
            const auto words = splitWords(tuple);
            if (!words.empty() && sizeOf(words) != arity)
                throw ParseError(fmt::format("the tuple {} does not have {}", inQuotes(trimmed(tuple)),
                                             counted(arity, "value")));
            limits::require(std::ssize(values) + arity, limits::tableValues, "table value");
            std::ranges::transform(words, std::back_inserter(values), valueFrom);
            if (isSoft && !words.empty() && !cost)
                throw ParseError("the first tuple of a soft relation needs a cost, as in '5:0 1'");
            costs.resize(isSoft ? values.size() / arity : 0, cost.value_or(0));
        }
        checkCount(node, "nbTuples", std::ssize(values) / arity, "tuple");
        if (isSoft)
            return declare(
                weighted_, node,
                WeightedTable({arity, values, costs, costFrom(requiredAttribute(node, "defaultCost"))},
                              top_.value_or(dearest)));
        declare(
            relations_, node,
            share(Table(arity, values,
                        semantics == "supports" ? Table::Semantics::supports : Table::Semantics::conflicts)));
    }

    void readPredicate(XmlElement node) {
        if (relations_.contains(requiredAttribute(node, "name")) ||
            weighted_.contains(requiredAttribute(node, "name")))
            throw ParseError("a relation has this name too");
        const auto names = formalParametersIn(textOf(node.child("parameters")));
        const XmlElement expression = node.child("expression");
        for (const char* sameInOtherWords : {"infix", "postfix", "math"})
            expression.child(sameInOtherWords).skip();
        const XmlElement functional = expression.child("functional");
        if (!functional)
            throw ParseError("only expressions in <functional> notation are supported");
        const std::string text = textOf(functional);
        const auto nodes = 1 + std::ranges::count(text, ',') + std::ranges::count(text, '(');
        limits::require(expressionNodes_ += nodes, limits::expressionNodes, "expression node");
        declare(predicates_, node, Predicate{sizeOf(names), nodes, parseFunctional(text, names), {}});
    }

    void readConstraint(XmlElement node) {
        limits::require(problem_.constraintCount() + 1, limits::constraints, "constraint");
        std::vector<VariableId> scope;
        const auto addToScope = [&](VariableId variable) {
            if (positions_[variable] == unassigned)
                positions_[variable] = sizeOf(scope);
            scope.push_back(variable);
        };
        for (const std::string_view name : splitWords(requiredAttribute(node, "scope")))
            addToScope(declared(variables_, name, "variable"));
        node.attribute("arity"); // Like the other counts it may be wrong; the scope says what is meant.
        const std::string arguments = textOf(node.child("parameters"), true);
        Xcsp2Parameters parameters(arguments, [&](std::string_view name) {
            const VariableId variable = declared(variables_, name, "variable");
            if (positions_[variable] == unassigned)
                addToScope(variable);
            return positions_[variable];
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
            const auto weighted = weighted_.find(reference);
            const bool isWeighted = weighted != weighted_.end();
            constraint = {scope, isWeighted ? weighted->second.hard
                                            : declared(relations_, reference, "relation or predicate")};
            if (!parameters.atEnd() && splitWords(arguments) != splitWords(requiredAttribute(node, "scope")))
                throw ParseError("a relation takes no <parameters>; it applies to the scope");
            if (const int arity = isWeighted ? weighted->second.arity : constraint.as<Table>()->arity();
                arity != sizeOf(scope))
                throw ParseError(fmt::format("the scope has {} but the relation has arity {}",
                                             counted(sizeOf(scope), "variable"), arity));
            if (isWeighted && weighted->second.soft)
                total_.functions.push_back(
                    {scope, weighted->second.soft, std::string(node.attribute("name").value_or(""))});
        }
        for (const VariableId variable : scope)
            positions_[variable] = unassigned;
        constraint.name = node.attribute("name").value_or("");
        if (!constraint.relation)
            return;
        refuseOverflow(problem_, constraint);
        problem_.constraints.push_back(std::move(constraint));
    }

    SharedRelation bindPredicate(Predicate& predicate, Xcsp2Parameters& parameters,
                                 const std::vector<VariableId>& scope) {
        std::vector<Term> arguments;
        while (!parameters.atEnd())
            arguments.push_back(parameters.term());
        if (sizeOf(arguments) != predicate.parameters)
            throw ParseError(fmt::format("the predicate takes {}, not {}",
                                         counted(predicate.parameters, "parameter"), arguments.size()));
        SharedRelation& relation = predicate.bound[{sizeOf(scope), arguments}];
        if (!relation) {
            limits::require(expressionNodes_ += predicate.nodes, limits::expressionNodes, "expression node");
            Expression expression = predicate.body.substituted(arguments);
            const auto difference = scope.size() == 2 ? expression.asDifference() : std::nullopt;
            relation = difference ? share(*difference) : share(std::move(expression));
        }
        return relation;
    }

    XmlDocument document_;
    Progress& progress_;
    Problem problem_;
    ByName<std::shared_ptr<const Domain>> domains_;
    ByName<VariableId> variables_;
    ByName<SharedRelation> relations_;
    ByName<WeightedTable> weighted_;
    ByName<Predicate> predicates_;
    TotalCost total_;
    std::optional<Cost> top_;
    std::vector<int> positions_; ///< Of each variable in the scope of the constraint being read.
    std::int64_t expressionNodes_ = 0;
    int wrongCounts_ = 0;
};

} // namespace

Problem readXcsp2(std::string_view text, Progress& progress) {
    return Xcsp2Reader(text, progress).read();
}

} // namespace antscope
