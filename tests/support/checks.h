#pragma once

#include "core/support/error.h"
#include "tests/support/sequents.h"
#include "tests/support/suite.h"

#include <QTest>
#include <optional>

namespace lambent::test {

/// What `work` is refused with; the message is "accepted" if it is not.
template <class Work>
InputError refusalOf(const Work& work) {
    try {
        work();
    } catch (const InputError& error) {
        return error;
    }
    return InputError("accepted");
}

inline std::string caseOf(const std::string& sequent, Calculus calculus, const Links& links = {}) {
    std::string text = sequent + " in " + std::string(nameOf(calculus));
    for (const Link link : links)
        text += " " + toString(link);
    return text;
}

inline QString qt(const QString& text) {
    return text;
}
inline QString qt(std::string_view text) {
    return QString::fromUtf8(text);
}
inline QString qt(const char* text) {
    return text;
}

} // namespace lambent::test

#define COMPARE_TEXT(actual, expected) QCOMPARE(lambent::test::qt(actual), lambent::test::qt(expected))
#define VERIFY_CONTAINS(actual, part)                                                                              \
    do {                                                                                                           \
        const QString whole = lambent::test::qt(actual);                                                           \
        QVERIFY2(whole.contains(lambent::test::qt(part)), qUtf8Printable(whole));                                  \
    } while (false)
