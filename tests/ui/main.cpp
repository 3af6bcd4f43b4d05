#include "tests/support/testing.hpp"
#include "ui/theme/theme.hpp"

#include <QApplication>
#include <QTemporaryDir>

int main(int argc, char** argv) {
    // The user's own settings are neither read nor changed.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Antscope");
    antscope::applyTheme(antscope::Theme::light());
    return antscope::testing::runRegisteredTests(QApplication::arguments());
}
