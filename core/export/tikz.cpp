#include "core/export/tikz.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <map>

namespace lambent {
namespace {

constexpr double unitsPerEm = 18;
/// TeX's lengths end at 16,383 pt, which is 1,365 em in 12 pt type.
constexpr double mostEms = 1100;
constexpr std::size_t mostCommands = 15'000;

/// Writes the slides as one tikzpicture. Each command appears once, inside \only if some slides lack it.
class TikzWriter {
public:
    TikzWriter(const ComposedFigure& composed, Palette palette, TexText& text)
        : composed_(&composed), palette_(palette), text_(&text),
          shrink_(
              std::min(1.0, mostEms * unitsPerEm / std::max(composed.bounds.width(), composed.bounds.height()))) {}

    std::string run() {
        for (const Figure& slide : composed_->slides) {
            ++slide_;
            for (const Plate& plate : slide.plates)
                if (plate.fill != Ink::None || plate.border != Ink::None)
                    add(Layer::Plates, plateCommand(plate));
            std::vector<const Label*> labels; // sorted by role and position, so that the source is easy to read
            labels.reserve(slide.labels.size());
            for (const Label& label : slide.labels)
                labels.push_back(&label);
            std::ranges::sort(labels, {}, [](const Label* label) {
                return std::tuple(label->role, label->anchor().y, label->anchor().x);
            });
            for (const Label* label : labels)
                add(label->name.empty() ? Layer::Labels : Layer::Nodes, nodeCommand(*label));
            for (const Stroke& stroke : slide.strokes)
                add(stroke.pen == Pen::Halo && stroke.ink != Ink::Paper ? Layer::Halos : Layer::Strokes,
                    strokeCommand(stroke));
        }
        if (slides_.size() > mostCommands)
            throw InputError("The figure has " + counted(slides_.size(), "part") +
                             ", more than TeX's memory holds. PDF and SVG have no such limit.");
        return picture();
    }

private:
    /// The order of output. A named node must precede the strokes that refer to it; an unnamed label may cover
    /// strokes.
    enum class Layer { Plates, Nodes, Halos, Strokes, Labels };

    void add(Layer layer, const std::string& command) {
        const auto [entry, fresh] = slides_.try_emplace(command);
        if (fresh)
            layers_[layer].push_back(command);
        if (entry->second.empty() || entry->second.back() != slide_)
            entry->second.push_back(slide_);
    }

    static std::string ems(double units) { return decimal(units / unitsPerEm, 2); }
    std::string length(double units) const { return decimal(shrink_ * units / unitsPerEm, 3) + "em"; }
    std::string at(Point point) const {
        return "(" + ems(point.x - composed_->bounds.left) + "," + ems(composed_->bounds.bottom - point.y) + ")";
    }

    std::string colour(Ink ink) {
        const std::uint32_t rgb = colourOf(ink, palette_);
        const std::uint32_t grey = rgb & 0xff;
        if (ink == Ink::Main || rgb == 0)
            return "black";
        if (rgb == grey * 0x010101)
            return grey == 0xff ? "white" : "black!" + std::to_string(100 - grey * 100 / 0xff);
        constexpr std::array names{"",           "",      "wash",      "faint", "muted",  "",      "accent",
                                   "accentwash", "blame", "blamewash", "green", "orange", "purple"};
        const std::string name = std::string("net") + names.at(static_cast<std::size_t>(ink));
        colours_[name] = hexOf(rgb).substr(1);
        return name;
    }

    /// The name of the style with this definition. Variants of one kind are numbered.
    std::string style(const std::string& kind, const std::string& definition) {
        const auto [entry, fresh] = styleNames_.try_emplace(std::pair(kind, definition));
        if (fresh) {
            const int variant = ++variants_[kind];
            entry->second = variant == 1 ? kind : kind + " " + std::to_string(variant);
            styles_.push_back(entry->second + "/.style={" + definition + "}");
        }
        return entry->second;
    }

