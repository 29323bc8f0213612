#include "tests/support/photograph.h"

#include "core/base/random.h"
#include "core/input/leaves/colour_reference.h"

#include <QColorSpace>
#include <QPainter>

namespace fieldlight::test {

SyntheticPhoto::SyntheticPhoto(const std::function<glm::dvec3(glm::dvec3)>& camera) {
    const auto seen = [&](const glm::dvec3& colour) { return toQColor(LinearRgb::from(camera(colour))); };
    picture.fill(seen(glm::dvec3(0.03)));
    QPainter painter(&picture);
    painter.setPen(Qt::NoPen);
    marks.greyCard = QRectF(420, 260, 120, 90);
    painter.fillRect(marks.greyCard.boundingRect(), seen(glm::dvec3(0.18)));
    for (const LeafTissue& tissue : {LeafTissue{55, 11}, LeafTissue{12, 6},
                                     LeafTissue{.chlorophyll = 30, .carotenoids = 8, .anthocyanins = 18}}) {
        const QRectF patch(30.0 + 120.0 * static_cast<double>(leaves.size()), 260, 100, 100);
        leaves.push_back(leafOptics(LeafModel::ProspectD, tissue).reflectance);
        painter.fillRect(patch, seen(leaves.back().vector()));
        for (int ring = 0; ring < 10; ++ring) {
            painter.setBrush(seen(leaves.back().vector() + 0.012 * square(ring + 1.0)));
            painter.drawEllipse(patch.center(), 36.0 - 3 * ring, 22.0 - 2 * ring);
        }
        marks.patches.push_back({patch.adjusted(6, 6, -6, -6)});
    }
    // The chart lies upside down, and at a slant.
    marks.chart = {{150, 60}, {440, 40}, {470, 200}, {130, 190}};
    QTransform slant;
    QTransform::quadToQuad({{5, 3}, {0, 3}, {0, 0}, {5, 0}}, marks.chart, slant);
    painter.setTransform(slant);
    for (std::size_t i = 0; i < chartColours().size(); ++i) {
        const glm::dvec2 centre(i % 6, i / 6);
        painter.fillRect(QRectF(centre.x - 0.42, centre.y - 0.42, 0.84, 0.84),
                         seen(chartColours()[i].vector()));
    }
    painter.end();

    Random random(1);
    for (int i = 0; i < picture.width() * picture.height(); ++i) {
        const QPoint at(i % picture.width(), i / picture.width());
        const QRgb pixel = picture.pixel(at);
        const auto noisy = [&](int code) {
            return std::clamp(code + roundToInt(random.spread(4.0F)), 0, 255);
        };
        picture.setPixelColor(at, QColor{noisy(qRed(pixel)), noisy(qGreen(pixel)), noisy(qBlue(pixel))});
    }
    picture.setColorSpace(QColorSpace::SRgb);
}

}  // namespace fieldlight::test
