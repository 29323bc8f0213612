#include "ui/measure/nutrient_chart.h"

#include "core/base/text.h"

#include <QPainter>

namespace fieldlight {

QString markedValue(const JudgedNutrient& nutrient) {
    return nutrient.valueText() + (nutrient.status == NutrientStatus::Low
                                       ? " ▼"
                                       : (nutrient.status == NutrientStatus::High ? " ▲" : ""));
}

void NutrientChart::setNutrients(std::vector<JudgedNutrient> nutrients) {
    m_nutrients = std::move(nutrients);
    std::erase_if(m_nutrients, [](const JudgedNutrient& each) { return !each.sufficient; });
    setAccessibleName(tr("Nutrients and their ranges of sufficiency"));
    setFixedHeight(static_cast<int>(m_nutrients.size()) * (fontMetrics().height() + 2));
    update();
}

void NutrientChart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double line = fontMetrics().height() + 2.0;
    QRectF row(0.0, 0.0, width(), line);
    for (const JudgedNutrient& each : m_nutrients) {
        const Interval range = each.sufficient.value_or(Interval());
        const QRectF track = row.adjusted(4.0 * line, 1.0, -4.0 * line, -1.0);
        const QRectF band = track.adjusted(0.3 * track.width(), 0.0, -0.25 * track.width(), 0.0);
        painter.fillRect(track, palette().base());
        painter.fillRect(band, QColor(128, 128, 128, 70));
        painter.setPen(palette().placeholderText().color());
        painter.drawText(track.adjusted(0.0, 0.0, -3.0, 0.0), Qt::AlignVCenter | Qt::AlignRight,
                         plainNumber(range.low) + "–" + plainNumber(range.high));
        painter.setPen(palette().text().color());
        painter.drawText(row, Qt::AlignVCenter,
                         each.measured.element->symbol + ' ' + each.measured.element->unit());
        painter.drawText(row, Qt::AlignVCenter | Qt::AlignRight, markedValue(each));
        // Below the range the track runs to zero. Above it, the point stops just outside.
        const double value = each.measured.value;
        const double x =
            value < range.low
                ? glm::mix(track.left(), band.left(), value / range.low)
                : std::min(band.right() + 6.0, glm::mix(band.left(), band.right(),
                                                        (value - range.low) / (range.high - range.low)));
        painter.setBrush(each.status == NutrientStatus::Low ? QBrush(QColor(230, 140, 0))
                                                            : palette().highlight());
        painter.drawEllipse(QPointF(x, row.center().y()), 4.5, 4.5);
        row.translate(0.0, line);
    }
}

}  // namespace fieldlight
