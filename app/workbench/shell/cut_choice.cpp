#include "app/workbench/shell/cut_choice.h"

#include "core/logic/print.h"
#include "core/net/cut/cut_net.h"
#include "core/session/cutting.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "views/paint/fonts.h"

#include <QInputDialog>

namespace lambent {
namespace {

struct OfferedCut {
    const NamedNet* left;
    const NamedNet* right;
    int at;
};

bool hasWholeNet(const Session& session) {
    return session.net() && session.net()->isComplete(session.links()) &&
           hasPlainNets(session.document().calculus) && !session.document().exercise;
}

QString textOfCut(const OfferedCut& cut) {
    const Sequent& left = cut.left->session.frame().sequent();
    return QObject::tr("%1   against formula %2 of   %3   on   %4")
        .arg(cut.left->name, QString::number(cut.at), cut.right->name,
             qString(shortened(toString(left, left.goal, Alphabet::Unicode), 40)));
}

} // namespace

std::optional<Document> askForCut(QWidget& parent, const NamedNet& current, const std::vector<NamedNet>& all) {
    checkHasCut(current.session.document().calculus);
    if (!hasWholeNet(current.session))
        throw InputError("Only proofs can be cut. Link all the atoms of this net first, or press Finish.");
    std::vector<OfferedCut> cuts;
    const auto offer = [&](const NamedNet& left, const NamedNet& right) {
        for (const int at : fittingPlaces(left.session.frame().sequent(), right.session.frame().sequent()))
            cuts.push_back({&left, &right, at});
    };
    for (const NamedNet& other : all) {
        if (!hasWholeNet(other.session))
            continue;
        offer(current, other);
        if (&other != &current)
            offer(other, current);
    }
    if (cuts.empty())
        throw InputError(
            "No tab has a finished net that fits this one. The last formula of one net must be an input "
            "of the other; or in a classical calculus, the negation of one of its conclusions.");
    QStringList texts;
    for (const OfferedCut& cut : cuts)
        texts << QString::number(texts.size() + 1) + ".  " + textOfCut(cut);
    QInputDialog dialog(&parent);
    dialog.setWindowTitle(QObject::tr("Cut"));
    dialog.setLabelText(QObject::tr("These nets can be joined. The last formula of the first is cut:"));
    dialog.setOption(QInputDialog::UseListViewForComboBoxItems);
    dialog.setComboBoxItems(texts);
    dialog.setTextValue(texts.front());
    dialog.resize(48 * parent.fontMetrics().height(), 16 * parent.fontMetrics().height());
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    const OfferedCut& chosen =
        cuts.at(static_cast<std::size_t>(std::max<qsizetype>(0, texts.indexOf(dialog.textValue()))));
    return documentOfCut(chosen.left->session, chosen.right->session, chosen.at);
}

} // namespace lambent
