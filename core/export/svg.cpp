#include "core/document/embedded.h"
#include "core/export/writers.h"
#include "core/logic/print.h"
#include "core/support/text.h"

#include <map>

namespace lambent {
namespace {

constexpr std::string_view serif =
    "'LM Roman 10', 'Latin Modern Roman', 'CMU Serif', 'Times New Roman', Times, serif";

class SvgWriter {
public:
    SvgWriter(Palette palette, const Measure& measure, const Outliner& outline)
        : palette_(palette), measure_(&measure), outline_(&outline) {}

    std::string draw(const Figure& figure) {
        for (const Plate& plate : figure.plates)
            addPlate(plate);
        for (const Stroke& stroke : figure.strokes)
            addStroke(stroke);
        for (const Label& label : figure.labels)
            addLabel(label);
        return (outlines_.empty() ? "" : "<defs>\n" + outlines_ + "</defs>\n") + svg_;
    }

private:
    static std::string pair(Point point) { return decimal(point.x, 2) + "," + decimal(point.y, 2); }
    void set(std::string_view name, const std::string& value) {
        svg_.append(" ").append(name).append("=\"").append(value).append("\"");
    }
    void set(std::string_view name, double value) { set(name, decimal(value, 2)); }
    void set(std::string_view name, Ink ink) {
        set(name, ink == Ink::None ? "none" : hexOf(colourOf(ink, palette_)));
    }

    void addPlate(const Plate& plate) {
        if (plate.fill == Ink::None && plate.border == Ink::None)
            return;
        svg_ += "<rect";
        set("x", plate.box.left);
        set("y", plate.box.top);
        set("width", plate.box.width());
        set("height", plate.box.height());
        set("rx", plate.radius);
        set("fill", plate.fill);
        set("stroke", plate.border);
        svg_ += "/>\n";
    }

    void addStroke(const Stroke& stroke) {
        const bool straight = !stroke.curved && stroke.radius == 0;
        const std::vector<Point> points = straight ? stroke.points : stroke.curves();
        std::string path = "M" + pair(points.front()) + (straight ? " L" : " C");
        for (std::size_t i = 1; i < points.size(); ++i)
            path += " " + pair(points[i]);
        const PenStyle pen = styleOf(stroke.pen);
        svg_ += "<path";
        set("d", path);
        set("fill", Ink::None);
        set("stroke", stroke.ink);
        set("stroke-width", pen.width);
        if (pen.gap > 0)
            set("stroke-dasharray", pair({std::max(pen.dash, 0.01), pen.gap}));
        svg_ += "/>\n";
        if (!stroke.arrow)
            return;
        std::vector<std::string> corners;
        std::ranges::transform(stroke.arrowhead(), std::back_inserter(corners), pair);
        svg_ += "<polygon";
        set("points", joined(corners, " "));
        set("fill", stroke.ink);
        svg_ += "/>\n";
    }

    void addOutline(const Glyphs& glyphs, const Label& label) {
        const auto [entry, fresh] =
            ids_.try_emplace({glyphs.face, std::string(glyphs.text)}, "t" + std::to_string(ids_.size()));
        if (fresh)
            outlines_ +=
                "<path id=\"" + entry->second + "\" d=\"" + (*outline_)(glyphs.face, glyphs.text) + "\"/>\n";
        svg_ += "<use";
        set("xlink:href", "#" + entry->second);
        set("transform", "translate(" + pair(label.origin() + Point{glyphs.x, glyphs.y}) + ") scale(" +
                             decimal(glyphs.size / 100.0, 2) + ")");
        set("fill", label.ink);
        svg_ += "/>";
    }

    void addLabel(const Label& label) {
        addPlate(label.plate);
        if (label.turned)
            svg_ += "<g transform=\"rotate(-90," + pair(label.origin()) + ")\">";
        if (*outline_)
            typeset(label.text, sizeOf(label.role), *measure_,
                    [&](const Glyphs& glyphs) { addOutline(glyphs, label); });
        addText(label);
        svg_ += label.turned ? "</g>\n" : "\n";
    }

    void addText(const Label& label) {
        svg_ += "<text xml:space=\"preserve\"";
        if (*outline_)
            set("fill-opacity", 0.0);
        if (!label.name.empty())
            set("id", label.name);
        set("fill", label.ink);
        svg_ += ">";
        typeset(label.text, sizeOf(label.role), *measure_, [&](const Glyphs& glyphs) {
            svg_ += "<tspan";
            if (glyphs.face != Face::Prose)
                set("class", glyphs.face == Face::Italic || glyphs.text == "λ" ? "name" : "symbol");
            set("x", label.origin().x + glyphs.x);
            set("y", label.origin().y + glyphs.y);
            set("font-size", glyphs.size);
            svg_ += ">" + escapedForXml(glyphs.text) + "</tspan>";
        });
        svg_ += "</text>";
    }

    Palette palette_;
    const Measure* measure_;
    const Outliner* outline_;
    std::string svg_;
    std::string outlines_;
    std::map<std::pair<Face, std::string>, std::string> ids_; // the id of each outline that is defined
};

} // namespace

std::string writeSvg(const ComposedFigure& composed, const ExportOptions& options, const Measure& measure) {
    return writeOutlinedSvg(composed, options, measure, {});
}

std::string writeOutlinedSvg(const ComposedFigure& composed, const ExportOptions& options, const Measure& measure,
                             const Outliner& outline) {
    const Box& box = composed.bounds;
    const double scale = pointsPerUnit * composed.shrinkage(options, Box::far);
    const std::string family(serif);
    const Document& document = composed.document;
    const std::string title = document.sequent.empty() ? joined(splitAtSpaces(document.sentence), " ")
                                                       : toString(sequentOf(document), Alphabet::Unicode);
    return R"(<?xml version="1.0" encoding="UTF-8"?>)"
           "\n"
           R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width=")" +
           decimal(box.width() * scale, 2) + "pt\" height=\"" + decimal(box.height() * scale, 2) +
           "pt\" viewBox=\"" +
           joined({decimal(box.left, 2), decimal(box.top, 2), decimal(box.width(), 2), decimal(box.height(), 2)},
                  " ") +
           "\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>" +
           escapedForXml(shortened(title, 200)) + "</title>\n" + embeddedInSvg(composed.document) +
           "<style>\ntext { font-family: " + family +
           "; }\n.name { font-style: italic; }\n.symbol { font-family: 'Latin Modern Math', " + family +
           "; }\n</style>\n" + SvgWriter(options.palette(), measure, outline).draw(composed.slides.front()) +
           "</svg>\n";
}

} // namespace lambent
