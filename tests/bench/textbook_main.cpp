// The benchmark's baseline: antscope-textbook FILE SECONDS prints the textbook solver's ants per second.

#include "core/io/read_problem.hpp"
#include "core/solvers/catalogue.hpp"
#include "core/support/stopwatch.hpp"
#include "core/support/text.hpp"
#include "tests/oracle/textbook_ant_solver.hpp"

#include <iostream>

int main(int argc, char** argv) try {
    using namespace antscope;
    const auto seconds = argc == 3 ? parseReal(argv[2]) : std::nullopt;
    if (!seconds)
        throw UserError("usage: antscope-textbook FILE SECONDS");
    const Problem problem = readProblem(argv[1]);
    const Settings& settings = variantNamed("as").settings;
    testing::TextbookAntSolver solver(problem, settings);
    Random random(1);
    const Stopwatch clock;
    double ants = 0;
    for (bool solved = false; !solved && clock.seconds() < *seconds; ants += settings.integer("ants"))
        solved = solver.runCycle(random) == 0;
    std::cout << ants / clock.seconds() << '\n';
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
}
