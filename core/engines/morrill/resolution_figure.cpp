#include "core/engines/morrill/resolution_figure.h"

#include "core/engines/morrill/resolution.h"
#include "core/figure/logic_text.h"
#include "core/figure/net_layout.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <ranges>

namespace lambent {
namespace {

/// Sets the clauses and agendas of one resolution as rows of a table.
class ClauseWriter {
public:
    explicit ClauseWriter(const Resolution& resolution)
        : resolution_(&resolution), clauses_(&resolution.clauses()), frame_(&clauses_->frame()) {}

    /// The goal and the clauses, with or without the steps that unfold them. A row's tag is its clause.
    void addProgram(bool unfolding, Table& table) const {
        const NodeId goal = frame_->goal();
        addUnfolding({goal}, 0, unfolding, table);
        table.rows.back().cells[0] = symbols("1.");
        for (int clause = 0; clause < std::ssize(clauses_->all()); ++clause) {
            const NodeId input = clauses_->all()[clause].input;
            addUnfolding({input}, unfolding && (*frame_)[input].parent >= 0 ? 1 : 0, unfolding, table);
            table.rows.back().cells[0] = symbols(Clauses::numberOf(clause) + ".");
            table.rows.back().tag = Tag::item(clause);
        }
    }

    /// The agenda that a move works on, and what the move does with it.
    Table::Row rowOf(const Resolution::Move& move, std::size_t mostGoals) const {
        using Kind = Resolution::Move::Kind;
        Text remark = move.kind == Kind::NoClause ? prose("no clause") : symbols(Clauses::numberOf(move.clause));
        for (std::size_t i = 0; i < move.unifier.size(); ++i)
            remark += symbols(", ") + label(clauses_->all()[move.clause].variables[i]) + symbols(" = ") +
                      label(move.unifier[i]);
        if (move.kind == Kind::NoUnifier || move.kind == Kind::Backtrack)
            remark += symbols(", ") + prose(move.kind == Kind::NoUnifier ? "no unifier" : "taken back");
        return {{{}, agenda(move.before, mostGoals), remark}};
    }

    Text agenda(int move, std::size_t mostGoals) const {
        Text text;
        for (std::size_t written = 0; const Clauses::Goal goal : resolution_->agendaAfter(move)) {
            text += written > 0 ? symbols(" ⅋ ") : Text();
            if (written++ == mostGoals)
                return text + symbols("…");
            text += label(goal.label) + symbols(" : ") + atomText(*frame_, goal.atom);
        }
        return text;
    }

private:
    Text label(LabelId id) const { return prosodyText(clauses_->labels().written(id)); }

    Text literal(NodeId node, bool bare) const {
        const Frame::Node& at = (*frame_)[node];
        const Text prefix = label(bare ? clauses_->bare(node) : clauses_->whole(node)) + symbols(" : ");
        const bool plain = bare || frame_->sequent().formulas[node].brackets == 0;
        if (at.isAtom() && plain)
            return prefix + atomText(*frame_, at.atoms.first);
        return prefix + formulaText(frame_->sequent(), node, bare) + Text{{.sup = at.positive ? "+" : "−"}};
    }

    /// Adds the rows that unfold a list of literals into a clause, always at the first literal that is not yet an
    /// atom. Without `everyStep`, only the finished clause gets a row.
    void addUnfolding(std::vector<NodeId> literals, int indent, bool everyStep, Table& table) const {
        for (std::size_t done = 0;; indent += everyStep ? 1 : 0) {
            while (done < literals.size() && (*frame_)[literals[done]].isAtom() &&
                   frame_->sequent().formulas[literals[done]].brackets == 0)
                ++done;
            if (everyStep || done == literals.size()) {
                Text text;
                for (std::size_t i = 0; i < literals.size(); ++i)
                    text += (i > 0 ? symbols(" ⅋ ") : Text()) + literal(literals[i], i < done);
                table.rows.push_back({{{}, std::move(text)}, indent});
            }
            if (done == literals.size())
                return;
            const Frame::Node& node = (*frame_)[literals[done]];
            if (node.isAtom()) {
                ++done;
                continue;
            }
            literals[done] = node.result;
            if (!node.positive)
                literals.insert(literals.begin() + 1, node.argument);
        }
    }

    const Resolution* resolution_;
    const Clauses* clauses_;
    const Frame* frame_;
};

class ResolutionReplay : public Replay {
public:
    ResolutionReplay(const Frame& frame, Calculus calculus, Budget& budget)
        : resolution_(std::make_shared<Resolution>(frame, calculus)), writer_(*resolution_) {
        trace_ = Trace(mostResolutionSteps);
        opening_ =
            "The formulas are unfolded into clauses. The first goal of the agenda is resolved with each clause "
            "that is left, depth first.";
        std::string stopped;
        try {
            resolution_->search(trace_, budget);
        } catch (const Stopped& stop) {
            stopped = stop.what();
        }
        closing_ = closingOfSearch(resolution_->proofs().size(), stopped);
    }

