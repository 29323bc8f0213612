#include "core/plots/plot_courses.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/figure/page_text.h"
#include "core/input/table/names.h"
#include "core/input/table/vocabulary.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/season_status.h"

#include <QPainter>

#include "core/scene/treatments.h"
#include <map>

namespace fieldlight {
namespace {

constexpr qsizetype kMostTreatmentsDrawn = 8;

/// Rates go by their numbers.
QStringList treatmentsIn(const PlotStudy& study) {
    QStringList names;
    for (const Plot& plot : study.input.plots)
        names << plot.cells.value(study.treatmentColumn);
    names.removeDuplicates();
    std::stable_sort(names.begin(), names.end(),
                     [](const QString& a, const QString& b) { return a.toDouble() < b.toDouble(); });
    return names;
}

PlotStudy::SimulatedCourse simulatedCourse(const QString& treatment, const Scene& scene) {
    PlotStudy::SimulatedCourse course{.treatment = treatment, .severities = {}};
    for (const CourseDay& day : courseOf(scene)->days)
        course.severities << QPointF(static_cast<double>(day.date.toJulianDay()),
                                     onDate(scene, day.date).deficiencies[Symptom::nitrogen]);
    return course;
}

/// Each plot's own rate, where the treatments are rates. Otherwise the scene's nitrogen stands for all.
void simulateCourses(PlotStudy& study, const Scene& scene) {
    const QString header = study.input.columns.value(study.treatmentColumn);
    const QStringList treatments = treatmentsIn(study);
    const bool areRates =
        header.contains(wordsFor("plot.rate")) && !courseOf(scene)->isModelled &&
        treatments.size() <= kMostTreatmentsDrawn && std::ranges::all_of(treatments, [](const QString& each) {
            bool isNumber = false;
            return comparable(each).toDouble(&isNumber) <= 600.0 && isNumber && !each.startsWith('-');
        });
    const bool inPounds = header.contains("lb", Qt::CaseInsensitive);
    for (const QString& treatment : areRates ? treatments : QStringList()) {
        Scene fed = scene;
        setReading(fed, {.unit = NitrogenUnit::Rate,
                         .value = comparable(treatment).toDouble() * (inPounds ? kKgHaPerLbAc : 1.0)});
        study.simulated.push_back(simulatedCourse(treatment, fed));
    }
    if (!areRates) {
        // Once the plots are zones, the user's rate is no longer the treatment on the sliders.
        Scene fed = scene;
        for (const Treatment& each : scene.reading ? std::vector<Treatment>() : treatmentsOf(scene)) {
            if (each.reading && each.reading->unit == NitrogenUnit::Rate)
                setReading(fed, *each.reading);
        }
        study.simulated.push_back(simulatedCourse({}, fed));
    }
    study.notes
        << (areRates
                ? Text::tr("The simulated courses take \"%1\" as nitrogen in %2, all put on at planting.")
                      .arg(header, inPounds ? Text::tr("lb/ac") : Text::tr("kg/ha"))
                : Text::tr("The plots have no column of nitrogen rates, so one course is simulated, with the "
                           "nitrogen that is given (--n-rate, --fertilise).")) +
               ' ' + seasonCaption(scene).trimmed();
    for (std::size_t i = 0; i < study.statuses.size(); ++i) {
        const qsizetype course =
            areRates ? treatments.indexOf(study.input.plots[i].cells[study.treatmentColumn]) : 0;
        const auto day =
            static_cast<qsizetype>(courseOf(scene)->indexOf(study.flights[study.statuses[i].flight].date));
        study.statuses[i].simulated = study.simulated[static_cast<std::size_t>(course)].severities[day].y();
    }
}

class CoursesChart {
public:
    CoursesChart(QPainter& painter, const PlotStudy& study, std::optional<std::size_t> picked)
        : m_painter(painter), m_study(study), m_picked(picked), m_courses(coursesOf(study)),
          m_treatments(treatmentsIn(study)) {
        const auto [first, last] = std::ranges::minmax(study.flights, {}, &PlotStudy::OneFlight::day);
        const double margin = 0.06 * std::max(1.0, last.day - first.day);
        m_days = {first.day - margin, last.day + margin};
        if (m_treatments.size() > kMostTreatmentsDrawn)
            m_treatments = {QString()};
    }

