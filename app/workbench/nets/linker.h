#pragma once

#include "app/workbench/nets/analyser.h"
#include "app/workbench/nets/highlight.h"

#include <deque>

namespace lambent {

/// Turns what the user does in the net and the matrices into links. Every gesture that adds a link goes through
/// request() or adopt(), so none can bypass the pruning.
class Linker : public QObject {
    Q_OBJECT

public:
    Linker(OpenDocument& document, Analyser& analyser);

    Highlight highlight() const;
    const Attention& attention() const { return attention_; }
    /// Whether a requested link, a reason or a hint is still pending.
    bool busy() const { return !requests_.empty() || reasons_.busy() || hints_.busy(); }

    void point(Tag tag);
    void select(AtomId atom);
    void activate(Tag tag);
    void remove(Tag tag);
    void dismiss();
    void showSwitching(bool wanted);
    void showAmbiguity(bool wanted);

    /// The forced links, if they are known for the document as it stands.
    Links forced() const;
    void makeForcedLinks();
    void hint();
    /// Makes these links. The user's own links stay, except those that share an atom with them; all go if pruning
    /// finds no proof with the result.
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
    std::shared_ptr<const Frame> frame_; // the frame that `attention_` refers to
    std::optional<Message> remark_;
    Links remarkOn_;
    std::deque<Link> requests_; // requested links whose cells are not decided yet
    std::optional<Link> asked_; // the cell that `reason_` explains, or will once it is found
    std::optional<Reason> reason_;
    BackgroundJob reasons_;
    BackgroundJob hints_;
};

} // namespace lambent
