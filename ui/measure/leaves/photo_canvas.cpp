#include "ui/measure/leaves/photo_canvas.h"

#include "core/measure/photo_maps.h"

#include <QPainter>
#include <QWheelEvent>

namespace fieldlight {

PhotoCanvas::PhotoCanvas(const PhotoSession& session, QWidget* parent)
    : QWidget(parent), m_session(session),
      m_tool(new OutlineTool(
          *this, [this](const QPointF& place) { return photoToWidget().inverted().map(place); },
          [this](const QPointF& place) { return photoToWidget().map(place); })) {
    setMinimumSize(480, 360);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Photograph"));
    connect(&session, &PhotoSession::changed, this, [this] {
        if (std::exchange(m_zoomedPhoto, m_session.shownIndex()) != m_session.shownIndex())
            m_zoom.reset();
        update();
    });
}

void PhotoCanvas::setShows(Shows shows) {
    m_shows = shows;
    update();
}

QTransform PhotoCanvas::photoToWidget() const {
    const QSizeF photo = m_session.view().size.expandedTo({1, 1});
    const double scale = std::min(width() / photo.width(), height() / photo.height());
    const QSizeF margin = 0.5 * (QSizeF(size()) - scale * photo);
    return QTransform(scale, 0.0, 0.0, scale, margin.width(), margin.height()) * m_zoom;
}

void PhotoCanvas::paintBlade(QPainter& painter) const {
    const std::optional<BladeMatch>& match = m_session.view().match;
    const QPolygonF midrib =
        photoToWidget().map(match && match->blade ? match->midrib : m_session.marks().blade.midrib);
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 170), 4.0), QPen(Qt::white, 2.0)}) {
        painter.setPen(pen);
        if (match && match->blade)
            painter.drawPolygon(photoToWidget().map(match->blade->outline));
        if (!midrib.isEmpty()) {
            painter.drawPolyline(midrib);
            painter.drawEllipse(midrib.front(), 6.0, 6.0);
        }
    }
}

void PhotoCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), Qt::darkGray);
    const PhotoSession::View& view = m_session.view();
    if (view.preview.isNull())
        return;
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    const QRectF whole = photoToWidget().mapRect(QRectF({}, view.size));
    const bool showsMap = m_shows == Shows::Chlorophyll && !view.chlorophyll.isNull();
    painter.drawImage(whole, view.preview);
    if (showsMap)
        painter.drawImage(whole, view.chlorophyll);
    if (m_shows == Shows::Blade)
        paintBlade(painter);
    else
        paintMarks(painter, photoToWidget(), m_session.marks());
    if (showsMap)
        paintChlorophyllKey(painter, rect());
    m_tool->paint(painter);
}

void PhotoCanvas::wheelEvent(QWheelEvent* event) {
    const double factor = std::min(std::pow(1.25, event->angleDelta().y() / 120.0), 40.0 / m_zoom.m11());
    const QPointF shift = (1.0 - factor) * event->position();
    m_zoom = m_zoom.m11() * factor <= 1.0
                 ? QTransform()
                 : m_zoom * QTransform(factor, 0.0, 0.0, factor, shift.x(), shift.y());
    update();
}

void PhotoCanvas::mousePressEvent(QMouseEvent* event) {
    m_grabbed = event->position();
}

void PhotoCanvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - std::exchange(m_grabbed, event->position());
    m_zoom *= QTransform::fromTranslate(moved.x(), moved.y());
    update();
}

}  // namespace fieldlight
