#include "core/figure/map_sheet.h"

#include "core/base/error.h"
#include "core/base/file_part.h"
#include "core/base/text.h"
#include "core/figure/annotations.h"
#include "core/figure/captions.h"
#include "core/figure/map_frame_ticks.h"
#include "core/page/page_text.h"
#include "core/scene/drivers.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/season_status.h"
#include "core/scene/treatments.h"

#include "core/field/zone_raster.h"
#include "core/figure/canopy_colour.h"
#include <QFileInfo>
#include <QPainter>
#include <QPicture>

namespace fieldlight {
namespace {

constexpr double kSheetMargin = 110.0;
constexpr double kColumnWidth = 660.0;
constexpr std::size_t kMostTableRows = 8;
constexpr std::size_t kMostZonePlates = 4;

/// Writes lines down the column beside the map.
class ColumnWriter {
public:
    ColumnWriter(QPainter& painter, const QRectF& area) : m_painter(painter), m_left(area) {}

    static constexpr double kLine = 39.0;

    [[nodiscard]] bool fits() const { return m_left.height() >= 0.0; }
    [[nodiscard]] int linesLeft() const { return static_cast<int>(m_left.height() / kLine); }

    void heading(const QString& text) {
        m_painter.setPen(Qt::black);
        m_painter.setFont(fontOf(9.0, true));
        m_left.setTop(m_left.top() + (std::exchange(m_started, true) ? 0.6 * kLine : 0.0));
        QRectF used;
        m_painter.drawText(QRectF(m_left.topLeft(), QSizeF(m_left.width(), 1e4)), Qt::TextWordWrap, text,
                           &used);
        m_left.setTop(used.bottom() + 8.0);
    }

