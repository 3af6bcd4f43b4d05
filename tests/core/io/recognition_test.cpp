#include "core/generate/generator.hpp"
#include "core/io/files/bytes.hpp"
#include "core/io/readings.hpp"
#include "core/run/search.hpp"
#include "core/support/containers.hpp"
#include "core/support/text.hpp"
#include "core/workspace/packed_instance.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/programs.hpp"
#include "tests/support/testing.hpp"

#include <QDirIterator>
#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <set>

namespace antscope::testing {

class RecognitionTest : public QObject {
    Q_OBJECT

    static constexpr const char* scatteredPairs = "12 85\n47 31\n90 66\n5 58\n73 9\n";

    static QString faultPath(const QString& name) { return ANTSCOPE_SOURCE_DIR "/tests/faults/" + name; }
    static std::string faultText(const QString& name) { return readTestFile(faultPath(name)).toStdString(); }

    /// The kind that the text is read as, or the complaint about it.
    static QString outcomeOf(const std::string& text, const std::string& name = "f",
                             const ReadOptions& options = {}) {
        try {
            return QString::fromStdString(parseProblem(text, name, options).kind);
        } catch (const UserError& error) {
            return error.what();
        }
    }

    static Problem fromWorkspace(const std::string& text) {
        Progress unwatched;
        return PackedInstance{{{"f.txt", std::make_shared<const std::string>(text)}}}.read(unwatched);
    }

    /// The kinds that a file of the public collection may open as, and else what its refusal must say.
    static std::pair<QStringList, QString> expectedOf(const QString& file, bool named) {
        const QString folder = file.section('/', 0, 0);
        if (file.endsWith(".sln"))
            return {{}, "QAPLIB solution"};
        if (file.contains(".tour"))
            return {{}, "a tour in TSPLIB"};
        if (file.contains(".vrp"))
            return {{}, "vehicle routing"};
        if (folder == "fap" && !file.contains("/geom/"))
            return {{"celar"}, "CELAR"};
        // Only its name says what is to be found in a graph.
        if (!named && (folder == "mis" || folder == "clique"))
            return {{"colouring"}, "no refusal"};
        static const std::map<QString, QString> kinds{{"col", "colouring"},
                                                      {"fap", "colouring"},
                                                      {"mis", "independent-set"},
                                                      {"clique", "clique"},
                                                      {"cnf", "cnf"},
                                                      {"mkp", "knapsack"},
                                                      {"qap", "qap"},
                                                      {"spp", "partition"},
                                                      {"xcsp2", "xcsp"},
                                                      {"xcsp3", "xcsp"},
                                                      {"maxcsp", "xcsp"},
                                                      {"tsp", "tsp"},
                                                      {"jobshop", "job-shop"},
                                                      {"scp", "cover"},
                                                      {"kp", "knapsack"},
                                                      {"cars", "car-sequencing"},
                                                      {"wcsp", "wcsp"}};
        if (kinds.contains(folder))
            return {{file.contains(".wcnf") ? "cnf" : kinds.at(folder)}, "no refusal"};
        return {{}, "not recognised"};
    }

private Q_SLOTS:
    void filesThatWereMisreadGetTheirAnswers() {
        for (const auto& [file, kind, optimum] : {std::tuple("jobshop-3x3.txt", "job-shop", 15),
                                                  {"knapsack-plain.txt", "knapsack", 21},
                                                  {"cover.txt", "cover", 5},
                                                  {"cars.txt", "car-sequencing", 0},
                                                  {"new.wcnf", "cnf", 3}}) {
            const Problem problem = parseProblem(faultText(file));
            QCOMPARE(problem.kind, kind);
            const RunResult result = solve(specFor(problem, "auto", "", 1000));
            QCOMPARE(result.status, Status::optimal);
            QCOMPARE(result.best->objective.value_or(0), optimum);
        }
    }

