#include "core/measure/tissue_pages.h"

#include "core/base/text.h"
#include "core/page/page_text.h"
#include "core/page/report.h"

#include <QFileInfo>
#include <QPainter>

namespace fieldlight {
namespace {

constexpr double kRangePoints = 6.5;

/// The low ones, and the others.
std::vector<Series> dotsByStatus(double size, int alpha) {
    QColor low = kLowColour;
    low.setAlpha(alpha);
    return {{.colour = low, .marker = Series::Marker::Triangle, .markerSize = size},
            {.colour = {0, 114, 178, alpha}, .marker = Series::Marker::Circle, .markerSize = size}};
}

/// A row of points for each group, over the range of sufficiency.
Chart rangeChart(const TissueSummary& summary, const Element* element, const QStringList& names) {
    constexpr std::size_t kMostInRow = 150;  // More would only lie on each other.
    const Interval range =
        judgeNutrient({.element = element, .value = 1.0}, {}).sufficient.value_or(Interval());
    const bool areMany = summary.all.samples.size() > 30;
    Chart chart{
        .title = element->symbol + ' ' + element->unit(),
        .up = Axis::ofRows(names),
        .bands = {QRectF(range.low, 1.0, range.high - range.low, -2.0 - static_cast<double>(names.size()))},
        .series = dotsByStatus(areMany ? 2.6 : 4.0, areMany ? 170 : 255)};
    Interval values = range;
    for (std::size_t row = 0; row < summary.groups.size(); ++row) {
        std::vector<const JudgedNutrient*> judged;
        for (const JudgedSample& sample : summary.groups[row].samples) {
            if (const JudgedNutrient* own = sample.nutrientOf(element); own != nullptr && own->status)
                judged.push_back(own);
        }
        std::ranges::sort(judged, {}, [](const JudgedNutrient* each) { return each->measured.value; });
        for (std::size_t i = 0; i < std::min(judged.size(), kMostInRow); ++i) {
            const JudgedNutrient& own =
                *judged[judged.size() > kMostInRow ? i * (judged.size() - 1) / (kMostInRow - 1) : i];
            // Neighbours take turns above and below the row's line.
            const double aside = judged.size() > 3 ? 0.13 * static_cast<double>(i * 2 % 5) - 0.26 : 0.0;
            chart.series[own.status == NutrientStatus::Low ? 0 : 1].points
                << QPointF(own.measured.value, aside - static_cast<double>(row));
            values = {std::min(values.low, own.measured.value), std::max(values.high, own.measured.value)};
        }
    }
    chart.across = Axis::around({std::max(0.0, glm::mix(values.low, values.high, -0.1)), values.high}, {}, 4);
    return chart;
}

void addCounts(Report& page, const TissueSummary& summary) {
    QStringList heads{summary.column.left(24)};
    for (const Element* element : summary.nutrients)
        heads << element->symbol;
    std::vector<TableRow> rows;
    const auto addRow = [&](const TissueGroup& group, bool isBold) {
        TableRow& row = rows.emplace_back(rowOf({elidedTo(group.name, fontOf(8.0, true), 330.0)}, isBold));
        for (const Element* element : summary.nutrients)
            row.push_back({.text = group.countOf(element).text(),
                           .fill = fillFor(group.countOf(element)),
                           .isBold = isBold});
    };
    for (const TissueGroup& group : summary.groups)
        addRow(group, false);
    if (summary.groups.size() > 1)
        addRow(summary.all, true);
    page.addHeading(Text::tr("Samples that are low, out of those judged"), 9.0);
    page.addTable(heads, rows,
                  summary.all.samples.size() > 999
                      ? 5.5
                      : (summary.all.samples.size() > 99 || rows.size() > 7 ? 7.0 : 8.0));
}

void addMedians(Report& page, const TissueSummary& summary) {
    QStringList heads{summary.column.left(24)};
    for (const Element* element : summary.nutrients)
        heads << element->symbol + ' ' + element->unit();
    std::vector<TableRow> rows;
    for (const TissueGroup& group : summary.groups) {
        const JudgedSample typical = group.typical();
        TableRow& row = rows.emplace_back(rowOf({elidedTo(group.name, fontOf(8.0, true), 330.0)}));
        for (const Element* element : summary.nutrients) {
            const JudgedNutrient* own = typical.nutrientOf(element);
            row.push_back(
                {.text = own != nullptr
                             ? QString::number(own->measured.value, 'f',
                                               element->isMajor ? 2 : (own->measured.value < 10.0 ? 1 : 0))
                             : "–",
                 .fill = own != nullptr && own->status == NutrientStatus::Low ? fillFor({1, 2}) : QColor()});
        }
    }
    page.addHeading(
        summary.groups.size() == summary.all.samples.size() ? Text::tr("Values") : Text::tr("Medians"), 9.0);
    page.addTable(heads, rows, summary.nutrients.size() > 9 ? 7.0 : 8.0);
}

void addTypicalPlants(Report& page, const TissueSummary& summary, const std::vector<QImage>& plants,
                      const QSizeF& size) {
    const double points = summary.groups.size() > 5 ? 6.5 : 8.0;
    QStringList captions;
    double height = 0.0;
    for (const TissueGroup& group : summary.groups) {
        const QString low = group.typical().lowSymbols();
        captions << elidedTo(group.name, fontOf(points), size.width() - 14.0) + '\n' +
                        (low.isEmpty() ? Text::tr("None of these is low.") : Text::tr("Low: %1.").arg(low));
        if (const std::optional<double> yield = group.typical().yield)
            captions.back() += '\n' + Text::tr("Yield %1").arg(plainNumber(*yield));
        height = std::max(height, heightOfText(captions.back(), points, size.width() - 10.0));
    }
    page.addHeading(summary.groups.size() == summary.all.samples.size()
                        ? Text::tr("The plant of each sample, simulated")
                        : Text::tr("The typical plant, simulated from the medians"),
                    9.0);
    page.add(height + size.height() + 6.0, [=](QPainter& painter, const QRectF& area) {
        painter.setFont(fontOf(points));
        for (qsizetype i = 0; i < captions.size(); ++i) {
            const QRectF picture(area.topLeft() + QPointF(static_cast<double>(i) * size.width(), 0.0), size);
            painter.drawImage(picture, plants[static_cast<std::size_t>(i)]);
            painter.drawText(QRectF(picture.left() + 5.0, picture.bottom(), size.width() - 10.0, height),
                             kWrapped | Qt::AlignHCenter, captions[i]);
        }
    });
}

/// They take what the page has left. The groups are named once, before each row of charts.
void addRanges(Report& page, const TissueSummary& summary, double height) {
    const QFont font = fontOf(kRangePoints);
    QStringList names;
    for (const TissueGroup& group : summary.groups)
        names << (summary.groups.size() > 1 ? elidedTo(group.name, font, 220.0) : QString());
    const double left = QFontMetricsF(font).size(0, names.join('\n')).width();
    const auto count = static_cast<int>(summary.nutrients.size());
    const double tallest = 130.0 + 70.0 * static_cast<double>(names.size() + 1);
    const int rows = std::clamp(static_cast<int>(height / (75.0 + 27.0 * static_cast<double>(names.size()))),
                                1, (count + 3) / 4);
    const int columns = (count + rows - 1) / rows;
    std::vector<Chart> charts;
    charts.reserve(summary.nutrients.size());
    for (const Element* element : summary.nutrients)
        charts.push_back(
            rangeChart(summary, element,
                       std::ssize(charts) % columns == 0 ? names : QStringList(names.size(), QString())));
    const QSizeF cell((page.width() - left) / columns, std::min(tallest, height / rows));
    page.add(rows * cell.height(), [=](QPainter& painter, const QRectF& area) {
        painter.setFont(font);
        for (int i = 0; i < count; ++i) {
            const glm::dvec2 place(i % columns, i / columns);
            const QRectF room(
                area.topLeft() + QPointF(left + place.x * cell.width(), place.y * cell.height()), cell);
            charts[static_cast<std::size_t>(i)].paint(painter, room.adjusted(16.0, 36.0, -22.0, -42.0));
        }
    });
}

}  // namespace

QString markedValue(const JudgedNutrient& nutrient) {
    return nutrient.valueText() + (nutrient.status == NutrientStatus::Low
                                       ? " ▼"
                                       : (nutrient.status == NutrientStatus::High ? " ▲" : ""));
}

QColor fillFor(const TissueGroup::Count& count) {
    const double share = 0.15 + 0.65 * count.low / std::max(1, count.judged);
    const auto mixed = [&](int channel) {
        return roundToInt(glm::mix(255.0, static_cast<double>(channel), share));
    };
    return count.low == 0
               ? QColor()
               : QColor(mixed(kLowColour.red()), mixed(kLowColour.green()), mixed(kLowColour.blue()));
}

Chart sampleChart(const JudgedSample& sample) {
    // Each row has its own scale: zero is at -0.7, and the range runs from 0 to 1.
    constexpr Interval kTrack{-0.7, 1.25};
    Chart chart{.across = {.range = kTrack},
                .bands = {QRectF(0.0, 1.0, 1.0, -100.0)},
                .series = dotsByStatus(5.0, 255)};
    QStringList names;
    QStringList notes;
    for (const JudgedNutrient& each : sample.nutrients) {
        if (!each.sufficient)
            continue;
        const auto [low, high] = *each.sufficient;
        const double value = each.measured.value;
        chart.series[each.status == NutrientStatus::Low ? 0 : 1].points << QPointF(
            value < low ? kTrack.low * (1.0 - value / low) : std::min(1.15, (value - low) / (high - low)),
            -static_cast<double>(names.size()));
        names << each.measured.element->symbol + ' ' + markedValue(each);
        notes << plainNumber(low) + "–" + plainNumber(high) + ' ' + each.measured.element->unit();
    }
    chart.up = Axis::ofRows(names);
    for (qsizetype i = 0; i < notes.size(); ++i)
        chart.up.ticks[static_cast<std::size_t>(i)].note = notes[i];
    return chart;
}

QSizeF sizeOfTypicalPlant(const TissueSummary& summary, Paper paper) {
    const double width = Report({}, paper).width();
    const auto count = static_cast<double>(summary.groups.size());
    return {width / count, std::min((count > 5.0 ? 0.2 : 0.28) * width, 2.0 * width / count)};
}

Pages tissueSummaryPage(const TissueSummary& summary, const std::vector<QImage>& plants, Paper paper) {
    Report page(Text::tr("Tissue summary"), paper);
    page.addHeading(Text::tr("Tissue summary"), 16.0);
    page.addText(elidedTo(QFileInfo(summary.source).fileName(), fontOf(8.0), page.width() - 5.0), 8.0);
    page.addText(summary.verdict(), 10.0, true);
    if (!summary.nutrients.empty())
        addCounts(page, summary);
    if (!summary.nutrients.empty() && summary.groups.size() <= 4)  // More leave no room for it.
        addMedians(page, summary);
    addTypicalPlants(page, summary, plants, sizeOfTypicalPlant(summary, paper));

    // The notes are cut short before the charts are.
    const double leastForCharts = 2.0 * (75.0 + 27.0 * static_cast<double>(summary.groups.size()));
    page.addHeading(Text::tr("Each sample, and the range of sufficiency in green"), 9.0);
    const auto addNotes = [&](Report& to, qsizetype most) {
        to.addText(
            Text::tr("Orange triangles are low.") + ' ' + tissueRangesNote() +
                (summary.all.typical().yield
                     ? ' ' + Text::tr("Yield is the median of \"%1\".").arg(summary.yieldColumn.left(40))
                     : QString()),
            7.0);
        to.addNotes(summary.notes, summary.source, most);
    };
    const auto roomLeftBy = [&](qsizetype most) {
        Report tried = page;
        addNotes(tried, most);
        return tried.heightLeft() - 1.0;
    };
    qsizetype notes = std::min<qsizetype>(summary.notes.size(), 20);
    while (notes > 0 && roomLeftBy(notes) < leastForCharts)
        --notes;
    if (!summary.nutrients.empty())
        addRanges(page, summary, roomLeftBy(notes));
    addNotes(page, notes);
    return page.pages();
}

}  // namespace fieldlight
