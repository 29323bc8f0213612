#include "core/figure/annotations.h"

#include "core/figure/canopy_colour.h"
#include "core/figure/contours.h"
#include "core/figure/label_places.h"
#include "core/scene/drivers.h"
#include "core/scene/parameters.h"
#include "core/scene/treatments.h"
#include "core/world/green_leaves.h"

#include "core/field/zone_raster.h"
#include "core/page/page_text.h"
#include <QPainter>
#include <QPainterPath>

namespace fieldlight {
namespace {

const QColor kPlateColour(20, 20, 20, 175);

/// Told apart by most colour-blind readers (Okabe and Ito 2008), and from the crop.
QColor treatmentColour(int index) {
    const std::array<QRgb, 7> colours{0xFFFFFF, 0xE69F00, 0x56B4E9, 0xCC79A7, 0xF0E442, 0xD55E00, 0x0072B2};
    return colours[static_cast<std::size_t>(std::max(0, index)) % colours.size()];
}

/// Its treatment's label, or else the first of its values that drives the leaves.
QString zoneWords(const FieldMap& field, std::size_t zone, const QStringList& labels,
                  const std::vector<std::pair<Driver, std::size_t>>& drivers) {
    QString text = labels.value(field.treatmentOfZone[zone]);
    for (const auto& [driver, index] : drivers) {
        const Channel& channel = field.channels[index];
        if (text.isEmpty() && !channel.ofZone.empty() && !std::isnan(channel.ofZone[zone]))
            text = isolated(channel.label) + ' ' + plainNumber(channel.ofZone[zone]);
    }
    return text;
}

glm::vec3 onCanopy(const World& world, const QPointF& place) {
    return world.terrain().groundAt({place.x(), place.y()}) + 0.85F * world.plantHeightM * kUp;
}

}  // namespace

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

void Annotator::outline(const Panel& panel, const Zone& zone, const QColor& colour, double weight) {
    const Camera camera = panel.camera();
    QPainterPath path;
    for (const QPolygonF& ring : zone.rings) {
        bool drawing = false;
        for (qsizetype i = 0; i < ring.size(); ++i) {
            const QLineF edge(ring[i], ring[(i + 1) % ring.size()]);
            const int steps = camera.spread > 0.0F ? std::clamp(roundToInt(edge.length() / 3.0), 1, 400) : 1;
            for (int step = 0; step <= steps; ++step) {
                const std::optional<QPointF> at =
                    project(camera, onCanopy(*panel.world, edge.pointAt(static_cast<double>(step) / steps)));
                if (at)
                    drawing ? path.lineTo(*at) : path.moveTo(*at);
                drawing = at.has_value();
            }
        }
    }
    m_painter.strokePath(
        path, QPen(QColor(0, 0, 0, 90), 0.16 * weight * m_line, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    m_painter.strokePath(path,
                         QPen(colour, 0.075 * weight * m_line, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
}

bool Annotator::label(const Panel& panel, const Zone& zone, const Key& key) {
    const double chip = key.colour.alpha() > 0 ? 0.45 * m_line : 0.0;
    QRectF box({}, QFontMetricsF(m_painter.font()).size(0, key.text) + QSizeF(chip + 0.5 * m_line, 0.0));
    const Camera camera = panel.camera();
    for (const QPointF& place : placesWithin(zone)) {
        const std::optional<QPointF> at = project(camera, onCanopy(*panel.world, place));
        box.moveCenter(at.value_or(QPointF()));
        if (!at || !m_area.contains(box) ||
            std::ranges::any_of(m_labels, [&](const QRectF& other) { return other.intersects(box); }))
            continue;
        m_labels.push_back(box);
        m_painter.fillRect(box, kPlateColour);
        m_painter.fillRect(QRectF(box.topLeft(), QSizeF(chip, m_line)), key.colour);
        m_painter.setPen(Qt::white);
        m_painter.drawText(box.adjusted(chip, 0.0, 0.0, 0.0), Qt::AlignCenter, key.text);
        return true;
    }
    return false;
}

QSizeF Annotator::sizeOfWrapped(const QString& text, double mostWidth) const {
    const QSizeF size =
        QFontMetricsF(m_painter.font()).boundingRect({0.0, 0.0, mostWidth, 1e5}, kWrapped, text).size();
    return {size.width() + 0.5, m_line * std::round(size.height() / m_line)};
}

void Annotator::legend(const std::vector<Key>& keys) {
    const double mostWidth =
        std::max(0.4 * m_area.width(), std::min(20.0 * m_line, m_area.width() - 3.0 * m_line));
    QSizeF size(0.0, 0.0);
    for (const Key& key : keys) {
        const QSizeF own = sizeOfWrapped(key.text, mostWidth);
        size = {std::max(size.width(), own.width()), size.height() + own.height()};
    }
    const QRectF box = plate(size + QSizeF(1.4 * m_line, 0.0), Qt::AlignRight | Qt::AlignBottom);
    double y = box.top();
    for (const Key& key : keys) {
        m_painter.fillRect(QRectF(box.left(), y + 0.15 * m_line, m_line, 0.7 * m_line), key.colour);
        m_painter.drawText(
            QRectF(box.left() + (key.colour.alpha() > 0 ? 1.3 * m_line : 0.0), y, mostWidth, m_line),
            kWrapped, key.text);
        y += sizeOfWrapped(key.text, mostWidth).height();
    }
}

void Annotator::zoneOutlines(const Panel& panel, bool byName) {
    constexpr std::size_t kMostOutlined = 500;  // More would hide the crop.
    constexpr qsizetype kLongestLabel = 40;
    if (!panel.world->field || panel.world->field->zones.size() > kMostOutlined)
        return;
    const FieldMap& field = *panel.world->field;
    const auto drivers = driversInUse(panel.scene, field);
    const QStringList labels = treatmentLabels(panel.scene);
    const QStringList titles = treatmentTitles(panel.scene);
    for (std::size_t i = 0; i < field.zones.size(); ++i)
        outline(panel, field.zones[i], treatmentColour(field.treatmentOfZone[i]));
    for (std::size_t i = 0; i < field.zones.size(); ++i) {
        const int treatment = field.treatmentOfZone[i];
        const QString text = zoneWords(field, i, labels, drivers);
        const QColor colour = treatment < 0 ? Qt::transparent : treatmentColour(treatment);
        if (text.isEmpty() || byName)
            label(panel, field.zones[i], {colour, field.zones[i].name.left(kLongestLabel)});
        else if (text.size() > kLongestLabel || !label(panel, field.zones[i], {colour, text}))
            label(panel, field.zones[i],
                  {colour, titles.value(treatment, text)});  // The legend has the rest.
    }
}

void Annotator::filledZones(const Panel& panel, const std::vector<QStringList>& lines) {
    const std::vector<Zone>& zones = panel.world->field->zones;
    for (const Zone& zone : zones)
        outline(panel, zone, Qt::black, 0.7);
    const double perM = m_area.height() / (2.0 * panel.camera().halfHeightM);
    for (std::size_t i = 0; i < zones.size(); ++i) {
        const QSizeF room = boundsOf({zones[i]}).size() * perM;
        for (qsizetype count = lines[i].size(); count > 0; --count) {
            const QString text = lines[i].mid(0, count).join('\n');
            const QSizeF size = QFontMetricsF(m_painter.font()).size(0, text);
            if ((count == 1 || size.boundedTo(room) == size) &&
                label(panel, zones[i], {Qt::transparent, text}))
                break;
        }
    }
}

/// Each is named over the stretch of the picture where it is the first crop that is seen.
void Annotator::zonesAhead(const Panel& panel) {
    constexpr int kRays = 40;
    const World& world = *panel.world;
    const Camera camera = panel.camera();
    const auto zoneSeen = [&](int ray) {
        const glm::vec2 way = onMap(
            camera.rayThrough({(static_cast<float>(ray) + 0.5F) * 2.0F / kRays - 1.0F, 0.0F}).direction);
        glm::vec2 place = onMap(camera.eye) + way;
        for (int step = 0; step < 60 && world.crop->distanceM(place) > -0.3F; ++step)
            place += way * (0.5F + std::max(0.0F, world.crop->distanceM(place)));
        return world.crop->distanceM(place) < 0.0F ? zoneAt(world.field->zones, place) : -1;
    };
    const QStringList labels = treatmentLabels(panel.scene);
    const auto drivers = driversInUse(panel.scene, *world.field);
    for (int first = 0, end = 0; first < kRays; first = end) {
        const int zone = zoneSeen(first);
        while (end < kRays && zoneSeen(end) == zone)
            ++end;
        if (zone < 0 || end - first < 3)
            continue;
        const auto index = static_cast<std::size_t>(zone);
        const QString text =
            (world.field->zones[index].name.left(40) + '\n' + zoneWords(*world.field, index, labels, drivers))
                .trimmed();
        const double stretch = m_area.width() * (end - first) / kRays;
        QRectF box({}, sizeOfWrapped(text, stretch - m_line) + QSizeF(0.6 * m_line, 0.4 * m_line));
        box.moveCenter({m_area.left() + m_area.width() * first / kRays + 0.5 * stretch,
                        m_area.top() + 0.6 * m_line + 0.5 * box.height()});
        m_painter.fillRect(box, kPlateColour);
        m_painter.setPen(Qt::white);
        m_painter.drawText(box, Qt::AlignCenter | kWrapped, text);
    }
}

void Annotator::boundary(const Panel& panel) {
    for (const Zone& part : panel.world->boundary->parts)
        outline(panel, part, kBoundaryColour, 2.0);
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

void Annotator::zones(const Panel& panel) {
    const World& world = *panel.world;
    const Camera camera = panel.camera();
    const bool above = camera.spread == 0.0F || camera.eye.y - world.terrain().heightAt(onMap(camera.eye)) >
                                                    2.0F * world.plantHeightM + 3.0F;
    if (!panel.scene.annotate || !world.field || world.isGlobe())
        return;
    if (!above && panel.scene.view == View::Roadside)
        zonesAhead(panel);
    if (!above)
        return;
    zoneOutlines(panel, false);

    const FieldMap& field = *world.field;
    const auto drivers = driversInUse(panel.scene, field);
    const QStringList labels = treatmentLabels(panel.scene);
    std::vector<Key> keys;
    for (int i = 0; i < labels.size(); ++i) {
        if (std::find(field.treatmentOfZone.begin(), field.treatmentOfZone.end(), i) !=
            field.treatmentOfZone.end())
            keys.push_back({treatmentColour(i), labels[i]});
        else if (i == 0 && field.classes.front().treatment >= 0 &&
                 !TreatmentWords::of(treatmentsOf(panel.scene).front(), panel.scene).values.isEmpty())
            keys.push_back({Qt::transparent, Text::tr("Elsewhere: %1").arg(labels[i])});
    }
    for (const auto& [driver, index] : drivers) {
        const Channel& channel = field.channels[index];
        const Parameter& target = parameter(driver.parameter);
        keys.push_back({Qt::transparent, drivenHeading(channel.label, target, panel.scene)});
        for (const double value : {channel.lowest, channel.highest}) {
            Scene leaf = panel.scene;
            target.set(leaf, std::clamp(valueOn(driver.curve, value), target.range.low, target.range.high));
            const LinearRgb colour = leaf.colourModel()
                                         .optics(typicalSunlitTissue(leaf.condition(), *world.appearance))
                                         .reflectance;
            keys.push_back(
                {toQColor(LinearRgb::from(2.0 * colour.vector())), drivenText(value, target, leaf)});
        }
    }
    if (!keys.empty() && panel.scene.colouring == GroundColouring::Natural)
        legend(keys);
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