    /// Returns the place for a swatch, if it is to have one.
    QRectF row(const QString& text, const QString& amount, bool swatch = false) {
        const double indent = swatch ? 105.0 : 0.0;
        m_painter.setPen(Qt::black);
        m_painter.setFont(fontOf(8.0));
        const QRectF line(m_left.topLeft(), QSizeF(m_left.width(), kLine));
        const double amountWidth = QFontMetricsF(m_painter.font()).horizontalAdvance(amount) + 15.0;
        QRectF used;
        m_painter.drawText(line.adjusted(indent, 3.0, -amountWidth, 0.0), Qt::TextWordWrap | Qt::TextDontClip,
                           text.simplified(), &used);
        m_painter.drawText(line.adjusted(0.0, 3.0, 0.0, 0.0), Qt::AlignRight, amount);
        m_left.setTop(std::max(line.bottom(), used.bottom() + 3.0));
        return {line.left(), line.top() + 2.0, 85.0, kLine - 4.0};
    }

private:
    QPainter& m_painter;
    QRectF m_left;
    bool m_started = false;
};

/// Each zone's sown area and words. If there are more than `most`, they are the largest, and the last sums up
/// the others.
std::vector<std::pair<double, QString>> zoneRows(const Scene& scene, const World& world, std::size_t most) {
    const FieldMap& field = *world.field;
    const QStringList titles = treatmentTitles(scene);
    const auto drivers = driversInUse(scene, field);
    const std::vector<double> areas = sownAreas(world);
    std::vector<std::pair<double, QString>> rows;
    for (std::size_t i = 0; i < field.zones.size(); ++i) {
        QStringList parts{isolated(field.zones[i].name.left(40)), titles.value(field.treatmentOfZone[i])};
        for (const auto& [driver, index] : drivers) {
            if (const Channel& channel = field.channels[index];
                !channel.ofZone.empty() && !std::isnan(channel.ofZone[i]))
                parts << isolated(channel.label) + ' ' + plainNumber(channel.ofZone[i]);
        }
        parts.removeAll(QString());
        rows.emplace_back(areas[i], parts.join(" · "));
    }
    if (rows.size() > most) {
        std::ranges::stable_sort(rows, std::greater(), &std::pair<double, QString>::first);
        for (std::size_t i = most; i < rows.size(); ++i)
            rows[most - 1].first += rows[i].first;
        rows[most - 1].second = Text::tr("%1 smaller zones").arg(rows.size() - most + 1);
        rows.resize(most);
    }
    return rows;
}

}  // namespace

Scene MapSheet::sceneFor(Scene scene) {
    scene.view = View::Overhead;
    scene.camera.reset();
    scene.comparison = {};
    scene.annotate = true;
    scene.wireframe = false;
    scene.lensFlare = false;
    return scene;
}

MapSheet::MapSheet(const Scene& scene, std::shared_ptr<const World> world, double dpi)
    : m_panel{.scene = scene, .title = {}, .world = std::move(world)},
      m_page(scene.map.withViews ? sizeOf(scene.paper) : sizeOf(scene.paper).transposed()),
      m_frame(QRectF({}, m_page)
                  .adjusted(kSheetMargin + 50.0, kSheetMargin + 140.0, -kSheetMargin - kColumnWidth - 50.0,
                            -kSheetMargin - (scene.map.withViews ? 190.0 : 130.0))) {
    if (m_panel.world->isGlobe())
        throw Error(scene.terrain.file,
                    Text::tr("This is the whole planet, and a map is of a field. Use a DEM of the field."));
    m_legend = legendOf(scene, *m_panel.world);
    m_outcomes = zoneOutcomes(scene, *m_panel.world);
    m_rows = condensed(m_outcomes, kMostTableRows);
    chooseFills();
    if (!m_rows.empty()) {
        if (std::ranges::count(m_rows, m_rows.front().words, &ZoneOutcome::words) < std::ssize(m_rows))
            m_panel.scene.relief = 0.0;  // It would pass for the effect of a treatment.
        Report table({}, m_page.width() - kSheetMargin - m_frame.left());
        addOutcomes(table, m_rows, m_fills, scene);
        m_table = table.pages();
        m_frame.adjust(0.0, 0.0, 0.0, -m_table.size.height());
    }
    if (!hasColumn())
        m_frame.setRight(m_page.width() - kSheetMargin);
    m_tableTop = m_frame.bottom() + 60.0;
    if (scene.map.withViews)
        layOutViews(dpi);
    m_panel.area = {{0, 0}, (m_frame.size() * dpi / kPageUnitsPerInch).toSize()};
}

bool MapSheet::listsZones() const {
    return m_panel.world->field && !m_panel.world->field->zones.empty() &&
           (m_rows.empty() ||
            std::ranges::any_of(m_rows, [](const ZoneOutcome& row) { return row.zones.size() > 1; }));
}

std::vector<std::pair<QString, double>> MapSheet::fieldAreas() const {
    const World& world = *m_panel.world;
    std::vector<std::pair<QString, double>> areas;
    if (const std::vector<Zone>& parts = world.boundary->parts; !parts.empty())
        areas.emplace_back(Text::tr("Boundary"),
                           std::transform_reduce(parts.begin(), parts.end(), 0.0, std::plus(), areaOf));
    areas.emplace_back(Text::tr("Sown"), world.crop->areaM2());
    const CropArea::LeftOut& out = world.crop->leftOut();
    if (out.waterM2 > 1.0)
        areas.emplace_back(Text::tr("Open water and its banks"), out.waterM2);
    if (out.steepM2 > 1.0)
        areas.emplace_back(Text::tr("Too steep to sow"), out.steepM2);
    return areas;
}

/// They run from light for the best fed to dark, on a scale that keeps its order in grey and for colour-blind
/// readers.
void MapSheet::chooseFills() {
    std::vector<ZoneOutcome> kinds = m_rows;
    std::ranges::stable_sort(kinds, {}, [](const ZoneOutcome& each) {
        return std::pair(each.de00FromBest, std::isnan(each.nitrogenKgHa) ? 0.0 : -each.nitrogenKgHa);
    });
    QStringList order;
    for (const ZoneOutcome& each : kinds)
        order << each.words;
    order.removeDuplicates();
    const MapSettings::Fill fill = m_panel.scene.map.fill;
    const bool areEven =
        !m_rows.empty() && std::ranges::none_of(m_panel.world->field->channels,
                                                [](const Channel& each) { return each.ofZone.empty(); });
    if (fill == MapSettings::Fill::Crop ||
        (fill == MapSettings::Fill::Automatic && (!areEven || order.size() < 2 || order.contains(QString()))))
        return;
    for (const ZoneOutcome& row : m_rows) {
        const double share = static_cast<double>(order.indexOf(row.words)) /
                             static_cast<double>(std::max<qsizetype>(order.size() - 1, 1));
        m_fills.push_back(
            colourOnRamp({{{255, 236, 150}, {240, 178, 80}, {176, 130, 150}, {60, 96, 170}, {24, 36, 96}}},
                         share * (order.size() > 3 ? 1.0 : 0.75)));
    }
}

void MapSheet::layOutViews(double dpi) {
    const double width = m_page.width() - kSheetMargin - m_frame.left();
    const double height = m_frame.height();
    const double bottom = m_frame.bottom() + 30.0;
    const auto add = [&](Scene scene, View view, const QString& title, const QRectF& frame) {
        scene.view = view;
        m_views.push_back({.scene = std::move(scene),
                           .title = title,
                           .area = {{0, 0}, (frame.size() * dpi / kPageUnitsPerInch).toSize()}});
        m_viewFrames.push_back(frame);
    };
    std::vector<ZoneOutcome> shown = condensed(m_rows, std::min(kMostZonePlates, m_rows.size()));
    std::erase_if(shown, [](const ZoneOutcome& each) { return each.words.isEmpty(); });
    if (shown.empty())
        shown.push_back({.leaves = fromSliders(m_panel.scene)});
    const double plateWidth = std::min(width / static_cast<double>(shown.size()), 0.5 * width);
    const double plateHeight = std::min(0.27 * height, 0.8 * plateWidth);
    m_frame.setHeight(0.71 * height - plateHeight - 90.0);
    add(m_panel.scene, View::Roadside, {}, {m_frame.left(), m_frame.bottom() + 70.0, width, 0.29 * height});
    for (const ZoneOutcome& each : shown)
        add(sceneOf(each.leaves, m_panel.scene), View::Plate,
            each.name.isEmpty() ? QString() : isolated(each.name.left(40)) + " · " + each.words,
            {m_frame.left() + plateWidth * static_cast<double>(m_views.size() - 1),
             bottom - plateHeight + 25.0, plateWidth - 10.0, plateHeight - 25.0});
}

QImage MapSheet::filled(QImage picture) const {
    const Camera camera = m_panel.camera();
    const GridPlacement grid{.corner = onMap(camera.pointAt({-1.0F, 1.0F}, 0.0F)),
                             .cellM = camera.pixelSizeAt(0.0F),
                             .size = m_panel.size()};
    const Grid<int> zoneOfPixel = rasteriseZones(m_panel.world->field->zones, grid);
    std::map<int, QRgb> fillOfZone;
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        for (const int zone : m_rows[i].zones)
            fillOfZone[zone] = m_fills[i].rgb();
    }
    for (int y = 0; y < grid.size.y; ++y) {
        for (int x = 0; x < grid.size.x; ++x) {
            const auto fill = fillOfZone.find(zoneOfPixel(x, y));
            if (fill != fillOfZone.end() && m_panel.world->crop->distanceM(grid.centreOf(x, y)) < 0.0F)
                picture.setPixel(x, y, fill->second);
        }
    }
    return picture;
}

