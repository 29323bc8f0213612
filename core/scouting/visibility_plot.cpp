#include "core/base/text.h"
#include "core/figure/panel.h"
#include "core/formats/picture_file.h"
#include "core/page/report.h"
#include "core/scouting/mission_plan.h"
#include "core/scouting/visibility.h"

namespace fieldlight {
namespace {

Chart visibilityChart(const QString& title, const std::vector<VisibilityCurve>& curves,
                      double VisibilityCurve::Point::*measure, double thresholdDe) {
    Chart chart{.title = title, .across = Axis::covering({0.0, 1.0}, Text::tr("Deficiency severity"), 5)};
    chart.series.push_back({.points = QList{QPointF(0.0, thresholdDe), QPointF(1.0, thresholdDe)},
                            .lineWidth = 0.7,
                            .lineStyle = Qt::DotLine});
    double highest = 1.2 * thresholdDe;
    for (const VisibilityCurve& curve : curves) {
        Series line =
            Series::curve(static_cast<std::size_t>(curve.nutrient), factsOf(curve.nutrient).name, 1.1);
        for (const VisibilityCurve::Point& point : curve.points) {
            line.points << QPointF(point.severity, point.*measure);
            highest = std::max(highest, point.*measure);
        }
        chart.series.push_back(line);
        if (const std::optional<double> from = curve.visibleFrom(measure, thresholdDe))
            chart.series.push_back({.points = QList{QPointF(*from, thresholdDe)},
                                    .colour = line.colour,
                                    .marker = Series::Marker::Circle,
                                    .markerSize = 4.0});
    }
    chart.up = Axis::covering({0.0, highest}, Text::tr("ΔE00 from the control"), 5);
    return chart;
}

}  // namespace

void saveVisibilityPlot(const QString& path, const std::vector<VisibilityCurve>& curves, const Scene& scene) {
    const Mission& mission = scene.mission;
    Report sheet(Text::tr("What a drone can see"), 1800.0);
    sheet.addCharts(
        {visibilityChart("A  " + Text::tr("Mean colour"), curves, &VisibilityCurve::Point::meanDe,
                         mission.thresholdDe),
         visibilityChart("B  " + Text::tr("The most changed patches of %1 m")
                                     .arg(VisibilityCurve::kPatchPx * groundResolutionM(mission), 0, 'g', 2),
                         curves, &VisibilityCurve::Point::patchDe, mission.thresholdDe)},
        2, 760.0, 8.0);
    const QString plant = scene.mesh.file().isEmpty()        ? "stage"
                          : !scene.mesh.bladesFile.isEmpty() ? "blades"
                          : scene.mesh.canopyFile.isEmpty()  ? "plant"
                                                             : "canopy";
    sheet.addText(describeValues(scene, {plant, "altitude"}).join("; ") + ". " +
                      Text::tr("Synthetic. The dotted line is the threshold, ΔE00 %1. Plants keep their "
                               "size, so only colour counts. Severity is an illustrative scale.")
                          .arg(mission.thresholdDe),
                  7.0);
    if (path.endsWith(".pdf")) {
        sheet.pages().savePdf(path);
        return;
    }
    QImage plot = sheet.pages().picture(304.8);  // 12 pixels to the millimetre
    plot.setText("Source", "Synthetic");
    savePicture(path, plot);
}

}  // namespace fieldlight
