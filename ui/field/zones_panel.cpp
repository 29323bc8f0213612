#include "ui/field/zones_panel.h"

#include "core/field/drawn_zones.h"
#include "core/field/zone_raster.h"
#include "core/scene/treatments.h"
#include "ui/field/zone_choice.h"
#include "ui/view/outline_tool.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace fieldlight {
namespace {

std::vector<QPolygonF> drawnRingsOf(const FieldLayout& layout) {
    std::vector<QPolygonF> rings(layout.drawnBoundary.isEmpty() ? 0 : 1, layout.drawnBoundary);
    for (const Zone& zone : layout.drawnZones)
        rings.insert(rings.end(), zone.rings.begin(), zone.rings.end());
    return rings;
}

}  // namespace

ZonesPanel::ZonesPanel(Document& document, Viewport& viewport, QWidget* parent)
    : SettingsPanel(document, parent), m_viewport(viewport), m_split(new QPushButton(tr("Split field"))),
      m_drawZone(new QPushButton(tr("Draw zone"))), m_drawBoundary(new QPushButton(tr("Draw boundary"))),
      m_moveCorners(new QPushButton(tr("Move corners"))), m_standHere(new QPushButton(tr("Stand here"))),
      m_zones(new QTableWidget(0, 2)), m_onZone(new ZoneChoice(document, &viewport)) {
    addDrawing();
    m_zones->setHorizontalHeaderLabels({tr("Zone"), tr("Treatment")});
    m_zones->horizontalHeader()->setStretchLastSection(true);
    m_zones->verticalHeader()->hide();
    m_zones->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_zones->setAccessibleName(tr("Each zone's treatment"));
    append(m_zones);

    m_onZone->setObjectName("onZone");
    m_onZone->setAccessibleName(tr("Treatment"));
    m_onZone->hide();
    connect(m_onZone, &ZoneChoice::ended, m_onZone, &QWidget::hide);
    connect(&viewport, &Viewport::clicked, this, &ZonesPanel::chooseAt);
    connect(&document, &Document::worldChanged, this, &ZonesPanel::showZones);
    showZones();
}

void ZonesPanel::hideEvent(QHideEvent* event) {
    if (m_tool != nullptr && !event->spontaneous())
        setDrawing(nullptr);
}

void ZonesPanel::addDrawing() {
    auto* eraser = new QPushButton(tr("Erase"));
    eraser->setToolTip(tr("Erases the selected zone if you drew it, or else what you drew last."));
    m_split->setObjectName("splitField");
    m_drawZone->setObjectName("drawZone");
    m_moveCorners->setObjectName("moveCorners");
    m_standHere->setObjectName("standHere");
    appendRow({m_split, m_drawZone});
    appendRow({m_drawBoundary, m_moveCorners});
    appendRow({m_standHere, eraser});
    for (QPushButton* button : {m_split, m_drawZone, m_drawBoundary, m_moveCorners, m_standHere}) {
        button->setCheckable(true);
        connect(button, &QPushButton::clicked, this,
                [this, button](bool on) { setDrawing(on ? button : nullptr); });
    }
    const OutlineTool* tool = &m_viewport.outlineTool();
    connect(tool, &OutlineTool::finished, this, &ZonesPanel::take);
    connect(tool, &OutlineTool::dropped, this, [this] { setDrawing(nullptr); });
    connect(tool, &OutlineTool::cornerMoved, this, [this](const QPointF& from, const QPointF& to) {
        document().change([&](Scene& scene) { moveCorner(scene.layout, from, to); });
    });
    const auto follow = [this, eraser] {
        const bool anyDrawn = !drawnRingsOf(document().scene().layout).empty();
        eraser->setEnabled(anyDrawn);
        m_moveCorners->setEnabled(anyDrawn);
        if (m_tool == m_moveCorners)
            anyDrawn ? startTool() : setDrawing(nullptr);
    };
    connect(&document(), &Document::changed, eraser, follow);
    follow();
    connect(eraser, &QPushButton::clicked, this, &ZonesPanel::erase);
}

void ZonesPanel::erase() {
    const QString selected = m_zones->model()->index(m_zones->currentRow(), 0).data().toString();
    document().change([&](Scene& scene) {
        std::vector<Zone>& zones = scene.layout.drawnZones;
        if (zones.empty()) {
            scene.layout.drawnBoundary.clear();
            return;
        }
        const auto zone = std::find_if(zones.begin(), zones.end() - 1,
                                       [&](const Zone& each) { return each.name == selected; });
        scene.layout.treatmentOfZone.remove(zone->name);
        zones.erase(zone);
    });
}

void ZonesPanel::setDrawing(QPushButton* button) {
    m_tool = document().world() ? button : nullptr;
    for (QPushButton* each : {m_split, m_drawZone, m_drawBoundary, m_moveCorners, m_standHere})
        each->setChecked(each == m_tool);
    if (m_tool == nullptr) {
        m_viewport.outlineTool().stop();
        Q_EMIT advised({});
        return;
    }
    document().change([](Scene& scene) {
        if (std::exchange(scene.view, View::Overhead) != View::Overhead ||
            (scene.camera && !scene.camera->orthographic))
            scene.camera.reset();
        scene.comparison.layout = Comparison::Layout::Off;
    });
    startTool();
}

