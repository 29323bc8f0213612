#include "ui/theme.h"

#include <QApplication>
#include <QPalette>
#include <QSettings>
#include <QStyle>

namespace fieldlight {
namespace {

QPalette paletteOf(Theme theme) {
    const bool dark = theme == Theme::Dark;
    const QColor window = dark ? QColor(48, 50, 53) : QColor(239, 239, 239);
    QPalette colours(dark ? QColor(62, 65, 69) : window, window);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        colours.setColor(role, dark ? QColor(232, 232, 232) : QColor(Qt::black));
        colours.setColor(QPalette::Disabled, role, dark ? QColor(128, 131, 135) : QColor(160, 160, 160));
    }
    colours.setColor(QPalette::Base, dark ? QColor(32, 33, 36) : QColor(Qt::white));
    colours.setColor(QPalette::AlternateBase, dark ? QColor(41, 43, 46) : QColor(247, 247, 247));
    colours.setColor(QPalette::PlaceholderText, dark ? QColor(172, 175, 180) : QColor(100, 100, 100));
    colours.setColor(QPalette::Link, dark ? QColor(130, 190, 255) : QColor(0, 80, 190));
    colours.setColor(QPalette::Highlight, QColor(42, 125, 190));
    colours.setColor(QPalette::HighlightedText, Qt::white);
    return colours;
}

}  // namespace

Theme savedTheme() {
    return static_cast<Theme>(
        std::clamp(QSettings().value("theme").toInt(), 0, static_cast<int>(Theme::Dark)));
}

void saveTheme(Theme theme) {
    QSettings().setValue("theme", static_cast<int>(theme));
}

void useTheme(Theme theme) {
    static const QString systemStyle = QApplication::style()->name();
    QApplication::setStyle(theme == Theme::System ? systemStyle
                                                  : "Fusion");  // Native styles ignore palettes.
    QApplication::setPalette(theme == Theme::System ? QPalette() : paletteOf(theme));
}

}  // namespace fieldlight
