#include "core/experiment/plan.hpp"
#include "core/model/evaluate.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/programs.hpp"
#include "tests/support/testing.hpp"

#include <QDir>
#include <QRegularExpression>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <nlohmann/json.hpp>

namespace antscope::testing {

/// Saves the sample of each format in tests/samples in every untidy way, and expects the clean file's result.
class UntidyFilesTest : public QObject {
    Q_OBJECT

    struct Saved {
        QString folder = "plain";
        QString name;
        QString text;
        QStringConverter::Encoding encoding = QStringConverter::Utf8;
        QStringConverter::Flags flags = QStringConverter::Flag::Default;
        QString packer; ///< A shell command that packs the file "$1" to its standard output.
    };
    using Way = std::function<void(Saved&)>;

    static QString samplePath(const QString& name) { return ANTSCOPE_SOURCE_DIR "/tests/samples/" + name; }

    static QString commentFor(const QString& name, const QString& words) {
        const QString form = name.endsWith(".xml")                           ? "<!-- %1 -->\n"
                             : name.endsWith(".col") || name.endsWith("cnf") ? "c %1\n"
                             : name.endsWith("zn")                           ? "% %1\n"
                                                                             : "# %1\n";
        return form.arg(words);
    }

    static std::map<QString, Way> ways() {
        using enum QStringConverter::Encoding;
        const auto encoded = [](QStringConverter::Encoding encoding, bool mark) {
            return [=](Saved& file) {
                file.text.prepend(commentFor(file.name, "Écrit à Besançon"));
                file.encoding = encoding;
                file.flags.setFlag(QStringConverter::Flag::WriteBom, mark);
            };
        };
        const auto replaced = [](const char* pattern, const QString& with) {
            return [=](Saved& file) { file.text.replace(QRegularExpression(pattern), with); };
        };
        const auto packed = [](const char* packer, const char* extension) {
            return [=](Saved& file) {
                file.packer = packer;
                file.name += extension;
            };
        };
        return {
            {"byte-order mark", encoded(Utf8, true)},
            {"UTF-16", encoded(Utf16LE, true)},
            {"UTF-16, big end first", encoded(Utf16BE, true)},
            {"UTF-16 with no mark", encoded(Utf16LE, false)},
            {"UTF-32", encoded(Utf32LE, true)},
            {"Latin-1", encoded(Latin1, false)},
            {"CRLF", replaced("\n", "\r\n")},
            {"CR", replaced("\n", "\r")},
            {"tabs", replaced(" ", "\t")},
            {"no-break spaces", replaced(" ", QChar(0xA0))},
            {"blank lines", replaced("^|\n", "\n \n")},
            {"trailing spaces", replaced("\n", " \t\n")},
            {"no last newline", replaced("\n\\z", "")},
            {"Ctrl-Z", replaced("\\z", "\x1a")},
            {"title", replaced("^", "Exercise 3, as handed out\n\n")},
            {"title with a year", replaced("^", "2024 spring term\n")},
            {"code fence", [](Saved& file) { file.text = "```text\n" + file.text + "```\n"; }},
            {"capitals", [](Saved& file) { file.text = file.text.toUpper(); }},
            {"extension in capitals", [](Saved& file) { file.name = file.name.toUpper(); }},
            {"no extension", [](Saved& file) { file.name = file.name.section('.', 0, 0); }},
            {"wrong extension", [](Saved& file) { file.name = file.name.section('.', 0, 0) + ".xml"; }},
            {"spaces and accents in the path", [](Saved& file) { file.folder = "mes données (2)"; }},
            {"gzip", packed("gzip -c \"$1\"", ".gz")},
            {"bzip2", packed("bzip2 <\"$1\"", ".bz2")},
            {"xz", packed("xz -0 -c \"$1\"", ".xz")},
            {"lzma", packed("xz -0 -c --format=lzma \"$1\"", ".lzma")},
            {"zip", packed("zip -q - \"$1\"", ".zip")},
            {"tar", packed("tar -cz \"$1\"", ".tgz")},
        };
    }

    static QString save(const QString& sample, const Way& way, const QTemporaryDir& root) {
        Saved file{.name = QFileInfo(sample).fileName(), .text = readTestFile(samplePath(sample))};
        way(file);
        QDir(root.path()).mkdir(file.folder);
        QString path = root.filePath(file.folder + "/" + file.name);
        writeTestFile(path, QStringEncoder(file.encoding, file.flags)(file.text));
        if (!file.packer.isEmpty())
            writeTestFile(
                path, runProgram("sh", {"-c", file.packer, "sh", file.name}, QFileInfo(path).path()).output);
        return path;
    }

    /// The domains, and what the evaluator makes of some assignments.
    static QString behaviourOf(const Problem& problem) {
        std::string seen = problem.kind;
        for (const Variable& variable : problem.variables)
            seen += " " + std::to_string(variable.domain->size());
        Random random(1);
        for (int round = 0; round < 30; ++round) {
            Assignment values;
            for (const Variable& variable : problem.variables)
                values.push_back(variable.domain->valueAt(random.below(variable.domain->size())));
            seen += problem.objective ? "\n" + problem.objective->describe(problem.objective->loss(values))
                                      : "\n";
            for (const ConstraintId violated : violatedConstraints(problem, values))
                seen += " " + std::to_string(violated);
        }
        return QString::fromStdString(seen);
    }

