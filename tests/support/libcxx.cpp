// On Linux, Qt is built with libstdc++. These are the two of its functions that the tests need with libc++'s
// string.

#include <QByteArray>

#if defined(_LIBCPP_VERSION) && defined(__linux__)

std::string QByteArray::toStdString() const {
    return {constData(), static_cast<std::size_t>(size())};
}

QByteArray QByteArray::fromStdString(const std::string& text) {
    return {text.data(), static_cast<qsizetype>(text.size())};
}

#endif
