#include "core/plots/plot_courses.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/input/table/names.h"
#include "core/input/table/vocabulary.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/season_status.h"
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
    CoursesChart(const PlotStudy& study, std::optional<std::size_t> picked)
        : m_study(study), m_picked(picked), m_courses(coursesOf(study)), m_treatments(treatmentsIn(study)) {
        if (m_treatments.size() > kMostTreatmentsDrawn)
            m_treatments = {QString()};
    }

    [[nodiscard]] Chart of(const QString& title, const std::function<double(std::size_t)>& valueOf,
                           bool isSeverity) const {
        Chart chart{.title = title, .across = days(), .up = Axis::covering({0.0, 1.0}, {}, 5)};
        const auto lineOf = [&](const std::vector<std::size_t>& rows) {
            QPolygonF line;
            for (const std::size_t row : rows) {
                if (!std::isnan(valueOf(row)))
                    line << QPointF(dayOf(row), valueOf(row));
            }
            return line;
        };
        // More lines than these would only make a wash, and a slow file.
        for (std::size_t i = 0; i < m_courses.size(); i += 1 + m_courses.size() / 200) {
            QColor colour = colourOf(treatmentOf(m_courses[i][0]));
            colour.setAlpha(m_courses.size() > 50 ? 30 : 70);
            chart.series.push_back({.points = lineOf(m_courses[i]), .colour = colour, .lineWidth = 0.4});
        }
        for (qsizetype i = 0; i < m_treatments.size(); ++i)
            chart.series.push_back(marked(m_treatments[i].isEmpty() ? Text::tr("All plots")
                                                                    : m_treatments[i].simplified().left(24),
                                          meansOf(i, valueOf), colourOf(i)));
        if (!m_study.simulated.empty())  // For the key
            chart.series.push_back(
                {.name = Text::tr("Simulated"), .lineWidth = 0.85, .lineStyle = Qt::DashLine});
        for (const PlotStudy::SimulatedCourse& course : m_study.simulated)
            chart.series.push_back({.points = isSeverity ? course.severities : QPolygonF(),
                                    .colour = course.treatment.isEmpty()
                                                  ? QColor()
                                                  : colourOf(m_treatments.indexOf(course.treatment)),
                                    .lineWidth = 0.85,
                                    .lineStyle = Qt::DashLine});
        for (const std::vector<std::size_t>& rows : m_courses) {
            if (m_picked && std::ranges::count(rows, *m_picked) > 0)
                chart.series.push_back(
                    marked(Text::tr("Plot %1").arg(m_study.input.plots[*m_picked].id.simplified().left(24)),
                           lineOf(rows), {}));
        }
        return chart;
    }

private:
    [[nodiscard]] double dayOf(std::size_t row) const {
        return m_study.flights[m_study.statuses[row].flight].day;
    }
    [[nodiscard]] static QColor colourOf(qsizetype treatment) {
        return Series::curve(static_cast<std::size_t>(std::max<qsizetype>(0, treatment)), {}).colour;
    }
    [[nodiscard]] static Series marked(const QString& name, const QPolygonF& line, const QColor& colour) {
        return {.name = name,
                .points = line,
                .colour = colour,
                .lineWidth = 1.4,
                .marker = Series::Marker::Circle,
                .markerSize = 4.0};
    }
    [[nodiscard]] qsizetype treatmentOf(std::size_t row) const {
        return std::max<qsizetype>(
            0, m_treatments.indexOf(m_study.input.plots[row].cells.value(m_study.treatmentColumn)));
    }

    [[nodiscard]] Axis days() const {
        std::map<double, QString> labels;
        for (const PlotStudy::OneFlight& flight : m_study.flights)
            labels[flight.day] =
                flight.date.isValid() ? QLocale().toString(flight.date, "d MMM") : flight.name.left(16);
        const double first = labels.begin()->first;
        const double last = labels.rbegin()->first;
        const double margin = 0.06 * std::max(1.0, last - first);
        Axis axis{.range = {first - margin, last + margin}};
        for (const auto& [day, label] : labels)
            axis.ticks.push_back({day, label});
        return axis;
    }

    [[nodiscard]] QPolygonF meansOf(qsizetype treatment,
                                    const std::function<double(std::size_t)>& valueOf) const {
        std::map<double, std::vector<double>> values;
        for (std::size_t row = 0; row < m_study.statuses.size(); ++row) {
            if (treatmentOf(row) == treatment && !std::isnan(valueOf(row)))
                values[dayOf(row)].push_back(valueOf(row));
        }
        QPolygonF line;
        for (const auto& [day, ofDay] : values)
            line << QPointF(day, mean(ofDay));
        return line;
    }

    const PlotStudy& m_study;
    std::optional<std::size_t> m_picked;
    std::vector<std::vector<std::size_t>> m_courses;
    QStringList m_treatments;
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

std::vector<Chart> courseCharts(const PlotStudy& study, std::optional<std::size_t> picked) {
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
    const CoursesChart chart(study, picked);
    return {chart.of(
                title, [&, measure = measure](std::size_t row) { return plots[row].*measure; }, false),
            chart.of(
                Text::tr("Nitrogen severity"), [&](std::size_t row) { return study.statuses[row].severity; },
                true)};
}

}  // namespace fieldlight
