#include "tests/support/picture_match.h"

#include "core/optics/colour.h"

#include <QPainter>

namespace fieldlight::test {
namespace {

constexpr int kBlockPx = 16;

Lab meanOfBlock(const QImage& picture, const QRect& block) {
    glm::dvec3 sum(0.0);
    for (int y = block.top(); y <= block.bottom(); ++y) {
        for (int x = block.left(); x <= block.right(); ++x)
            sum += toLinearRgb(picture.pixelColor(x, y)).vector();
    }
    return toLab(LinearRgb::from(sum / (1.0 * block.width() * block.height())));
}

}  // namespace

PictureMatch::PictureMatch(const QImage& reference, const QImage& drawn)
    : diff(3 * std::max(reference.width(), drawn.width()), std::max(reference.height(), drawn.height()),
           QImage::Format_RGB32) {
    diff.fill(Qt::white);
    QPainter painter(&diff);
    painter.drawImage(0, 0, reference);
    painter.drawImage(diff.width() / 3, 0, drawn);
    if (reference.size() != drawn.size() || drawn.isNull()) {
        mean = worst = HUGE_VAL;
        return;
    }
    for (int y = 0; y < drawn.height(); y += kBlockPx) {
        for (int x = 0; x < drawn.width(); x += kBlockPx) {
            const QRect block = QRect(x, y, kBlockPx, kBlockPx) & drawn.rect();
            const double distance = deltaE00(meanOfBlock(reference, block), meanOfBlock(drawn, block));
            mean += distance * block.width() * block.height() / drawn.width() / drawn.height();
            worst = std::max(worst, distance);
            const int grey = std::min(255, roundToInt(255.0 * distance / kMostWorst));
            painter.fillRect(block.translated(2 * drawn.width(), 0), QColor(grey, grey, grey));
        }
    }
}

QString PictureMatch::describe() const {
    return QString::asprintf("mean %.3f (at most %.2f), worst %.2f (at most %.1f)", mean, kMostMean, worst,
                             kMostWorst);
}

}  // namespace fieldlight::test