    static QString resultOf(const QString& sample, const QString& path) {
        try {
            if (!sample.endsWith(".json"))
                return behaviourOf(readProblem(path.toStdString()));
            return QString::fromStdString(toJson(readPlan(path.toStdString())).dump()).toLower();
        } catch (const UserError& error) {
            return error.what();
        }
    }

    static QString resultOfText(const QString& text) { return behaviourOf(parseProblem(text.toStdString())); }

private Q_SLOTS:
    void everyWayOfSavingGivesTheCleanResult_data() {
        QTest::addColumn<QString>("sample");
        for (const QString& sample :
             QDir(samplePath("")).entryList(QDir::Files) + QStringList{"celar/ctr.txt"})
            QTest::newRow(qPrintable(sample)) << sample;
    }

    void everyWayOfSavingGivesTheCleanResult() {
        QFETCH(QString, sample);
        const QString clean = resultOf(sample, samplePath(sample));
        QVERIFY2(!clean.contains(sample), qPrintable(clean));
        QStringList wrong;
        for (const auto& [name, way] : ways()) {
            const QTemporaryDir root;
            if (sample.startsWith("celar")) {
                save("celar/var.txt", way, root);
                save("celar/dom.txt", way, root);
            }
            if (const QString result = resultOf(sample, save(sample, way, root)); result != clean)
                wrong << name + ": " + result.left(200);
        }
        QVERIFY2(wrong.isEmpty(), qPrintable(wrong.join('\n')));
    }

    void numbersMayComeFromASpreadsheet() {
        const QString clean = resultOfText("3 2 0\n5 7.5 1200\n1 2.25 3\n4 0.5 2\n3 4.5\n");
        QCOMPARE(resultOfText("3 2 0\n5 7,5 1200\n1 2,250 3\n4 0,5 2\n3 4,5\n"), clean);
        QCOMPARE(resultOfText("3;2;0\n5;7,5;1200\n1;2,25;3\n4;0,5;2\n3;4,5;\n"), clean);
        QCOMPARE(resultOfText("3,2,0\n5,7.5,1200\n1,2.25,3\n4,0.5,2\n3,4.5,\n"), clean);
        QCOMPARE(resultOfText("3.0 2 0 # sizes\n5 75e-1 1.200E+03\n% weights\n1 2.25 3\n4 .5 2\n3 4.5\n"),
                 clean);
        VERIFY_CONTAINS(complaintOf([] { parseProblem("3 2 0\n5 7 1,200\n1 2 3\n4 1 2\n3 4\n", "k"); }),
                        "k:2: the comma in '1,200' may group thousands");
    }

    void plansMayBeTypedLoosely() {
        const auto planWith = [](const std::string& limit) {
            return parsePlan(
                "{\"instances\": [\"a, b,]\"], /* , */ \"variants\": [\"as\",], \"time_limit\": " + limit +
                    ",\n}",
                "/");
        };
        QCOMPARE(planWith("0,5").limits.seconds, 0.5);
        QCOMPARE(planWith("2").instances.at(0).label, "a, b,]");
        VERIFY_CONTAINS(complaintOf([&] { planWith("1,500"); }), "the comma in '1,500'");
    }

    void numbersThatFitTwoLayoutsSaySo() {
        const Problem problem = parseProblem("2 2 0\n5 7\n1 2\n3 4\n5 6\n");
        QCOMPARE(problem.kind, "knapsack");
        VERIFY_CONTAINS(problem.notes.at(0).c_str(),
                        "could also be a quadratic assignment problem (--as qap)");
    }

    void anArchiveGivesTheNameInsideIt() {
        const QTemporaryDir folder;
        writeTestFile(folder.filePath("g.clq"), "p edge 3 1\ne 1 2\n");
        writeTestFile(folder.filePath(".DS_Store"), "litter");
        writeTestFile(folder.filePath("h.clq"), "p edge 3 0\n");
        const auto zipped = [&](const QStringList& names) {
            return runProgram("zip", QStringList{"-q", "-"} + names, folder.path()).output.toStdString();
        };
        QCOMPARE(parseProblem(zipped({"g.clq", ".DS_Store"}), "download.zip").kind, "clique");
        VERIFY_CONTAINS(complaintOf([&] {
                            parseProblem(zipped({"g.clq", "h.clq"}));
                        }),
                        "several files, such as 'g.clq' and 'h.clq'");
    }

    void celarOpensFromAnyOfItsFilesOrTheirArchive() {
        const QString clean = behaviourOf(readProblem(samplePath("celar").toStdString()));
        QCOMPARE(behaviourOf(readProblem(samplePath("celar/var.txt").toStdString())), clean);
        const QByteArray archive = runProgram("zip", {"-qr", "-", "celar"}, samplePath("")).output;
        QCOMPARE(behaviourOf(parseProblem(archive.toStdString())), clean);
    }
};

ANTSCOPE_TEST(UntidyFilesTest);

} // namespace antscope::testing

#include "untidy_files_test.moc"
