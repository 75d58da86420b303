#include "app/cli/commands.h"
#include "core/export/compose_walk.h"
#include "core/session/proof_sequence.h"
#include "core/support/error.h"

namespace lambent::cli {

Report runCriteria(const Session& session, const Options& options) {
    Budget budget(options.timeout);
    Document document = session.document();
    if (options.proof || (document.links.empty() && !options.bare)) {
        const auto proof =
            ProofSequence{session.net(), document.links, options.order()}.at(options.proof.value_or(1) - 1, budget);
        if (!proof && options.proof)
            throw InputError("There is no proof " + withCommas(*options.proof) + ".");
        document.links = proof.value_or(Links());
    }

    std::string text;
    json::Object walks;
    std::optional<bool> passes; // the last walk, sequentialisation, also asks the checker
    for (const FigureRow& row : figureRows) {
        if (!has(row.kind, FigureTrait::OfWalk))
            continue;
        const auto walk = walkOf(row.kind, document, session.frame(), options.exporting.walk);
        passes = walk->passes();
        json::Array steps;
        text.append(row.title).append("\n");
        const std::size_t last = options.trace ? walk->steps() : walk->telling();
        for (std::size_t position = options.trace || row.kind == FigureKind::OneSided ? 0 : last; position <= last;
             ++position) {
            steps.add(json::string(walk->sentence(position)));
            text += "  " + walk->sentence(position) + "\n";
        }
        text += walk->verdict().empty() ? "" : "  " + walk->verdict() + "\n";
        walks.add(row.name, json::Object()
                                .add("passes", !passes   ? "null"
                                               : *passes ? "true"
                                                         : "false")
                                .add("text", json::string(walk->verdict()))
                                .add("steps", steps.text())
                                .text());
    }
    const Session linked = session.with(document);
    const Verdict verdict = passes == false           ? Verdict::Underivable
                            : linked.hasProof(budget) ? Verdict::Derivable
                                                      : Verdict::Underivable;
    if (!options.json)
        return {statusOf(verdict), headingText(linked, verdict, std::nullopt, {}) + text};
    return {statusOf(verdict), headingObject(linked, verdict, std::nullopt)
                                       .add("links", json::links(document.links))
                                       .add("criteria", walks.text())
                                       .text() +
                                   "\n"};
}

} // namespace lambent::cli
