#include "core/figure/drs_figure.h"

#include "core/figure/meaning_text.h"
#include "core/logic/drs.h"
#include "core/support/stack.h"

#include <algorithm>

namespace lambent {
namespace {

class DrsDrawer {
public:
    explicit DrsDrawer(const Measure& measure) : measure_(&measure) {}

    Figure draw(const Term& term, double width) const {
        if (!hasDrs(term))
            return lines(conditionText(term), width);
        if (const std::optional<Drs> drs = drsOf(term))
            return box(*drs, width, Pen::Rule);
        const Spine spine(term);
        const std::vector<Term>& arguments = spine.arguments;
        const auto part = [&](std::size_t index) { return draw(arguments[index], width - signRoom); };
        if (const std::optional<Drs> presupposed = spine.is("presup", 2) ? drsOf(arguments[0]) : std::nullopt)
            return row({box(*presupposed, width, Pen::Proposed), draw(arguments[1], width)}, width);
        for (const auto& [name, symbol] : {std::pair{"implies", "⇒"}, {"or", "∨"}, {"and", "∧"}, {"merge", "+"}})
            if (spine.is(name, 2))
                return row({part(0), beside({sign(symbol), part(1)})}, width);
        if (spine.is("not", 1))
            return beside({sign("¬"), part(0)});
        if (spine.is("drs_label", 2) && !hasDrs(arguments[0]))
            return beside({lines(conditionText(arguments[0]) + symbols(":"), width),
                           draw(arguments[1], width - 2 * signRoom)});
        if (term.kind() == Term::Kind::Abstraction)
            return beside({lines(symbols("λ") + variableText(term.name()) + symbols("."), width),
                           draw(term.part(0), width - 2 * signRoom)});
        if (arguments.empty()) // a pair or a projection
            return lines(conditionText(term), width);
        std::vector<Figure> pieces{beside({draw(spine.head, width - signRoom), sign("(")})};
        for (std::size_t index = 0; index < arguments.size(); ++index)
            pieces.push_back(beside({part(index), sign(index + 1 < arguments.size() ? "," : ")")}));
        return row(std::move(pieces), width);
    }

    Figure lines(const Text& text, double width) const {
        constexpr double narrowest = 120;
        Figure figure;
        for (double y = 0;
             Text & line : wrapped(text, sizeOf(Role::Formula), std::max(width, narrowest), *measure_)) {
            figure.labels.push_back(labelAt(std::move(line), Role::Formula, {0, y}, *measure_, Align::Left));
            y += figure.labels.back().box().height();
        }
        return figure;
    }

private:
    static constexpr double signRoom = 30;
    static constexpr double gap = 8;
    static constexpr double padding = 9;

    Figure sign(const std::string& symbol) const {
        return {.labels = {labelAt(symbols(symbol), Role::Formula, {}, *measure_)}};
    }

    /// Side by side, with their middles on one line.
    static Figure beside(std::vector<Figure> pieces) {
        Figure all;
        for (double x = 0; Figure & piece : pieces) {
            const Box bounds = piece.bounds();
            all.add(std::move(piece), {x - bounds.left, -bounds.centre().y});
            x += bounds.width() + gap;
        }
        return all;
    }

    static Figure below(std::vector<Figure> pieces, double apart) {
        Figure all;
        for (double y = 0; Figure & piece : pieces) {
            const Box bounds = piece.bounds();
            const double margin = piece.strokes.empty() ? 0 : apart;
            all.add(std::move(piece), {-bounds.left, y + margin - bounds.top});
            y += bounds.height() + 2 * margin;
        }
        return all;
    }

    static Figure row(std::vector<Figure> pieces, double width) {
        Figure all = beside(pieces);
        return all.bounds().width() <= width ? all : below(std::move(pieces), gap / 2);
    }

    /// Many short conditions stand in several columns, above the complex ones.
    static Figure inColumnsWithin(std::vector<Figure> conditions, double width) {
        constexpr std::ptrdiff_t tall = 8;
        constexpr double apart = 22;
        if (std::ssize(conditions) <= tall)
            return below(std::move(conditions), gap / 2);
        const auto complex =
            std::ranges::stable_partition(conditions, [](const Figure& each) { return each.strokes.empty(); });
        const std::ptrdiff_t simple = complex.begin() - conditions.begin();
        for (std::ptrdiff_t columns = (simple + tall - 1) / tall; columns > 1; --columns) {
            const std::ptrdiff_t rows = (simple + columns - 1) / columns;
            Figure block;
            for (std::ptrdiff_t first = 0; first < simple; first += rows)
                block.add(
                    below({conditions.begin() + first, conditions.begin() + std::min(simple, first + rows)}, 0),
                    {first == 0 ? 0 : block.bounds().right + apart, 0});
            if (block.bounds().width() <= width) {
                *conditions.erase(conditions.begin(), complex.begin() - 1) = std::move(block);
                break;
            }
        }
        return below(std::move(conditions), gap / 2);
    }

    Figure box(const Drs& drs, double width, Pen pen) const {
        constexpr double emptyPart = 12;
        const double inside = width - 2 * padding;
        std::vector<Figure> conditions;
        conditions.reserve(drs.conditions.size());
        for (const Term& condition : drs.conditions)
            conditions.push_back(draw(condition, inside));
        Figure body = inColumnsWithin(std::move(conditions), inside);
        Text referents;
        for (const Term& referent : drs.referents)
            referents += (referents.empty() ? Text() : symbols(" ")) + conditionText(referent);
        Figure head = referents.empty() ? Figure() : below({lines(referents, inside)}, 0);

        const auto sizeOfPart = [](const Figure& part) {
            return part.labels.empty() ? Point{emptyPart, emptyPart}
                                       : Point{part.bounds().right, part.bounds().bottom + gap / 2};
        };
        const double right = std::max(sizeOfPart(head).x, sizeOfPart(body).x) + 2 * padding;
        const double rule = sizeOfPart(head).y;
        const double bottom = rule + sizeOfPart(body).y + gap / 2;
        Figure all;
        all.add(std::move(head), {padding, gap / 4});
        all.add(std::move(body), {padding, rule + gap / 2});
        all.strokes.push_back(
            {{{0, rule}, {0, 0}, {right, 0}, {right, bottom}, {0, bottom}, {0, rule}, {right, rule}}, pen});
        return all;
    }

    const Measure* measure_;
};

} // namespace

Figure meaningFigure(const Term& meaning, double width, const Measure& measure) {
    Figure figure;
    const DrsDrawer drawer(measure);
    withStack(4 * meaning.depth(), [&] {
        figure = hasDrs(meaning) ? drawer.draw(meaning, width) : drawer.lines(logicText(meaning), width);
    });
    return figure;
}

Figure meaningFigure(const Sequent& sequent, const Proof& proof, double width, const Measure& measure) {
    const std::optional<Term> meaning = sequent.meanings.empty() ? std::nullopt : meaningOf(sequent, proof);
    return meaning ? meaningFigure(*meaning, width, measure)
                   : DrsDrawer(measure).lines(readingText(sequent, proof), width);
}

} // namespace lambent
