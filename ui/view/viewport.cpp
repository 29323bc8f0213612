#include "ui/view/viewport.h"

#include "core/figure/view_layout.h"
#include "core/scene/parameters.h"
#include "core/world/navigation.h"
#include "ui/view/edited_mark.h"
#include "ui/view/outline_tool.h"

#include <QPainter>

namespace fieldlight {

Viewport::Viewport(Document& document, QWidget* parent) : QWidget(parent), m_document(document) {
    setMinimumSize(240, 180);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName(tr("3D view"));
    const auto toMap = [this](const QPointF& place) { return groundUnder(place); };
    const auto toWidget = [this](const QPointF& place) {
        const Panel& panel = panelAt();
        const glm::vec2 screen =
            panel.camera().project(panel.world->terrain().groundAt({place.x(), place.y()}));
        return toQPoint((0.5F + glm::vec2(0.5F, -0.5F) * screen) * glm::vec2(panel.size())) /
               devicePixelRatioF();
    };
    m_outline = new OutlineTool(*this, toMap, toWidget);
    m_rest.setSingleShot(true);
    connect(&m_rest, &QTimer::timeout, this, [this] { redraw(Pace::Rest); });
    connect(&document, &Document::changed, this, &Viewport::follow);
    connect(&m_thread, &RenderThread::failed, this, [this](const QString& message) {
        m_problem = message;
        m_frame = {};  // The last picture would pass for that of the sliders as they are now.
        update();
        Q_EMIT failed(message);
    });
    connect(&m_thread, &RenderThread::frameReady, this, [this](const Frame& frame) {
        m_frame = frame;
        update();
        Q_EMIT settledChanged(isSettled());
        if (isSettled())
            readPick();
    });
}

bool Viewport::isSettled() const {
    return m_frame.finished && m_frame.request == m_asked.request && !m_document.isLoading();
}

glm::ivec2 Viewport::pixelSize() const {
    const QSize pixels = size() * devicePixelRatioF();
    return glm::clamp(glm::ivec2(pixels.width(), pixels.height()), 1, 8192);
}

QImage Viewport::picture() const {
    QImage view(m_frame.size.x, m_frame.size.y, QImage::Format_RGB32);
    QPainter painter(&view);
    paintView(painter, m_frame.scene, m_frame.panels, m_frame.pictures, m_frame.size);
    return view;
}

const Panel& Viewport::panelAt(const QPointF& place) const {
    const std::vector<Panel>& panels = m_asked.panels;
    const Comparison& comparison = m_asked.scene.comparison;
    if (comparison.layout == Comparison::Layout::Wipe)
        return 100.0 * place.x() < comparison.wipePercent * width() ? panels.front() : panels.back();
    const auto found = std::find_if(panels.begin(), panels.end(), [&](const Panel& panel) {
        return panel.area.contains((place * devicePixelRatioF()).toPoint());
    });
    return found == panels.end() ? panels.front() : *found;
}

glm::vec2 Viewport::onScreen(const QPointF& place, const Panel& panel) const {
    const QPointF within = place * devicePixelRatioF() - panel.area.topLeft();
    return {2.0 * within.x() / panel.area.width() - 1.0, 1.0 - 2.0 * within.y() / panel.area.height()};
}

void Viewport::setOverlay(Overlay overlay) {
    m_overlay = std::move(overlay);
    update();
}

void Viewport::setProps(std::vector<Prop> props) {
    if (std::exchange(m_props, std::move(props)) != m_props)
        redraw(Pace::Moving);
}

void Viewport::setMarks(Overlay marks) {
    m_marks = std::move(marks);
    update();
}

QPointF Viewport::groundUnder(const QPointF& place) const {
    const Panel& panel = panelAt(place);
    return toQPoint(
        onMap(Navigator(*panel.world, panel.size()).pointUnder(*panel.scene.camera, onScreen(place, panel))));
}

void Viewport::setMeasuring(bool measuring) {
    if (std::exchange(m_measuring, measuring) != measuring && measuring)
        redraw(Pace::Rest);
}

bool Viewport::isFramedAsAsked() const {
    const Scene& scene = m_document.scene();
    return scene.camera == m_asked.scene.camera && !differAt(Redo::Geometry, scene, m_asked.scene) &&
           scene.comparison.layout == m_asked.scene.comparison.layout &&
           m_document.worlds() == m_askedWorlds && pixelSize() == m_asked.size;
}

void Viewport::follow(Document::Edit edit) {
    const bool moved = !isFramedAsAsked();
    if (!moved && m_document.scene().season.isScrubbed)
        return;  // The day's plants are still being grown.
    if (moved)
        dropPick();
    if (moved || differAt(Redo::Sun, m_document.scene(), m_asked.scene))
        redraw(Pace::Moving);
    else
        redraw(edit == Document::Edit::Dragging ? Pace::Sliding : Pace::Rest);
}

void Viewport::redraw(Pace pace) {
    Frame wanted{.scene = m_document.scene(),
                 .size = pixelSize(),
                 .panels = m_document.panels(),
                 .overlay = m_overlay,
                 .props = m_props};
    if (wanted.panels.empty())
        return;
    // Finding a named view takes a moment, which a slider should not wait for.
    const bool sameCameras =
        pace != Pace::Moving && wanted.panels.size() == m_asked.panels.size() && isFramedAsAsked();
    for (std::size_t i = 0; sameCameras && i < wanted.panels.size(); ++i)
        wanted.panels[i].scene.camera = m_asked.panels[i].scene.camera;
    arrangeInView(wanted.panels, wanted.scene, wanted.size);
    m_asked = wanted;
    m_askedWorlds = m_document.worlds();
    m_asked.request = m_thread.show(wanted, pace, m_measuring);
    if (pace == Pace::Rest || wanted.scene.season.isScrubbed)
        m_rest.stop();
    else
        m_rest.start(pace == Pace::Sliding ? kSliderRestDelay : kRestDelay);
}

void Viewport::pick(const QPointF& place) {
    if (!m_asked.panels.empty())
        Q_EMIT clicked(place);
    m_pickPlace = place;
    update();
    readPick();
}

void Viewport::dropPick() {
    if (std::exchange(m_pickPlace, std::nullopt))
        Q_EMIT picked(std::nullopt);
    update();
}

void Viewport::readPick() {
    if (!m_pickPlace || m_asked.panels.empty())
        return;
    const Panel& panel = panelAt(*m_pickPlace);
    const glm::ivec2 at = glm::clamp(
        glm::ivec2((0.5F + glm::vec2(0.5F, -0.5F) * onScreen(*m_pickPlace, panel)) * glm::vec2(panel.size())),
        glm::ivec2(0), panel.size() - 1);
    m_thread.borrow(
        [this,
         request =
             FrameRequest{.world = panel.world, .scene = panel.scene, .size = panel.size(), .props = m_props},
         at, place = m_pickPlace](Renderer& renderer) {
            FrameRequest asShown = request;
            asShown.detail = renderer.fullDetail(request);
            renderer.request(asShown);
            const auto read = [&](Quantity quantity) {
                return renderer.inspect(quantity, QRect(at.x, at.y, 1, 1))(0, 0);
            };
            const glm::vec4 identity = read(Quantity::Identity);
            const glm::vec4 where = read(Quantity::Place);
            const Pick found{.part = {.organ = static_cast<Organ>(identity.y),
                                      .rank = static_cast<int>(identity.z),
                                      .youth = where.z,
                                      .plant = static_cast<std::uint32_t>(where.w)},
                             .blade = glm::vec2(where),
                             .underside = identity.w > 0.0F,
                             .pigments = read(Quantity::Pigment),
                             .reflectance = LinearRgb::from(read(Quantity::Reflectance)),
                             .transmittance = LinearRgb::from(read(Quantity::Transmittance))};
            QMetaObject::invokeMethod(this, [this, found, place] {
                if (place != m_pickPlace)
                    return;
                if (found.part.organ >= Organ::Blade)
                    Q_EMIT picked(found);
                else
                    dropPick();
                update();
            });
        });
}

void Viewport::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (m_frame.pictures.empty()) {
        painter.fillRect(rect(), palette().alternateBase());
        painter.drawText(rect().adjusted(24, 24, -24, -24), Qt::AlignCenter | Qt::TextWordWrap,
                         m_problem.isEmpty() ? tr("Preparing the field…") : m_problem);
        return;
    }
    painter.scale(static_cast<double>(width()) / m_frame.size.x,
                  static_cast<double>(height()) / m_frame.size.y);
    paintView(painter, m_frame.scene, m_frame.panels, m_frame.pictures, m_frame.size);
    const Overlay& overlay =
        m_overlay && m_frame.scene.camera != m_document.scene().camera ? m_frame.overlay : m_overlay;
    for (const Panel& panel : m_frame.panels) {
        painter.setClipRect(panel.area);
        for (const Overlay* each : std::array<const Overlay*, 2>{&m_marks, &overlay}) {
            if (*each)
                (*each)(painter, panel);
        }
    }
    painter.setClipping(false);
    painter.resetTransform();
    painter.setRenderHint(QPainter::Antialiasing);
    paintEditedMark(painter, m_frame, static_cast<double>(width()) / m_frame.size.x, QColor(0, 98, 168));
    m_outline->paint(painter);
    if (m_pickPlace) {
        for (const QPen& pen : {QPen(QColor(0, 0, 0, 160), 4.0), QPen(Qt::white, 1.8)}) {
            painter.setPen(pen);
            painter.drawEllipse(*m_pickPlace, 7.0, 7.0);
        }
    }
}

void Viewport::resizeEvent(QResizeEvent* /*event*/) {
    dropPick();
    redraw(Pace::Moving);
}

}  // namespace fieldlight
