#pragma once

#include "core/session/session.h"

#include <QString>

class QWidget;

namespace lambent {

struct NamedNet {
    QString name;
    Session session;
};

/// Offers every cut between `current` and one of `all`, either way round, and gives the document of the one that
/// the user chooses. Throws InputError if there is none to offer.
std::optional<Document> askForCut(QWidget& parent, const NamedNet& current, const std::vector<NamedNet>& all);

} // namespace lambent
