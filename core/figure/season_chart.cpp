#include "core/figure/season_chart.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/page/page_text.h"

#include "core/page/chart.h"
#include <QLocale>
#include <QPainter>
#include <QPainterPath>

namespace fieldlight {
namespace {

/// It is laid out in tenths of a millimetre.
class SeasonChart {
public:
    static constexpr double kWidth = 1800.0;

    explicit SeasonChart(const SeasonTable& table) : m_table(table), m_course(table.course()) {}

    [[nodiscard]] double height() const {
        return footnoteTop() + heightOfText(m_table.footnote(), 7.0, kRight - kMargin) + kMargin;
    }

    void paint(QPainter& painter) const {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(fontOf(8.0));
        const QRectF frame(kLeft, kTop, kRight - kLeft, kPlotHeight);
        curves("SPAD", &SeasonDay::spad, true).paint(painter, frame);
        curves(Text::tr("Green leaf area index"), &SeasonDay::greenLai, false)
            .paint(painter, frame.translated(0.0, kPlotHeight + kGap));
        for (std::size_t i = 0; i < m_table.treatments.size(); ++i)
            paintOnset(painter, i);
        paintKey(painter);
        painter.setFont(fontOf(7.0));
        painter.drawText(QRectF(kMargin, footnoteTop(), kRight - kMargin, 1000.0), Qt::TextWordWrap,
                         m_table.footnote());
    }

private:
    static constexpr double kMargin = 30.0;
    static constexpr double kLeft = 130.0;
    static constexpr double kRight = kWidth - 60.0;
    static constexpr double kTop = 80.0;
    static constexpr double kPlotHeight = 360.0;
    static constexpr double kGap = 40.0;
    static constexpr double kAxis = kTop + 2.0 * kPlotHeight + kGap;
    static constexpr double kRowHeight = 125.0;
    static constexpr double kBar = 22.0;

    [[nodiscard]] static double rowTop(std::size_t row) {
        return kAxis + 75.0 + kRowHeight * static_cast<double>(row);
    }
    [[nodiscard]] double footnoteTop() const { return rowTop(m_table.treatments.size()) + 60.0; }
    [[nodiscard]] double xOf(QDate date) const {
        return glm::mix(kLeft, kRight,
                        static_cast<double>(m_course.indexOf(date)) /
                            static_cast<double>(m_course.days.size() - 1));
    }

    /// The upper chart has the stages over it, and the lower one the months under it.
    [[nodiscard]] Chart curves(const QString& title, double SeasonDay::*measure, bool isUpper) const {
        Chart chart{.across = {.range = {0.0, static_cast<double>(m_course.days.size() - 1)}}};
        const auto dayOf = [&](QDate date) { return static_cast<double>(m_course.indexOf(date)); };
        for (const int stage : {0, 3, 6, 9, 12, 15, 20, 21, 22, 23, 24, 25}) {
            if (isUpper && m_course.dateOf(stage).isValid())
                chart.across.ticks.push_back(
                    {.at = dayOf(m_course.dateOf(stage)), .note = GrowthStage::names()[stage]});
        }
        for (const CourseDay& day : m_course.days) {
            if (!isUpper && day.date.day() == 1)
                chart.across.ticks.push_back({dayOf(day.date), QLocale().toString(day.date, "d MMM")});
        }
        double highest = 1.0;
        for (std::size_t i = 0; i < m_table.treatments.size(); ++i) {
            // Later curves are thinner, so that one does not hide another where they agree.
            Series& curve = chart.series.emplace_back(
                Series::curve(i, {}, std::max(0.85, 2.3 - 0.5 * static_cast<double>(i))));
            for (std::size_t day = 0; day < m_course.days.size(); ++day) {
                if (const double value = m_table.treatments[i].days[day].*measure; !std::isnan(value)) {
                    curve.points << QPointF(static_cast<double>(day), value);
                    highest = std::max(highest, value);
                }
            }
        }
        chart.up = Axis::covering({0.0, highest}, title);
        chart.up.range.high = std::max(chart.up.range.high, 1.04 * highest);
        return chart;
    }