    void paintPanel(const QRectF& frame, const QString& title,
                    const std::function<double(std::size_t)>& valueOf, bool isSeverity) {
        m_frame = frame;
        paintAxes(title);
        m_painter.save();
        m_painter.setClipRect(frame.adjusted(0.0, -8.0, 0.0, 8.0), Qt::IntersectClip);
        const auto lineOf = [&](const std::vector<std::size_t>& rows) {
            QPolygonF line;
            for (const std::size_t row : rows) {
                if (!std::isnan(valueOf(row)))
                    line << placeOf(dayOf(row), valueOf(row));
            }
            return line;
        };
        // More lines than these would only make a wash, and a slow file.
        for (std::size_t i = 0; i < m_courses.size(); i += 1 + m_courses.size() / 200) {
            QColor colour = colourOf(treatmentOf(m_courses[i][0]));
            colour.setAlpha(m_courses.size() > 50 ? 30 : 70);
            m_painter.setPen(QPen(colour, 1.5));
            m_painter.drawPolyline(lineOf(m_courses[i]));
        }
        for (qsizetype treatment = 0; treatment < m_treatments.size(); ++treatment)
            paintMeans(treatment, valueOf);
        for (const PlotStudy::SimulatedCourse& course :
             isSeverity ? m_study.simulated : std::vector<PlotStudy::SimulatedCourse>()) {
            QPolygonF line;
            for (const QPointF& point : course.severities)
                line << placeOf(point.x(), point.y());
            m_painter.setPen(QPen(
                course.treatment.isEmpty() ? Qt::black : colourOf(m_treatments.indexOf(course.treatment)),
                3.0, Qt::DashLine));
            m_painter.drawPolyline(line);
        }
        for (const std::vector<std::size_t>& rows : m_courses) {
            if (m_picked && std::ranges::count(rows, *m_picked) > 0)
                paintMarked(lineOf(rows), Qt::black);
        }
        m_painter.restore();
    }

    void paintKey(const QRectF& area) {
        QPointF at = area.topLeft();
        const auto entry = [&](const QString& text, const QPen& pen) {
            const double width = 95.0 + QFontMetricsF(m_painter.font()).horizontalAdvance(text);
            if (at.x() + width > area.right())
                at = {area.left(), at.y() + 36.0};
            m_painter.setPen(pen);
            m_painter.drawLine(at, at + QPointF(55.0, 0.0));
            m_painter.setPen(Qt::black);
            m_painter.drawText(QRectF(at + QPointF(65.0, 0.0), QSizeF()), Qt::AlignVCenter | Qt::TextDontClip,
                               text);
            at.rx() += width;
        };
        for (qsizetype i = 0; i < m_treatments.size(); ++i)
            entry(m_treatments[i].isEmpty() ? Text::tr("All plots") : m_treatments[i].simplified().left(24),
                  QPen(colourOf(i), 5.0));
        if (!m_study.simulated.empty())
            entry(Text::tr("Simulated"), QPen(Qt::black, 3.0, Qt::DashLine));
        if (m_picked)
            entry(Text::tr("Plot %1").arg(m_study.input.plots[*m_picked].id.simplified().left(24)),
                  QPen(Qt::black, 5.0));
    }

private:
    [[nodiscard]] double dayOf(std::size_t row) const {
        return m_study.flights[m_study.statuses[row].flight].day;
    }
    [[nodiscard]] QPointF placeOf(double day, double value) const {
        return {m_frame.left() + m_frame.width() * (day - m_days.low) / (m_days.high - m_days.low),
                m_frame.bottom() - m_frame.height() * value};
    }
    [[nodiscard]] static QColor colourOf(qsizetype treatment) {
        return penOfSeries(static_cast<std::size_t>(std::max<qsizetype>(0, treatment)), 1.0).color();
    }
    [[nodiscard]] qsizetype treatmentOf(std::size_t row) const {
        return std::max<qsizetype>(
            0, m_treatments.indexOf(m_study.input.plots[row].cells.value(m_study.treatmentColumn)));
    }

    void paintAxes(const QString& title) {
        constexpr int kAround = Qt::AlignCenter | Qt::TextDontClip;
        m_painter.setPen(QPen(Qt::black, 1.5));
        m_painter.drawPolyline(QPolygonF{m_frame.topLeft(), m_frame.bottomLeft(), m_frame.bottomRight()});
        m_painter.drawText(QPointF(m_frame.left(), m_frame.top() - 22.0), title);
        for (int tick = 0; tick <= 5; ++tick) {
            const QPointF at = placeOf(m_days.low, 0.2 * tick);
            m_painter.drawLine(at, at - QPointF(8.0, 0.0));
            m_painter.drawText(QRectF(at - QPointF(36.0, 0.0), QSizeF()), kAround,
                               QLocale().toString(0.2 * tick, 'f', 1));
        }
        std::map<double, QString> labels;
        for (const PlotStudy::OneFlight& flight : m_study.flights)
            labels[flight.day] =
                flight.date.isValid() ? QLocale().toString(flight.date, "d MMM") : flight.name.left(16);
        double free = -HUGE_VAL;
        for (const auto& [day, label] : labels) {
            const QPointF at = placeOf(day, 0.0);
            const double half = 0.5 * QFontMetricsF(m_painter.font()).horizontalAdvance(label) + 6.0;
            m_painter.drawLine(at, at + QPointF(0.0, 8.0));
            if (at.x() - half > free) {
                m_painter.drawText(QRectF(at + QPointF(0.0, 28.0), QSizeF()), kAround, label);
                free = at.x() + half;
            }
        }
    }

