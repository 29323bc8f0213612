#include "core/figure/season_chart.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/figure/page_text.h"
#include "core/formats/pdf.h"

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
        paintStages(painter);
        paintCurves(painter, kTop, "SPAD", &SeasonDay::spad);
        paintCurves(painter, kTop + kPlotHeight + kGap, Text::tr("Green leaf area index"),
                    &SeasonDay::greenLai);
        paintMonths(painter);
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
    static constexpr double kRight = kWidth - kMargin;
    static constexpr double kTop = 80.0;
    static constexpr double kPlotHeight = 360.0;
    static constexpr double kGap = 40.0;
    static constexpr double kAxis = kTop + 2.0 * kPlotHeight + kGap;
    static constexpr double kRowHeight = 125.0;
    static constexpr double kBar = 22.0;
    static constexpr int kAround = Qt::AlignCenter | Qt::TextDontClip;

    [[nodiscard]] static double rowTop(std::size_t row) {
        return kAxis + 75.0 + kRowHeight * static_cast<double>(row);
    }
    [[nodiscard]] double footnoteTop() const { return rowTop(m_table.treatments.size()) + 60.0; }
    [[nodiscard]] double xOf(QDate date) const {
        return glm::mix(kLeft, kRight,
                        static_cast<double>(m_course.indexOf(date)) /
                            static_cast<double>(m_course.days.size() - 1));
    }

    void paintStages(QPainter& painter) const {
        double free = 0.0;
        for (const int stage : {0, 3, 6, 9, 12, 15, 20, 21, 22, 23, 24, 25}) {
            const double x = xOf(m_course.dateOf(stage));
            if (!m_course.dateOf(stage).isValid() || x < free)
                continue;
            free = x + 62.0;
            painter.setPen(QPen(QColor(215, 215, 215), 1.5));
            painter.drawLine(QLineF(x, kTop - 8.0, x, kAxis));
            painter.setPen(Qt::black);
            painter.drawText(QRectF(x, kTop - 30.0, 0.0, 0.0), kAround, GrowthStage::names()[stage]);
        }
    }

    void paintMonths(QPainter& painter) const {
        painter.setPen(QPen(Qt::black, 1.5));
        for (const CourseDay& day : m_course.days) {
            if (day.date.day() != 1)
                continue;
            painter.drawLine(QLineF(xOf(day.date), kAxis, xOf(day.date), kAxis + 10.0));
            painter.drawText(QRectF(std::min(xOf(day.date), kRight - 30.0), kAxis + 30.0, 0.0, 0.0), kAround,
                             QLocale().toString(day.date, "d MMM"));
        }
    }

    void paintCurves(QPainter& painter, double top, const QString& title, double SeasonDay::*measure) const {
        double highest = 1.0;
        for (const TreatmentSeason& season : m_table.treatments) {
            for (const SeasonDay& day : season.days)
                highest = std::fmax(highest, day.*measure);
        }
        const int step = highest > 40.0 ? 20 : highest > 8.0 ? 5 : 1;
        const auto yOf = [&](double value) { return top + kPlotHeight * (1.0 - value / (1.05 * highest)); };
        painter.setPen(QPen(Qt::black, 1.5));
        painter.drawPolyline(QPolygonF{{kLeft, top}, {kLeft, yOf(0.0)}, {kRight, yOf(0.0)}});
        for (int value = 0; value <= 1.05 * highest; value += step) {
            painter.drawLine(QLineF(kLeft - 10.0, yOf(value), kLeft, yOf(value)));
            painter.drawText(QRectF(kLeft - 16.0, yOf(value), 0.0, 0.0),
                             Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, QString::number(value));
        }
        painter.save();
        painter.translate(kMargin + 12.0, top + 0.5 * kPlotHeight);
        painter.rotate(-90.0);
        painter.drawText(QRectF(), kAround, title);
        painter.restore();
        for (std::size_t i = 0; i < m_table.treatments.size(); ++i) {
            QPolygonF line;
            for (std::size_t day = 0; day < m_course.days.size(); ++day) {
                if (const double value = m_table.treatments[i].days[day].*measure; !std::isnan(value))
                    line << QPointF(xOf(m_course.days[day].date), yOf(value));
            }
            // Later curves are thinner, so that one does not hide another where they agree.
            painter.setPen(penOfSeries(i, std::max(3.0, 8.0 - 1.7 * static_cast<double>(i))));
            painter.drawPolyline(line);
        }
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
        painter.setPen(penOfSeries(index, 4.5));
        painter.drawLine(QLineF(kMargin, top + 16.0, kLeft - 20.0, top + 16.0));
        QColor colour = penOfSeries(index, 1.0).color();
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

QImage drawSeasonChart(const SeasonTable& table, int widthPx) {
    const SeasonChart chart(table);
    const double scale = widthPx / SeasonChart::kWidth;
    QImage picture(widthPx, roundToInt(scale * chart.height()), QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.scale(scale, scale);
    chart.paint(painter);
    return picture;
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
    if (path.endsWith(".csv", Qt::CaseInsensitive)) {
        writeAtomically(path, table.csv());
        return;
    }
    const SeasonChart chart(table);
    savePdf(path, Text::tr("Season"), QSizeF(SeasonChart::kWidth, chart.height()) / 10.0, 1,
            [&](QPainter& painter, int) {
                painter.scale(0.1, 0.1);
                chart.paint(painter);
            });
}

}  // namespace fieldlight