QString MapSheet::title() const {
    const Scene& scene = m_panel.scene;
    for (const QString& file : {scene.layout.boundaryFile, scene.layout.zonesFile, scene.terrain.file}) {
        if (scene.title.isEmpty() && !file.isEmpty())
            return QFileInfo(FilePart::of(file).file).completeBaseName().replace('_', ' ');
    }
    return scene.title.isEmpty() ? Text::tr("Sample field") : scene.title;
}

QString MapSheet::footnote(const QString& coordinates) const {
    const Scene& scene = m_panel.scene;
    const double scale = 2.0 * m_panel.camera().halfHeightM / (1e-4 * m_frame.height());
    QString text = Text::tr("Scale 1:%L1 when printed at full size.").arg(scale, 0, 'f', 0) + ' ' +
                   coordinates + ' ' + mapAidsNote({m_panel});
    const World& world = *m_panel.world;
    for (const auto& [name, areaM2] : hasColumn() ? decltype(fieldAreas())() : fieldAreas())
        text += Text::tr("%1: %2.").arg(name, areaText(areaM2, scene.units)) + ' ';
    if (const QString drivers = m_legend.empty() ? QString() : driversNote(m_panel); !drivers.isEmpty()) {
        // With no treatment in the legend, nothing else says what the crop is like apart from what is driven.
        const QStringList values = TreatmentWords::of(fromSliders(scene), scene).values;
        if (world.field->classes.front().treatment < 0 && !values.isEmpty())
            text += Text::tr("The crop has: %1.").arg(values.join("; ")) + ' ' + drivers;
        else if (world.field->classes.front().treatment >= 0)
            text += drivers;
    }
    if (!m_legend.empty() && m_fills.empty())
        text += Text::tr("Each swatch is the crop as it is drawn at that value, before any shading.") + ' ';
    if (!m_legend.empty() && m_fills.empty() && world.variesIn(scene))
        text += Text::tr("Small patches, passes and tracks are illustrative.") + ' ';
    if (std::ranges::any_of(m_legend, [](const LegendEntry& each) {
            return each.leaves.reading.value_or(NitrogenReading()).unit == NitrogenUnit::Rate;
        }))
        text += rateNote(scene) + ' ';
    if (scene.colouring == GroundColouring::Wetness)
        text += Text::tr(
            "The wetness index is ln(a / tan β), from the DEM alone: it knows nothing of soils or drains.");
    return text.trimmed();
}

