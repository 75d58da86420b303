#include "tests/support/suite.h"

#include <QFileInfo>
#include <QTest>
#include <iostream>
#include <map>

namespace lambent::test {
namespace {

auto& suites() {
    static std::map<QString, std::unique_ptr<QObject> (*)()> byName;
    return byName;
}

} // namespace

bool addSuite(const char* file, std::unique_ptr<QObject> (*make)()) noexcept {
    return suites().emplace(QFileInfo(file).baseName(), make).second;
}

int runSuite(QStringList arguments) {
    const auto found = suites().find(arguments.value(1));
    if (found == suites().end()) {
        std::cerr << "Name a suite, and then perhaps some of its functions. The suites are:\n";
        for (const auto& [name, make] : suites())
            std::cerr << "  " << name.toStdString() << "\n";
        return 2;
    }
    arguments.removeAt(1);
    return QTest::qExec(found->second().get(), arguments);
}

} // namespace lambent::test
