#pragma once

#include "core/model/declaration.hpp"
#include "core/model/domain.hpp"
#include "core/model/objective.hpp"
#include "core/model/relations/all_different.hpp"
#include "core/model/relations/automaton.hpp"
#include "core/model/relations/circuit.hpp"
#include "core/model/relations/compound.hpp"
#include "core/model/relations/cumulative.hpp"
#include "core/model/relations/difference.hpp"
#include "core/model/relations/element.hpp"
#include "core/model/relations/expression.hpp"
#include "core/model/relations/linear.hpp"
#include "core/model/relations/table.hpp"

#include <memory>
#include <string>
#include <variant>

namespace antscope {

/// What a constraint asks of its scope. Each kind has a `kindName` and a plain `holds(Tuple)`.
using Relation = std::variant<Difference, Table, Expression, Linear, AllDifferent, Element, Cumulative,
                              Automaton, Circuit, Compound>;
using SharedRelation = std::shared_ptr<const Relation>;

template <class Kind>
SharedRelation share(Kind relation) {
    return std::make_shared<const Relation>(std::move(relation));
}

inline bool holds(const Relation& relation, Tuple tuple) {
    return std::visit([tuple](const auto& kind) { return kind.holds(tuple); }, relation);
}

struct Variable {
    std::string name;
    std::shared_ptr<const Domain> domain;
};

struct Constraint {
    std::vector<VariableId> scope; ///< May name a variable more than once.
    SharedRelation relation;       ///< Shared between constraints, so that it is compiled once.
    std::string name;              ///< Empty where the file gives none.
    std::string origin; ///< The item of a model that it was compiled from: its name, or else "line 12".

    template <class Kind>
    const Kind* as() const {
        return std::get_if<Kind>(relation.get());
    }

    std::string_view kindName() const;

    /// The scope in increasing order, without repeats.
    std::vector<VariableId> distinctVariables() const;
};

struct CarSequence;
struct Presentation;
struct SchedulingProblem;
struct SearchAnnotation;
struct TravellingSalesman;

/// What every reader and generator yields. It is shared as `const` and never changes afterwards.
struct Problem {
    std::string name;
    std::string kind; ///< The format it came from, as `--as` spells it. No solver looks at it.
    std::vector<Variable> variables;
    std::vector<Constraint> constraints;
    std::optional<Objective> objective;
    /// Values that are computed from the variables, and never searched for. Null where there are none.
    std::shared_ptr<const Definitions> definitions;
    /// How many of the last variables a compiler introduced without saying how to compute them.
    int auxiliaryVariables = 0;
    /// The model's own scalars and arrays. Empty where the format has only a flat list of variables.
    std::vector<Declaration> declarations;
    std::optional<double> bestKnown; ///< Where the file says; only for display.
    /// Where the file can hold several instances: a line on each, and which this is, from 1.
    std::vector<std::string> instancesInFile;
    int index = 1;
    std::optional<int> colours;     ///< For a graph to colour.
    std::vector<std::string> notes; ///< What the reader decided or noticed, for the user.
    /// Where it asks for a shortest tour. Readers and Run find this out, as it can take a while.
    std::shared_ptr<const TravellingSalesman> tour;
    std::shared_ptr<const Presentation> presentation; ///< Null unless the model says how to show it.
    std::shared_ptr<const SearchAnnotation> search;   ///< Null unless the model says how to search it.
    /// The names of the search annotations that no variant can follow. Each has a note too.
    std::vector<std::string> unsupportedAnnotations;
    /// Where it asks only for a shortest schedule. These two are found out like `tour`.
    std::shared_ptr<const SchedulingProblem> scheduling;
    std::shared_ptr<const CarSequence> carSequence; ///< Where it asks for a line of cars.

    int variableCount() const { return static_cast<int>(variables.size()); }
    int constraintCount() const { return static_cast<int>(constraints.size()); }
    const Domain& domain(VariableId variable) const { return *variables[variable].domain; }

    /// The same for an id that may be a computed variable's.
    const Domain& domainOfAny(VariableId id) const {
        return id < variableCount() ? domain(id) : *(*definitions)[id].domain;
    }

    /// Adds variables named `prefix`1, `prefix`2, and so on.
    void addVariables(int count, std::string_view prefix, const std::shared_ptr<const Domain>& domain);

    std::int64_t totalValues() const;
    int largestDomain() const;
    bool hasEmptyDomain() const;
    /// Every value that some variable can take.
    Domain allValues() const;
};

} // namespace antscope