    void paintMeans(qsizetype treatment, const std::function<double(std::size_t)>& valueOf) {
        std::map<double, std::vector<double>> values;
        for (std::size_t row = 0; row < m_study.statuses.size(); ++row) {
            if (treatmentOf(row) == treatment && !std::isnan(valueOf(row)))
                values[dayOf(row)].push_back(valueOf(row));
        }
        QPolygonF line;
        for (const auto& [day, ofDay] : values)
            line << placeOf(day, mean(ofDay));
        paintMarked(line, colourOf(treatment));
    }

    void paintMarked(const QPolygonF& line, const QColor& colour) {
        m_painter.setPen(QPen(colour, 5.0, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        m_painter.drawPolyline(line);
        m_painter.setPen(QPen(colour, 14.0, Qt::SolidLine, Qt::RoundCap));
        m_painter.drawPoints(line);
    }

    QPainter& m_painter;
    const PlotStudy& m_study;
    std::optional<std::size_t> m_picked;
    std::vector<std::vector<std::size_t>> m_courses;
    QStringList m_treatments;
    Interval m_days;
    QRectF m_frame;
};

}  // namespace

PlotStudy studyOf(Flight flight, const Scene& scene) {
    // A day that the user gives is that of a single map.
    if (courseOf(scene) != nullptr && scene.season.date.isValid() && flight.sources.size() == 1)
        flight.sources[0].date = scene.season.date;
    PlotStudy study = judgePlots(std::move(flight), scene.stage, scene.flight.reference,
                                 scene.flight.flightColumn, courseOf(scene));
    if (courseOf(scene) != nullptr &&
        std::ranges::all_of(study.flights,
                            [](const PlotStudy::OneFlight& each) { return each.date.isValid(); }))
        simulateCourses(study, scene);
    return study;
}

std::vector<std::vector<std::size_t>> coursesOf(const PlotStudy& study) {
    std::vector<std::vector<std::size_t>> courses;
    std::map<QString, std::size_t> numbers;
    for (std::size_t row = 0; study.flights.size() > 1 && row < study.statuses.size(); ++row) {
        const auto [entry, isNew] = numbers.try_emplace(study.input.plots[row].place, courses.size());
        (isNew ? courses.emplace_back() : courses[entry->second]).push_back(row);
    }
    for (std::vector<std::size_t>& rows : courses)
        std::ranges::stable_sort(
            rows, {}, [&](std::size_t row) { return study.flights[study.statuses[row].flight].day; });
    return courses;
}

void paintCourses(QPainter& painter, const QRectF& area, const PlotStudy& study,
                  std::optional<std::size_t> picked) {
    const std::vector<Plot>& plots = study.input.plots;
    const auto allHave = [&](double Plot::*value) {
        return std::ranges::all_of(study.flights, [&](const PlotStudy::OneFlight& flight) {
            return std::ranges::any_of(plots, [&](const Plot& plot) {
                return plot.source == flight.source && !std::isnan(plot.*value);
            });
        });
    };
    const auto [title, measure] = allHave(&Plot::ndre)   ? std::pair(QString("NDRE"), &Plot::ndre)
                                  : allHave(&Plot::ndvi) ? std::pair(QString("NDVI"), &Plot::ndvi)
                                                         : std::pair(Text::tr("Cover"), &Plot::cover);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(fontOf(8.0));
    CoursesChart chart(painter, study, picked);
    const QRectF frame(area.left() + 70.0, area.top() + 55.0, 0.5 * area.width() - 110.0,
                       area.height() - 210.0);
    chart.paintPanel(
        frame, title, [&, measure = measure](std::size_t row) { return plots[row].*measure; }, false);
    chart.paintPanel(
        frame.translated(0.5 * area.width(), 0.0), Text::tr("Nitrogen severity"),
        [&](std::size_t row) { return study.statuses[row].severity; }, true);
    chart.paintKey({frame.left(), frame.bottom() + 85.0, area.width() - 70.0, 70.0});
}

}  // namespace fieldlight
