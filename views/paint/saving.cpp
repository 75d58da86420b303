#include "views/paint/saving.h"

#include "core/support/error.h"

#include <QSaveFile>

namespace lambent {

void saveBytes(const QString& path, std::string_view bytes) {
    const QByteArray raw = QByteArray::fromRawData(bytes.data(), static_cast<qsizetype>(bytes.size()));
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(raw) != std::ssize(bytes) || !file.commit())
        throw InputError(("Cannot write " + path + ": " + file.errorString() + ".").toStdString());
}

} // namespace lambent
