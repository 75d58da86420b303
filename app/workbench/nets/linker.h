#pragma once

#include "app/workbench/nets/analyser.h"
#include "app/workbench/nets/highlight.h"

#include <deque>

namespace lambent {

/// Turns what the user does in the net and the matrices into links. Every gesture ends in request() or
/// adopt(), so none can get past the pruning.
class Linker : public QObject {
    Q_OBJECT

public:
    Linker(OpenDocument& document, Analyser& analyser);

    Highlight highlight() const;
    const Attention& attention() const { return attention_; }
    /// Whether a link or a reason is being waited for.
    bool busy() const { return !requests_.empty() || reasons_.busy() || hints_.busy(); }

    void point(Tag tag);
    void select(AtomId atom);
    void activate(Tag tag);
    void remove(Tag tag);
    void dismiss();
    void showSwitching(bool wanted);

    /// The forced links, if they are known for the document as it stands.
    Links forced() const;
    void makeForcedLinks();
    void hint();
    /// Makes these links, and keeps those of the user's that a proof still allows.
    void adopt(const Links& links);
    /// Shows a message until the attention moves.
    void say(Message message);

signals:
    void changed();
    /// A hint has turned the attention to this cell.
    void hinted(lambent::Link cell);

private:
    const Analysis& analysis() const { return analyser_->analysis(); }
    std::optional<Link> linkAt(AtomId atom) const;
    void request(Link cell);
    void serveRequests();
    void follow();
    void update();
    void hintAt(Link cell, AtomId selected, std::string text);
    void hintRemoval();

    OpenDocument* document_;
    Analyser* analyser_;
    Attention attention_;
    std::shared_ptr<const Frame> frame_; // the frame that the attention is on
    std::optional<Message> remark_;
    Links remarkOn_;
    std::deque<Link> requests_; // links asked for whose cells are not decided yet
    std::optional<Link> asked_; // the cell that reason_ is, or will be, of
    std::optional<Reason> reason_;
    BackgroundJob reasons_;
    BackgroundJob hints_;
};

} // namespace lambent
