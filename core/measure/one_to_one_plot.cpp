#include "core/measure/one_to_one_plot.h"

#include <QPainter>

namespace fieldlight {
namespace {

constexpr double kPlotUnits = 240.0;
const QRectF kPlotArea(44.0, 22.0, 184.0, 180.0);

double axisEnd(const Validation& validation, Side side) {
    double highest = 0.0;
    for (std::size_t i = 0; i < validation.samples.size(); ++i) {
        for (const Prediction& prediction : validation.predictions) {
            if (const std::optional<Measurement>& measured = validation.samples[i].measured[side])
                highest = std::max({highest, measured->colour.r, measured->colour.g,
                                    prediction.colours[i][side].r, prediction.colours[i][side].g});
        }
    }
    return std::max(0.2, std::ceil(highest / 0.2) * 0.2);
}

/// Shape tells the channels apart as well as colour does.
void drawMarker(QPainter& painter, const QPointF& at, int channel, int alpha) {
    QColor colour = std::array{QColor(213, 60, 30), QColor(0, 140, 90),
                               QColor(30, 90, 200)}[static_cast<std::size_t>(channel)];
    colour.setAlpha(alpha);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    if (channel == 0)
        painter.drawRect(QRectF(at - QPointF(1.7, 1.7), QSizeF(3.4, 3.4)));
    else if (channel == 1)
        painter.drawEllipse(at, 2.0, 2.0);
    else
        painter.drawPolygon(
            QPolygonF{at + QPointF(0, -2.6), at + QPointF(2.3, 1.7), at + QPointF(-2.3, 1.7)});
}

}  // namespace

QImage oneToOnePlot(const Validation& validation, const Prediction& prediction, Side side, int sidePx) {
    QImage plot(sidePx, sidePx, QImage::Format_RGB32);
    plot.fill(Qt::white);
    QPainter painter(&plot);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(sidePx / kPlotUnits, sidePx / kPlotUnits);
    QFont font;
    font.setPixelSize(11);
    painter.setFont(font);

    const double end = axisEnd(validation, side);
    const double start = -0.08 * end;
    const auto place = [&](double measured, double simulated) {
        return kPlotArea.bottomLeft() +
               QPointF((measured - start) * kPlotArea.width(), -(simulated - start) * kPlotArea.height()) /
                   (end - start);
    };
    const double step = end > 0.45 ? 0.2 : 0.1;
    for (int tick = 0; tick * step < end + 1e-6; ++tick) {
        const double value = tick * step;
        painter.setPen(QPen(QColor(230, 230, 230), 0.7));
        painter.drawLines(
            {QLineF(place(value, start), place(value, end)), QLineF(place(start, value), place(end, value))});
        painter.setPen(Qt::black);
        painter.drawText(QRectF(place(value, start) + QPointF(-15, 2), QSizeF(30, 14)), Qt::AlignCenter,
                         QString::number(value, 'f', 1));
        painter.drawText(QRectF(place(start, value) + QPointF(-33, -7), QSizeF(30, 14)), Qt::AlignRight,
                         QString::number(value, 'f', 1));
    }
    painter.setPen(QPen(Qt::black, 0.7));
    painter.drawRect(kPlotArea);
    painter.drawLine(kPlotArea.bottomLeft(), kPlotArea.topRight());
    painter.drawText(QRectF(0, 2, kPlotUnits, 18), Qt::AlignCenter, prediction.label);
    painter.drawText(QRectF(0, 221, kPlotUnits + 30, 16), Qt::AlignCenter,
                     Text::tr("%1, measured").arg(labelOf(side)));
    painter.save();
    painter.rotate(-90.0);
    painter.drawText(QRectF(-kPlotArea.bottom(), 2, kPlotArea.height(), 16), Qt::AlignCenter,
                     Text::tr("Simulated"));
    painter.restore();

    painter.setClipRect(kPlotArea);
    const QStringList names{Text::tr("red"), Text::tr("green"), Text::tr("blue")};
    for (int channel = 0; channel < 3; ++channel) {
        for (std::size_t i = 0; i < validation.samples.size(); ++i) {
            if (const std::optional<Measurement>& measured = validation.samples[i].measured[side])
                drawMarker(
                    painter,
                    place(measured->colour.vector()[channel], prediction.colours[i][side].vector()[channel]),
                    channel, validation.samples.size() > 40 ? 130 : 255);
        }
        const QPointF key =
            kPlotArea.bottomRight() +
            QPointF(-12 - painter.fontMetrics().size(0, names.join('\n')).width(), -34 + 12 * channel);
        drawMarker(painter, key, channel, 255);
        painter.setPen(Qt::black);
        painter.drawText(key + QPointF(6, 3.5), names[channel]);
    }
    return plot;
}

}  // namespace fieldlight
