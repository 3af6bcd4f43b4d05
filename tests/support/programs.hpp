#pragma once

#include <QByteArray>
#include <QStringList>

namespace antscope::testing {

struct Finished {
    int status = -1; ///< Also where it crashed.
    QByteArray output;
    QString errors;
};

QString builtProgram(const QString& name);
Finished runProgram(const QString& program, const QStringList& arguments, const QString& folder = {});
Finished runCli(const QStringList& arguments);

/// A file of instances/.
QString examplePath(const QString& name);

} // namespace antscope::testing
