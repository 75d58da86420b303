#include "app/workbench/shell/main_window.h"
#include "core/support/platform.h"

#include <QApplication>
#include <clocale>
#include <iostream>

int main(int argc, char** argv) {
    const std::string_view first = argc > 1 ? argv[1] : "";
    if (first == "--help" || first == "-h") {
        std::cout << "usage: lambent [FILE or SEQUENT]...\nOpens the workbench, with a tab for each "
                     "argument.\n\nExamples:\n"
                     "  lambent 'np, np\\s => s'\n  lambent samples/english.tlg\n  lambent sentences.tsv\n\n"
                     "lambent-cli has the same engines without a window.\n";
        return 0;
    }
    if (first == "--version") {
        std::cout << "lambent " LAMBENT_VERSION "\n";
        return 0;
    }
#ifdef __linux__
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                            qEnvironmentVariableIsEmpty)) {
        std::cerr << "lambent: there is no display. lambent-cli has the same engines without a window.\n";
        return 2;
    }
#endif
    lambent::platform::surviveFailedWrites(true);
    lambent::throwWhenCountsLackMemory();
    const QApplication application(argc, argv);
    // Qt has set the user's locale, which Graphviz would switch while other threads run.
    std::setlocale(LC_NUMERIC, "C");
    QApplication::setDesktopFileName("lambent");
    QApplication::setOrganizationName("lambent");
    QApplication::setApplicationName("lambent");
    QApplication::setApplicationVersion(LAMBENT_VERSION);
    lambent::MainWindow window(QApplication::arguments().mid(1), true);
    window.show();
    return QApplication::exec();
}
