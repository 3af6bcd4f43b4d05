#include "tests/support/testing.hpp"

#include <QCoreApplication>

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    return antscope::testing::runRegisteredTests(QCoreApplication::arguments());
}
