#include "core/figure/page_text.h"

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

QPen penOfSeries(std::size_t index, double width) {
    constexpr std::array<QRgb, 9> kColours{0x009E73, 0xCC79A7, 0xD55E00, 0xE69F00, 0x0072B2,
                                           0x56B4E9, 0x000000, 0x0072B2, 0xD55E00};
    return {QColor(kColours[index % kColours.size()]), width, index < 7 ? Qt::SolidLine : Qt::DashLine};
}

double heightOfText(const QString& text, double points, double width) {
    // In whole lines, as versions of Qt and of the font differ by a little, and a figure's size should not.
    const QFont font = fontOf(points);
    const double line = 1.15 * font.pixelSize();
    const double height =
        QFontMetricsF(font).boundingRect(QRectF(0.0, 0.0, width, 1e5), Qt::TextWordWrap, text).height();
    return line * std::ceil(height / line - 0.25);
}

}  // namespace fieldlight
