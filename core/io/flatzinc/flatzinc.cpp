#include "core/io/flatzinc/flatzinc.hpp"

#include "core/io/flatzinc/declarations.hpp"
#include "core/io/flatzinc/predicates.hpp"
#include "core/io/flatzinc/roles.hpp"
#include "core/io/flatzinc/search_annotations.hpp"
#include "core/io/flatzinc/sketches.hpp"
#include "core/support/containers.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

namespace antscope::flatzinc {
namespace {

/// For a wide product, power or the like that the linear constraints keep among the values; otherwise null.
std::shared_ptr<const Domain> narrowedDomain(const VariableItem& item, const Expression& expression,
                                             formula::Bounds natural) {
    const auto areValues = [](double least, double most) {
        return std::max(std::abs(least), std::abs(most)) <= largestValue;
    };
    const double least = std::max(natural.least, item.implied.first);
    const double most = std::min(natural.most, item.implied.second);
    formula::LinearForm form;
    form.add(expression);
    if (form.isOnVariables() || areValues(natural.least, natural.most) || !areValues(least, most))
        return nullptr;
    return Domain::range(static_cast<Value>(least), static_cast<Value>(most));
}

class Reader {
public:
    Reader(Model model, Progress& progress)
        : model_(std::move(model)), roles_(assignRoles(model_)), progress_(progress),
          meanings_(model_.variables.size()) {}

    Problem read(const std::vector<Call>& sketches) {
        for (Output& output : model_.outputs)
            addShownVariables(output, output.declaration.name);
        addOtherVariables(false);
        const int own = builder_.problem().variableCount();
        addOtherVariables(true);
        builder_.problem().auxiliaryVariables = builder_.problem().variableCount() - own;
        for (const auto& [copy, original] : copies_) {
            builder_.require(formula::equal(Expression::variable(copy), original));
            builder_.endConstraint();
        }
        addConstraints();
        addObjective();
        for (Output& output : model_.outputs)
            builder_.problem().declarations.push_back(completed(output, output.declaration.name));
        if (const int count = builder_.problem().auxiliaryVariables; count > 0)
            builder_.problem().notes.push_back(fmt::format("The compiler introduced {} that no constraint "
                                                           "defines; they are searched for, and come last.",
                                                           counted(count, "variable")));
        addSketches(sketches);
        addSearch();
        return builder_.finish();
    }

private:
    const std::shared_ptr<const Domain>& domainOf(int variable, const std::string& name) const {
        const VariableItem& item = model_.variables[variable];
        if (!item.domain)
            throw ParseError(
                item.line, item.least ? fmt::format("the domain of {} goes beyond the limit of ±{}",
                                                    inQuotes(name), withCommas(largestValue))
                                      : inQuotes(name) + " has no bounds; give it a domain, such as 0..1000");
        return item.domain;
    }

    /// Each cell is a variable of its own, even one that the compiler has fixed or merged with another.
    VariableId addCell(const Literal& cell, const std::string& name) {
        const auto variable = cell.variable();
        if (!variable) {
            auto& domain = singletons_[cell.value()];
            return builder_.addVariable(name,
                                        domain ? domain : domain = Domain::range(cell.value(), cell.value()));
        }
        if (roles_.definers[*variable])
            return Declaration::hole;
        const VariableId id = builder_.addVariable(name, domainOf(*variable, name));
        if (meanings_[*variable].isVariable())
            copies_.emplace_back(id, meanings_[*variable]);
        else
            meanings_[*variable] = Expression::variable(id);
        return id;
    }

    void addShownVariables(Output& output, const std::string& name) {
        requireShape(output);
        for (std::size_t cell = 0; cell < output.cells.size(); ++cell)
            output.declaration.cells.push_back(
                addCell(output.cells[cell], nameOfCell(output.declaration, name, cell)));
        for (std::size_t part = 0; part < output.parts.size(); ++part)
            addShownVariables(output.parts[part], nameOfPart(output, name, part));
    }

    void addOtherVariables(bool introduced) {
        for (int variable = 0; variable < sizeOf(meanings_); ++variable) {
            const VariableItem& item = model_.variables[variable];
            if (item.isIntroduced != introduced || roles_.definers[variable] ||
                meanings_[variable].isVariable())
                continue;
            // The compiler leaves the variables that it has fixed, though it shows their values instead.
            const auto& domain = domainOf(variable, item.name);
            meanings_[variable] = domain->size() == 1 && !model_.outputs.empty()
                                      ? formula::number(domain->min())
                                      : Expression::variable(builder_.addVariable(item.name, domain));
        }
    }

