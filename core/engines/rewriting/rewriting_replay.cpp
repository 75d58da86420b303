#include "core/engines/rewriting/rewriting_replay.h"

#include "core/draw/tree_fit.h"
#include "core/engines/rewriting/guide.h"
#include "core/engines/rewriting/tree_chart.h"
#include "core/figure/structure_figure.h"
#include "core/net/nearest_net.h"
#include "core/net/tree_text.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {
namespace {

/// A step's `result` is the number of its move.
class RewritingReplay : public Replay {
public:
    RewritingReplay(Frame frame, RewrittenNet net, bool given)
        : frame_(std::move(frame)), links_(std::move(net.links)), moves_(net.rewriting.moves),
          trees_{net.rewriting.start} {
        const Rewriting& rewriting = net.rewriting;
        std::vector<std::string> sentences;
        for (const Move move : moves_) {
            sentences.push_back(lambent::describe(frame_, rewriting.rules, move, trees_.back()));
            play(move, rewriting.rules, trees_.emplace_back(trees_.back()));
        }
        trace_.start([sentences](const Step& step) { return sentences[step.result]; });
        for (int move = 0; move < std::ssize(moves_); ++move)
            trace_.add({Step::Action::Reduce, Step::Outcome::Added, 0, {1, frame_.atomCount()}, {-1, -1}, move});

        const bool proved = rewriting.verdict == Verdict::Derivable;
        opening_ = std::string(given    ? "The tree of the net."
                               : proved ? "The tree of a proof that holds the links made so far."
                                        : "No proof holds the links. This is the tree of a net that comes near.") +
                   " Postulates must bring each par link (dotted) into a shape in which it contracts.";
        const std::optional<TreeFault> fault = faultOfTree(frame_, rewriting.end);
        blamed_ = fault ? fault->place : -1;
        complete_ = rewriting.verdict != Verdict::Undecided;
        closing_ = !complete_ ? "The search was stopped: " + std::string(endlessRewriting) + "."
                   : fault    ? fault->text
                              : "After " + counted(moves_.size(), "step") +
                                 " this is a tree over the antecedent, so the net is a proof.";
    }

    Figure state(const Scene& scene, const Measure& measure) const override {
        const bool last = scene.position == end();
        const std::size_t done = std::min(scene.position, moves_.size());
        const StructureMarks marks{last || done == 0 ? -1 : moves_[done - 1].place, last ? blamed_ : -1};
        Figure figure = treesWithin({drawnStructure(frame_, trees_[done], marks)}, scene.width, measure);
        for (Label& label : figure.labels)
            label.plate.tag = {};
        Figure centred;
        const Box box = figure.bounds();
        centred.add(std::move(figure), {-box.centre().x, -box.top});
        return centred;
    }

    Box extent(const Scene& scene, const Measure& measure) const override {
        Box box;
        for (Scene each{.width = scene.width}; each.position <= end(); ++each.position)
            box = box.united(state(each, measure).bounds());
        return box;
    }

    Links links(const Scene& /*scene*/) const override { return links_; }

private:
    Frame frame_;
    Links links_;
    std::vector<Move> moves_;
    std::vector<ModalTree> trees_; // before the first move, and after each
    int blamed_ = -1;
};

} // namespace

std::shared_ptr<const Replay> rewritingReplay(const Frame& frame, const Links& links, Budget& budget) {
    const bool whole = 2 * std::ssize(links) == frame.atomCount();
    Links held = links;
    Links guide;
    if (!whole) {
        const Forest forest = modalProofs(frame, budget, nullptr).forest;
        if (const Tally tally(forest, links); !tally.count().isZero())
            held = tally.at(0);
        else
            guide = Guide(frame, budget).nearestTo(links, budget);
    }
    std::optional<RewrittenNet> net = nearestNet(frame, held, guide, budget);
    if (!net)
        throw InputError("There is no tree to rewrite: whatever the order of the words, no net holds these links.");
    return std::make_shared<RewritingReplay>(frame, std::move(*net), whole);
}

} // namespace lambent
