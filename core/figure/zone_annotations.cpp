// What an Annotator draws of the field's boundary and its zones.
#include "core/field/zone_raster.h"
#include "core/figure/annotations.h"
#include "core/figure/canopy_colour.h"
#include "core/figure/label_places.h"
#include "core/page/page_text.h"
#include "core/scene/drivers.h"
#include "core/scene/parameters.h"
#include "core/scene/treatments.h"

#include <QPainter>
#include <QPainterPath>

namespace fieldlight {
namespace {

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

}  // namespace fieldlight
