#include "ui/measure/leaves/photo_canvas.h"

#include <QPainter>
#include <QWheelEvent>

namespace fieldlight {

PhotoCanvas::PhotoCanvas(const Photo& photo, const PhotoMarks& marks, QWidget* parent)
    : QWidget(parent), m_marks(marks), m_photoSize(photo.size()), m_preview(photo.preview({3000, 3000})),
      m_tool(new OutlineTool(
          *this, [this](const QPointF& place) { return photoToWidget().inverted().map(place); },
          [this](const QPointF& place) { return photoToWidget().map(place); })) {
    setMinimumSize(480, 360);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Photograph"));
}

QTransform PhotoCanvas::photoToWidget() const {
    const double scale = std::min(width() / m_photoSize.width(), height() / m_photoSize.height());
    const QSizeF margin = 0.5 * (QSizeF(size()) - scale * m_photoSize);
    return QTransform(scale, 0.0, 0.0, scale, margin.width(), margin.height()) * m_zoom;
}

void PhotoCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), Qt::darkGray);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    const QTransform toWidget = photoToWidget();
    painter.drawImage(toWidget.mapRect(QRectF({}, m_photoSize)), m_preview);
    const auto mark = [&](const QPolygonF& outline, const QColor& colour, const QString& label) {
        if (outline.isEmpty())
            return;
        const QPolygonF shown = toWidget.map(outline);
        painter.setPen(QPen(colour, 2.0));
        painter.drawPolygon(shown);
        const QRect box = fontMetrics()
                              .boundingRect(label)
                              .translated(shown.boundingRect().topLeft().toPoint() - QPoint(0, 6))
                              .adjusted(-3, 0, 3, 0);
        painter.fillRect(box, QColor(0, 0, 0, 170));
        painter.drawText(box, Qt::AlignCenter, label);
    };
    mark(m_marks.chart, Qt::cyan, tr("Chart"));
    mark(m_marks.greyCard, Qt::cyan, tr("Grey card"));
    for (std::size_t i = 0; i < m_marks.patches.size(); ++i)
        mark(m_marks.patches[i].outline, Qt::white, QString::number(i + 1));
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
