#include "app/workbench/nets/highlight.h"

#include "core/logic/print.h"
#include "core/net/classical_derivation.h"
#include "core/net/mentions.h"
#include "core/support/text.h"

namespace lambent {
namespace {

/// The atoms that `atom` may still be linked to, each with its badge: a count of proofs, or the sign of its cell.
std::map<AtomId, Text> offersTo(const Pruned& cells, AtomId atom) {
    std::map<AtomId, Text> offers;
    for (const AtomId other : cells.matrices.counterparts(atom)) {
        const Link cell = Link::between(atom, other);
        const CellState state = cells.matrices.state(cell);
        const auto proofs = cells.proofs(cell);
        if (state == CellState::Open || state == CellState::Undecided)
            offers[other] = proofs ? briefCount(*proofs) : symbols(std::string(signOf(state)));
    }
    return offers;
}

std::string polarityText(const Frame& frame, bool positive) {
    return frame.isClassical() ? (positive ? "not negated" : "negated") : positive ? "positive" : "negative";
}

std::string linkText(const Frame& frame, Link link) {
    return hasWords(frame) ? "The link " + mentionOfLink(frame, link)
                           : frame.label(link.low) + "–" + frame.label(link.high);
}

Message aboutCell(const Analysis& analysis, Link cell, const Reason* reason) {
    const std::string link = linkText(analysis.frame(), cell);
    const CellState state = analysis.cells->matrices.state(cell);
    if (state == CellState::Forbidden)
        return {link + " is forbidden. Links ▸ Forbid or Allow the Link allows it again.", Tone::Blame};
    if (isExcluded(state))
        return {link + " is ruled out. " + (reason ? reason->text : ""), Tone::Blame};
    if (state == CellState::Made)
        return {link + " is made. To remove it, click the link or press Delete.", Tone::Plain};
    if (state == CellState::Undecided)
        return {link + " is undecided: no proof with it has been found or ruled out" +
                    (analysis.finished ? "." : " yet."),
                Tone::Plain};
    if (analysis.level() == Pruning::Off)
        return {link + " can be made. Pruning is off, so it may lead nowhere.", Tone::Plain};
    if (analysis.level() == Pruning::Paper)
        return {link +
                    (analysis.frame().isClassical() ? " closes no cycle and no part." : " passes Moot’s filters.") +
                    " It may still be in no proof.",
                Tone::Plain};
    const auto proofs = analysis.cells->proofs(cell);
    if (proofs && proofs == analysis.count)
        return {link + " is forced: every remaining proof holds it.", Tone::Plain};
    return {link + (proofs ? " is in " + abridged(*proofs) + " of the " + counted(*analysis.count, "proof") + "."
                           : " is in at least one proof."),
            Tone::Plain};
}

Message aboutAtom(const Analysis& analysis, AtomId atom, bool selected) {
    const Frame& frame = analysis.frame();
    const std::string start = mentionOfAtom(frame, atom) + " is " + polarityText(frame, frame.isPositive(atom));
    const std::size_t offers = analysis.cells ? offersTo(*analysis.cells, atom).size() : 0;
    if (!analysis.cells)
        return {start + ". " + analysis.whyNoCells, Tone::Plain};
    if (offers == 0)
        return {start + " and has no possible partner." + (selected ? " Point at an atom to see why not." : ""),
                Tone::Plain};
    return {start + " and has " + counted(offers, "possible partner") + ". " +
                (selected ? "Click a lit atom to link it, or point at a dim one to see why it is ruled out."
                          : "Click it to see which."),
            Tone::Plain};
}

Message aboutMismatch(const Frame& frame, AtomId a, AtomId b) {
    const std::string why = frame.nameId(a) != frame.nameId(b)
                                ? "their names differ"
                                : "both are " + polarityText(frame, frame.isPositive(a));
    return {mentionOfAtom(frame, a) + " cannot be linked to " + mentionOfAtom(frame, b) + ": " + why + ".",
            Tone::Blame};
}

Message aboutFormula(const Frame& frame, NodeId node) {
    if (frame[node].isLeaf())
        return {frame[node].isBottom()
                    ? "⊥ has no link. In a proof it gets a jump, a dashed arrow to what it is attached to."
                    : "1 has no link: it is an axiom by itself.",
                Tone::Plain};
    return {toString(frame.sequent(), node, Alphabet::Unicode) +
                (frame.isClassical() ? "" : " is " + polarityText(frame, frame[node].positive)) +
                (frame[node].isPar() ? ": a par link, drawn dotted." : ": a tensor link, drawn solid."),
            Tone::Plain};
}

/// Adds the message and the blame for a net that has failed or is finished. Returns whether this message takes
/// precedence over one about what is pointed at.
bool showOutcome(const Analysis& analysis, const Attention& attention, Highlight& highlight) {
    if (analysis.switching && attention.switching) {
        highlight.net.switching = analysis.switching;
        highlight.message = {describe(analysis.frame(), *analysis.switching), Tone::Blame};
    } else if (analysis.why) {
        highlight.net.blame = analysis.why;
        highlight.message = {(!analysis.links().empty()                        ? "No proof holds these links. "
                              : analysis.why->kind == Reason::Kind::Constraint ? "No proof meets the constraints. "
                                                                               : "Not derivable. ") +
                                 analysis.why->text,
                             Tone::Blame};
    } else if (const auto& refusal = analysis.resolved.refusal) {
        highlight.net.blame = refusal;
        highlight.message = {"The marked link is ruled out. " + refusal->text, Tone::Blame};
    } else if (analysis.proof) {
        highlight.message = {"Proof: " + toString(analysis.reading), Tone::Accent};
    }
    if (highlight.net.blame)
        highlight.matrix.blamed = highlight.net.blame->links;
    return analysis.why || analysis.proof || (analysis.resolved.refusal && !attention.pointed);
}

} // namespace

std::optional<Link> cellOf(const Analysis& analysis, const Attention& attention) {
    const Tag tag = attention.pointed;
    if (!analysis.cells)
        return std::nullopt;
    if (!tag)
        return attention.refused;
    if (tag.kind == Tag::Kind::Cell || tag.kind == Tag::Kind::Link)
        return tag.asLink();
    if (tag.kind != Tag::Kind::Atom)
        return std::nullopt;
    if (attention.selected != 0)
        return analysis.frame().match(attention.selected, tag.first)
                   ? std::optional(Link::between(attention.selected, tag.first))
                   : std::nullopt;
    const auto made = std::ranges::find_if(analysis.links(), [&](Link link) { return link.touches(tag.first); });
    return made == analysis.links().end() ? std::nullopt : std::optional(*made);
}

Highlight highlightOf(const Analysis& analysis, const Attention& attention, const Reason* reason) {
    Highlight highlight;
    if (!analysis.net())
        return highlight;
    const Frame& frame = analysis.frame();
    const Tag tag = attention.pointed;
    const AtomId atom = tag.kind == Tag::Kind::Atom ? tag.first : 0;
    const AtomId selected = attention.selected;
    const auto cell = cellOf(analysis, attention);
    const bool excluded = cell && isExcluded(analysis.cells->matrices.state(*cell));

    if (attention.ambiguity && analysis.exact && analysis.level() == Pruning::Exact)
        highlight.net.showAmbiguity(*analysis.exact);
    if (!analysis.proof)
        highlight.net.showConstraints(analysis.session.document().constraints);
    else
        highlight.net.jumps = jumpsOf(frame, *analysis.proof);
    highlight.net.selected = selected;
    highlight.net.pointed = atom != 0 ? frame.nodeOf(atom) : tag.kind == Tag::Kind::Node ? tag.first : -1;
    if (selected != 0 && analysis.cells)
        highlight.net.partners = offersTo(*analysis.cells, selected);
    highlight.matrix = {.atoms = {selected, atom}, .cell = cell};
    if (cell)
        highlight.matrix.atoms = {selected, cell->low, cell->high};
    if (excluded) {
        highlight.net.blame = reason ? *reason : Reason();
        highlight.matrix.blamed = highlight.net.blame->links;
        highlight.net.blame->links.push_back(*cell);
    } else if (cell) {
        highlight.net.lit = {*cell};
    }

    if (!excluded && selected == 0 && showOutcome(analysis, attention, highlight))
        return highlight;
    if (cell)
        highlight.message = aboutCell(analysis, *cell, reason);
    else if (selected != 0 && atom != 0 && atom != selected)
        highlight.message = aboutMismatch(frame, selected, atom);
    else if (selected != 0 || atom != 0)
        highlight.message = aboutAtom(analysis, selected != 0 ? selected : atom, selected != 0);
    else if (tag.kind == Tag::Kind::Phrase)
        highlight.message = {"The links of these words are made, and they are folded. Click to open them.",
                             Tone::Plain};
    else if (tag.kind == Tag::Kind::Node)
        highlight.message = aboutFormula(frame, tag.first);
    else if (!highlight.net.contested.empty())
        highlight.message = {
            "The tinted atoms have a choice, and every proof holds the faint links. Click an atom "
            "to see its partners" +
            std::string(frame.isClassical() ? "." : ", or drag across words to demand or forbid a phrase.")};
    else
        highlight.message = {
            "Click an atom to see its partners. With the keyboard: arrows move, Enter links, Delete unlinks."};
    return highlight;
}

} // namespace lambent
