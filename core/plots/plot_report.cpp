#include "core/plots/plot_report.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/figure/page_text.h"
#include "core/formats/pdf.h"
#include "core/plots/plot_pictures.h"

#include <QFileInfo>
#include <QPainter>
#include <QPainterPath>

#include "core/plots/plot_courses.h"
#include <map>

namespace fieldlight {
namespace {

/// In tenths of a millimetre, within what A4 and US Letter share.
constexpr QRectF kReportArea(150.0, 140.0, 1800.0, 2520.0);
constexpr double kReportRow = 42.0;

/// A part of the report, which is kept on one page.
struct ReportBlock {
    double height = 0.0;
    std::function<void(QPainter&, const QRectF&)> paint;
    double needsBelow = 0.0;  ///< A heading stays with what follows it
};

ReportBlock textBlock(const QString& text, double points, bool bold = false) {
    return {.height = heightOfText(text, points, (bold ? 0.92 : 1.0) * kReportArea.width()) + 2.2 * points,
            .paint =
                [=](QPainter& painter, const QRectF& area) {
                    painter.setFont(fontOf(points, bold));
                    painter.drawText(area, Qt::TextWordWrap, text);
                },
            .needsBelow = bold ? 450.0 : 0.0};
}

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

ReportBlock mapBlock(const PlotStudy& study) {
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
    return {
        .height = std::max(size.height() + 80.0, 560.0),
        .paint = [&study, source, count, pixels, size, groundM,
                  picture = pictureOfMap(map, pixels, 1400, study, study.latestFlight()),
                  toPixels = map.toMap().inverted()](QPainter& painter, const QRectF& area) {
            const QRectF frame(area.topLeft(), size);
            paintSeverityKey(painter, area.adjusted(size.width() + 40.0, 0.0, 0.0, 0.0));
            const double barM = roundLengthM(0.3 * groundM.width(), Units::Metric);
            const QRectF bar(frame.left(), frame.bottom() + 25.0, barM / groundM.width() * size.width(), 7.0);
            painter.fillRect(bar, Qt::black);
            painter.drawText(QPointF(bar.right() + 15.0, bar.bottom() + 6.0),
                             lengthText(barM, Units::Metric));
            painter.drawImage(frame, picture);
            painter.setClipRect(frame);
            painter.setFont(fontOf(5.5));
            const QTransform toPage =
                QTransform::fromTranslate(frame.left(), frame.top())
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
                    QFontMetricsF(painter.font()).horizontalAdvance(plot.id) < box.width() &&
                    box.height() > 24.0)
                    painter.drawText(box, Qt::AlignCenter, plot.id);
            }
        }};
}

void paintBandChart(QPainter& painter, const QRectF& frame, const QString& title, const QPolygonF& points) {
    const QRectF bounds = points.boundingRect();
    const double step = roundStep(
        std::max(0.1, std::max(bounds.right(), bounds.bottom()) - std::min(bounds.left(), bounds.top())) /
        2.0);
    const double low = step * std::floor(std::min(bounds.left(), bounds.top()) / step - 0.1);
    const double high = step * std::ceil(std::max(bounds.right(), bounds.bottom()) / step + 0.1);
    const auto placeOf = [&](double x, double y) {
        return frame.bottomLeft() + QPointF(x - low, low - y) * frame.width() / (high - low);
    };
    painter.setPen(QPen(Qt::black, 1.5));
    painter.drawRect(frame);
    painter.setFont(fontOf(7.0, true));
    painter.drawText(frame.adjusted(10.0, 6.0, 0.0, 0.0), title);
    painter.setFont(fontOf(6.0));
    for (int tick = 0; low + tick * step<high + 0.01 * step; tick += (high - low) / step> 4.5 ? 2 : 1) {
        const QString text = QLocale().toString(low + tick * step, 'g', 3);
        painter.drawText(QRectF(placeOf(low + tick * step, low) + QPointF(0.0, 18.0), QSizeF()),
                         Qt::AlignCenter | Qt::TextDontClip, text);
        painter.drawText(QRectF(placeOf(low, low + tick * step) - QPointF(6.0, 0.0), QSizeF()),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, text);
    }
    painter.setPen(QPen(Qt::gray, 1.5));
    painter.drawLine(frame.bottomLeft(), frame.topRight());
    painter.setPen(QPen(QColor(0, 90, 160, 170), 8.0, Qt::SolidLine, Qt::RoundCap));
    for (const QPointF& point : points)
        painter.drawPoint(placeOf(point.x(), point.y()));
}

ReportBlock bandsBlock(const PlotStudy& study) {
    std::array<QPolygonF, kDroneBands> points;
    const std::size_t stride =
        1 + static_cast<std::size_t>(std::ranges::count_if(study.statuses, &PlotStatus::isKnown)) / 1000;
    for (std::size_t i = 0; i < study.statuses.size(); i += stride) {
        const BandMeans measured = study.measuredRatios(i);
        const BandMeans simulated = study.simulatedRatios(i);
        for (std::size_t band = 0; band < kDroneBands; ++band) {
            if (std::isfinite(measured[band] + simulated[band]))
                points[band] << QPointF(measured[band], simulated[band]);
        }
    }
    return {.height = std::ranges::all_of(points, &QPolygonF::isEmpty) ? 0.0 : 360.0,
            .paint = [points](QPainter& painter, const QRectF& area) {
                QRectF frame(area.left() + 55.0, area.top(), 295.0, 295.0);
                for (std::size_t band = 0; band < kDroneBands; ++band) {
                    if (points[band].isEmpty())
                        continue;
                    paintBandChart(painter, frame, labelOf(static_cast<DroneBand>(band)), points[band]);
                    frame.translate(362.0, 0.0);
                }
            }};
}

