#include "ui/field/curve_editor.h"

#include <QLocale>
#include <QMouseEvent>
#include <QPainter>

namespace fieldlight {

CurveEditor::CurveEditor(QWidget* parent) : QWidget(parent) {
    setFixedHeight(8 * fontMetrics().height());
    setToolTip(tr("Drag a point. Double-click to add one, and right-click to remove one."));
    setAccessibleName(tr("Curve"));
}

void CurveEditor::setCurve(const Curve& curve, Interval span, const Parameter& target) {
    if (m_held)
        return;
    m_curve = curve;
    m_decimals = target.decimals;
    m_low = {std::min(span.low, curve.front().x), target.range.low};
    m_high = {std::max(span.high, curve.back().x), target.range.high};
    if (m_high.x == m_low.x)
        m_high.x += 1.0;
    update();
}

QRectF CurveEditor::axes() const {
    return QRectF(rect()).adjusted(fontMetrics().horizontalAdvance("0.05") + 8, 7, -8,
                                   -fontMetrics().height() - 5);
}

QPointF CurveEditor::toWidget(const glm::dvec2& point) const {
    const glm::dvec2 share = (point - m_low) / (m_high - m_low);
    return axes().bottomLeft() + QPointF(share.x * axes().width(), -share.y * axes().height());
}

glm::dvec2 CurveEditor::toCurve(const QPointF& place) const {
    const QPointF offset = place - axes().bottomLeft();
    const glm::dvec2 grain(std::pow(10.0, std::floor(std::log10(m_high.x - m_low.x)) - 2.0),
                           std::pow(10.0, -m_decimals));
    return glm::clamp(
        glm::round((m_low + glm::dvec2(offset.x() / axes().width(), -offset.y() / axes().height()) *
                                (m_high - m_low)) /
                   grain) *
            grain,
        m_low, m_high);
}

void CurveEditor::paintEvent(QPaintEvent* /*event*/) {
    if (m_curve.empty())
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(axes(), palette().base());
    const QRectF left(0.0, 0.0, axes().left() - 6.0, axes().bottom() + 4.0);
    const QRectF below(axes().left(), axes().bottom() + 4.0, axes().width(), height());
    painter.drawText(left, Qt::AlignRight | Qt::AlignTop, locale().toString(m_high.y));
    painter.drawText(left, Qt::AlignRight | Qt::AlignBottom, locale().toString(m_low.y));
    painter.drawText(below, Qt::AlignLeft,
                     locale().toString(m_low.x, std::abs(m_low.x) < 1000.0 ? 'g' : 'f',
                                       std::abs(m_low.x) < 1000.0 ? 4 : 0));
    painter.drawText(below, Qt::AlignRight,
                     locale().toString(m_high.x, std::abs(m_high.x) < 1000.0 ? 'g' : 'f',
                                       std::abs(m_high.x) < 1000.0 ? 4 : 0));
    QPolygonF line{toWidget({m_low.x, m_curve.front().y})};
    std::transform(m_curve.begin(), m_curve.end(), std::back_inserter(line),
                   [this](const glm::dvec2& point) { return toWidget(point); });
    painter.setPen(QPen(palette().highlight(), 2.0));
    painter.setBrush(palette().highlight());
    painter.drawPolyline(line << toWidget({m_high.x, m_curve.back().y}));
    for (const glm::dvec2& point : m_curve)
        painter.drawEllipse(toWidget(point), 3.0, 3.0);
}

void CurveEditor::mousePressEvent(QMouseEvent* event) {
    const auto near = std::find_if(m_curve.begin(), m_curve.end(), [&](const glm::dvec2& point) {
        return QLineF(toWidget(point), event->position()).length() < 9.0;
    });
    if (near != m_curve.end() && event->button() == Qt::LeftButton) {
        m_held = near - m_curve.begin();
    } else if (near != m_curve.end() && m_curve.size() > 1) {
        m_curve.erase(near);
        Q_EMIT edited(Curve(m_curve), false);
    }
}

void CurveEditor::mouseMoveEvent(QMouseEvent* event) {
    if (!m_held)
        return;
    const std::size_t i = *m_held;
    const glm::dvec2 to = toCurve(event->position());
    const bool inOrder =
        (i == 0 || m_curve[i - 1].x < to.x) && (i + 1 == m_curve.size() || to.x < m_curve[i + 1].x);
    m_curve[i] = {inOrder ? to.x : m_curve[i].x, to.y};
    update();
    Q_EMIT edited(m_curve, true);
}

void CurveEditor::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (std::exchange(m_held, std::nullopt))
        Q_EMIT edited(Curve(m_curve), false);
}

void CurveEditor::mouseDoubleClickEvent(QMouseEvent* event) {
    const glm::dvec2 point = toCurve(event->position());
    const auto above = std::find_if(m_curve.begin(), m_curve.end(),
                                    [&](const glm::dvec2& each) { return each.x >= point.x; });
    if (above == m_curve.end() || above->x > point.x) {
        m_curve.insert(above, point);
        Q_EMIT edited(Curve(m_curve), false);
    }
}

}  // namespace fieldlight