    Figure state(const Scene& scene, const Measure& measure) const override {
        constexpr std::size_t mostGoals = 4;
        constexpr std::size_t mostRows = 60;
        const int last = moveAt(scene);
        const std::vector<int> branch = resolution_->branchOf(last);
        Table table;
        if (branch.size() > mostRows)
            table.rows.push_back({{{}, symbols("…")}});
        for (const int move : std::span(branch).last(std::min(branch.size(), mostRows)))
            table.rows.push_back(writer_.rowOf(resolution_->moves()[move], mostGoals));
        if (last >= 0 && (branch.empty() || branch.back() != last)) {
            table.rows.push_back(writer_.rowOf(resolution_->moves()[last], mostGoals));
            table.rows.back().ink = Ink::Blame;
            table.rows.back().wash = Ink::BlameWash;
        } else {
            const Text agenda = writer_.agenda(last, mostGoals);
            table.rows.push_back({{{}, agenda.empty() && last >= 0 ? prose("(empty)") : agenda}});
            table.rows.back().wash = Ink::AccentWash;
        }
        return figureOf(std::move(table), scene, measure);
    }

    Box extent(const Scene& scene, const Measure& measure) const override { return state(scene, measure).bounds(); }

    Figure detail(const Scene& scene, const Measure& measure) const override {
        Table table;
        writer_.addProgram(false, table);
        const auto rowOf = [&](int move) -> Table::Row& {
            return table.rows[resolution_->moves()[move].clause + 1];
        };
        const int last = moveAt(scene);
        for (const int move : resolution_->branchOf(last))
            rowOf(move).ink = Ink::Muted;
        if (const Step* step = stepAt(scene.position); step != nullptr && resolution_->moves()[last].clause >= 0) {
            const bool failed = step->outcome == Step::Outcome::Failed;
            rowOf(last).ink = failed ? Ink::Blame : Ink::Main;
            rowOf(last).wash = failed ? Ink::BlameWash : Ink::AccentWash;
        }
        for (const int move : resolution_->branchOf(last))
            rowOf(move).cells.push_back(prose("used"));
        return figureOf(std::move(table), scene, measure);
    }

    bool hasDetail() const override { return true; }
    bool isListing() const override { return true; }

    Links links(const Scene& scene) const override {
        Links made;
        for (const int index : resolution_->branchOf(moveAt(scene))) {
            const Resolution::Move& move = resolution_->moves()[index];
            made.push_back(
                Link::between(resolution_->goalOf(move).atom, resolution_->clauses().all()[move.clause].head));
        }
        std::ranges::sort(made);
        return made;
    }

private:
    static Figure figureOf(Table table, const Scene& scene, const Measure& measure) {
        if (scene.width)
            table.fit(*scene.width, Role::Word, measure);
        else
            table.wrap(520, Role::Word, measure);
        return tableFigure(table, Role::Word, measure);
    }

    /// The move that a scene shows, or -1. The final position shows the last move of the first proof.
    int moveAt(const Scene& scene) const {
        if (const Step* step = stepAt(scene.position))
            return step->result;
        return scene.position == 0 || resolution_->proofs().empty() ? -1 : resolution_->proofs().front();
    }

    std::shared_ptr<Resolution> resolution_;
    ClauseWriter writer_;
};

} // namespace

Table resolutionListing(const Frame& frame, Calculus calculus, const Links& proof, Budget& budget) {
    constexpr int mostAtoms = 600;
    if (frame.atomCount() > mostAtoms)
        throw InputError("A resolution is written out for at most 600 atoms.");
    Resolution resolution(frame, calculus);
    resolution.follow(proof, budget);
    const ClauseWriter writer(resolution);
    Table table;
    writer.addProgram(true, table);
    for (Table::Row& row : table.rows)
        row.tag = row.tag ? Tag::atom(resolution.clauses().all()[row.tag.first].head) : Tag();
    for (const int index : resolution.branchOf(resolution.proofs().at(0))) {
        const Resolution::Move& move = resolution.moves()[index];
        table.rows.push_back(writer.rowOf(move, mostAtoms));
        table.rows.back().ruled = move.before < 0;
        table.rows.back().tag = Tag::atom(resolution.clauses().all()[move.clause].head);
    }
    return table;
}

std::shared_ptr<const Replay> resolutionReplay(const Frame& frame, Calculus calculus, Budget& budget) {
    return std::make_shared<ResolutionReplay>(frame, calculus, budget);
}

} // namespace lambent
