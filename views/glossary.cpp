#include "views/glossary.h"

#include "views/manual_view.h"

#include <QRegularExpression>
#include <QUrl>
#include <array>

namespace lambent {

std::span<const GlossaryTerm> glossaryTerms() {
    static constexpr auto terms = std::to_array<GlossaryTerm>({
        {"ATGs?", "ATG"},
        {"essential net", "Essential net"},
        {"par links?|pars?", "Par link"},
        {"tensor links?|tensors?", "Tensor link"},
        {"switchings?", "Switching"},
        {"postulates?", "Postulate"},
        {"cycles?|cyclic", "Cycle"},
        {"cuts? off|disconnected|falls? apart", "Disconnected"},
        {"cross(es)?", "Crossing"},
        {"empty antecedent", "Antecedent"},
        {"hypothes[ie]s", "Hypothesis"},
        {"cuts?", "Cut"},
        {"polarit(y|ies)|positive|negative|an input|an output", "Polarity"},
        {"chart", "Chart"},
        {"weight", "Weight"},
        {"sequent", "Sequent"},
        {"proof(?=:)|proof nets?", "Proof net"},
        {"cells?", "Cell"},
        {"atoms?", "Atom"},
        {"links?|linked|partners?", "Axiom link"},
        {"ruled out", "Pruning"},
    });
    return terms;
}

QString glossaryTermIn(const QString& text) {
    static const std::vector<QRegularExpression> cues = [] {
        std::vector<QRegularExpression> all;
        for (const GlossaryTerm& term : glossaryTerms())
            all.emplace_back(QString(R"(\b(%1)\b)").arg(term.cue), QRegularExpression::CaseInsensitiveOption);
        return all;
    }();
    for (std::size_t index = 0; index < cues.size(); ++index)
        if (text.contains(cues[index]))
            return glossaryTerms()[index].heading;
    return {};
}

void showGlossary(QWidget& window, const QString& heading) {
    auto* manual = new ManualView(":/README.md", &window);
    manual->show();
    manual->turnTo(QUrl("qrc:/docs/glossary.md#" + heading.toLower().replace(' ', '-')));
}

} // namespace lambent
