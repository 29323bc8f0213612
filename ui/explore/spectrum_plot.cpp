#include "ui/explore/spectrum_plot.h"

#include <QChartView>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QVBoxLayout>
#include <QValueAxis>

namespace fieldlight {

SpectrumPlot::SpectrumPlot(QWidget* parent)
    : QWidget(parent), m_reflectance(new QLineSeries), m_transmittance(new QLineSeries),
      m_percent(new QValueAxis) {
    QFont small = font();
    small.setPointSizeF(0.85 * small.pointSizeF());
    auto* chart = new QChart;
    chart->setBackgroundVisible(false);
    chart->setMargins({});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->legend()->setAlignment(Qt::AlignTop);
    chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    chart->legend()->setFont(small);

    chart->legend()->setContentsMargins(0, 0, 0, 0);
    chart->legend()->layout()->setContentsMargins(0, 0, 0, 0);

    auto* wavelength = new QValueAxis;
    wavelength->setRange(wavelengthNm(0), wavelengthNm(kWavelengthCount - 1));
    wavelength->setTitleText(tr("Wavelength (nm)"));
    m_percent->setTitleText(tr("% of the light"));
    for (QValueAxis* axis : {wavelength, m_percent}) {
        axis->setTickType(QValueAxis::TicksDynamic);
        axis->setTickInterval(axis == wavelength ? 100.0 : 20.0);
        axis->setLabelFormat("%.0f");
        axis->setTruncateLabels(false);
        axis->setLabelsFont(small);
        axis->setTitleFont(small);

        axis->setGridLineColor(QColor(128, 128, 128, 60));
        chart->addAxis(axis, axis == wavelength ? Qt::AlignBottom : Qt::AlignLeft);
    }
    m_reflectance->setName(tr("Reflected"));
    m_reflectance->setPen(QPen(QColor(0, 114, 178), 2.0));
    m_transmittance->setName(tr("Transmitted"));
    m_transmittance->setPen(QPen(QColor(213, 94, 0), 2.0, Qt::DotLine));
    for (QLineSeries* series : {m_reflectance, m_transmittance}) {
        chart->addSeries(series);
        series->attachAxis(wavelength);
        series->attachAxis(m_percent);
    }
    auto* view = new QChartView(chart);
    view->setRenderHint(QPainter::Antialiasing);

    view->setFocusPolicy(Qt::NoFocus);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(view);
    setFixedHeight(15 * fontMetrics().height());
    setAccessibleName(tr("Spectrum of the leaf"));
    followPalette();
}

void SpectrumPlot::followPalette() {
    for (QChartView* view : findChildren<QChartView*>()) {
        view->setBackgroundBrush(palette().window());
        view->chart()->legend()->setLabelBrush(palette().text());
        for (QAbstractAxis* axis : view->chart()->axes()) {
            axis->setLabelsBrush(palette().text());
            axis->setTitleBrush(palette().text());
        }
    }
}

void SpectrumPlot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        followPalette();
}

void SpectrumPlot::setBands(const std::vector<BandOptics>& bands) {
    double highest = 55.0;
    for (const auto& [series, quantity] : {std::pair(m_reflectance, &BandOptics::reflectance),
                                           {m_transmittance, &BandOptics::transmittance}}) {
        QList<QPointF> points;
        for (const BandOptics& band : bands) {
            points << QPointF(band.wavelengthNm, 100.0 * band.*quantity);
            highest = std::max(highest, points.back().y());
        }
        series->replace(points);
        series->setPointsVisible(bands.size() <= 3);
    }
    m_percent->setRange(0.0, 20.0 * std::ceil(highest / 20.0));
}

}  // namespace fieldlight
