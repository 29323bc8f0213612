#include "core/plots/plot_report.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/input/table/names.h"
#include "core/page/page_text.h"
#include "core/page/report.h"
#include "core/plots/plot_courses.h"
#include "core/plots/plot_pictures.h"

#include <QFileInfo>
#include <QPainter>
#include <QPainterPath>

#include <map>

namespace fieldlight {
namespace {

constexpr double kReportRow = 42.0;

void paintSeverityKey(QPainter& painter, const QRectF& area) {
    painter.setFont(fontOf(8.0));
    painter.drawText(area, Qt::TextWordWrap, Text::tr("Nitrogen severity"));
    for (int step = 0; step <= 6; ++step) {
        const QRectF swatch(area.left(), area.top() + 80.0 + step * kReportRow, 60.0, kReportRow - 5.0);
        painter.fillRect(swatch, statusColour({.severity = step <= 5 ? 0.2 * step : NAN}));
        painter.drawText(swatch.adjusted(75.0, 0.0, area.width(), 0.0), Qt::AlignVCenter,
                         step <= 5 ? QLocale().toString(0.2 * step, 'f', 1) : Text::tr("Not judged"));
    }
    painter.drawText(area.adjusted(0.0, 100.0 + 7 * kReportRow, 0.0, 0.0), Qt::TextWordWrap,
                     Text::tr("Well-fed plots that were named have a white outline."));
}

void addMapOfPlots(Report& report, const PlotStudy& study, Units units) {
    const std::size_t source = study.flights[study.latestFlight()].source;
    const DroneMap map(study.input.sources[source]);
    const std::size_t count = study.input.plots.size() / study.input.sources.size();
    const QRect pixels = pixelsAround(std::span(study.input.plots).subspan(source * count, count), map, 0.04);
    const auto metresOf = [&](double x, double y) {
        return QLineF(map.toMetres().map(map.toMap().map({0.0, 0.0})),
                      map.toMetres().map(map.toMap().map({x, y})))
            .length();
    };
    const QSizeF groundM(metresOf(pixels.width(), 0.0), metresOf(0.0, pixels.height()));
    const QSizeF size = groundM.scaled(1450.0, 1000.0, Qt::KeepAspectRatio);
    report.add(std::max(size.height() + 80.0, 560.0), [&study, units, source, count, pixels, size, groundM,
                                                       picture = pictureOfMap(map, pixels, 1400, study,
                                                                              study.latestFlight()),
                                                       toPixels = map.toMap().inverted()](
                                                          QPainter& painter, const QRectF& area) {
        const QRectF frame(area.topLeft(), size);
        paintSeverityKey(painter, area.adjusted(size.width() + 40.0, 0.0, 0.0, 0.0));
        const double barM = roundLengthM(0.3 * groundM.width(), units);
        const QRectF bar(frame.left(), frame.bottom() + 25.0, barM / groundM.width() * size.width(), 7.0);
        painter.fillRect(bar, Qt::black);
        painter.drawText(QPointF(bar.right() + 15.0, bar.bottom() + 6.0), lengthText(barM, units));
        painter.drawImage(frame, picture);
        painter.setClipRect(frame);
        painter.setFont(fontOf(5.5));
        const QTransform toPage = QTransform::fromTranslate(frame.left(), frame.top())
                                      .scale(size.width() / pixels.width(), size.height() / pixels.height())
                                      .translate(-pixels.left(), -pixels.top());
        for (std::size_t i = source * count; i < (source + 1) * count; ++i) {
            const Plot& plot = study.input.plots[i];
            QPainterPath path;
            for (const QPolygonF& ring : plot.pixelsInside > 0 ? plot.rings : std::vector<QPolygonF>()) {
                path.addPolygon(toPage.map(toPixels.map(ring)));
                path.closeSubpath();
            }
            QColor colour = statusColour(study.statuses[i]);
            colour.setAlpha(215);
            painter.fillPath(path, colour);
            painter.strokePath(path, study.statuses[i].isReference ? QPen(Qt::white, 4.0)
                                                                   : QPen(QColor(0, 0, 0, 150), 1.2));
            painter.setPen(colour.lightness() < 110 && qGray(colour.rgb()) < 140 ? Qt::white : Qt::black);
            if (const QRectF box = path.boundingRect();
                QFontMetricsF(painter.font()).horizontalAdvance(plot.id) < box.width() && box.height() > 24.0)
                painter.drawText(box, Qt::AlignCenter, plot.id);
        }
    });
}

void addBandCharts(Report& report, const PlotStudy& study) {
    const std::size_t stride =
        1 + static_cast<std::size_t>(std::ranges::count_if(study.statuses, &PlotStatus::isKnown)) / 1000;
    std::vector<Chart> charts;
    for (std::size_t band = 0; band < kDroneBands; ++band) {
        Series plots{.colour = QColor(0, 90, 160, 170), .marker = Series::Marker::Circle};
        for (std::size_t i = 0; i < study.statuses.size(); i += stride) {
            if (const QPointF point(study.measuredRatios(i)[band], study.simulatedRatios(i)[band]);
                std::isfinite(point.x() + point.y()))
                plots.points << point;
        }
        if (!plots.points.isEmpty())
            charts.emplace_back(Chart::oneToOne({plots}, {}, {})).title =
                labelOf(static_cast<DroneBand>(band));
    }
    if (charts.empty())
        return;
    report.addHeading(Text::tr("Measured against simulated bands"));
    report.addLead(
        Text::tr("Each plot's band over the reference's: measured across, and simulated at its severity "
                 "upward. Plots far from the line differ in a way that nitrogen does not explain."));
    report.addCharts(charts, kDroneBands, report.width() / kDroneBands + 10.0, 6.5);
}

void addTreatmentMeans(Report& report, const PlotStudy& study) {
    const auto number = [](double value) {
        return std::isnan(value) ? QString("–") : QLocale().toString(value, 'f', 2);
    };
    std::vector<TreatmentMeans> means = treatmentMeansOf(study);
    std::stable_sort(means.begin(), means.end(), [](const TreatmentMeans& a, const TreatmentMeans& b) {
        return comesBefore(a.flight, b.flight);
    });
    std::vector<TableRow> rows;
    rows.reserve(means.size());
    for (const TreatmentMeans& each : means)
        rows.push_back(
            rowOf({(each.flight.isEmpty() ? QString() : each.flight + " · ") + each.treatment,
                   QString::number(each.plots), QString::number(each.judged), number(each.ndvi),
                   number(each.ndre), number(each.sufficiency),
                   number(each.severity) +
                       (std::isnan(each.severityError) ? QString() : " ± " + number(each.severityError))}));
    report.addHeading(Text::tr("Treatment means"));
    report.addTable({study.input.columns.value(study.treatmentColumn), Text::tr("Plots"), Text::tr("Judged"),
                     "NDVI", "NDRE", Text::tr("Sufficiency"), Text::tr("Severity ± SE")},
                    rows);
}

}  // namespace

std::vector<TreatmentMeans> treatmentMeansOf(const PlotStudy& study) {
    std::map<std::pair<std::size_t, QString>, std::vector<std::size_t>> groups;
    for (std::size_t i = 0; i < study.statuses.size(); ++i)
        groups[{study.statuses[i].flight, study.treatmentColumn < 0
                                              ? Text::tr("All plots")
                                              : study.input.plots[i].cells[study.treatmentColumn]}]
            .push_back(i);
    std::vector<TreatmentMeans> all;
    for (const auto& [key, members] : groups) {
        std::array<std::vector<double>, 4> values;
        for (const std::size_t i : members) {
            const Plot& plot = study.input.plots[i];
            const std::array own{plot.ndvi, plot.ndre, study.statuses[i].sufficiency,
                                 study.statuses[i].severity};
            for (std::size_t k = 0; k < own.size(); ++k)
                values[k].insert(values[k].end(), std::isnan(own[k]) || !plot.problem.isEmpty() ? 0 : 1,
                                 own[k]);
        }
        const auto meanOf = [&](std::size_t k) { return values[k].empty() ? NAN : mean(values[k]); };
        const auto count = static_cast<double>(values[3].size());
        const double squares =
            std::transform_reduce(values[3].begin(), values[3].end(), 0.0, std::plus(),
                                  [middle = meanOf(3)](double each) { return square(each - middle); });
        all.push_back({.flight = study.flights[key.first].name,
                       .treatment = key.second,
                       .plots = static_cast<int>(members.size()),
                       .judged = static_cast<int>(count),
                       .ndvi = meanOf(0),
                       .ndre = meanOf(1),
                       .sufficiency = meanOf(2),
                       .severity = meanOf(3),
                       .severityError = count > 1.0 ? std::sqrt(squares / (count - 1.0) / count) : NAN});
    }
    // Rates go by their numbers.
    std::stable_sort(all.begin(), all.end(), [&](const TreatmentMeans& a, const TreatmentMeans& b) {
        return study.flights.size() == 1 && a.treatment.toDouble() < b.treatment.toDouble();
    });
    return all;
}

void savePlotReport(const QString& path, const PlotStudy& study, Paper paper, Units units) {
    const QString name = QFileInfo(study.input.file).fileName();
    Report report(Text::tr("Nitrogen status of plots"), paper);
    report.addHeading(Text::tr("Nitrogen status of plots"), 18.0);
    report.addText(name, 9.0);
    report.addText(study.verdict(), 11.0, true);
    report.addText(palenessCaution(), 9.0);
    if (study.input.sources.size() > 1)
        report.addHeading(study.flights[study.latestFlight()].name);
    if (!study.input.plots.front().rings.empty())
        addMapOfPlots(report, study, units);
    if (study.flights.size() > 1) {
        report.addHeading(Text::tr("From flight to flight"));
        report.addLead(Text::tr("Thin lines are plots, and thick ones the means of their treatments."));
        report.addCharts(courseCharts(study), 2, 560.0, 8.0);
    }
    addTreatmentMeans(report, study);
    addBandCharts(report, study);
    report.addHeading(Text::tr("Notes"));
    report.addNotes(study.notes + study.warnings + QStringList(Text::tr("Made with Fieldlight.")),
                    study.input.file, 40);
    report.pages().savePdf(path);
}

}  // namespace fieldlight
