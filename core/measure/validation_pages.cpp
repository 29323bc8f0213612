#include "core/measure/validation_pages.h"

#include "core/page/page_text.h"
#include "core/page/report.h"

#include <QFileInfo>
#include <QPainter>

namespace fieldlight {
namespace {

/// Of a report's list of samples, and of the points of a chart. More would make a slow file.
constexpr std::size_t kMostListed = 2000;

QString triple(const glm::dvec3& values, bool withSign) {
    return QString::asprintf(withSign ? "%+.3f %+.3f %+.3f" : "%.3f %.3f %.3f", values.r, values.g, values.b);
}

QString oneDecimal(double value) {
    return QString::number(value, 'f', 1);
}

std::vector<Side> measuredSides(const Validation& validation) {
    std::vector<Side> sides;
    std::ranges::copy_if(kBothSides, std::back_inserter(sides),
                         [&](Side side) { return validation.prediction().scores[side].samples > 0; });
    return sides;
}

/// Up to `most` of the samples that were measured on this side, evenly spread from the least chlorophyll to
/// the most.
std::vector<std::size_t> spreadOfSamples(const Validation& validation, Side side, std::size_t most) {
    std::vector<std::size_t> all;
    for (std::size_t i = 0; i < validation.samples.size(); ++i) {
        if (validation.samples[i].measured[side])
            all.push_back(i);
    }
    std::ranges::stable_sort(all, {},
                             [&](std::size_t i) { return validation.samples[i].chemistry->chlorophyll; });
    std::vector<std::size_t> spread(std::min(most, all.size()));
    for (std::size_t i = 0; i < spread.size(); ++i)
        spread[i] = all[i * (all.size() - 1) / std::max<std::size_t>(1, spread.size() - 1)];
    return spread;
}

/// Shape tells the channels apart as well as colour does.
Chart colourChart(const Validation& validation, const Prediction& prediction, Side side,
                  Interval range = {0.0, 0.1}) {
    const int alpha = validation.samples.size() > 40 ? 150 : 255;
    const double size = validation.samples.size() > 40 ? 2.8 : 4.2;
    std::vector<Series> channels{{.name = Text::tr("red"),
                                  .colour = {213, 60, 30, alpha},
                                  .marker = Series::Marker::Square,
                                  .markerSize = size},
                                 {.name = Text::tr("green"),
                                  .colour = {0, 140, 90, alpha},
                                  .marker = Series::Marker::Circle,
                                  .markerSize = size},
                                 {.name = Text::tr("blue"),
                                  .colour = {30, 90, 200, alpha},
                                  .marker = Series::Marker::Triangle,
                                  .markerSize = size}};
    for (const std::size_t i : spreadOfSamples(validation, side, kMostListed)) {
        for (int channel = 0; channel < 3; ++channel)
            channels[static_cast<std::size_t>(channel)].points
                << QPointF(validation.samples[i].measured[side]->colour.vector()[channel],
                           prediction.colours[i][side].vector()[channel]);
    }
    return Chart::oneToOne(channels, Text::tr("Measured"), Text::tr("Modelled"), range);
}

Interval rangeOfAllModels(const Validation& validation, Side side) {
    Interval range;
    for (const Prediction& prediction : validation.predictions) {
        for (const PerSide<LinearRgb>& colours : prediction.colours) {
            const LinearRgb& colour = colours[side];
            range = {std::min(range.low, colour.b), std::max({range.high, colour.r, colour.g})};
        }
    }
    return range;
}

Chart lightnessChart(const Validation& validation, Side side) {
    Series leaves{.marker = Series::Marker::Circle, .markerSize = validation.samples.size() > 40 ? 2.8 : 4.2};
    for (const std::size_t i : spreadOfSamples(validation, side, kMostListed)) {
        const LinearRgb& measured = validation.samples[i].measured[side]->colour;
        leaves.points << QPointF(toLab(measured).l, toLab(validation.prediction().colours[i][side]).l);
        leaves.pointColours.push_back(toQColor(measured));
    }
    Chart chart = Chart::oneToOne({leaves}, Text::tr("Measured"), Text::tr("Modelled"));
    chart.title = labelOf(side) + ", L*";
    return chart;
}

Chart chlorophyllChart(const Validation& validation, const std::vector<PigmentFit>& fits) {
    Series leaves{.colour = QColor(40, 40, 40, fits.size() > 40 ? 130 : 255),
                  .marker = Series::Marker::Circle,
                  .markerSize = fits.size() > 40 ? 2.8 : 4.2};
    for (std::size_t i = 0; i < fits.size(); i += 1 + fits.size() / kMostListed) {
        if (fits[i].confident)
            leaves.points << QPointF(validation.samples[i].chemistry->chlorophyll,
                                     fits[i].tissue.chlorophyll);
    }
    Chart chart = Chart::oneToOne({leaves}, Text::tr("Laboratory, µg/cm²"), Text::tr("Fitted, µg/cm²"), {});
    chart.title = Text::tr("Chlorophyll");
    return chart;
}

QString chlorophyllErrorText(const FitScore& score) {
    return Text::tr("Chlorophyll, fitted with no calibration: RMSE %1 µg/cm², bias %2 µg/cm² (n = %3).")
        .arg(oneDecimal(score.rmse), QString::asprintf("%+.1f", score.bias))
        .arg(score.samples);
}

/// Each leaf's measured colour over its modelled one, and its chlorophyll under both.
void addSwatches(Report& sheet, const Validation& validation, Side side, const QString& letter) {
    constexpr double kNarrowest = 48.0;  // Three digits of 7 points need it.
    constexpr double kHeight = 52.0;
    const QStringList labels{Text::tr("Measured"), Text::tr("Modelled"), "µg/cm²"};
    const double left = QFontMetricsF(fontOf(7.0)).size(0, labels.join('\n')).width() + 12.0;
    const std::vector<std::size_t> shown =
        spreadOfSamples(validation, side, static_cast<std::size_t>((sheet.width() - left) / kNarrowest));
    const int count = validation.prediction().scores[side].samples;
    sheet.addText(letter + (std::ssize(shown) < count
                                ? Text::tr("%1: %2 of %3 leaves, by chlorophyll")
                                      .arg(labelOf(side))
                                      .arg(shown.size())
                                      .arg(count)
                                : Text::tr("%1: the leaves, by chlorophyll").arg(labelOf(side))),
                  7.0, true);
    std::vector<std::tuple<QColor, QColor, double>> leaves;
    leaves.reserve(shown.size());
    for (const std::size_t i : shown)
        leaves.emplace_back(toQColor(validation.samples[i].measured[side]->colour),
                            toQColor(validation.prediction().colours[i][side]),
                            validation.samples[i].chemistry->chlorophyll);
    sheet.add(3.0 * kHeight, [=](QPainter& painter, const QRectF& area) {
        painter.setFont(fontOf(7.0));
        QRectF cell(area.left(), area.top(), left, kHeight);
        const auto below = [&](int row) {
            return cell.translated(0.0, row * kHeight).adjusted(0.0, 0.0, -3.0, row == 2 ? -16.0 : 0.0);
        };
        for (int row = 0; row < 3; ++row)
            painter.drawText(below(row), Qt::AlignVCenter, labels[row]);
        for (const auto& [measured, modelled, chlorophyll] : leaves) {
            cell = {cell.right(), cell.top(), (area.width() - left) / static_cast<double>(leaves.size()),
                    kHeight};
            painter.fillRect(below(0), measured);
            painter.fillRect(below(1), modelled);
            painter.drawText(below(2), Qt::AlignCenter | Qt::TextDontClip,
                             QString::number(chlorophyll, 'f', 0));
        }
    });
}

QString methodText(const Validation& validation) {
    return Text::tr("ΔE00 is the CIEDE2000 colour difference: about 1 can just be seen, and 5 is "
                    "plain side by side. Errors are simulated less measured, in linear sRGB under "
                    "D65. A model is of use only where it beats the mean colour.") +
           (validation.calibration
                ? ' ' + Text::tr("The calibrated errors are cross-validated in %1 folds. A calibration "
                                 "carries over poorly to other instruments and crops.")
                            .arg(validation.folds)
                : QString());
}

QString sampledChartsNote(const Validation& validation) {
    return validation.samples.size() > kMostListed
               ? ' ' + Text::tr("The charts show up to %1 of the leaves. The errors are of them all.")
                           .arg(kMostListed)
               : QString();
}

void addModels(Report& report, const Validation& validation) {
    report.addText(validation.verdict(), 10.0, true);
    for (const Side side : measuredSides(validation)) {
        std::vector<TableRow> rows;
        std::vector<Chart> charts;
        for (const Prediction& prediction : validation.predictions) {
            const Score& score = prediction.scores[side];
            rows.push_back(rowOf({prediction.label, QString::number(score.meanDe00, 'f', 2),
                                  oneDecimal(score.medianDe00), oneDecimal(score.p95De00),
                                  triple(score.meanAbsoluteError, false), triple(score.bias, true)},
                                 &prediction == &validation.prediction()));
            if (&prediction != &validation.predictions[Validation::kBaseline])
                charts
                    .emplace_back(
                        colourChart(validation, prediction, side, rangeOfAllModels(validation, side)))
                    .title = prediction.label;
        }
        report.addHeading(
            Text::tr("%1 (n = %2)").arg(labelOf(side)).arg(validation.prediction().scores[side].samples));
        report.addTable({Text::tr("Model"), Text::tr("Mean ΔE00"), Text::tr("Median"), Text::tr("95th pct."),
                         Text::tr("Mean error R G B"), Text::tr("Bias R G B")},
                        rows);
        report.addCharts(charts, static_cast<int>(charts.size()),
                         std::min(520.0, report.width() / static_cast<double>(charts.size())));
    }
    report.addText(methodText(validation) + sampledChartsNote(validation), 8.0);
}

void addSampleList(Report& report, const Validation& validation) {
    QStringList heads{Text::tr("Sample"), Text::tr("Cab")};
    for (const Side side : measuredSides(validation))
        heads << (side == Side::Reflectance ? Text::tr("R meas.") : Text::tr("T meas.")) << Text::tr("sim.")
              << Text::tr("Error in R G B") << "ΔE00";
    std::vector<TableRow> rows;
    for (std::size_t i = 0; i < std::min(validation.samples.size(), kMostListed); ++i) {
        const Sample& sample = validation.samples[i];
        TableRow& row = rows.emplace_back(
            rowOf({elidedTo(sample.id, fontOf(7.0), 400.0), oneDecimal(sample.chemistry->chlorophyll)}));
        for (const Side side : measuredSides(validation)) {
            const LinearRgb& simulated = validation.prediction().colours[i][side];
            if (const std::optional<Measurement>& measured = sample.measured[side])
                row.insert(row.end(), {{.fill = toQColor(measured->colour)},
                                       {.fill = toQColor(simulated)},
                                       {triple(simulated.vector() - measured->colour.vector(), true)},
                                       {oneDecimal(deltaE00(simulated, measured->colour))}});
            else
                row.resize(row.size() + 4);
        }
    }
    report.addHeading(validation.prediction().label);
    if (validation.samples.size() > kMostListed)
        report.addLead(Text::tr("These are the first %1 samples. The CSV export has all.").arg(kMostListed));
    report.addTable(heads, rows, 7.0);
}

}  // namespace

std::vector<PigmentFit> plainFits(const Validation& validation, LeafModel model, const Progress& progress) {
    return fitPigments(validation.samples, {model, {}}, progress);
}

Pages validationFigure(const Validation& validation, const std::vector<PigmentFit>& fits, double widthMm) {
    constexpr double kNarrowestChart = 330.0;
    Report sheet(Text::tr("Leaf colours, measured and simulated"), 10.0 * widthMm);
    auto nextLetter = [letter = 'a']() mutable { return QString("(%1) ").arg(letter++); };
    const FitScore chlorophyll = scoreFits(validation.samples, fits);
    std::vector<Chart> charts;
    for (const Side side : measuredSides(validation))
        charts.emplace_back(colourChart(validation, validation.prediction(), side)).title = labelOf(side);
    // In a column, which has room for two side by side, the lightness is shown only where it fills a row.
    const int room = std::max(1, static_cast<int>(sheet.width() / kNarrowestChart));
    if (room > 3 || (std::ssize(charts) + (chlorophyll.samples > 0 ? 2 : 1)) % room == 0)
        charts.push_back(lightnessChart(validation, measuredSides(validation).front()));
    if (chlorophyll.samples > 0)
        charts.push_back(chlorophyllChart(validation, fits));
    for (Chart& chart : charts)
        chart.title.prepend(nextLetter());
    const int columns = std::min(room, static_cast<int>(charts.size()));
    sheet.addCharts(charts, columns,
                    std::min(sheet.width() / columns + 10.0, std::max(680.0, 0.38 * sheet.width())));

    std::vector<TableRow> rows;
    for (const Side side : measuredSides(validation)) {
        addSwatches(sheet, validation, side, nextLetter());
        const Score& score = validation.prediction().scores[side];
        rows.push_back(
            rowOf({labelOf(side), QString::number(score.samples), oneDecimal(score.meanDe00),
                   oneDecimal(score.p95De00),
                   oneDecimal(validation.predictions[Validation::kBaseline].scores[side].meanDe00)}));
    }
    sheet.addTable(
        {"ΔE00", "n", Text::tr("Mean"), Text::tr("95th pct."), Text::tr("Guessing the mean colour")}, rows,
        7.0);
    if (chlorophyll.samples > 0)
        sheet.addText(chlorophyllErrorText(chlorophyll), 7.0);
    sheet.addText((Text::tr("Model: %1. Colours are in linear sRGB under D65, and ΔE00 is the CIEDE2000 "
                            "difference. Dashed lines are 1:1.")
                       .arg(validation.prediction().label) +
                   sampledChartsNote(validation) + ' ' + validation.verdict())
                      .trimmed(),
                  7.0);
    return sheet.pages();
}

Pages validationSummary(const Validation& validation) {
    Report sheet({}, 1600.0);
    addModels(sheet, validation);
    return sheet.pages();
}

Pages validationReport(const Validation& validation, const std::vector<PigmentFit>& fits,
                       const SampleTable& table, Paper paper) {
    const QString name = QFileInfo(table.source).fileName();
    Report report(Text::tr("Validation of %1").arg(name), paper);
    report.addHeading(Text::tr("Leaf colours, measured and simulated"), 18.0);
    report.addText(name, 9.0);
    addModels(report, validation);
    if (const FitScore score = scoreFits(validation.samples, fits); score.samples > 0) {
        report.addHeading(Text::tr("Chlorophyll"));
        report.addLead(chlorophyllErrorText(score));
        report.addCharts({chlorophyllChart(validation, fits)}, 3, 520.0);
    }
    std::vector<TableRow> readings;
    for (const auto& [header, reading] : table.readings())
        readings.push_back(rowOf({header, reading}));
    report.addHeading(Text::tr("How the table was read"));
    report.addTable({Text::tr("Column"), Text::tr("Read as")}, readings, 8.0, true);
    report.addNotes(table.notes + table.warnings + table.chemistryWarnings, table.source, 200);
    addSampleList(report, validation);
    return report.pages();
}

}  // namespace fieldlight
