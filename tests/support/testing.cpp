#include "tests/support/testing.hpp"

#include <QFile>
#include <QFileInfo>
#include <QStandardPaths>

#include <map>

namespace antscope::testing {
namespace {

std::map<QString, MakeTest>& registry() {
    static std::map<QString, MakeTest> tests;
    return tests;
}

bool skipped = false;

} // namespace

bool registerTest(const char* sourceFile, MakeTest make) {
    return registry().emplace(QFileInfo(sourceFile).baseName(), make).second;
}

int runRegisteredTests(const QStringList& arguments) {
    constexpr int skippedStatus = 77;
    const QString wanted = arguments.value(1);
    int ran = 0;
    int failures = 0;
    for (const auto& [name, make] : registry()) {
        if (wanted.isEmpty() || name == wanted) {
            ++ran;
            const auto test = make();
            if (test->metaObject()->methodCount() == test->metaObject()->methodOffset()) {
                qCritical("moc found no test function in %s; a raw string may have confused it",
                          qPrintable(name));
                ++failures;
            }
            failures += QTest::qExec(test.get(), arguments.mid(0, 1) + arguments.mid(2));
        }
    }
    if (ran == 0)
        qCritical("There is no test called %s", qPrintable(wanted));
    return ran == 0 || failures > 0 ? 1 : skipped ? skippedStatus : 0;
}

void markSkipped() {
    skipped = true;
}

void skipWithoutMiniZinc() {
    if (QStandardPaths::findExecutable("minizinc").isEmpty() ||
        QStandardPaths::findExecutable("fzn-gecode").isEmpty()) {
        markSkipped();
        QSKIP("minizinc and its Gecode back end are not installed");
    }
}

QString complaintOf(const std::function<void()>& act) {
    try {
        act();
        return "no error";
    } catch (const UserError& error) {
        return error.what();
    }
}

QString benchmarkFolder() {
    return qEnvironmentVariable("ANTSCOPE_BENCHMARKS");
}

void writeTestFile(const QString& path, const QByteArray& content) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        qFatal("Cannot write %s", qPrintable(path));
}

QByteArray readTestFile(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace antscope::testing
