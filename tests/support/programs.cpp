#include "tests/support/programs.hpp"

#include <QProcess>

namespace antscope::testing {

QString builtProgram(const QString& name) {
    return ANTSCOPE_BINARY_DIR "/" + name;
}

Finished runProgram(const QString& program, const QStringList& arguments, const QString& folder) {
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    const bool ended = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

Finished runCli(const QStringList& arguments) {
    return runProgram(builtProgram("antscope-cli"), arguments);
}

QString examplePath(const QString& name) {
    return ANTSCOPE_SOURCE_DIR "/instances/" + name;
}

} // namespace antscope::testing
