#include "views/theme.h"

#include "views/paint/painting.h"

#include <QApplication>
#include <QProxyStyle>
#include <QWidget>

namespace lambent {
namespace {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128;
}

/// Qt's Fusion style, except that a click on a slider jumps to that place and dialog buttons have no icons.
class Fusion : public QProxyStyle {
public:
    Fusion() : QProxyStyle("Fusion") {}
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        if (hint == SH_DialogButtonBox_ButtonsHaveIcons)
            return 0;
        return hint == SH_Slider_AbsoluteSetButtons ? int{Qt::LeftButton}
                                                    : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

/// applyTheme() replaces each @name by a colour or a size. Only the widgets around the figures are restyled.
constexpr auto styleSheet = R"(
QTabWidget::pane { border: 0; border-top: 1px solid @line; }
QTabBar { font-size: @usual; }
QTabBar::tab { padding: 5px 12px; border: 0; border-bottom: 2px solid transparent; color: @muted; }
QTabBar::tab:selected { color: @text; border-bottom-color: @accent; }
QTabBar::tab:hover, QTabBar::tab:focus { background: @lit; }
QToolButton[flat="true"] { padding: 3px 8px; border: 1px solid transparent; border-radius: 4px; }
QToolButton[flat="true"]:hover, QToolButton[flat="true"]:focus { border-color: @faint; }
QToolButton[flat="true"]:checked, QToolButton[flat="true"]:pressed { background: @lit; color: @accent; }
QCheckBox::indicator:unchecked { border: 1px solid @muted; border-radius: 2px; background: @paper; width: 12px; height: 12px; }
QSplitter::handle { background: @line; }
QLabel[tone="muted"] { color: @muted; }
QLabel[tone="blame"] { color: @blame; }
QLabel[tone="accent"] { color: @accent; }
QHeaderView::section { border: 0; padding: 2px 8px; color: @muted; background: @paper; }
QHeaderView::up-arrow, QHeaderView::down-arrow { subcontrol-position: top center; width: 11px; height: 7px; }
#coach { background: @lit; }
#lesson { font-weight: bold; }
#sequent, #sentence { font-size: @large; }
#sentence { padding: 0 2px; }
QToolBar { border: 0; border-bottom: 1px solid @line; padding: 1px 6px; spacing: 1px; }
#strip { border: 0; padding: 0; }
QToolBar::separator { background: @line; width: 1px; margin: 5px 5px; }
QToolBar QToolButton[flat="true"] { padding: 3px 4px; }
QToolButton::menu-indicator { image: none; }
QMainWindow::separator { background: @line; width: 3px; height: 3px; }
QMainWindow::separator:hover { background: @accent; }
#panelTitle { font-weight: bold; }
QStatusBar { border-top: 1px solid @line; }
QStatusBar::item { border: 0; }
)";

} // namespace

double textScale() {
    const QVariant scale = qApp->property("textScale");
    return scale.isValid() ? scale.toDouble() : 1;
}

void applyTheme(Theme theme, double scale) {
    static const QFont systemFont = QApplication::font();
    static const bool systemIsDark = isDark(QApplication::palette()); // Qt 6.4 has no colour scheme to ask
    const bool dark = theme == Theme::Dark || (theme == Theme::System && systemIsDark);
    const auto colour = [&](Ink ink) { return qColour(ink, dark ? Palette::Dark : Palette::Light); };
    const QColor line = dark ? QColor(0x3a3e45) : QColor(0xdcdcd8);

    QPalette palette(dark ? QColor(0x33373e) : QColor(0xf7f7f5), colour(Ink::Wash));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText,
                            QPalette::HighlightedText}) {
        palette.setColor(role, colour(Ink::Main));
        palette.setColor(QPalette::Disabled, role, dark ? QColor(0x6d727b) : QColor(0xa3a6ab));
    }
    palette.setColor(QPalette::Base, colour(Ink::Paper));
    palette.setColor(QPalette::AlternateBase, colour(Ink::Wash));
    palette.setColor(QPalette::ToolTipBase, colour(Ink::Paper));
    palette.setColor(QPalette::PlaceholderText, colour(Ink::Muted));
    palette.setColor(QPalette::Highlight, dark ? QColor(0x35557f) : QColor(0xbcd6f4));
    palette.setColor(QPalette::Link, colour(Ink::Accent));

    QString composed = styleSheet;
    for (const auto& [name, ink] : {std::pair{"@muted", Ink::Muted},
                                    {"@text", Ink::Main},
                                    {"@accent", Ink::Accent},
                                    {"@lit", Ink::AccentWash},
                                    {"@faint", Ink::Faint},
                                    {"@blame", Ink::Blame},
                                    {"@paper", Ink::Paper}})
        composed.replace(name, colour(ink).name());
    qApp->setStyleSheet({});
    QApplication::setStyle(new Fusion);
    QApplication::setPalette(palette);
    QFont font = systemFont;
    font.setPointSizeF(QFontInfo(systemFont).pointSizeF() * scale);
    qApp->setProperty("textScale", scale);
    QApplication::setFont(scale == 1 ? systemFont : font);
    for (const auto& [name, factor] : {std::pair{"@usual", 1.0}, {"@large", 1.15}})
        composed.replace(name, QString::number(factor * font.pointSizeF(), 'f', 1) + "pt");
    qApp->setStyleSheet(composed.replace("@line", line.name()));
}

Palette paletteOf(const QWidget& widget) {
    return isDark(widget.palette()) ? Palette::Dark : Palette::Light;
}

} // namespace lambent