    void compute(int variable, const Call& call) {
        const VariableItem& item = model_.variables[variable];
        Expression expression = translator_.formulaFor(variable, call);
        const formula::Bounds bounds = builder_.boundsOf(expression);
        const bool isCopy =
            expression.isVariable() && item.domain && std::max(-bounds.least, bounds.most) <= largestValue &&
            item.domain->containsAll({static_cast<Value>(bounds.least), static_cast<Value>(bounds.most)});
        if (isCopy) {
            meanings_[variable] = expression;
            return;
        }
        const auto domain = item.domain ? item.domain : narrowedDomain(item, expression, bounds);
        const VariableId id = builder_.define(std::move(expression), domain.get());
        const Expression& meaning = meanings_[variable] = Expression::variable(id);
        builder_.requireInDomain(id);
        if (!item.domain && item.least && bounds.least < static_cast<double>(*item.least))
            builder_.require(formula::comparing(meaning, Comparison::ge, formula::number(*item.least)));
        if (!item.domain && item.most && bounds.most > static_cast<double>(*item.most))
            builder_.require(formula::comparing(meaning, Comparison::le, formula::number(*item.most)));
        builder_.endConstraint(call.name, call.origin);
    }

    void addConstraints() {
        std::vector<bool> defines(model_.calls.size());
        for (const int variable : roles_.order) {
            progress_.throwIfCancelled();
            const Call& call = model_.calls[*roles_.definers[variable]];
            defines[*roles_.definers[variable]] = true;
            blamingCall(call, [&] { compute(variable, call); });
        }
        for (int index = 0; index < sizeOf(model_.calls); ++index) {
            progress_.report(0.5 + 0.5 * index / sizeOf(model_.calls));
            const Call& call = model_.calls[index];
            if (defines[index])
                continue;
            const ConstraintId id = builder_.problem().constraintCount();
            blamingCall(call, [&] {
                translator_.require(call);
                builder_.endConstraint(call.name.substr(call.name.starts_with("antscope_") ? 9 : 0),
                                       call.origin);
            });
            if (call.asksForDomain && id < builder_.problem().constraintCount())
                domainConsistent_.insert(id);
        }
    }

    void addObjective() {
        using enum Objective::Sense;
        if (model_.objective)
            blamingCall({"the objective", {}, model_.solveLine}, [&] {
                builder_.setObjective(model_.maximises ? maximise : minimise,
                                      translator_.expressionOf(*model_.objective));
            });
    }

    void addSketches(const std::vector<Call>& calls) {
        Presentation presentation;
        for (const Call& call : calls)
            presentation.sketches.push_back(blamingCall(call, [&] { return sketchOf(call, translator_); }));
        std::erase_if(presentation.sketches, [](const Sketch& sketch) { return sketch.first.empty(); });
        if (!presentation.sketches.empty())
            builder_.problem().presentation = std::make_shared<const Presentation>(std::move(presentation));
    }

    void addSearch() {
        SearchAnnotation search = searchAnnotationOf(model_.search, translator_, builder_.problem());
        search.domainConsistent = std::move(domainConsistent_);
        if (search.guidesTheSearch())
            builder_.problem().search = std::make_shared<const SearchAnnotation>(std::move(search));
    }

    /// With its computed cells and its parts.
    Declaration completed(const Output& output, const std::string& name) {
        Declaration declaration = output.declaration;
        bool anyComputed = false;
        for (std::size_t cell = 0; cell < output.cells.size(); ++cell) {
            if (declaration.cells[cell] != Declaration::hole)
                continue;
            declaration.cells[cell] =
                blamingCall({name, {}, model_.variables[*output.cells[cell].variable()].line},
                            [&] { return builder_.exactIdOf(translator_.expressionOf(output.cells[cell])); });
            anyComputed = true;
        }
        if (anyComputed)
            builder_.problem().notes.push_back(
                name + " has a very wide domain, so it is computed, and is no part of the assignment.");
        for (std::size_t part = 0; part < output.parts.size(); ++part)
            declaration.parts.push_back(completed(output.parts[part], nameOfPart(output, name, part)));
        return declaration;
    }

    Model model_;
    Roles roles_;
    Progress& progress_;
    ModelBuilder builder_;
    formula::List meanings_;
    Translator translator_{builder_, meanings_};
    std::map<Value, std::shared_ptr<const Domain>> singletons_;
    std::vector<std::pair<VariableId, Expression>> copies_;
    std::set<ConstraintId> domainConsistent_;
};

} // namespace
} // namespace antscope::flatzinc

namespace antscope {

Problem readFlatZinc(std::string_view text, Progress& progress) {
    flatzinc::Model model = flatzinc::parse(text, progress);
    flatzinc::adoptDeclarations(model);
    const std::vector<flatzinc::Call> sketches = flatzinc::takeSketches(model);
    flatzinc::inferDomains(model);
    Problem problem = flatzinc::Reader(std::move(model), progress).read(sketches);
    problem.kind = "flatzinc";
    return problem;
}

} // namespace antscope
