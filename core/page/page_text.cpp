#include "core/page/page_text.h"

#include "core/base/maths.h"

#include <QFontMetricsF>

namespace fieldlight {

QFont fontOf(double points, bool bold) {
    QFont font;
    font.setFamilies({"Liberation Sans", "Arial", "Helvetica", "DejaVu Sans"});
    font.setPixelSize(roundToInt(points * 254.0 / 72.0));
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QString elidedTo(const QString& text, const QFont& font, double width) {
    return QFontMetricsF(font).elidedText(text.simplified(), Qt::ElideMiddle, width + 1.0);
}

double heightOfText(const QString& text, double points, double width, bool bold) {
    // In whole lines, as versions of Qt and of the font differ by a little, and a figure's size should not.
    const QFont font = fontOf(points, bold);
    const double line = 1.15 * font.pixelSize();
    const double height =
        QFontMetricsF(font).boundingRect(QRectF(0.0, 0.0, width, 1e5), Qt::TextWordWrap, text).height();
    return line * std::ceil(height / line - 0.25);
}

}  // namespace fieldlight