bool MapSheet::paintColumn(QPainter& painter, const QRectF& area) const {
    const World& world = *m_panel.world;
    const Units units = m_panel.scene.units;
    ColumnWriter column(painter, area);
    QString heading;
    for (const LegendEntry& entry : m_fills.empty() ? m_legend : std::vector<LegendEntry>()) {
        if (std::exchange(heading, entry.heading) != entry.heading)
            column.heading(heading);
        painter.fillRect(column.row(entry.words.label(),
                                    entry.areaM2 > 0.0 ? areaText(entry.areaM2, units) : QString(), true),
                         entry.colour);
    }
    column.heading(Text::tr("Field"));
    for (const auto& [text, areaM2] : fieldAreas()) {
        const bool isBoundary = text == Text::tr("Boundary");
        painter.fillRect(
            column.row(text, areaText(areaM2, units), isBoundary).adjusted(0.0, 14.0, 0.0, -14.0),
            isBoundary ? kBoundaryColour : Qt::transparent);
    }
    if (listsZones()) {
        column.heading(Text::tr("Zones"));
        for (const auto& [areaM2, text] :
             zoneRows(m_panel.scene, world, static_cast<std::size_t>(std::max(1, column.linesLeft()))))
            column.row(text, areaText(areaM2, units));
    }
    return column.fits();
}

/// A long legend gets smaller type, so that nothing is cut off.
void MapSheet::paintColumnToFit(QPainter& painter, const QRectF& area) const {
    double scale = 1.0;
    QPicture trial;
    for (QPainter unseen(&trial); scale > 0.3 && !paintColumn(unseen, {{}, area.size() / scale});)
        scale *= 0.88;
    painter.save();
    painter.translate(area.topLeft());
    painter.scale(scale, scale);
    paintColumn(painter, {{}, area.size() / scale});
    painter.restore();
}

