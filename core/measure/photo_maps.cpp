#include "core/measure/photo_maps.h"

#include "core/measure/pigment_fit.h"
#include "core/photo/leaf_pixels.h"
#include "core/photo/tint.h"
#include "core/terrain/ground/map_colours.h"

#include <QPainter>

#include <map>

namespace fieldlight {
namespace {

constexpr QSize kLargestMap(1400, 1400);

/// It grows darker all the way, and has no green that could pass for the leaf's own.
const ColourRamp& chlorophyllRamp() {
    static const ColourRamp ramp{
        {0.0F, 80.0F},
        {QColor(0xFFF7BC), QColor(0xFDAE61), QColor(0xDD513A), QColor(0x932667), QColor(0x2C115F)}};
    return ramp;
}

/// Each colour is fitted as a whole leaf's is. Colours within a step of each other share one fit.
QImage mapOf(const LeafPixels& leaf, Side side) {
    constexpr double kLabStep = 2.5;
    const auto keyOf = [](const LinearRgb& colour) {
        const glm::ivec3 steps = glm::round(toLab(colour).vector() / kLabStep);
        return std::array{steps.x, steps.y, steps.z};
    };
    std::map<std::array<int, 3>, std::size_t> places;
    std::vector<Sample> samples;
    for (const std::optional<LinearRgb>& colour : leaf.colours.cells()) {
        if (colour && places.try_emplace(keyOf(*colour), samples.size()).second)
            samples.emplace_back().measured[side] = Measurement{*colour};
    }
    const std::vector<PigmentFit> fits = fitPigments(samples);
    QImage map(leaf.colours.columns(), leaf.colours.rows(), QImage::Format_ARGB32);
    map.fill(Qt::transparent);
    for (int y = 0; y < map.height(); ++y) {
        for (int x = 0; x < map.width(); ++x) {
            if (const std::optional<LinearRgb>& colour = leaf.colours(x, y)) {
                const double chlorophyll = Tint::of(encodeSrgb(*colour)).isDead()
                                               ? 0.0
                                               : fits[places.at(keyOf(*colour))].tissue.chlorophyll;
                map.setPixelColor(x, y, chlorophyllRamp().at(chlorophyll / chlorophyllRamp().range.y));
            }
        }
    }
    return map;
}

void paintLabel(QPainter& painter, const QPoint& corner, const QString& label) {
    QRect box = painter.fontMetrics().boundingRect(label).adjusted(-4, -1, 4, 1);
    box.moveBottomLeft({std::max(corner.x(), 0), std::max(corner.y(), box.height())});
    painter.fillRect(box, QColor(0, 0, 0, 190));
    painter.setPen(Qt::white);
    painter.drawText(box, Qt::AlignCenter, label);
}

}  // namespace

QImage chlorophyllLayer(const Photo& photo, const PhotoMarks& marks) {
    if (marks.colourReference() == "none" || marks.patches.empty())
        return {};
    QImage layer(photo.size().scaled(kLargestMap, Qt::KeepAspectRatio).expandedTo({1, 1}),
                 QImage::Format_ARGB32_Premultiplied);
    layer.fill(Qt::transparent);
    QPainter painter(&layer);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setWindow(QRect({}, photo.size()));
    for (const PhotoMarks::Patch& patch : marks.patches) {
        const LeafPixels leaf =
            LeafPixels::of(photo.select(patch.outline), referenceFor(photo, marks, patch.outline));
        painter.drawImage(leaf.area, mapOf(leaf, marks.side));
    }
    return layer;
}

void paintChlorophyllKey(QPainter& painter, const QRect& area) {
    const QString title = Text::tr("Chlorophyll, µg/cm²");
    const int line = painter.fontMetrics().height();
    const int width = std::max(12 * line, painter.fontMetrics().horizontalAdvance(title));
    const QRect bar(area.left() + 3 * line / 2, area.bottom() - 5 * line / 2, width, line * 3 / 4);
    painter.fillRect(bar.adjusted(-line, -line * 3 / 2, line, line * 5 / 4), QColor(255, 255, 255, 235));
    painter.setPen(Qt::black);
    painter.drawText(bar.left(), bar.top() - line / 3, title);
    for (int x = 0; x < width; ++x)
        painter.fillRect(bar.left() + x, bar.top(), 1, bar.height(),
                         chlorophyllRamp().at(static_cast<double>(x) / width));
    for (int tick = 0; tick <= 4; ++tick)
        painter.drawText(QRect(bar.left() + tick * width / 4 - line, bar.bottom() + 2, 2 * line, line),
                         Qt::AlignCenter,
                         QString::number(chlorophyllRamp().range.y * static_cast<float>(tick) / 4.0F));
}

void paintMarks(QPainter& painter, const QTransform& fromPhoto, const PhotoMarks& marks) {
    const auto mark = [&](const QPolygonF& outline, const QColor& colour, const QString& label) {
        if (outline.isEmpty())
            return;
        const QPolygonF shown = fromPhoto.map(outline);
        for (const QPen& pen : {QPen(QColor(0, 0, 0, 170), 4.0), QPen(colour, 2.0)}) {
            painter.setPen(pen);
            painter.drawPolygon(shown);
        }
        paintLabel(painter, std::ranges::min(shown, {}, &QPointF::y).toPoint() - QPoint(0, 4), label);
    };
    mark(marks.chart, Qt::cyan, Text::tr("Chart"));
    mark(marks.greyCard, Qt::cyan, Text::tr("Grey card"));
    for (std::size_t i = 0; i < marks.patches.size(); ++i)
        mark(marks.patches[i].outline, Qt::white, QString::number(i + 1));
}

QImage mappedPhoto(const Photo& photo, const PhotoMarks& marks) {
    QImage picture(photo.size().scaled(kLargestMap, Qt::KeepAspectRatio).expandedTo({1, 1}),
                   QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    QFont font;
    font.setPixelSize(26);
    painter.setFont(font);
    painter.drawImage(picture.rect(), photo.preview(kLargestMap));
    const QImage layer = chlorophyllLayer(photo, marks);
    painter.drawImage(picture.rect(), layer);
    const double scale = static_cast<double>(picture.width()) / photo.size().width();
    paintMarks(painter, QTransform::fromScale(scale, scale), marks);
    if (!layer.isNull())
        paintChlorophyllKey(painter, picture.rect());
    return picture;
}

}  // namespace fieldlight
