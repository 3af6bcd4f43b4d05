#include "core/io/cnf/weighted_cnf.hpp"

#include "core/io/cnf/clauses.hpp"
#include "core/io/files/limits.hpp"
#include "core/io/modelling/weighted_table.hpp"
#include "core/io/text/dimacs_lines.hpp"
#include "core/support/errors.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace antscope {
namespace {

class WeightedCnfReader {
public:
    WeightedCnfReader(std::string_view text, Progress& progress) : lines_(text), progress_(progress) {
        if (findDimacsHeader(lines_) == "wcnf")
            header_ =
                Header{lines_.number(), lines_.integer(2, "the number of variables", 0, limits::variables),
                       lines_.integer(3, "the number of clauses", 0, limits::constraints),
                       lines_.words().size() > 4 ? std::optional(weightOf(lines_.words()[4])) : std::nullopt};
        else
            lines_ = linesAfterTitle(text);
    }

    Problem read() && {
        while (lines_.next() && !(lines_.words().size() == 1 && lines_.words()[0] == "%")) {
            if (!isDimacsComment(lines_))
                for (const std::string_view word : lines_.words())
                    readWord(word);
            progress_.report(lines_.fractionRead());
        }
        if (isInClause_)
            lines_.fail("the last clause has no closing 0; the file looks cut off");
        checkClauseCount();
        problem_.addVariables(header_ ? header_->variables : variables_, "x", Domain::range(0, 1));
        setTotalCost(problem_, std::move(total_));
        return std::move(problem_);
    }

private:
    struct Header {
        int line = 0;
        int variables = 0;
        int clauses = 0;
        std::optional<Cost> top;
    };

    Cost weightOf(std::string_view word) const {
        return integerFrom(word, "a weight", 0, std::numeric_limits<Cost>::max(), lines_.number());
    }

    void readWord(std::string_view word) {
        if (!std::exchange(isInClause_, true)) {
            weight_ = word == "h" || word == "H" ? std::nullopt : std::optional(weightOf(word));
            weight_ = header_ && header_->top && weight_ >= header_->top ? std::nullopt : weight_;
            return;
        }
        const auto literal = static_cast<int>(
            integerFrom(word, "a literal", -limits::variables, limits::variables, lines_.number()));
        if (header_ && std::abs(literal) > header_->variables)
            lines_.fail(fmt::format("the header announces {} but this clause names variable {}",
                                    counted(header_->variables, "variable"), std::abs(literal)));
        variables_ = std::max(variables_, std::abs(literal));
        literal == 0 ? endClause() : literals_.push_back(literal);
    }

    void endClause() {
        limits::require(++clauses_, limits::constraints, "clause");
        isInClause_ = false;
        Constraint clause = maker_.clauseOf(std::exchange(literals_, {}));
        if (!weight_)
            problem_.constraints.push_back(std::move(clause));
        else if (!clause.scope.empty() && *weight_ > 0)
            total_.functions.push_back({std::move(clause.scope), SoftConstraint{clause.relation, *weight_}});
        else if (__builtin_add_overflow(total_.constant, *weight_, &total_.constant))
            lines_.fail("the objective could overflow 64 bits");
    }

    void checkClauseCount() {
        if (!header_) {
            if (problem_.constraints.empty())
                problem_.notes.emplace_back("The file has no 'p' line and no hard clause. Each clause's "
                                            "first number is read as its weight.");
            return;
        }
        const std::string mismatch = fmt::format("header announces {} but the file lists {}",
                                                 counted(header_->clauses, "clause"), withCommas(clauses_));
        if (clauses_ < header_->clauses)
            throw ParseError(header_->line, "the " + mismatch + "; it looks cut off");
        if (clauses_ > header_->clauses)
            problem_.notes.push_back("The " + mismatch + "; all of them are used.");
    }

    LineReader lines_;
    Progress& progress_;
    std::optional<Header> header_;
    ClauseMaker maker_;
    Problem problem_;
    TotalCost total_;
    int variables_ = 0;
    int clauses_ = 0;

    // Of the clause being read, which may run over several lines.
    bool isInClause_ = false;
    std::optional<Cost> weight_; ///< Nothing for a hard one.
    std::vector<int> literals_;
};

} // namespace

LineReader linesAfterTitle(std::string_view text) {
    constexpr int mostTitleLines = 20;
    const auto isWord = [](std::string_view word) {
        return word != "h" && word != "H" && !parseInteger(word);
    };
    LineReader lines(text);
    LineReader ahead(text);
    for (int titles = 0; titles < mostTitleLines && ahead.next(); lines = ahead) {
        if (isDimacsComment(ahead))
            continue;
        const auto& words = ahead.words();
        const bool startsLikeAClause = words.size() > 2 && !isWord(words[0]) && !isWord(words[1]);
        if (words.back() == "0" || startsLikeAClause || std::ranges::none_of(words, isWord))
            break;
        ++titles;
    }
    return lines;
}

Problem readWeightedCnf(std::string_view text, Progress& progress) {
    return WeightedCnfReader(text, progress).read();
}

} // namespace antscope