void MapSheet::paintZones(Annotator& annotator, const Panel& lined) const {
    if (m_fills.empty()) {
        annotator.zoneOutlines(lined, true);
        return;
    }
    std::vector<QStringList> lines(m_outcomes.size() - 1);
    std::ranges::transform(m_outcomes.begin(), m_outcomes.end() - 1, lines.begin(),
                           [&](const ZoneOutcome& each) {
                               return QStringList{each.name.left(40), each.words.left(40),
                                                  areaText(each.areaM2, lined.scene.units)};
                           });
    annotator.filledZones(lined, lines);
}

void MapSheet::paintViews(QPainter& painter, const std::vector<QImage>& pictures) const {
    for (std::size_t i = 0; i < m_views.size(); ++i) {
        const QRectF& frame = m_viewFrames[i];
        painter.drawImage(frame, pictures[i + 1]);
        painter.setPen(Qt::black);
        painter.setFont(fontOf(8.0, true));
        painter.drawText(frame.topLeft() - QPointF(0.0, 6.0),
                         elidedTo(m_views[i].title, painter.font(), frame.width()));
        painter.setFont(fontOf(7.5));
        Annotator(painter, frame).all(m_views[i], i == 1);
    }
}

void MapSheet::paint(QPainter& painter, const std::vector<QImage>& pictures) const {
    const QRectF inside =
        QRectF({}, m_page).adjusted(kSheetMargin, kSheetMargin, -kSheetMargin, -kSheetMargin);
    painter.setRenderHints(QPainter::SmoothPixmapTransform | QPainter::TextAntialiasing);
    painter.setFont(fontOf(18.0, true));
    const QRectF head(m_frame.left(), inside.top(), inside.right() - m_frame.left(), 80.0);
    painter.drawText(
        head, Qt::AlignTop,
        QFontMetricsF(painter.font()).elidedText(title().simplified(), Qt::ElideRight, head.width()));
    painter.setFont(fontOf(9.0));
    const bool staged = m_panel.scene.mesh.file().isEmpty() && !m_legend.empty();
    painter.drawText(head.translated(0.0, 80.0), Qt::AlignTop,
                     Text::tr("Simulated with Fieldlight.") +
                         (staged ? ' ' + describeValues(m_panel.scene, {"stage"}).front() + '.' : QString()) +
                         (courseOf(m_panel.scene) != nullptr
                              ? ' ' + describeValues(m_panel.scene, {"date"}).front() + ". " +
                                    seasonCaption(m_panel.scene).trimmed()
                              : QString()));

    painter.drawImage(m_frame, pictures.front());
    painter.setFont(fontOf(7.5));
    {
        Panel lined = m_panel;
        lined.scene.engine = RenderEngine::Realtime;  // The lines are vectors, whatever drew the picture.
        Annotator annotator(painter, m_frame);
        if (lined.scene.contourIntervalM > 0.0)
            annotator.contourLines(lined);
        annotator.boundary(lined);
        paintZones(annotator, lined);
        annotator.groundKey(lined);
        annotator.scaleBar(lined);
        annotator.northArrow(lined);
        annotator.contourHeights(lined);
    }
    const QString coordinates = drawCoordinates(painter, m_frame, m_panel);
    if (hasColumn())
        paintColumnToFit(painter,
                         {inside.right() - kColumnWidth, m_frame.top(), kColumnWidth, m_frame.height()});
    paintViews(painter, pictures);
    if (m_table.paint) {
        painter.save();
        painter.translate(m_frame.left() - 10.0, m_tableTop);
        m_table.paint(painter, 0);
        painter.restore();
    }
    painter.setPen(QColor(60, 60, 60));
    painter.setFont(fontOf(7.0));
    painter.drawText(QRectF(head.left(), m_tableTop + 5.0 + (m_table.paint ? m_table.size.height() : 0.0),
                            head.width(), 140.0),
                     kWrapped, footnote(coordinates));
}

Pages MapSheet::pages(std::vector<QImage> pictures) const {
    if (!m_fills.empty())
        pictures.front() = filled(pictures.front());
    return {.title = title(), .size = m_page, .paint = [sheet = *this, pictures](QPainter& painter, int) {
                sheet.paint(painter, pictures);
            }};
}

}  // namespace fieldlight