    std::vector<std::string> paintOf(const Plate& plate) {
        std::vector<std::string> keys;
        if (plate.fill != Ink::None)
            keys.push_back("fill=" + colour(plate.fill));
        if (plate.border != Ink::None)
            keys.push_back(colour(plate.border) == "black" ? "draw" : "draw=" + colour(plate.border));
        return keys;
    }

    std::string plateCommand(const Plate& plate) {
        std::vector<std::string> keys = paintOf(plate);
        if (2 * plate.radius + 0.01 >= std::max(plate.box.width(), plate.box.height()))
            return "\\path[" + style("dot", joined(keys, ", ")) + "] " + at(plate.box.centre()) + " circle (" +
                   length(plate.radius) + ");";
        if (plate.radius > 0)
            keys.push_back("rounded corners=" + length(plate.radius));
        return "\\path[" + style("panel", joined(keys, ", ")) + "] " + at({plate.box.left, plate.box.top}) +
               " rectangle " + at({plate.box.right, plate.box.bottom}) + ";";
    }

    /// Sizes within a node are not shrunk here, since the node is scaled as a whole.
    void addShape(const Label& label, std::vector<std::string>& keys) {
        const Plate& plate = label.plate;
        const std::vector<std::string> paint = paintOf(plate);
        const std::string height = ems(plate.box.height()) + "em";
        const bool round = 2 * plate.radius + 0.01 >= std::max(plate.box.width(), plate.box.height());
        keys.insert(keys.end(), paint.begin(), paint.end());
        if (round) {
            keys.push_back("circle, minimum size=" + height + ", text height=.5em, text depth=.1em");
            return;
        }
        const double half = (label.turned ? plate.box.width() : plate.box.height()) / 2;
        keys.push_back("text height=" + ems(half + sizeOf(label.role) / 4.0) +
                       "em, text depth=" + ems(half - sizeOf(label.role) / 4.0) + "em");
        if (!paint.empty() && (plate.radius == 0 || plate.box.width() > label.width + 7))
            keys.push_back("minimum width=" + ems(plate.box.width()) + "em");
        else if (label.align == Align::Centre)
            keys.emplace_back("inner xsep=.15em");
        if (!paint.empty() && plate.radius > 0)
            keys.push_back("rounded corners=" + ems(plate.radius) + "em");
    }

    std::string nodeCommand(const Label& label) {
        constexpr std::array kinds{"atom", "connective", "formula", "word", "note", "tiny note"};
        constexpr std::array fonts{"", "\\footnotesize", "", "\\small", "\\footnotesize", "\\scriptsize"};
        const auto role = static_cast<std::size_t>(label.role);
        std::vector<std::string> keys;
        if (*fonts.at(role) != '\0')
            keys.push_back(std::string("font=") + fonts.at(role));
        if (colour(label.ink) != "black")
            keys.push_back("text=" + colour(label.ink));
        addShape(label, keys);
        const bool cell = label.plate.tag.kind == Tag::Kind::Cell;
        const std::string anchor = label.turned                   ? ", rotate=90, anchor=east"
                                   : label.align == Align::Centre ? ""
                                   : label.align == Align::Left   ? ", anchor=west"
                                                                  : ", anchor=east";
        return "\\node[" + style(cell ? "cell" : kinds.at(role), joined(keys, ", ")) + anchor + "] " +
               (label.name.empty() ? "" : "(" + label.name + ") ") + "at " + at(label.anchor()) + " {" +
               text_->inText(label.text) + "};";
    }

