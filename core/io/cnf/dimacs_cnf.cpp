#include "core/io/cnf/dimacs_cnf.hpp"

#include "core/io/cnf/clauses.hpp"
#include "core/io/files/limits.hpp"
#include "core/io/text/dimacs_lines.hpp"
#include "core/support/containers.hpp"
#include "core/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace antscope {
namespace {

class CnfReader {
public:
    CnfReader(std::string_view text, Progress& progress) : lines_(text), progress_(progress) {}

    Problem read() && {
        if (findDimacsHeader(lines_) != "cnf")
            throw ParseError("a CNF file needs a line 'p cnf VARIABLES CLAUSES' before its clauses");
        const int variables = lines_.integer(2, "the number of variables", 0, limits::variables);
        const int announced = lines_.integer(3, "the number of clauses", 0, limits::constraints);
        const int headerLine = lines_.number();
        // SATLIB's files end with a line '%' and a line '0'.
        while (lines_.next() && !(lines_.words().size() == 1 && lines_.words()[0] == "%")) {
            if (!isDimacsComment(lines_))
                readLiterals(variables);
            progress_.report(lines_.fractionRead());
        }
        if (!literals_.empty()) {
            endClause();
            problem_.notes.emplace_back("The last clause has no closing 0; it is used as it stands.");
        }
        checkClauseCount(announced, headerLine);
        problem_.addVariables(variables, "x", Domain::range(0, 1));
        return std::move(problem_);
    }

private:
    void readLiterals(int variables) {
        const std::string tag = lowerCase(lines_.words()[0]);
        if (tag == "a" || tag == "e")
            lines_.fail("quantifiers are not supported");
        if (tag.starts_with('x'))
            lines_.fail("XOR clauses are not supported");
        for (std::size_t at = 0; at < lines_.words().size(); ++at) {
            const int literal = lines_.integer(at, "a literal", -largestValue, largestValue);
            if (std::abs(literal) > variables)
                lines_.fail(fmt::format("the header announces {} but this clause names variable {}",
                                        counted(variables, "variable"), std::abs(literal)));
            if (literal == 0)
                endClause();
            else
                literals_.push_back(literal);
        }
    }

    void endClause() {
        limits::require(problem_.constraintCount() + 1, limits::constraints, "clause");
        problem_.constraints.push_back(maker_.clauseOf(std::exchange(literals_, {})));
    }

    /// A lone 0 is an empty clause, which never holds, if the header counts it; otherwise it is a stray.
    void checkClauseCount(int announced, int headerLine) {
        if (problem_.constraintCount() > announced) {
            const auto strays = std::erase_if(problem_.constraints,
                                              [](const Constraint& each) { return each.scope.empty(); });
            if (strays > 0)
                problem_.notes.emplace_back("A 0 that ends no clause is passed over.");
        }
        const std::string mismatch =
            fmt::format("header announces {} but the file lists {}", counted(announced, "clause"),
                        withCommas(problem_.constraintCount()));
        if (problem_.constraintCount() < announced)
            throw ParseError(headerLine, "the " + mismatch + "; it looks cut off");
        if (problem_.constraintCount() > announced)
            problem_.notes.push_back("The " + mismatch + "; all of them are used.");
    }

    LineReader lines_;
    Progress& progress_;
    Problem problem_;
    std::vector<int> literals_; ///< Of the clause being read, which may run over several lines.
    ClauseMaker maker_;
};

} // namespace

bool looksLikeDimacsCnf(std::string_view text) {
    LineReader lines(text);
    return findDimacsHeader(lines) == "cnf";
}

Problem readDimacsCnf(std::string_view text, Progress& progress) {
    return CnfReader(text, progress).read();
}

} // namespace antscope
