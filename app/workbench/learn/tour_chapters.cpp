#include "app/workbench/learn/tour_chapters.h"

#include "app/workbench/learn/samples.h"

namespace lambent {
namespace {

bool hasLinks(const TourFacts& facts) {
    return !facts.document.links.empty();
}

bool isProved(const TourFacts& facts) {
    return facts.analysis != nullptr && facts.analysis->proof.has_value();
}

std::size_t cutsReduced(const TourFacts& facts) {
    return facts.document.cuts ? facts.document.cuts->steps.size() : 0;
}

Document sampleForTour(const char* file, const char* title) {
    Document document = sampleNamed(file);
    document.title = title;
    document.note.clear();
    return document;
}

TourChapter firstNet() {
    return {
        "A first net",
        {.sequent = R"(np, (np\s)/np, np => s)", .title = "Guided tour", .words = {"Ada", "admires", "Grace"}},
        {{"Take an atom in hand",
          "Each word has a category, unfolded here into atoms. A proof links each atom marked − to one of the same "
          "name marked +, and the faint arcs are the links that every proof holds. Click np₁, the first atom on "
          "the left.",
          [](const TourFacts& facts) { return hasLinks(facts) || facts.attention->selected == 1; }},
         {"Ask why not",
          "Only np₂ lights up, since no proof links np₁ to any other. Point at the dim np₄, and read the "
          "reason under the net.",
          [](const TourFacts& facts) {
              return hasLinks(facts) || cellOf(*facts.analysis, *facts.attention) == Link{1, 4};
          }},
         {"Make a link",
          "Every link that is refused has such a reason, and every link that is lit leads to a proof. Click np₂.",
          hasLinks},
         {"Finish the proof", "The matrices on the right show what is left. Link s₃ to s₆, and np₄ to np₅.",
          isProved},
         {"Read the proof",
          "The net is a proof, and its meaning stands under it: admires takes Grace first, and then Ada. Choose "
          "Panels ▸ Derivation to see it as a natural deduction.",
          [](const TourFacts& facts) { return facts.checked("panel.derivation"); }},
         {"That is a proof net",
          "The ? beside a message leads to the glossary. Four short chapters follow: on choices, on a figure for "
          "a paper, on a postulate and on a cut."}}};
}

TourChapter choices() {
    return {"Choices",
            sampleForTour("07-attachment.lambent", "Tour: choices"),
            {{"Answer a question",
              "This sentence has five proofs, one for each way to attach its phrases. The panel Choices asks what "
              "tells them apart. Point at an answer to see it on the net, and then click the one that you mean.",
              hasLinks},
             {"Settle the sentence",
              "Each answer is a link, and the status line says how many proofs remain. Answer until one is left.",
              isProved},
             {"One reading is left",
              "Its other links were made for you. Click one of your answers in the panel to take it back."}}};
}

TourChapter figure() {
    return {
        "A figure",
        sampleForTour("14-real-size.lambent", "Tour: a figure"),
        {{"Take a proof",
          "A long net is set in lines, and a link that leaves its line ends in two stubs with one letter. Press "
          "Finish in the toolbar to complete the net with some proof.",
          isProved},
         {"Export it",
          "Choose File ▸ Export. Set the width to that of a column, watch the net being laid out anew, and save "
          "it or close the dialog.",
          [](const TourFacts& facts) { return facts.performed.contains("file.export"); }},
         {"Any figure goes this way",
          "The same dialog writes derivations, dependencies and charts, as LaTeX, PDF, SVG or PNG."}}};
}

TourChapter postulate() {
    return {"A postulate",
            {.sequent = R"(n, (n\n)/(s/◇□np), np, (np\s)/np => n)",
             .calculus = Calculus::Modal,
             .title = "Tour: a postulate",
             .words = {"book", "that", "Ada", "read"}},
            {{"See what is missing",
              "In the modal calculus words are joined in trees, and the missing object of “read” cannot get to its "
              "place. So there is no proof. Choose Panels ▸ Postulates.",
              [](const TourFacts& facts) { return facts.checked("panel.postulates") || hasLinks(facts); }},
             {"Add a postulate",
              "A postulate lets a tree be rearranged. Type right-extraction in the line at the top of that panel, "
              "and press Enter.",
              [](const TourFacts& facts) { return facts.analysis->verdict == Verdict::Derivable; }},
             {"Finish the proof", "Now the part that is marked ◇ may move inwards. Press Finish in the toolbar.",
              isProved},
             {"The postulate did it", "The panel Rewriting lets you move the gap yourself. Switch the postulates "
                                      "off, and the proof is gone."}}};
}

TourChapter cut() {
    return {"A cut",
            sampleForTour("17-cut.lambent", "Tour: a cut"),
            {{"Reduce the cut",
              "A cut joins what one proof concludes to what another assumes, as a lemma is used. It can always be "
              "removed. Click the cut under the two nets.",
              [](const TourFacts& facts) { return cutsReduced(facts) >= 1; }},
             {"Remove the rest",
              "It has become two cuts, each between two atoms. Click them: each joins two links into one.",
              [](const TourFacts& facts) { return cutsReduced(facts) >= 3; }},
             {"Go on by yourself", "One net without cuts is left. Choose File ▸ New and type a sequent of your "
                                   "own, open a grammar from File ▸ "
                                   "Gallery, or try Learn ▸ Exercises."}}};
}

} // namespace

bool TourChapter::isAbout(Document other) const {
    other.links = document.links;
    other.decisions.clear();
    if (other.cuts)
        other.cuts->steps.clear();
    if (hasPostulates(other.calculus) && other.words == document.words) // its postulates are part of the sequent
        other.sequent = document.sequent;
    return other == document;
}

const std::vector<TourChapter>& tourChapters() {
    static const std::vector<TourChapter> chapters{firstNet(), choices(), figure(), postulate(), cut()};
    return chapters;
}

} // namespace lambent
