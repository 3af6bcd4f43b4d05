#pragma once

#include "core/support/errors.hpp"

#include <QTest>

#include <functional>
#include <memory>

namespace antscope::testing {

using MakeTest = std::unique_ptr<QObject> (*)();

/// Registers a test class under the name of its source file. Use ANTSCOPE_TEST.
bool registerTest(const char* sourceFile, MakeTest make);

/// Runs the class named by the first argument, or all of them; further arguments go to Qt Test.
int runRegisteredTests(const QStringList& arguments);

/// Makes CTest count this test as skipped. Call it just before QSKIP.
void markSkipped();

/// Skips the test unless MiniZinc and its Gecode back end are installed. Call it last in initTestCase().
void skipWithoutMiniZinc();

/// The message of the UserError that `act` throws, or "no error".
QString complaintOf(const std::function<void()>& act);

/// The folder named by ANTSCOPE_BENCHMARKS, or an empty string.
QString benchmarkFolder();

void writeTestFile(const QString& path, const QByteArray& content);
QByteArray readTestFile(const QString& path);

} // namespace antscope::testing

#define ANTSCOPE_TEST(Class)                                                                                 \
    const bool registered##Class = ::antscope::testing::registerTest(                                        \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); })

#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const QString& wholeText = (text);                                                                   \
        QVERIFY2(wholeText.contains(part), qPrintable(wholeText));                                           \
    } while (false)

#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    do {                                                                                                     \
        const double actualNumber = (actual);                                                                \
        const double expectedNumber = (expected);                                                            \
        QVERIFY2(std::abs(actualNumber - expectedNumber) <= (tolerance),                                     \
                 qPrintable(QString(#actual " is %1, not %2")                                                \
                                .arg(actualNumber, 0, 'g', 12)                                               \
                                .arg(expectedNumber, 0, 'g', 12)));                                          \
    } while (false)
