#pragma once

#include "core/engines/replay.h"

namespace lambent {

/// The replay of a chart whose arcs cover stretches of atoms, and are made by bracketing and adjoining. Its items
/// are the arcs, and so are the `inputs` and the `result` of a step. The arcs over one stretch are an entry, or
/// cell. It draws the chart as a triangle of entries.
class ArcReplay : public Replay {
public:
    /// Whether the chart was filled without being stopped.
    bool full() const { return full_; }

    bool canDraw(bool compact) const override { return compact; }
    bool prefersCompact() const override { return true; }
    Figure state(const Scene& scene, const Measure& measure) const override;
    Box extent(const Scene& scene, const Measure& measure) const override;
    Figure overlay(const Scene& scene, const Measure& measure) const override;
    Figure ruler(const Scene& scene, const Measure& measure) const override;
    Links links(const Scene& scene) const override;
    Links linksAround(const Scene& scene) const override;
    std::vector<std::uint32_t> stepsOf(const Links& proof, Budget& budget) const override;
    bool hasCells() const override { return true; }
    int itemsAt(std::size_t position) const override;
    std::string describe(int item) const override;
    std::string describeAround(const Scene& scene) const override;

protected:
    struct ChartArc {
        Span span;
        std::array<int, 2> parts{-1, -1}; ///< the inputs of the step that first made it
        std::uint32_t bornAt = 0;         ///< the first position at which it exists
        bool inProof = false;
    };
    /// How an arc is to stand out, weakest first.
    enum class Emphasis { Useless, Plain, Input, InProof, Current };

    /// Call it once the trace is recorded, with the arcs oldest first. `stopped` is why the chart is not full, or
    /// empty. Sets the closing sentence.
    void setArcs(std::vector<ChartArc> arcs, const Count& proofs, const std::string& stopped);
    Emphasis emphasisOf(int arc, const Scene& scene) const;

    virtual const Frame& frame() const = 0;
    /// The arc -1 is the nothing that two neighbours bracket.
    virtual std::string nameOfArc(int arc) const = 0;

private:
    struct Entry {
        Span span;
        int first; // its arcs are byEntry_[first, end), oldest first
        int end;
    };

    static Box entryBox(Span span, const Scene& scene);
    std::span<const int> arcsOf(const Entry& entry, int shown) const;
    std::span<const int> arcsAround(const Scene& scene) const;
    Span spanInFocus(const Scene& scene) const;

    // These are in arc_triangle.cpp.
    bool needsDots(const Scene& scene) const;
    Figure dots(const Scene& scene, const Measure& measure) const;
    Figure triangle(const Scene& scene, const Measure& measure) const;
    void drawEntry(const Entry& entry, int shown, const Scene& scene, const Measure& measure, Figure& figure) const;
    void drawGuides(const Scene& scene, Figure& figure) const;
    Figure base(const Scene& scene, const Measure& measure) const;

    std::vector<ChartArc> arcs_;
    std::vector<int> byEntry_;
    std::vector<Entry> entries_; // the narrowest first, and then from left to right
    bool full_ = false;
};

} // namespace lambent
