#include "core/figure/word_bands.h"

#include <algorithm>

namespace lambent {
namespace {

bool isBracket(const WordBand& band) {
    return band.kind >= WordBand::Kind::Demanded;
}

/// By word, from 0: the box of the word or, where that is not written, of its formula.
std::vector<Box> boxesOfWords(const ProofStructure& structure, const NetLayout& layout,
                              const std::vector<FigureLine>& lines) {
    std::vector<Box> boxes;
    boxes.reserve(structure.roots().size());
    for (const NodeId root : structure.roots())
        boxes.push_back(layout.nodes[root].box());
    for (const FigureLine& line : lines)
        for (const Label& label : line.figure.labels)
            if (label.plate.tag.kind == Tag::Kind::Word)
                boxes[label.plate.tag.first] = label.box();
    return boxes;
}

Plate plateOfBand(WordBand::Kind kind, const Box& box) {
    if (kind == WordBand::Kind::Blamed)
        return {box.grown(4, 0), 5, Ink::BlameWash, Ink::Blame};
    return {box.grown(4, 0), 5, kind == WordBand::Kind::Lit ? Ink::AccentWash : Ink::None,
            kind == WordBand::Kind::Lit ? Ink::None : Ink::Accent};
}

} // namespace

void drawBands(const std::vector<WordBand>& bands, const ProofStructure& structure, const NetLayout& layout,
               std::vector<FigureLine>& lines) {
    if (bands.empty() || layout.routes)
        return;
    const std::vector<Box> boxes = boxesOfWords(structure, layout, lines);
    const auto lineOf = [&](int word) { return layout.placeOf(structure.roots()[word - 1]).line; };
    for (const WordBand& band : bands) {
        std::map<int, Box> parts; // by line
        for (int word = std::max(1, band.words.first); word <= band.words.last; ++word)
            if (lineOf(word) >= 0 && lineOf(word) < std::ssize(lines))
                parts[lineOf(word)] = parts[lineOf(word)].united(boxes[word - 1]);
        // A bracket stands below those that it meets and that are shorter, or begin sooner.
        const auto above = std::ranges::count_if(bands, [&](const WordBand& other) {
            return isBracket(other) && other.words.first <= band.words.last &&
                   band.words.first <= other.words.last &&
                   std::pair(other.words.size(), other.words.first) <
                       std::pair(band.words.size(), band.words.first);
        });
        for (const auto& [line, box] : parts) {
            if (!isBracket(band)) {
                lines[line].figure.plates.push_back(plateOfBand(band.kind, box));
                continue;
            }
            const double out = 3.5 * static_cast<double>(std::min<std::ptrdiff_t>(above, 2));
            const Box frame = box.grown(3 + out, 1 + out);
            const bool banned = band.kind == WordBand::Kind::Banned;
            Stroke bracket{{{frame.left, frame.bottom}, {frame.right, frame.bottom}},
                           banned ? Pen::Proposed : Pen::Axiom,
                           banned                                  ? Ink::Blame
                           : band.kind == WordBand::Kind::Demanded ? Ink::Green
                                                                   : Ink::Muted};
            if (line == lineOf(band.words.first))
                bracket.points.insert(bracket.points.begin(), {frame.left, frame.bottom - 7});
            if (line == lineOf(band.words.last))
                bracket.points.push_back({frame.right, frame.bottom - 7});
            lines[line].figure.strokes.push_back(std::move(bracket));
        }
    }
}

} // namespace lambent
