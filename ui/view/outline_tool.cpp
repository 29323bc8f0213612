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
    m_movable.clear();
    m_points.clear();
    m_widget.installEventFilter(this);
    m_widget.setMouseTracking(true);
    m_widget.setCursor(Qt::CrossCursor);
    m_widget.setFocus();
}

void OutlineTool::startLine(int corners) {
    start(corners);
    m_isLine = true;
}

void OutlineTool::startMoving(std::vector<QPolygonF> shapes) {
    start();
    m_movable = std::move(shapes);
    m_widget.update();
}

std::optional<QPointF> OutlineTool::cornerNear(const QPointF& place,
                                               const std::vector<QPolygonF>& shapes) const {
    const QPointF there = m_toModel(place);
    double least = QLineF(there, m_toModel(place + QPointF(10.0, 0.0))).length();
    std::optional<QPointF> nearest;
    for (const QPolygonF& shape : shapes) {
        for (const QPointF& corner : shape) {
            if (const double away = QLineF(corner, there).length(); away < least && corner != m_held)
                std::tie(least, nearest) = std::pair(away, corner);
        }
    }
    return nearest;
}

QPointF OutlineTool::snapped(const QPointF& place) const {
    if (const std::optional<QPointF> corner = cornerNear(place, m_guides))
        return *corner;
    const QPointF there = m_toModel(place);
    double least = QLineF(there, m_toModel(place + QPointF(8.0, 0.0))).length();
    QPointF nearest = there;
    for (const QPolygonF& guide : m_guides) {
        for (qsizetype i = 0; i < guide.size(); ++i) {
            const QLineF edge(guide[i], guide[(i + 1) % guide.size()]);
            if (edge.isNull() || edge.p1() == m_held || edge.p2() == m_held)
                continue;
            const QPointF step = edge.p2() - edge.p1();
            const QPointF on = edge.pointAt(std::clamp(
                QPointF::dotProduct(there - edge.p1(), step) / QPointF::dotProduct(step, step), 0.0, 1.0));
            if (const double away = QLineF(on, there).length(); away < least)
                std::tie(least, nearest) = std::pair(away, on);
        }
    }
    return nearest;
}

void OutlineTool::moveCorner(QEvent::Type event, const QPointF& place) {
    if (event == QEvent::MouseButtonPress) {
        m_held = cornerNear(place, m_movable);
    } else if (event == QEvent::MouseButtonRelease && m_held) {
        const QLineF move(*m_held, snapped(place));
        m_held.reset();
        Q_EMIT cornerMoved(move.p1(), move.p2());
    }
}

void OutlineTool::stop() {
    m_points.clear();
    m_guides.clear();
    m_movable.clear();
    m_held.reset();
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
    m_points << snapped(place);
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
    } else if (!m_movable.empty()) {
        moveCorner(event->type(), mouse->position());
    } else if (event->type() == QEvent::MouseButtonPress) {
        press(mouse->position());
    } else if (event->type() == QEvent::MouseButtonRelease) {
        if (m_traced > (m_isLine ? 0 : 4))
            finish();
    } else if (mouse->buttons() == Qt::LeftButton && m_corners == 0 && !m_points.isEmpty() &&
               QLineF(mouse->position(), m_toWidget(m_points.back())).length() > 8.0) {
        m_points << snapped(mouse->position());
        ++m_traced;
    }
    m_cursor = mouse != nullptr ? mouse->position() : m_cursor;
    m_widget.update();
    return true;
}

void OutlineTool::paint(QPainter& painter) const {
    const QPointF cursor = m_guides.empty() ? m_cursor : m_toWidget(snapped(m_cursor));
    const auto onWidget = [&](QPolygonF shape) {
        for (QPointF& corner : shape)
            corner = corner == m_held ? cursor : m_toWidget(corner);
        return shape;
    };
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 160), 4.0), QPen(Qt::white, 1.8)}) {
        painter.setPen(pen);
        for (const QPolygonF& shape : m_movable) {
            painter.drawPolygon(onWidget(shape));
            for (const QPointF& corner : onWidget(shape))
                painter.drawEllipse(corner, 4.0, 4.0);
        }
        if (!m_points.isEmpty()) {
            painter.drawPolyline(onWidget(m_points) << cursor);
            painter.drawEllipse(m_toWidget(m_points.front()), 4.0, 4.0);
        }
    }
}

}  // namespace fieldlight
