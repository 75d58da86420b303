#include "core/session/cutting.h"

#include "core/logic/print.h"
#include "core/net/cut/lexical_nets.h"
#include "core/net/cut/reduction.h"
#include "core/net/sequentialise.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {

Calculus calculusOfCut(Calculus left, Calculus right) {
    checkHasCut(left);
    checkHasCut(right);
    if (isClassical(left) != isClassical(right))
        throw InputError("A net of " + std::string(nameOf(left)) + " cannot be cut against one of " +
                         std::string(nameOf(right)) + ". Give both the same calculus.");
    const auto laws = [](Calculus calculus) {
        return std::array{allowsEmpty(calculus), !isPlanar(calculus), hasMix(calculus)};
    };
    return laws(left) < laws(right) ? right : left;
}

Document documentOf(Cuts cuts, Calculus calculus) {
    const CutNet net(cuts, calculus);
    Reduction reduction(net);
    reduction.finish();
    Document document{.sequent = toString(net.conclusion()),
                      .calculus = calculus,
                      .links = reduction.result(),
                      .words = net.conclusion().words,
                      .cuts = std::move(cuts)};
    vouchFor(Frame(sequentOf(document)), calculus, document.links);
    return document;
}

Document documentOfCut(const Session& left, const Session& right, std::optional<int> at) {
    const Calculus calculus = calculusOfCut(left.document().calculus, right.document().calculus);
    const int place = placeOfCut(left.frame().sequent(), right.frame().sequent(), at);
    return documentOf({cutPartOf(right.frame().sequent(), right.links()),
                       {cutPartOf(left.frame().sequent(), left.links(), place)}},
                      calculus);
}

Document documentOfMeaning(const Session& session) {
    MeaningCuts meaning = cutsOfMeaning(session.frame(), session.document().calculus, session.links());
    Document document = documentOf(std::move(meaning.cuts), Calculus::LP);
    document.title = "The meaning of “" + shortened(joined(session.document().words, " "), 60) + "”";
    document.note = "Each cut joins a word to the net of its term." +
                    (meaning.whole.empty() ? ""
                                           : " The terms of " + listed(meaning.whole) +
                                                 " are no nets, so those words stay as they are.");
    return document;
}

} // namespace lambent
