#include "core/base/text.h"
#include "core/figure/page_text.h"
#include "core/figure/panel.h"
#include "core/formats/pdf.h"
#include "core/formats/picture_file.h"
#include "core/scouting/mission_plan.h"
#include "core/scouting/visibility.h"

#include <QPainter>

namespace fieldlight {
namespace {

constexpr QSizeF kVisibilitySheetMm{180.0, 92.0};
constexpr double kUnitsPerMm = 4.0;

QPen penOf(Symptom nutrient) {
    return penOfSeries(static_cast<std::size_t>(nutrient), 1.6);
}

void paintCurves(QPainter& painter, const QRectF& area, const std::vector<VisibilityCurve>& curves,
                 double VisibilityCurve::Point::*measure, double thresholdDe) {
    double highest = 1.2 * thresholdDe;
    for (const VisibilityCurve& curve : curves)
        highest = std::max(highest, std::ranges::max(curve.points, {}, measure).*measure);
    const int step = highest > 30.0 ? 10 : highest > 12.0 ? 5 : 2;
    const double top = std::ceil(highest / step) * step;
    const auto place = [&](double severity, double value) {
        return area.bottomLeft() + QPointF(severity * area.width(), -value / top * area.height());
    };
    for (int value = 0; value <= top; value += step) {
        painter.setPen(QPen(QColor(228, 228, 228), 0.7));
        painter.drawLine(place(0.0, value), place(1.0, value));
        painter.setPen(Qt::black);
        painter.drawText(QRectF(place(0.0, value) - QPointF(34, 8), QSizeF(30, 16)),
                         Qt::AlignRight | Qt::AlignVCenter, QString::number(value));
    }
    for (int tick = 0; tick <= 5; ++tick)
        painter.drawText(QRectF(place(0.2 * tick, 0.0) + QPointF(-15, 3), QSizeF(30, 14)), Qt::AlignCenter,
                         QString::number(0.2 * tick, 'f', 1));
    painter.drawText(QRectF(area.left(), area.bottom() + 18, area.width(), 16), Qt::AlignCenter,
                     Text::tr("Deficiency severity"));
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(Qt::black, 0.7));
    painter.drawRect(area);
    painter.setPen(QPen(Qt::black, 1.0, Qt::DotLine));
    painter.drawLine(place(0.0, thresholdDe), place(1.0, thresholdDe));

    for (const VisibilityCurve& curve : curves) {
        QPolygonF line;
        for (const VisibilityCurve::Point& point : curve.points)
            line << place(point.severity, point.*measure);
        painter.setPen(penOf(curve.nutrient));
        painter.drawPolyline(line);
        painter.setPen(Qt::NoPen);
        painter.setBrush(penOf(curve.nutrient).color());
        if (const std::optional<double> from = curve.visibleFrom(measure, thresholdDe))
            painter.drawEllipse(place(*from, thresholdDe), 2.8, 2.8);
    }
}

void paintVisibility(QPainter& painter, const std::vector<VisibilityCurve>& curves, const Scene& scene) {
    const Mission& mission = scene.mission;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(1.0 / kUnitsPerMm, 1.0 / kUnitsPerMm);
    QFont font("Liberation Sans");
    font.setPixelSize(11);
    painter.setFont(font);

    const QRectF left(52, 28, 250, 250);
    const QRectF right = left.translated(290, 0);
    painter.drawText(left.topLeft() - QPointF(0, 8), "A  " + Text::tr("Mean colour"));
    painter.drawText(right.topLeft() - QPointF(0, 8),
                     "B  " + Text::tr("The most changed patches of %1 m")
                                 .arg(VisibilityCurve::kPatchPx * groundResolutionM(mission), 0, 'g', 2));
    painter.save();
    painter.rotate(-90.0);
    painter.drawText(QRectF(-left.bottom(), 6, left.height(), 16), Qt::AlignCenter,
                     Text::tr("ΔE00 from the control"));
    painter.restore();
    painter.drawText(QRectF(left.left(), 322, 650, 44), Qt::TextWordWrap,
                     describeValues(scene, {scene.mesh.file().isEmpty()        ? "stage"
                                            : !scene.mesh.bladesFile.isEmpty() ? "blades"
                                            : scene.mesh.canopyFile.isEmpty()  ? "plant"
                                                                               : "canopy",
                                            "altitude"})
                             .join("; ") +
                         ". " +
                         Text::tr("Synthetic. The dotted line is the threshold, ΔE00 %1. Plants keep their "
                                  "size, so only colour counts. Severity is an illustrative scale.")
                             .arg(mission.thresholdDe));
    paintCurves(painter, left, curves, &VisibilityCurve::Point::meanDe, mission.thresholdDe);
    paintCurves(painter, right, curves, &VisibilityCurve::Point::patchDe, mission.thresholdDe);
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const QPointF key = right.topRight() + QPointF(14.0, 8.0 + 18.0 * static_cast<double>(i));
        painter.setPen(penOf(curves[i].nutrient));
        painter.drawLine(key, key + QPointF(20, 0));
        painter.setPen(Qt::black);
        painter.drawText(key + QPointF(26, 4), factsOf(curves[i].nutrient).name);
    }
}

}  // namespace

void saveVisibilityPlot(const QString& path, const std::vector<VisibilityCurve>& curves, const Scene& scene) {
    if (path.endsWith(".pdf")) {
        savePdf(path, Text::tr("What a drone can see"), kVisibilitySheetMm, 1,
                [&](QPainter& painter, int) { paintVisibility(painter, curves, scene); });
        return;
    }
    constexpr double kPixelsPerMm = 12.0;
    QImage plot((kVisibilitySheetMm * kPixelsPerMm).toSize(), QImage::Format_RGB32);
    plot.fill(Qt::white);
    plot.setText("Source", "Synthetic");
    QPainter painter(&plot);
    painter.scale(kPixelsPerMm, kPixelsPerMm);
    paintVisibility(painter, curves, scene);
    painter.end();
    savePicture(path, plot);
}

}  // namespace fieldlight
