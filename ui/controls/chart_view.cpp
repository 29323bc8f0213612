#include "ui/controls/chart_view.h"

#include <QMouseEvent>
#include <QPainter>

namespace fieldlight {

ChartView::ChartView(const QString& name, QWidget* parent) : QWidget(parent) {
    setObjectName(name);
    setMinimumHeight(12 * fontMetrics().height());
}

void ChartView::setCharts(std::vector<Chart> charts) {
    m_charts = std::move(charts);
    update();
}

double ChartView::keyHeight() const {
    return heightOfKey(m_charts.front().series, font(), width());
}

QRectF ChartView::frameOf(std::size_t chart) const {
    const double wide = width() / static_cast<double>(m_charts.size());
    return m_charts[chart].frameIn({wide * static_cast<double>(chart), 0.0, wide, height() - keyHeight()},
                                   font());
}

QPointF ChartView::placeOf(const QPointF& value) const {
    return m_charts.front().placeOf(value, frameOf(0));
}

void ChartView::paintEvent(QPaintEvent* /*event*/) {
    if (m_charts.empty())
        return;
    QPainter painter(this);
    for (std::size_t i = 0; i < m_charts.size(); ++i) {
        painter.fillRect(frameOf(i), palette().base());
        m_charts[i].paint(painter, frameOf(i));
    }
    paintKey(painter, m_charts.front().series,
             QRectF(rect()).adjusted(0.0, height() - keyHeight(), 0.0, 0.0));
}

void ChartView::mousePressEvent(QMouseEvent* event) {
    Q_EMIT clicked(event->position());
}

}  // namespace fieldlight
