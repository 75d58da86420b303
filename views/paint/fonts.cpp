#include "views/paint/fonts.h"

#include "core/support/text.h"

#include <QFontMetricsF>
#include <QPainterPath>
#include <QStringList>
#include <map>
#include <unordered_map>

namespace lambent {

QFont fontOf(Face face, int size) {
    thread_local std::map<std::pair<Face, int>, QFont> fonts;
    const auto [entry, fresh] = fonts.try_emplace({face, size});
    QFont& font = entry->second;
    if (fresh) {
        QStringList families{"LM Roman 10", "Latin Modern Roman", "Latin Modern Math", "DejaVu Serif"};
        if (face == Face::Symbol)
            families.prepend("Latin Modern Math");
        font.setFamilies(families);
        font.setStyleHint(QFont::Serif);
        font.setStyleStrategy(QFont::NoSubpixelAntialias);
        font.setHintingPreference(QFont::PreferNoHinting);
        font.setItalic(face == Face::Italic);
        font.setPixelSize(size);
    }
    return font;
}

QString lettersOf(Face face, std::string_view text) {
    const QString letters = qString(text).replace(qString(parSign), "&");
    return face == Face::Symbol ? QString(letters).replace(QStringLiteral("λ"), QStringLiteral("𝜆")) : letters;
}

double measureText(Face face, std::string_view text) {
    constexpr int reference = 60;
    constexpr std::size_t mostRemembered = 100'000;
    thread_local std::unordered_map<std::string, double> widths;
    if (widths.size() > mostRemembered)
        widths.clear();
    const auto [entry, fresh] = widths.try_emplace(std::string(text) + static_cast<char>(face));
    if (fresh)
        entry->second = QFontMetricsF(fontOf(face, reference)).horizontalAdvance(lettersOf(face, text)) / reference;
    return entry->second;
}

QPainterPath pathOfText(Face face, std::string_view text, int size) {
    QPainterPath path;
    for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end) {
        const bool par = text.substr(begin).starts_with(parSign);
        end = par ? begin + parSign.size() : std::min(text.find(parSign, begin), text.size());
        QPainterPath piece;
        piece.addText(size * measureText(face, text.substr(0, begin)), 0, fontOf(face, size),
                      lettersOf(face, text.substr(begin, end - begin)));
        const QPointF centre = piece.boundingRect().center();
        path.addPath(par ? QTransform(-1, 0, 0, -1, 2 * centre.x(), 2 * centre.y() + 0.08 * size).map(piece)
                         : piece);
    }
    return path;
}

std::string outlineText(Face face, std::string_view text) {
    const QPainterPath path = pathOfText(face, text, 100);
    std::string data;
    for (int index = 0; index < path.elementCount(); ++index) {
        const QPainterPath::Element element = path.elementAt(index);
        data += element.isMoveTo() ? "M" : element.isLineTo() ? "L" : element.isCurveTo() ? "C" : " ";
        data += decimal(element.x, 1) + "," + decimal(element.y, 1);
    }
    return data;
}

} // namespace lambent
