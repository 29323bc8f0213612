#include "ui/viewport.h"

#include "core/scene/parameters.h"
#include "core/scene/picture_export.h"

#include <QPainter>

namespace fieldlight {

Viewport::Viewport(Document& document, QWidget* parent) : QWidget(parent), m_document(document) {
    setMinimumSize(240, 180);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName(tr("3D view"));
    m_rest.setSingleShot(true);
    m_rest.setInterval(250);
    connect(&m_rest, &QTimer::timeout, this, [this] { redraw(RenderThread::Pace::Rest); });
    connect(&document, &Document::changed, this, &Viewport::follow);
    connect(&m_thread, &RenderThread::failed, this, [this](const QString& message) {
        m_problem = message;
        update();
        Q_EMIT failed(message);
    });
    connect(&m_thread, &RenderThread::pictureReady, this,
            [this](const QImage& picture, int request, bool finished, const StageCounts& counts) {
                m_picture = picture;
                m_counts = counts;
                m_finishedRequest = finished ? request : -1;
                update();
                Q_EMIT settledChanged(isSettled());
                if (isSettled())
                    readPick();
            });
}

bool Viewport::isSettled() const {
    return m_finishedRequest == m_request && !m_document.isLoading();
}

glm::ivec2 Viewport::pixelSize() const {
    const QSize pixels = size() * devicePixelRatioF();
    return glm::clamp(glm::ivec2(pixels.width(), pixels.height()), 1, kLargestPicturePx);
}

FrameRequest Viewport::currentRequest() const {
    return {m_document.world(), m_document.scene(), pixelSize()};
}

void Viewport::follow(Document::Edit edit) {
    const Scene& scene = m_document.scene();
    const bool moved =
        scene.camera != m_asked.scene.camera || differAt(Stage::Geometry, scene, m_asked.scene);
    if (moved || m_document.world() != m_asked.world)
        dropPick();
    const bool slow = moved || differAt(Stage::Sun, scene, m_asked.scene);
    if (slow || (m_asked.world && m_document.world() != m_asked.world))
        redraw(RenderThread::Pace::Moving);
    else
        redraw(edit == Document::Edit::Dragging ? RenderThread::Pace::Sliding : RenderThread::Pace::Rest);
}

void Viewport::redraw(RenderThread::Pace pace) {
    m_asked = currentRequest();
    if (!m_asked.world)
        return;
    m_request = m_thread.show(m_asked, pace);
    if (pace == RenderThread::Pace::Rest)
        m_rest.stop();
    else
        m_rest.start();
}

void Viewport::saveScreenshot(const QString& path) {
    if (!m_document.world())
        return;
    m_thread.borrow([this, path, request = currentRequest()](Renderer& renderer) {
        exportPicture(path, renderer.render(request), request.scene);
        Q_EMIT screenshotSaved(path);
    });
}

void Viewport::pick(const QPointF& place) {
    m_pickPlace = place;
    update();
    readPick();
}

void Viewport::dropPick() {
    if (std::exchange(m_pickPlace, std::nullopt))
        Q_EMIT picked(std::nullopt);
}

void Viewport::readPick() {
    if (!m_pickPlace || !m_document.world())
        return;
    FrameRequest request = currentRequest();
    const glm::ivec2 at =
        glm::clamp(glm::ivec2(glm::dvec2(m_pickPlace->x(), m_pickPlace->y()) * devicePixelRatioF()),
                   glm::ivec2(0), request.size - 1);
    m_thread.borrow([this, request, at, place = m_pickPlace](Renderer& renderer) {
        renderer.request(request);
        const auto read = [&](Quantity quantity) {
            return renderer.inspect(quantity, QRect(at.x, at.y, 1, 1))(0, 0);
        };
        const glm::vec4 identity = read(Quantity::Identity);
        const glm::vec4 where = read(Quantity::Place);
        const Pick found{{static_cast<Organ>(identity.y), static_cast<int>(identity.z), where.z,
                          static_cast<std::uint32_t>(where.w)},
                         glm::vec2(where),
                         identity.w > 0.0F,
                         read(Quantity::Pigment),
                         LinearRgb::from(read(Quantity::Reflectance)),
                         LinearRgb::from(read(Quantity::Transmittance))};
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
    if (m_picture.isNull()) {
        painter.fillRect(rect(), palette().alternateBase());
        painter.drawText(rect().adjusted(24, 24, -24, -24), Qt::AlignCenter | Qt::TextWordWrap,
                         m_problem.isEmpty() ? tr("Preparing the field…") : m_problem);
        return;
    }
    painter.setRenderHints(QPainter::SmoothPixmapTransform | QPainter::Antialiasing);
    painter.drawImage(rect(), m_picture);
    if (m_pickPlace) {
        for (const QPen& pen : {QPen(QColor(0, 0, 0, 160), 4.0), QPen(Qt::white, 1.8)}) {
            painter.setPen(pen);
            painter.drawEllipse(*m_pickPlace, 7.0, 7.0);
        }
    }
}

void Viewport::resizeEvent(QResizeEvent* /*event*/) {
    dropPick();
    redraw(RenderThread::Pace::Moving);
}

}  // namespace fieldlight
