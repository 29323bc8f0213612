#include "ui/measure/leaves/point_plot.h"

#include "core/base/maths.h"
#include "core/base/units.h"

#include <QLocale>
#include <QMouseEvent>
#include <QPainter>

namespace fieldlight {

PointPlot::PointPlot(QWidget* parent) : QWidget(parent) {
    setObjectName("leafPlot");
    setMinimumHeight(11 * fontMetrics().height());
    setToolTip(tr("Click a point to find its row, and to see its leaf."));
}

void PointPlot::setRows(PlottedRows rows) {
    m_rows = std::move(rows);
    setAccessibleName(m_rows.title);
    QPolygonF all;
    for (const PlottedRows::Point& point : m_rows.points)
        all << point.at << (m_rows.oneToOne ? point.at.transposed() : QPointF(point.at.x(), 0.0));
    const QRectF used = all.boundingRect();
    const auto stepFor = [](double span) { return std::max(1.0, roundStep(std::max(span, 4.0) / 2.5)); };
    m_step = {stepFor(used.width()), stepFor(used.height())};
    const auto below = [](double value, double step) {
        return std::max(0.0, step * std::floor(value / step - 0.05));
    };
    const auto above = [](double value, double step) { return step * std::ceil(value / step + 0.05); };
    m_range = QRectF(QPointF(below(used.left(), m_step.width()), below(used.top(), m_step.height())),
                     QPointF(above(used.right(), m_step.width()), above(used.bottom(), m_step.height())));
    update();
}

void PointPlot::setCurrentRow(int row) {
    m_current = row;
    update();
}

QRectF PointPlot::frame() const {
    const double line = fontMetrics().height();
    return QRectF(rect()).adjusted(3.0 * line, 0.5 * line, -line, -2.3 * line);
}

QPointF PointPlot::placeOf(const QPointF& value) const {
    const QRectF area = frame();
    return {area.left() + area.width() * (value.x() - m_range.left()) / m_range.width(),
            area.bottom() - area.height() * (value.y() - m_range.top()) / m_range.height()};
}

void PointPlot::paintAxes(QPainter& painter) const {
    const QRectF area = frame();
    const double line = fontMetrics().height();
    const QColor grid(128, 128, 128, 70);
    for (int i = 0; i <= roundToInt(m_range.width() / m_step.width()); ++i) {
        const double value = m_range.left() + i * m_step.width();
        const double x = placeOf({value, 0.0}).x();
        painter.fillRect(QRectF(x - 0.5, area.top(), 1.0, area.height()), grid);
        painter.drawText(QRectF(x - 40.0, area.bottom(), 80.0, line + 2.0), Qt::AlignCenter,
                         locale().toString(value));
    }
    for (int i = 0; i <= roundToInt(m_range.height() / m_step.height()); ++i) {
        const double value = m_range.top() + i * m_step.height();
        const double y = placeOf({0.0, value}).y();
        painter.fillRect(QRectF(area.left(), y - 0.5, area.width(), 1.0), grid);
        painter.drawText(QRectF(0.0, y - 0.5 * line, area.left() - 4.0, line),
                         Qt::AlignRight | Qt::AlignVCenter, locale().toString(value));
    }
    painter.drawText(QRectF(area.left(), height() - line - 2.0, area.width(), line), Qt::AlignCenter,
                     m_rows.across);
    painter.save();
    painter.rotate(-90.0);
    painter.drawText(QRectF(-height(), 0.0, height(), line), Qt::AlignCenter, m_rows.up);
    painter.restore();
}

void PointPlot::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(frame(), palette().base());
    paintAxes(painter);
    const QColor ink = palette().text().color();
    painter.setPen(QPen(ink, 1.0, Qt::DashLine));
    if (m_rows.oneToOne)
        painter.drawLine(frame().bottomLeft(), frame().topRight());
    const double radius = m_rows.points.size() > 60 ? 2.5 : 4.5;
    painter.setPen(QPen(ink, 0.6));
    for (const PlottedRows::Point& point : m_rows.points) {
        painter.setBrush(point.colour);
        painter.drawEllipse(placeOf(point.at), radius, radius);
    }
    if (const auto current = std::ranges::find(m_rows.points, m_current, &PlottedRows::Point::row);
        current != m_rows.points.end()) {
        painter.setPen(QPen(palette().highlight(), 2.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(placeOf(current->at), 8.0, 8.0);
    }
}

void PointPlot::mousePressEvent(QMouseEvent* event) {
    const auto distance = [&](const PlottedRows::Point& point) {
        return QLineF(placeOf(point.at), event->position()).length();
    };
    const auto nearest = std::ranges::min_element(m_rows.points, {}, distance);
    if (nearest != m_rows.points.end() && distance(*nearest) < 14.0)
        Q_EMIT clicked(nearest->row);
}

}  // namespace fieldlight
