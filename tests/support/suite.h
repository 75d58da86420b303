#pragma once

#include <QObject>
#include <memory>

/// A suite is the Qt Test class of one *_test.cpp, and has that file's name. The suites of a folder are one
/// program, since a compiler spends most of its time on the headers that they share. Each suite has a namespace of
/// its own.
namespace lambent::test {

bool addSuite(const char* file, std::unique_ptr<QObject> (*make)()) noexcept;
/// Runs the suite that the first argument names, and passes the other arguments on to Qt Test.
int runSuite(QStringList arguments);

} // namespace lambent::test

#define TEST_SUITE(Class)                                                                                          \
    [[maybe_unused]] const bool isAdded =                                                                          \
        lambent::test::addSuite(__FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); })