    void otherFormatsAreRefusedByName_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("name");
        const auto row = [](const char* name, const char* text, const char* form = "") {
            QTest::addRow("%s%s", name, form) << text << name;
        };
        row("CVRPLIB",
            "NAME : a\nTYPE : CVRP\nCAPACITY : 9\nNODE_COORD_SECTION\n1 0 0\n2 3 4\nDEMAND_SECTION\n");
        row("a tour in TSPLIB", "NAME : a\nTYPE : TOUR\nDIMENSION : 3\nTOUR_SECTION\n1\n3\n2\n-1\n");
        row("Solomon",
            "A\nVEHICLE\nNUMBER CAPACITY\n2 9\nCUSTOMER\nCUST NO. XCOORD. YCOORD. DEMAND READY TIME "
            "DUE DATE SERVICE TIME\n0 1 2 0 0 90 0\n");
        row("flow shop in OR-Library", "2 2\n0 3 1 4\n0 5 1 6\n");
        row("open shop in Taillard",
            "number of jobs, number of machines, time seed, machine seed, upper bound and lower bound :\n"
            "2 2 11 22 11 11\nprocessing times :\n3 4\n5 6\nmachines :\n1 2\n2 1\n");
        row("flow shop in Taillard",
            "number of jobs, number of machines :\n3 2\nprocessing times :\n5 6 7\n8 9 4\n");
        row("flow shop in Taillard", "4 2\n15 6 27 12\n8 19 44 31\n", ", bare");
        row("with no capacity", "item,weight,value\nmap,9,150\nrope,13,35\ntent,50,35\n");
        row("CFN", "{\"problem\": {\"name\": \"a\", \"mustbe\": \"<9\"},\n\"variables\": {\"x\": 2}}\n");
        row("OPB", "* #variable= 2 #constraint= 1\nmin: +1 x1 ;\n+1 x1 +2 x2 >= 1 ;\n");
        row("OPB", "+1 x1 +2 ~x2 >= 1;\n", " with no header");
        row("MPS", "NAME a\nROWS\n N cost\n L lim\nCOLUMNS\n x cost 1\n x lim 1\nRHS\n r lim 4\nENDATA\n");
        row("LP format", "\\ a model\nMaximize\n obj: x + y\nSubject To\n c: x + y <= 4\nEnd\n");
        row("LP format", "max: 3x + 2y;\nc1: x + y <= 4;\nint x;\n", " of lp_solve");
        row("METIS", "4 4\n2 4\n1 3\n2 4\n1 3\n");
        row("METIS", "% a path\n4 2 1\n2 7\n1 7 4 5\n\n2 5\n", " with weights and a lone vertex");
        row("DOT", "strict graph G {\n a -- b;\n b -- c;\n}\n");
        row("GML", "graph\n[\n node [ id 1 ]\n node [ id 2 ]\n edge\n [\n source 1\n target 2\n ]\n]\n");
        row("GraphML", "<?xml version='1.0'?>\n<graphml><graph><node id='a'/></graph></graphml>\n");
        row("adjacency matrix", "0 1 1\n1 0 0\n1 0 0\n");
        row("QAPLIB solution", "5 578\n3 1 5 2 4\n");
    }

    void otherFormatsAreRefusedByName() {
        QFETCH(QString, text);
        QFETCH(QString, name);
        VERIFY_CONTAINS(outcomeOf(text.toStdString()), name);
    }

    void citiesAreKnownByTheirOwnMarks() {
        for (const std::string& text : std::vector<std::string>{
                 faultText("cities.csv"), faultText("five.tsp"), "1.5 2.5\n-3 4\n7 0.25\n",
                 "1 565 575\n2 25 185\n3 345 750\n4 945 685\n",
                 "city,lat,lon\nOslo,60,11\nRome,42,12\nBern,47,7\n", "0 2 9 4\n2 0 6 3\n9 6 0 8\n4 3 8 0\n",
                 "4\n99 2 9 4\n1 99 6 4\n15 7 99 8\n6 3 12 99\n", ",A,B,C\nA,0,2,9\nB,2,0,6\nC,9,6,0\n"})
            QCOMPARE(outcomeOf(text), "tsp");
    }

