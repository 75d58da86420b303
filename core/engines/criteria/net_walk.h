#pragma once

#include "core/engines/criteria/walk_choices.h"
#include "core/figure/net_figure.h"
#include "core/logic/verdict.h"
#include "core/net/assembly.h"

#include <memory>

namespace lambent {

/// A proof structure, right or wrong, and perhaps with free atoms. Its calculus must have plain nets.
struct WalkedNet {
    Frame frame;
    Calculus calculus;
    Links links;
};

/// Something that is done to a net step by step, to be watched: a criterion, or sequentialisation. Unlike a Replay,
/// the user can steer it. It does not change, so a choice makes a new walk. Position p is after step p.
class NetWalk {
public:
    /// How the figures of a walk are drawn. Making one is the slow part of drawing.
    struct Setting {
        NetLayout layout;
        Lettering lettering;
        std::optional<double> width;
        Measure measure;
    };
    /// What comes of a click.
    struct Reply {
        std::optional<WalkChoices> choices; ///< if set, the walk with these takes over, at `position`
        std::size_t position = 0;
        std::string refusal;
    };

    NetWalk(const NetWalk&) = delete;
    NetWalk& operator=(const NetWalk&) = delete;
    virtual ~NetWalk() = default;

    virtual std::size_t steps() const = 0;
    /// The position that tells most, for a single figure.
    virtual std::size_t telling() const { return steps(); }
    virtual std::string sentence(std::size_t position) const = 0;
    /// The sentence, and at the telling position what the criterion makes of the whole structure.
    virtual std::string caption(std::size_t position) const;
    /// Whether the structure passes. Nothing while atoms are free and no fault shows.
    virtual std::optional<bool> passes() const;
    virtual std::string verdict() const;

    Setting settingFor(Lettering lettering, std::optional<double> width, Measure measure) const;
    virtual Figure figure(std::size_t position, const Setting& setting) const = 0;
    /// What a click does, as an invitation; empty if it does nothing.
    virtual std::string invitation() const { return {}; }
    Reply clicked(Tag tag, std::size_t position) const;

protected:
    /// Throws InputError if the net is too large to watch.
    explicit NetWalk(WalkedNet net);

    virtual Reply chose(NodeId /*node*/, std::size_t /*position*/) const { return {}; }
    bool isComplete() const { return 2 * std::ssize(links_) == frame_.atomCount(); }
    /// Whether the structure has to hang together: it is complete, and there is no mix.
    bool mustConnect() const { return isComplete() && !hasMix(calculus_); }
    /// Draws the net with its jumps.
    NetDrawing drawn(NetMarks marks, const Setting& setting) const;
    /// Gives one ink to a node, to the edge below it, and to its link or jump.
    void paint(NetPaint& paint, NodeId node, Ink ink) const;
    std::string leavesText(const std::vector<NodeId>& nodes) const;

    Frame frame_;
    Calculus calculus_;
    Links links_;
    Partners partners_;
    std::optional<Switching> fault_;   ///< a switching with a cycle, or with a closed part
    std::optional<Assembly> assembly_; ///< set if the structure is a net of MLL, with mix if the calculus has that
    Jumps jumps_;                      ///< those of the assembly; or if only the jumps fail, the nearest

private:
    std::string furtherFault_; // why the calculus refuses a net of MLL
    bool jumpsUndecided_ = false;
};

} // namespace lambent
