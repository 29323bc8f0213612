#include "core/figure/annotations.h"

#include "core/figure/canopy_colour.h"
#include "core/figure/contours.h"
#include "core/figure/label_places.h"
#include "core/scene/parameters.h"
#include "core/scene/treatments.h"
#include "core/world/green_leaves.h"

#include "core/page/page_text.h"
#include <QPainter>
#include <QPainterPath>

namespace fieldlight {

Annotator::Annotator(QPainter& painter, const QRectF& area)
    : m_painter(painter), m_area(area), m_line(QFontMetricsF(painter.font()).height()) {
    painter.save();
    painter.setClipRect(area, Qt::IntersectClip);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
}

Annotator::~Annotator() {
    m_painter.restore();
}

QRectF Annotator::plate(const QSizeF& size, Qt::Alignment corner) {
    const double gap = 0.6 * m_line;
    const double across =
        corner.testFlag(Qt::AlignLeft) ? 0.0 : (corner.testFlag(Qt::AlignHCenter) ? 0.5 : 1.0);
    const QRectF inside(
        {m_area.left() + gap + across * (m_area.width() - 2.0 * gap - size.width()),
         corner.testFlag(Qt::AlignTop) ? m_area.top() + gap : m_area.bottom() - gap - size.height()},
        size);
    m_labels.push_back(inside);
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(kPlateColour);
    m_painter.drawRoundedRect(inside.adjusted(-0.3 * m_line, -0.2 * m_line, 0.3 * m_line, 0.2 * m_line),
                              0.2 * m_line, 0.2 * m_line);
    m_painter.setPen(Qt::white);
    return inside;
}

std::optional<QPointF> Annotator::project(const Camera& camera, const glm::vec3& point) const {
    const glm::vec2 screen = camera.project(point);
    if ((camera.spread > 0.0F && camera.depthOf(point) < 0.5F) || glm::length(screen) > 1000.0F)
        return std::nullopt;
    return m_area.center() + 0.5 * QPointF(screen.x * m_area.width(), -screen.y * m_area.height());
}

QSizeF Annotator::sizeOfWrapped(const QString& text, double mostWidth) const {
    const QSizeF size =
        QFontMetricsF(m_painter.font()).boundingRect({0.0, 0.0, mostWidth, 1e5}, kWrapped, text).size();
    return {size.width() + 0.5, m_line * std::round(size.height() / m_line)};
}

void Annotator::contourLines(const Panel& panel) {
    const Camera camera = panel.camera();
    const double intervalM = panel.scene.contourIntervalM;
    const QRectF seen = QPolygonF{toQPoint(onMap(camera.pointAt({-1.0F, -1.0F}, 0.0F))),
                                  toQPoint(onMap(camera.pointAt({1.0F, 1.0F}, 0.0F)))}
                            .boundingRect();
    const QColor ink =
        panel.scene.colouring == GroundColouring::Natural ? QColor(255, 247, 214, 170) : QColor(0, 0, 0, 150);
    for (ContourLine& line : traceContours(panel.world->terrain(), seen, intervalM)) {
        for (QPointF& place : line.places)
            place = project(camera, glm::vec3(place.x(), 0.0, place.y())).value_or(QPointF());
        const QRectF bounds = line.places.boundingRect();
        m_painter.setPen(QPen(ink, (isHeavyContour(line.elevationM, intervalM) ? 0.08 : 0.035) * m_line));
        if (std::max(bounds.width(), bounds.height()) > 0.4 * m_line)  // The others are specks.
            m_painter.drawPolyline(line.places);
    }
}

void Annotator::contourHeights(const Panel& panel) {
    const Scene& scene = panel.scene;
    if (scene.contourIntervalM <= 0.0 || !scene.annotate || !scene.showsWholeField() || scene.isTraced() ||
        !panel.world->isStand() || panel.world->isGlobe())
        return;
    const Camera camera = panel.camera();
    std::vector<std::pair<double, QPointF>> written;
    for (const ContourMark& mark : contourMarks(panel)) {
        const std::optional<QPointF> at = project(camera, mark.point);
        const std::optional<QPointF> ahead =
            project(camera, mark.point + 5.0F * camera.pixelSizeAt(camera.depthOf(mark.point)) * mark.along);
        if (!at || !ahead)
            continue;
        const QString text =
            plainNumber(scene.units == Units::Us ? mark.elevationM / kMetresPerFoot : mark.elevationM);
        const double width = QFontMetricsF(m_painter.font()).horizontalAdvance(text) + 0.3 * m_line;
        const QRectF box(-0.5 * width, -0.45 * m_line, width, 0.9 * m_line);
        const QTransform turn = QTransform::fromTranslate(at->x(), at->y())
                                    .rotate(-std::remainder(QLineF(*at, *ahead).angle(), 180.0))
                                    .scale(0.85, 0.85);
        const QRectF room = turn.mapRect(box).adjusted(-m_line, -m_line, m_line, m_line);
        const auto isTooNear = [&](const auto& other) {
            return QLineF(other.second, *at).length() <
                   (other.first == mark.elevationM ? 18.0 : 5.0) * m_line;
        };
        if (!m_area.adjusted(0.0, m_line, 0.0, -m_line).contains(room) ||
            std::ranges::any_of(written, isTooNear) ||
            std::ranges::any_of(m_labels, [&](const QRectF& other) { return other.intersects(room); }))
            continue;
        written.emplace_back(mark.elevationM, *at);
        m_painter.save();
        m_painter.setTransform(turn, true);
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(QColor(30, 40, 20, 190));
        m_painter.drawRoundedRect(box, 0.3 * m_line, 0.3 * m_line);
        m_painter.setPen(QColor(255, 247, 214));
        m_painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
        m_painter.restore();
    }
}

void Annotator::all(const Panel& panel, bool scaled) {
    zones(panel);
    ranks(panel);
    groundKey(panel);
    if (scaled) {
        scaleBar(panel);
        northArrow(panel);
    }
    contourHeights(panel);
}

std::optional<ScaleBar> scaleBarOf(const Panel& panel, double width, double longest) {
    const Camera camera = panel.camera();
    if (camera.spread > 0.0F && panel.world->recipe.subject != Subject::Plant)
        return std::nullopt;
    const double widthM =
        2.0 * camera.aspect() *
        camera.halfHeightAt(camera.spread > 0.0F ? camera.depthOf(panel.world->specimenBounds().centre())
                                                 : 0.0F);
    const double barM = roundLengthM(widthM * std::min(0.35, longest / width), panel.scene.units);
    return ScaleBar{lengthText(barM, panel.scene.units), barM / widthM * width};
}

void Annotator::scaleBar(const Panel& panel) {
    const std::optional<ScaleBar> bar = scaleBarOf(panel, m_area.width(), 8.0 * m_line);
    if (!bar)
        return;
    const auto& [text, length] = *bar;
    const bool leaf = panel.world->recipe.isLaidFlat();  // Its tip leaves room on the right.
    const QRectF box =
        plate({std::max(length, QFontMetricsF(m_painter.font()).horizontalAdvance(text)), 1.25 * m_line},
              (leaf ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignBottom);
    m_painter.drawText(box, Qt::AlignHCenter | Qt::AlignTop | Qt::TextDontClip, text);
    m_painter.fillRect(
        QRectF(box.center().x() - 0.5 * length, box.bottom() - 0.2 * m_line, length, 0.18 * m_line),
        Qt::white);
}

void Annotator::ranks(const Panel& panel) {
    const std::optional<PlateLayout>& layout = panel.world->plate;
    if (!layout || !panel.scene.annotate)
        return;
    const Camera camera = panel.camera();
    const glm::vec3 foot = panel.world->specimen.value_or(PlantInstance()).foot;
    const double row = layout->rowM * m_area.height() / (2.0 * camera.halfHeightAt(camera.depthOf(foot)));
    m_painter.save();
    m_painter.setPen(panel.scene.backdrop() == 1.0F ? Qt::black : Qt::white);
    QFont font = m_painter.font();
    font.setPixelSize(std::max(5, roundToInt(std::min(0.8 * row, 0.85 * m_line))));
    for (const PlateLayout::Row& each : layout->rows) {
        const std::optional<QPointF> collar = project(camera, foot + each.collar);
        const bool marked = each.rank == layout->markedRank;
        font.setBold(marked);
        m_painter.setFont(font);
        if (collar)
            m_painter.drawText(QRectF(*collar, QSizeF()).translated(-0.5 * font.pixelSize(), 0.0),
                               Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                               QString::number(each.rank));
        const std::optional<QPointF> tip =
            project(camera, foot + each.collar +
                                glm::vec3(bladeLengthM(each.rank, panel.world->recipe.vigour), 0.0F, 0.0F));
        if (!marked || !tip)
            continue;
        QString mark =
            panel.scene.stage.sinceTasselling() >= 0 ? Text::tr("ear leaf") : Text::tr("top collar");
        if (const int fired =
                firedLeavesAmong(bladeStatesOf(panel.scene, *panel.world->appearance), panel.scene.stage);
            fired > 0)
            mark += '\n' + Text::tr("%1 fired below").arg(fired);
        const QRectF room(QPointF(tip->x() + 0.3 * font.pixelSize(), tip->y() - row),
                          QPointF(m_area.right(), tip->y() + row));
        m_painter.drawText(room, Qt::AlignLeft | Qt::AlignVCenter | Qt::TextWordWrap | Qt::TextDontClip,
                           mark);
    }
    m_painter.restore();
}

void Annotator::northArrow(const Panel& panel) {
    const DemFacts& dem = panel.world->terrain().facts();
    if ((panel.scene.view != View::Field && panel.scene.view != View::Overhead) || !dem.frame.placed ||
        panel.world->isGlobe())
        return;
    const Camera camera = panel.camera();
    const glm::vec3 north = compassDirection(dem.trueNorthDeg);
    const QRectF box = plate({1.4 * m_line, 2.6 * m_line}, Qt::AlignRight | Qt::AlignTop);
    m_painter.drawText(box, Qt::AlignHCenter | Qt::AlignTop, Text::tr("N", "north"));
    m_painter.save();
    m_painter.translate(box.center().x(), box.bottom() - 0.8 * m_line);
    m_painter.rotate(glm::degrees(std::atan2(glm::dot(north, camera.right), glm::dot(north, camera.up))));
    m_painter.scale(m_line, m_line);
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(Qt::white);
    m_painter.drawPolygon(QPolygonF{{0.0, -0.7}, {0.36, 0.6}, {0.0, 0.3}, {-0.36, 0.6}});
    m_painter.restore();
}

void Annotator::title(const QString& text, Qt::Alignment corner) {
    m_painter.drawText(plate(sizeOfWrapped(text, m_area.width() - 1.5 * m_line), corner), kWrapped, text);
}

void Annotator::colourScale(const std::function<QColor(double)>& colourAt,
                            const std::array<QString, 3>& labels) {
    const double width =
        std::max(8.0 * m_line,
                 1.4 * QFontMetricsF(m_painter.font()).horizontalAdvance(labels[0] + labels[1] + labels[2]));
    const QRectF box = plate({width, 1.6 * m_line}, Qt::AlignRight | Qt::AlignBottom);
    QLinearGradient ramp(box.topLeft(), box.topRight());
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0})
        ramp.setColorAt(share, colourAt(share));
    m_painter.fillRect(QRectF(box.topLeft(), QSizeF(box.width(), 0.5 * m_line)), ramp);
    m_painter.drawText(box, Qt::AlignLeft | Qt::AlignBottom, labels[0]);
    m_painter.drawText(box, Qt::AlignHCenter | Qt::AlignBottom, labels[1]);
    m_painter.drawText(box, Qt::AlignRight | Qt::AlignBottom, labels[2]);
}