    void matrixMarketKeepsItsVerticesAndChecksItsCounts() {
        const Problem path = parseProblem(faultText("path.mtx"), "f", {.colours = 2});
        QCOMPARE(path.variableCount(), 4);
        QCOMPARE(path.constraintCount(), 3);
        QVERIFY(path.notes.empty());
        const std::string banner = "%%MatrixMarket matrix coordinate real general\n% a comment\n";
        const Problem sparse = parseProblem(banner + "6 6 3\n1 2 -0.5\n2 1 4\n3 3 1\n");
        QCOMPARE(sparse.variableCount(), 6);
        QCOMPARE(sparse.constraintCount(), 1);
        VERIFY_CONTAINS(outcomeOf(banner + "3 3 2\n1 2 1\n"), "f:3: the header's count of entries is 2");
        VERIFY_CONTAINS(outcomeOf(banner + "3 3 1\n1 4 1\n"), "f:4: a column must be from 1 to 3");
        VERIFY_CONTAINS(outcomeOf(banner + "2 3 1\n1 2 1\n"), "that of a graph is square");
        VERIFY_CONTAINS(outcomeOf("%%MatrixMarket matrix array real general\n1 1\n5\n"), "dense");
    }

    void numbersThatCanBeTwoThingsNameBoth() {
        VERIFY_CONTAINS(outcomeOf(scatteredPairs), "an edge list (--as colouring) or a list of coordinates");
        VERIFY_CONTAINS(outcomeOf(scatteredPairs), "(--as tsp)");
        VERIFY_CONTAINS(outcomeOf("3 4\n1 4\n2 5\n3 1\n"),
                        "(--as colouring) or a plain 0/1 knapsack (--as knapsack");
        QCOMPARE(outcomeOf(scatteredPairs, "f", {.kind = "clique"}), "clique");
        QCOMPARE(outcomeOf(scatteredPairs, "f", {.colours = 2}), "colouring");
        QCOMPARE(outcomeOf(scatteredPairs, "f.mis"), "independent-set");
        QCOMPARE(outcomeOf(scatteredPairs, "f", {.kind = "tsp"}), "tsp");
    }

    void aCountAloneOpensNothingButAsOverrides() {
        VERIFY_CONTAINS(outcomeOf("2 5 7 1 9 4 3 8 8\n"), "only the count");
        QCOMPARE(outcomeOf("2 5 7 1 9 4 3 8 8\n", "f", {.kind = "qap"}), "qap");
        VERIFY_CONTAINS(outcomeOf("Ann 12\nBob 15\nCy 12\n"), "only the count");
        QCOMPARE(outcomeOf(faultText("jobshop-3x3.txt"), "f", {.kind = "qap"}), "qap");
        QCOMPARE(outcomeOf(faultText("cities.csv"), "f", {.kind = "colouring"}), "colouring");
        QCOMPARE(outcomeOf(faultText("cities.csv"), "f.col"), "tsp");
    }

    void bareEdgeListsOpenInAnyOrder() {
        Random random(1);
        for (int round = 0; round < 200; ++round) {
            const int vertices = random.between(8, 60);
            const int first = random.below(2);
            std::set<std::pair<int, int>> edges;
            while (sizeOf(edges) < 2 * vertices)
                if (const int from = random.below(vertices), to = random.below(vertices); from < to)
                    edges.emplace(from + first, to + first);
            const bool shuffled = round % 2 == 1;
            std::vector<std::string> lines;
            for (auto [from, to] : edges) {
                if (shuffled && random.chance(0.5))
                    std::swap(from, to);
                lines.push_back(fmt::format("{} {}{}\n", from, to, round % 3 == 0 ? " 7" : ""));
            }
            if (shuffled)
                random.shuffle(lines);
            QCOMPARE(outcomeOf(joined(lines, "")), "colouring");
        }
    }

