#include "views/paint/saving.h"

#include "core/support/error.h"

#include <QSaveFile>

namespace lambent {

void saveBytes(const QString& path, std::string_view bytes) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes) ||
        !file.commit())
        throw InputError(("Cannot write " + path + ": " + file.errorString() + ".").toStdString());
}

} // namespace lambent