void Annotator::scan(const Panel& panel) {
    const World& world = *panel.world;
    if (!panel.scene.showsScan || world.recipe.subject != Subject::Plant || !world.imported ||
        world.imported->scan.empty() || !world.specimen)
        return;
    constexpr double kFarthestMm = 30.0;
    const auto colourAt = [](double share) { return scaleColour(0.25 + 0.75 * share); };
    const Camera camera = panel.camera();
    // A third of them leave the plant in sight.
    for (std::size_t i = 0; i < world.imported->scan.size(); i += 3) {
        const glm::vec4& point = world.imported->scan[i];
        m_painter.setPen(QPen(colourAt(1000.0 * point.w / kFarthestMm),
                              std::max(1.5, m_area.height() / 400.0), Qt::SolidLine, Qt::RoundCap));
        if (const std::optional<QPointF> place = project(camera, world.specimen->foot + glm::vec3(point)))
            m_painter.drawPoint(*place);
    }
    colourScale(
        colourAt,
        {"0",
         Text::tr("Scan to plant, median %L1 mm").arg(1000.0 * world.imported->facts.distanceM.x, 0, 'f', 0),
         QString::number(kFarthestMm)});
}

void Annotator::differenceScale() {
    colourScale(scaleColour, {"0", "ΔE00", QString::number(kDifferenceScale)});
}