    std::string pathOf(const Stroke& stroke) const {
        const auto& points = stroke.points;
        const auto point = [&](std::size_t i) {
            const std::string& name = i == 0 ? stroke.from : stroke.to;
            // In a shrunk picture, avoid a bare node name: to find the border of a scaled node, TikZ scales the
            // other point up again, beyond TeX's longest length.
            const bool named = !name.empty() && (shrink_ == 1 || name.find('.') != std::string::npos);
            return (i == 0 || i + 1 == points.size()) && named ? "(" + name + ")" : at(points[i]);
        };
        if (stroke.radius > 0 && points.size() == 3) // a stub, which has one corner
            return point(0) + (points[0].x == points[1].x ? " |- " : " -| ") + point(2);
        if (stroke.radius > 0)
            return point(0) + " -- ++(0," + ems(points[0].y - points[1].y) + ") -| " + point(3);
        std::string path = point(0);
        for (std::size_t i = 1; i < points.size(); i += stroke.curved ? 3 : 1)
            path += stroke.curved ? " .. controls " + point(i) + " and " + point(i + 1) + " .. " + point(i + 2)
                                  : " -- " + point(i);
        return path;
    }

    std::string strokeCommand(const Stroke& stroke) {
        constexpr std::array kinds{"tensor", "par", "axiom", "proposed", "rule", "strong", "halo", "strong dashed"};
        const PenStyle pen = styleOf(stroke.pen);
        std::string definition = "line width=" + length(pen.width * 0.8);
        if (pen.gap > 0)
            definition += ", dash pattern=on " + length(pen.dash) + " off " + length(pen.gap);
        if (colour(stroke.ink) != "black")
            definition += ", " + colour(stroke.ink);
        std::string keys = style(kinds.at(static_cast<std::size_t>(stroke.pen)), definition);
        keys += stroke.arrow ? ", ->" : "";
        keys += stroke.radius > 0 ? ", rounded corners=" + length(stroke.radius - 0.3) : "";
        return "\\draw[" + keys + "] " + pathOf(stroke) + ";";
    }

    /// Slide numbers as a Beamer overlay specification, such as "2-4,7".
    static std::string rangesOf(const std::vector<std::size_t>& slides) {
        std::vector<std::string> ranges;
        for (std::size_t first = 0, last = 0; first < slides.size(); first = ++last) {
            while (last + 1 < slides.size() && slides[last + 1] == slides[last] + 1)
                ++last;
            ranges.push_back(std::to_string(slides[first]) +
                             (last > first ? "-" + std::to_string(slides[last]) : ""));
        }
        return joined(ranges, ",");
    }

    std::string picture() const {
        const std::string unit = length(unitsPerEm);
        std::string tex;
        for (const auto& [name, hex] : colours_)
            tex.append("\\definecolor{").append(name).append("}{HTML}{").append(hex).append("}%\n");
        tex += "\\begin{tikzpicture}[x=" + unit + ", y=" + unit +
               ", >=stealth, line cap=round, line join=round,\n  every node/.style={inner sep=0pt" +
               (shrink_ < 1 ? ", scale=" + decimal(shrink_, 3) : "") + "},\n  " + joined(styles_, ",\n  ") + "]\n";
        if (slide_ > 1)
            tex += "  \\useasboundingbox (0,0) rectangle " + at({composed_->bounds.right, composed_->bounds.top}) +
                   ";\n";
        for (const auto& [layer, commands] : layers_) {
            for (const std::string& command : commands) {
                const auto& slides = slides_.at(command);
                tex += slides.size() == slide_ ? "  " + command + "\n"
                                               : "  \\only<" + rangesOf(slides) + ">{" + command + "}\n";
            }
        }
        return tex + "\\end{tikzpicture}";
    }

    const ComposedFigure* composed_;
    Palette palette_;
    TexText* text_;
    double shrink_;
    std::size_t slide_ = 0;
    std::map<std::string, std::vector<std::size_t>> slides_; // for each command, the slides that have it
    std::map<Layer, std::vector<std::string>> layers_;
    std::map<std::string, std::string> colours_;
    std::map<std::pair<std::string, std::string>, std::string> styleNames_;
    std::map<std::string, int> variants_;
    std::vector<std::string> styles_;
};

} // namespace

std::string tikzPicture(const ComposedFigure& composed, Palette palette, TexText& text) {
    return TikzWriter(composed, palette, text).run();
}

} // namespace lambent