    static void paintApplication(QPainter& painter, QPointF tip) {
        QPainterPath triangle;
        triangle.addPolygon(QPolygonF{tip, tip + QPointF(-12.0, -kBar), tip + QPointF(12.0, -kBar)});
        painter.fillPath(triangle, Qt::black);
    }

    /// A row for one treatment. Its bar is pale while a leaf shows the shortage, and full while the canopy
    /// does.
    void paintOnset(QPainter& painter, std::size_t index) const {
        const TreatmentSeason& season = m_table.treatments[index];
        const double top = rowTop(index);
        const double bar = top + 72.0;
        const Series curve = Series::curve(index, {});
        painter.setPen(QPen(curve.colour, 4.5, curve.lineStyle));
        painter.drawLine(QLineF(kMargin, top + 16.0, kLeft - 20.0, top + 16.0));
        QColor colour = curve.colour;
        painter.fillRect(QRectF(kLeft, bar, kRight - kLeft, kBar), QColor(240, 240, 240));
        for (const auto& [shows, alpha] :
             {std::pair(&SeasonDay::showsOnLeaf, kLeafAlpha), {&SeasonDay::showsInCanopy, 255}}) {
            colour.setAlpha(alpha);
            const auto xAt = [&](auto day) {
                return xOf(m_course.days.front().date.addDays(day - season.days.begin()));
            };
            for (auto end = season.days.begin(); end != season.days.end();) {
                const auto start = std::find_if(end, season.days.end(), std::mem_fn(shows));
                end = std::find_if_not(start, season.days.end(), std::mem_fn(shows));
                painter.fillRect(QRectF(xAt(start), bar, xAt(end) - xAt(start), kBar), colour);
            }
        }
        for (const Application& each : season.applications)
            paintApplication(painter, {xOf(each.date), bar + kBar});
        painter.setPen(Qt::black);
        painter.setFont(fontOf(8.0, true));
        painter.drawText(
            QRectF(kLeft, top, kRight - kLeft, 34.0),
            painter.fontMetrics().elidedText(season.label, Qt::ElideRight, roundToInt(kRight - kLeft)));
        painter.setFont(fontOf(8.0));
        painter.drawText(QRectF(kLeft, top + 34.0, kRight - kLeft, 34.0), m_table.onsetText(season));
    }

    void paintKey(QPainter& painter) const {
        const double top = rowTop(m_table.treatments.size());
        double x = kLeft;
        for (const auto& [text, alpha] : {std::pair(Text::tr("Shown on a lower leaf"), kLeafAlpha),
                                          {Text::tr("Shown in the canopy"), 255},
                                          {Text::tr("Nitrogen put on"), 0}}) {
            painter.fillRect(QRectF(x, top + 5.0, 44.0, kBar), QColor(70, 70, 70, alpha));
            if (alpha == 0)
                paintApplication(painter, {x + 30.0, top + 5.0 + kBar});
            painter.drawText(QRectF(x + 56.0, top, 600.0, 34.0), text);
            x += 110.0 + painter.fontMetrics().horizontalAdvance(text);
        }
    }

    static constexpr int kLeafAlpha = 90;
    const SeasonTable& m_table;
    const Course& m_course;
};

}  // namespace

Pages seasonChart(const SeasonTable& table) {
    return {.title = Text::tr("Season"),
            .size = {SeasonChart::kWidth, SeasonChart(table).height()},
            .paint = [table](QPainter& painter, int) { SeasonChart(table).paint(painter); }};
}

void requireSeasonPath(const QString& path) {
    if (!path.endsWith(".csv", Qt::CaseInsensitive) && !path.endsWith(".pdf", Qt::CaseInsensitive))
        throw Error(
            path,
            Text::tr(
                "A season is written as a table, a chart or a film. End the name in .csv, .pdf or .mp4."));
    requireWritablePath(path);
}

void saveSeason(const QString& path, const SeasonTable& table) {
    requireSeasonPath(path);
    if (path.endsWith(".csv", Qt::CaseInsensitive))
        writeAtomically(path, table.csv());
    else
        seasonChart(table).savePdf(path);
}

}  // namespace fieldlight
