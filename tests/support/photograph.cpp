#include "tests/support/photograph.h"

#include "core/base/random.h"
#include "core/measure/simulated_blade.h"
#include "core/photo/colour_reference.h"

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

SyntheticScan::SyntheticScan()
    : leaves{{60, 70, 300, 120}, {470, 40, 340, 130}, {90, 380, 380, 150}}, chlorophyll{45.0, 20.0, 30.0} {
    const auto seen = [](const glm::dvec3& colour) {
        return toQColor(LinearRgb::from(colour * glm::dvec3(0.62, 0.7, 0.85)));
    };
    picture.fill(seen(glm::dvec3(kPaperReflectance)));
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    for (std::size_t i = 0; i < leaves.size(); ++i) {
        const glm::dvec3 leaf =
            leafOptics(LeafModel::ProspectD, {chlorophyll[i], usualCarotenoids(chlorophyll[i])})
                .reflectance.vector();
        painter.setBrush(seen({0.2, 0.21, 0.24}));
        painter.drawEllipse(leaves[i].translated(18, 22));
        painter.setBrush(seen(leaf));
        painter.drawEllipse(leaves[i]);
        painter.setBrush(seen(leaf + 0.35));
        painter.drawEllipse(leaves[i].center() - QPointF(70, 10), 30.0, 14.0);
    }
    // A quarter of the last leaf is dead. One strip of masking tape lies across the first, and one lies
    // apart.
    painter.setClipRect(QRectF(357, 0, 200, 640));
    painter.setBrush(seen({0.33, 0.2, 0.08}));
    painter.drawEllipse(leaves[2]);
    painter.setClipping(false);
    for (const QRectF& tape : {QRectF(230, 30, 36, 210), QRectF(600, 330, 200, 70)})
        painter.fillRect(tape, seen({0.72, 0.6, 0.38}));
    for (const QColor& ink : {QColor(20, 40, 150), QColor(30, 130, 40)}) {
        painter.setPen(QPen(ink, 2.5));
        painter.drawPolyline(QPolygonF({{600, 480}, {640, 560}, {670, 470}, {700, 570}, {760, 500}})
                                 .translated(0.6 * ink.green(), 0));
    }
}

QImage bladeOnWhite(Symptom symptom, double severity) {
    QImage picture(900, 300, QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter(&picture).drawImage(50, 105, pictureOfBlade(symptom, severity, {0.0F, 1.0F}, {800, 90}));
    return picture;
}

Retake::Retake(QSize original, std::uint32_t seed) : m_original(original) {
    Random random(seed);
    const double scale = random.between(0.75F, 0.95F);
    m_turn.translate(0.5 * original.width(), 0.5 * original.width())
        .rotate(random.between(0.0F, 360.0F))
        .scale(scale, scale);
    m_bend = random.between(-0.14F, 0.14F);
    const double warmth = random.between(-0.08F, 0.08F);
    m_light =
        glm::dvec3(1.0 + warmth, 1.0, 1.0 - 1.5 * warmth) * static_cast<double>(random.between(0.55F, 1.0F));
    m_falloff = random.between(-0.2F, 0.2F);
}

QPointF Retake::moved(const QPointF& place) const {
    const QPointF centred = place - QRectF({}, m_original).center();
    return m_turn.map(
        centred + QPointF(0.0, m_bend * m_original.width() * square(2.0 * centred.x() / m_original.width())));
}

QImage Retake::of(const QImage& picture) const {
    const auto colours = Grid<glm::vec3>::generate(picture.width(), picture.height(), [&](int x, int y) {
        return glm::vec3(toLinearRgb(picture.pixelColor(x, y)).vector());
    });
    const int side = m_original.width();
    const QTransform back = m_turn.inverted();
    const auto pixels = Grid<QRgb>::generate(side, side, [&](int x, int y) {
        const QPointF centred = back.map(QPointF(x, y));
        const double along = 2.0 * centred.x() / side;
        glm::vec2 place(centred.x() + 0.5 * side,
                        centred.y() - m_bend * side * square(along) + 0.5 * m_original.height());
        // Beyond the original, its top strip is repeated.
        if (!colours.contains(floorToInt(place.x), floorToInt(place.y)))
            place = {wrap(floorToInt(place.x), side), wrap(floorToInt(place.y), m_original.height() / 6)};
        return toQColor(LinearRgb::from(glm::dvec3(colours.interpolated(place)) * m_light *
                                        (0.8 + m_falloff * along)))
            .rgb();
    });
    return QImage(reinterpret_cast<const uchar*>(pixels.cells().data()), side, side, QImage::Format_RGB32)
        .copy();
}

}  // namespace fieldlight::test