void Annotator::groundKey(const Panel& panel) {
    const Scene& scene = panel.scene;
    if (!scene.annotate || !panel.world->isStand())
        return;
    QStringList notes;
    if (scene.contourIntervalM > 0.0 && !scene.isTraced())
        notes << Text::tr("Contours every %1").arg(lengthText(scene.contourIntervalM, scene.units));
    if (scene.terrain.exaggeration != 1.0)
        notes << Text::tr("Heights × %1").arg(scene.terrain.exaggeration);
    if (!notes.isEmpty())
        title(notes.join(" · "), Qt::AlignHCenter | Qt::AlignTop);
    if (scene.colouring == GroundColouring::Natural || scene.colouring == GroundColouring::Aerial)
        return;
    const ColourRamp ramp = rampFor(scene.colouring, panel.world->terrain(), panel.world->wetness.get());
    const bool heights = scene.colouring == GroundColouring::Elevation;
    const bool feet = heights && scene.units == Units::Us;
    const auto number = [&](double value) {
        return QString::number(feet ? value / kMetresPerFoot : value, 'f',
                               heights && ramp.range.y - ramp.range.x < 20.0F ? 1 : 0);
    };
    const QStringList titles{{},
                             feet ? Text::tr("Elevation, ft") : Text::tr("Elevation, m"),
                             Text::tr("Slope, °"),
                             Text::tr("Wetness index")};
    colourScale([&](double share) { return ramp.at(share); },
                {number(ramp.range.x), titles[static_cast<int>(scene.colouring)], number(ramp.range.y)});
}

}  // namespace fieldlight