    void generatedFilesAreRecognisedAtEverySize() {
        Progress unwatched;
        const auto check = [&](const char* id, const std::string& settings, const char* kind = nullptr) {
            const Generator& generator = generatorNamed(id);
            for (const std::uint64_t seed : {1, 2, 3}) {
                const std::string text =
                    generate(generator, generator.settings.withDefaults(settings), seed, unwatched);
                QVERIFY2(outcomeOf(text) == (kind != nullptr ? kind : id),
                         qPrintable(outcomeOf(text) + " for\n" + text.c_str()));
            }
        };
        for (const int one : {1, 2, 3, 4, 5, 6, 9, 30}) {
            for (const int other : {1, 2, 3, 4, 7}) {
                check("qap", fmt::format("size={} density={}", one + 1, (other - 1) / 6.0));
                for (const double room : {0.0, 0.25, 1.0})
                    check("knapsack", fmt::format("items={} resources={} room={}", one, other, room));
                for (const int more : {0, 1, 2, 200})
                    check("partition", fmt::format("rows={} columns={} longest={}", one, one + more, other));
                check("job-shop", fmt::format("jobs={} machines={}", one + 2, other + 2));
                check("cover", fmt::format("rows={} columns={} density=0.3", one + 2, other + 4));
                check("plain-knapsack", fmt::format("items={} room={}", one + 2, other / 8.0), "knapsack");
                check("car-sequencing", fmt::format("cars={} options={}", one + 5, other));
                check("weighted", fmt::format("variables={} values={}", one + 1, other + 1), "wcsp");
            }
        }
    }

    void aWorkspaceWithNoKindIsReadAsItWasSaved() {
        const Problem unclear = fromWorkspace(scatteredPairs);
        QCOMPARE(unclear.variableCount(), 10);
        const Problem shop = fromWorkspace(faultText("jobshop-3x3.txt"));
        QCOMPARE(shop.kind, "qap");
        QCOMPARE(fromWorkspace(faultText("knapsack-plain.txt")).kind, "colouring");
        VERIFY_CONTAINS(shop.notes.at(0).c_str(), "looks like a job shop");
        QCOMPARE(
            fromWorkspace("%%MatrixMarket matrix coordinate pattern general\n9 9 4\n1 2\n2 3\n3 4\n4 1\n")
                .variableCount(),
            5);
        QVERIFY(fromWorkspace("2\n0 1\n1 0\n0 3\n3 0\n").notes.empty());
    }

    void everyResultSaysWhatTheFileWasReadAs() {
        for (const std::string& kind : problemKinds())
            QVERIFY2(!describeKind(kind).empty(), kind.c_str());
        for (const char* command : {"info", "solve"}) {
            VERIFY_CONTAINS(QString(runCli({command, faultPath("path.mtx")}).output).simplified(),
                            "Read as a graph to colour");
            const QByteArray json =
                runCli({command, faultPath("path.mtx"), "--as", "clique", "--json"}).output;
            QCOMPARE(nlohmann::json::parse(json.toStdString()).at("read_as").get<std::string>(),
                     "a graph in which to find a largest clique");
        }
        VERIFY_CONTAINS(parseProblem("p edge 2 1\ne 1 2\n", "f").notes.back().c_str(), "--as clique");
    }

    void noPublicFileIsReadAsAnotherKind() {
        if (benchmarkFolder().isEmpty())
            QSKIP("ANTSCOPE_BENCHMARKS is not set");
        QStringList wrong;
        int tried = 0;
        for (QDirIterator files(benchmarkFolder(), QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const std::string path = files.next().toStdString();
            const QString file = QDir(benchmarkFolder()).relativeFilePath(files.filePath());
            for (const bool named : {true, false}) {
                const auto [kinds, refusal] = expectedOf(file, named);
                std::string kind;
                const QString complaint = complaintOf([&] {
                    kind = (named ? readProblem(path) : parseProblem(readBytes(path), "/nowhere/f")).kind;
                });
                if (kind.empty() ? !complaint.section(": ", 1).contains(refusal)
                                 : !kinds.contains(kind.c_str()))
                    wrong << file + ": " + (kind.empty() ? complaint : kind.c_str());
                ++tried;
            }
        }
        QVERIFY(tried > 0);
        QVERIFY2(wrong.isEmpty(), qPrintable(wrong.join('\n')));
    }
};

ANTSCOPE_TEST(RecognitionTest);

} // namespace antscope::testing

#include "recognition_test.moc"