ReportBlock rowBlock(const QStringList& cells, bool heads = false) {
    return {.height = kReportRow + (heads ? 8.0 : 0.0), .paint = [=](QPainter& painter, const QRectF& area) {
                painter.setFont(fontOf(8.0, heads));
                QRectF cell(area.topLeft(), QSizeF(520.0, kReportRow));
                for (qsizetype i = 0; i < cells.size(); ++i) {
                    painter.drawText(cell, Qt::AlignVCenter | (i == 0 ? Qt::AlignLeft : Qt::AlignRight),
                                     QFontMetricsF(painter.font())
                                         .elidedText(cells[i].simplified(), Qt::ElideRight, cell.width()));
                    cell = {cell.topRight(), QSizeF(i + 2 == cells.size() ? 330.0 : 190.0, kReportRow)};
                }
                if (heads)
                    painter.fillRect(QRectF(area.left(), cell.bottom() + 2.0, area.width(), 1.5), Qt::black);
            }};
}

std::vector<ReportBlock> reportBlocks(const PlotStudy& study) {
    std::vector<ReportBlock> blocks{textBlock(Text::tr("Nitrogen status of plots"), 18.0, true),
                                    textBlock(QFileInfo(study.input.file).fileName(), 9.0),
                                    textBlock(study.verdict(), 11.0, true),
                                    textBlock(palenessCaution(), 9.0)};
    if (study.input.sources.size() > 1)
        blocks.push_back(textBlock(study.flights[study.latestFlight()].name, 10.0, true));
    if (!study.input.plots.front().rings.empty())
        blocks.push_back(mapBlock(study));
    if (study.flights.size() > 1) {
        blocks.push_back(textBlock(Text::tr("From flight to flight"), 10.0, true));
        blocks.push_back(
            textBlock(Text::tr("Thin lines are plots, and thick ones the means of their treatments."), 8.0));
        blocks.push_back(
            {.height = kCoursesChartHeight, .paint = [&study](QPainter& painter, const QRectF& area) {
                 paintCourses(painter, area, study);
             }});
    }
    const auto number = [](double value) {
        return std::isnan(value) ? QString("–") : QLocale().toString(value, 'f', 2);
    };
    blocks.push_back(textBlock(Text::tr("Treatment means"), 10.0, true));
    blocks.push_back(
        rowBlock({study.input.columns.value(study.treatmentColumn), Text::tr("Plots"), Text::tr("Judged"),
                  "NDVI", "NDRE", Text::tr("Sufficiency"), Text::tr("Severity ± SE")},
                 true));
    for (const TreatmentMeans& each : treatmentMeansOf(study))
        blocks.push_back(rowBlock(
            {(each.flight.isEmpty() ? QString() : each.flight + " · ") + each.treatment,
             QString::number(each.plots), QString::number(each.judged), number(each.ndvi), number(each.ndre),
             number(each.sufficiency),
             number(each.severity) +
                 (std::isnan(each.severityError) ? QString() : " ± " + number(each.severityError))}));
    if (const ReportBlock bands = bandsBlock(study); bands.height > 0.0) {
        blocks.push_back(textBlock({}, 4.0));
        blocks.push_back(textBlock(Text::tr("Measured against simulated bands"), 10.0, true));
        blocks.push_back(textBlock(
            Text::tr("Each plot's band over the reference's: measured across, and simulated at its severity "
                     "upward. Plots far from the line differ in a way that nitrogen does not explain."),
            8.0));
        blocks.push_back(bands);
    }
    for (const QString& note :
         study.notes + study.warnings.mid(0, 12) + QStringList(Text::tr("Made with Fieldlight.")))
        blocks.push_back(
            textBlock(QString(note).replace(study.input.file, QFileInfo(study.input.file).fileName()), 7.0));
    return blocks;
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

void savePlotReport(const QString& path, const PlotStudy& study) {
    const std::vector<ReportBlock> blocks = reportBlocks(study);
    std::vector<std::pair<int, QRectF>> places;
    QRectF left = kReportArea;
    int pages = 1;
    for (const ReportBlock& block : blocks) {
        if (block.height + block.needsBelow > left.height()) {
            left = kReportArea;
            ++pages;
        }
        places.emplace_back(pages - 1, QRectF(left.topLeft(), QSizeF(left.width(), block.height)));
        left.setTop(left.top() + block.height);
    }
    savePdf(path, Text::tr("Nitrogen status of plots"), {210.0, 297.0}, pages,
            [&](QPainter& painter, int page) {
                painter.scale(0.1, 0.1);
                for (std::size_t i = 0; i < blocks.size(); ++i) {
                    painter.save();
                    if (places[i].first == page)
                        blocks[i].paint(painter, places[i].second);
                    painter.restore();
                }
            });
}

}  // namespace fieldlight
