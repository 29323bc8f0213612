#include "ui/view/outline_tool.h"

#include <QKeyEvent>
#include <QPainter>
#include <QWidget>

namespace fieldlight {

OutlineTool::OutlineTool(QWidget& widget, Mapping toModel, Mapping toWidget)
    : QObject(&widget), m_widget(widget), m_toModel(std::move(toModel)), m_toWidget(std::move(toWidget)) {}

void OutlineTool::start(int corners) {
    m_corners = corners;
    m_isLine = false;
    m_points.clear();
    m_widget.installEventFilter(this);
    m_widget.setMouseTracking(true);
    m_widget.setCursor(Qt::CrossCursor);
    m_widget.setFocus();
}

void OutlineTool::startLine() {
    start();
    m_isLine = true;
}

void OutlineTool::stop() {
    m_points.clear();
    m_widget.removeEventFilter(this);

    m_widget.unsetCursor();
    m_widget.update();
}

void OutlineTool::finish() {
    if (m_points.size() >= (m_corners > 0 ? m_corners : (m_isLine ? 2 : 3)))
        Q_EMIT finished(std::exchange(m_points, {}));
}

void OutlineTool::press(const QPointF& place) {
    m_traced = 0;
    if (!m_isLine && m_points.size() >= 3 && QLineF(place, m_toWidget(m_points.front())).length() < 8.0) {
        finish();
        return;
    }
    m_points << m_toModel(place);
    if (m_points.size() == m_corners)
        finish();
}

bool OutlineTool::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Return || key == Qt::Key_Enter || event->type() == QEvent::MouseButtonDblClick) {
        finish();
    } else if (key == Qt::Key_Escape) {
        if (std::exchange(m_points, {}).isEmpty())
            Q_EMIT dropped();
    } else if (mouse == nullptr || ((mouse->buttons() | mouse->button()) & ~Qt::LeftButton) != 0) {
        return false;
    } else if (event->type() == QEvent::MouseButtonPress) {
        press(mouse->position());
    } else if (event->type() == QEvent::MouseButtonRelease) {
        if (m_traced > (m_isLine ? 0 : 4))
            finish();
    } else if (mouse->buttons() == Qt::LeftButton && m_corners == 0 && !m_points.isEmpty() &&
               QLineF(mouse->position(), m_toWidget(m_points.back())).length() > 8.0) {
        m_points << m_toModel(mouse->position());
        ++m_traced;
    }
    m_cursor = mouse != nullptr ? mouse->position() : m_cursor;
    m_widget.update();
    return true;
}

void OutlineTool::paint(QPainter& painter) const {
    if (m_points.isEmpty())
        return;
    QPolygonF shown;
    std::transform(m_points.begin(), m_points.end(), std::back_inserter(shown), m_toWidget);
    shown << m_cursor;
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 160), 4.0), QPen(Qt::white, 1.8)}) {
        painter.setPen(pen);
        painter.setBrush(Qt::NoBrush);
        painter.drawPolyline(shown);
        painter.drawEllipse(shown.front(), 4.0, 4.0);
    }
}

}  // namespace fieldlight