void ZonesPanel::startTool() {
    OutlineTool& tool = m_viewport.outlineTool();
    const World& world = *document().world();
    const FieldLayout& layout = document().scene().layout;
    std::vector<QPolygonF> guides = drawnRingsOf(layout);
    for (const Zone& part : layout.boundaryFile.isEmpty() ? std::vector<Zone>() : world.boundary->parts)
        guides.insert(guides.end(), part.rings.begin(), part.rings.end());
    for (const Zone& zone :
         world.field && !layout.zonesFile.isEmpty() ? world.field->zones : std::vector<Zone>())
        guides.insert(guides.end(), zone.rings.begin(), zone.rings.end());
    tool.setGuides(m_tool == m_standHere ? std::vector<QPolygonF>() : guides);
    if (m_tool == m_split) {
        tool.startLine(2);
        Q_EMIT advised(tr("Click two places on the line that divides the field. Escape stops."));
    } else if (m_tool == m_moveCorners) {
        tool.startMoving(drawnRingsOf(layout));
        Q_EMIT advised(tr("Drag a corner. Escape stops."));
    } else if (m_tool == m_standHere) {
        tool.start(1);
        Q_EMIT advised(tr("Click where you want to stand. Escape stops."));
    } else {
        tool.start();
        Q_EMIT advised(tr("Click the corners and press Enter, or drag round the shape. Escape stops."));
    }
}

void ZonesPanel::take(const QPolygonF& outline) {
    const QPushButton* tool = m_tool;
    if (tool == nullptr)
        return;
    setDrawing(nullptr);
    const std::shared_ptr<const World> world = document().world();
    document().change([&](Scene& scene) {
        FieldLayout& layout = scene.layout;
        if (tool == m_standHere) {
            const MapFrame& frame = world->terrain().facts().frame;
            const double steps = frame.inDegrees ? 1e7 : 100.0;
            scene.stand = glm::round(steps * frame.toMap({outline[0].x(), outline[0].y()})) / steps;
            scene.view = View::Roadside;
            scene.camera.reset();
        } else if (tool == m_drawBoundary) {
            if (!layout.boundaryFile.isEmpty())
                throw Error(tr("The boundary comes from a file. Remove that first, to draw your own."));
            layout.drawnBoundary = outline;
        } else if (tool == m_split) {
            splitAlong(layout, {outline[0], outline[1]}, world->boundary->parts, *world->crop);
            Q_EMIT advised(tr("Click a zone to type its nitrogen rate, or to choose a deficiency."));
        } else {
            layout.drawnZones.push_back({freeZoneName(layout), {outline}});
            if (scene.edited > 0)
                layout.treatmentOfZone[layout.drawnZones.back().name] = treatmentNames(scene)[scene.edited];
            Q_EMIT advised(tr("Click a zone to type its nitrogen rate, or to choose a deficiency."));
        }
    });
}

void ZonesPanel::chooseAt(const QPointF& place) {
    const std::shared_ptr<const World> world = document().world();
    if (!isVisible() || !world || !world->field || !document().scene().showsWholeField())
        return;
    const QPointF ground = m_viewport.groundUnder(place);
    const int zone = zoneAt(world->field->zones, {ground.x(), ground.y()});
    if (zone < 0)
        return;
    const auto index = static_cast<std::size_t>(zone);
    m_onZone->setZone(world->field->zones[index].name,
                      world->recipe.treatments.value(world->field->treatmentOfZone[index]));
    const QSize size(std::min(32 * fontMetrics().averageCharWidth(), m_viewport.width()),
                     m_onZone->sizeHint().height());
    m_onZone->setGeometry(
        std::clamp(roundToInt(place.x()) - size.width() / 2, 0, m_viewport.width() - size.width()),
        std::clamp(roundToInt(place.y()) - size.height() / 2, 0, m_viewport.height() - size.height()),
        size.width(), size.height());
    m_onZone->show();
    m_onZone->setFocus();
    m_onZone->lineEdit()->selectAll();
    Q_EMIT advised({});
}

void ZonesPanel::showZones() {
    constexpr std::size_t kMostRows = 300;  // More than anyone assigns by hand
    const std::shared_ptr<const World> world = document().world();
    const std::size_t count = world && world->field ? std::min(world->field->zones.size(), kMostRows) : 0;
    m_zones->setVisible(count > 0);
    m_zones->setRowCount(static_cast<int>(count));
    m_zones->setFixedHeight((std::min(m_zones->rowCount(), 5) + 1) *
                            m_zones->verticalHeader()->defaultSectionSize());
    for (int row = 0; row < m_zones->rowCount(); ++row) {
        const auto index = static_cast<std::size_t>(row);
        const QString name = world->field->zones[index].name;
        m_zones->setItem(row, 0, new QTableWidgetItem(name));
        if (m_zones->cellWidget(row, 1) == nullptr)
            m_zones->setCellWidget(row, 1, new ZoneChoice(document()));
        // The user may be typing in the next one while this world was being built.
        if (auto* choice = qobject_cast<ZoneChoice*>(m_zones->cellWidget(row, 1));
            !choice->lineEdit()->isModified())
            choice->setZone(name, world->recipe.treatments.value(world->field->treatmentOfZone[index]));
    }
}

}  // namespace fieldlight
