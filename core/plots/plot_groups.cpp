#include "core/plots/plot_groups.h"

#include "core/base/error.h"
#include "core/input/table/names.h"
#include "core/input/table/vocabulary.h"

#include <QSet>

#include "core/input/weather/dates.h"
#include "core/season/course.h"
#include <map>

namespace fieldlight {
namespace {

qsizetype columnCalled(const QString& name, const Flight& flight, const QString& example) {
    const auto found = std::ranges::find_if(
        flight.columns, [&](const QString& each) { return comparable(each) == comparable(name); });
    if (found == flight.columns.end())
        throw Error(flight.file, Text::tr("The plots have no column \"%1\". Write %2, with one of: %3.")
                                     .arg(name, example, flight.columns.mid(0, 25).join(", ")));
    return found - flight.columns.begin();
}

/// In the order in which they come, up to a number.
QStringList valuesUnder(qsizetype column, const Flight& flight, qsizetype most) {
    QStringList values;
    QSet<QString> seen;
    for (auto plot = flight.plots.begin(); plot != flight.plots.end() && values.size() < most; ++plot) {
        const QString value = column < 0 ? plot->id : plot->cells.value(column);
        if (!seen.contains(comparable(value)))
            values << value;
        seen << comparable(value);
    }
    return values;
}

void markReferences(PlotStudy& study, const QString& reference) {
    const Flight& flight = study.input;
    const QString name = reference.section('=', 0, 0).trimmed();
    const bool byId = name.compare("id", Qt::CaseInsensitive) == 0;
    const qsizetype column = byId ? -1 : columnCalled(name, flight, "COLUMN=VALUE");
    const QString text = reference.section('=', 1);
    const auto marks = [&](QStringList wanted) {
        std::ranges::transform(wanted, wanted.begin(), comparable);
        for (std::size_t i = 0; i < flight.plots.size(); ++i)
            study.statuses[i].isReference =
                wanted.contains(comparable(byId ? flight.plots[i].id : flight.plots[i].cells.value(column)));
        return std::ranges::any_of(study.statuses, &PlotStatus::isReference);
    };
    // Commas part a list, unless the whole is a value, as 202,5 may be.
    if (!reference.contains('=') || !(marks({text}) || marks(text.split(','))))
        throw Error(flight.file,
                    Text::tr("No plot has \"%1\". Write COLUMN=VALUE; the values of \"%2\" are: %3.")
                        .arg(reference, name, valuesUnder(column, flight, 12).join(", ")));
    study.treatmentColumn = byId ? study.treatmentColumn : column;
}

/// Whether the same plots were flown at a few times of one day. Otherwise a time is only when its plot was
/// seen.
bool timesTellFlights(const Flight& flight, qsizetype column) {
    QSet<QString> stamps;
    QSet<QStringList> plotDays;
    for (const Plot& plot : flight.plots) {
        stamps << comparable(plot.cells.value(column));
        plotDays << QStringList{plot.id, comparableDay(plot.cells.value(column))};
    }
    return 2 * std::max(stamps.size(), plotDays.size()) <= std::ssize(flight.plots);
}

void sortIntoFlights(PlotStudy& study, const QString& name) {
    const Flight& flight = study.input;
    const bool fromMap = !flight.plots.front().rings.empty();
    const qsizetype column =
        name.isEmpty() ? (fromMap ? flight.mapColumn : flight.columns.indexOf(wordsFor("plot.flight")))
                       : (name == "none" ? -1 : columnCalled(name, flight, "COLUMN"));
    const auto keyOf = timesTellFlights(flight, column) ? comparable : comparableDay;
    std::map<QString, std::size_t> numbers;
    for (std::size_t i = 0; i < flight.plots.size(); ++i) {
        const QString value = flight.plots[i].cells.value(column);
        const auto [entry, isNew] = numbers.try_emplace(keyOf(value), numbers.size());
        const QString day = value.contains(':') && keyOf == comparableDay
                                ? value.section(QRegularExpression(R"([ T,]+\d\d?:)"), 0, 0)
                                : value;
        if (isNew)
            study.flights.push_back({.name = fromMap && column == flight.mapColumn
                                                 ? day
                                                 : flight.columns.value(column) + ' ' + day,
                                     .value = day,
                                     .source = flight.plots[i].source});
        study.statuses[i].flight = entry->second;
    }
    study.flightColumn = column;
    if (numbers.size() == 1)
        study.flights.front().name.clear();
    else
        study.notes << Text::tr("\"%1\" tells %2 flights apart, and each has its own reference. To take them "
                                "as one, give none as their column (--flights none).")
                           .arg(flight.columns[column])
                           .arg(numbers.size());
}

/// A table's ids may name the flight too. The plot's own column is then the one that recurs in other flights,
/// and never in its own.
void findPlaces(PlotStudy& study) {
    std::vector<Plot>& plots = study.input.plots;
    const auto tellsPlots = [&](qsizetype column) {
        QSet<QString> places;
        QSet<std::pair<QString, std::size_t>> seen;
        for (std::size_t i = 0; i < plots.size(); ++i) {
            const QString place = comparable(column < 0 ? plots[i].id : plots[i].cells[column]);
            places << place;
            seen << std::pair(place, study.statuses[i].flight);
        }
        return seen.size() == std::ssize(plots) && places.size() < seen.size();
    };
    qsizetype own = -1;
    for (qsizetype column = study.input.columns.size() - 1; column >= 0 && study.flights.size() > 1; --column)
        own = study.input.columns[column].contains(wordsFor("plot.number")) && tellsPlots(column) ? column
                                                                                                  : own;
    own = own >= 0 && tellsPlots(-1) ? -1 : own;
    for (Plot& plot : plots) {
        if (plot.place.isEmpty())
            plot.place = comparable(own < 0 ? plot.id : plot.cells[own]);
    }
}

/// Gives each treatment the spelling that it has first.
void unifyTreatments(PlotStudy& study) {
    std::map<QString, QString> spellings;
    for (Plot& plot : study.input.plots) {
        QString& cell = plot.cells[study.treatmentColumn];
        const QString& first = spellings.try_emplace(comparable(cell), cell).first->second;
        if (first != cell)
            study.notes << Text::tr("\"%1\" is written in several ways, which are taken as one.")
                               .arg(first.simplified());
        cell = first;
    }
    study.notes.removeDuplicates();
}

}  // namespace

void groupPlots(PlotStudy& study, const QString& reference, const QString& flightColumn) {
    study.treatmentColumn = study.input.columns.indexOf(wordsFor("plot.treatment"));
    if (!reference.isEmpty())
        markReferences(study, reference);
    if (study.treatmentColumn >= 0)
        unifyTreatments(study);
    sortIntoFlights(study, flightColumn);
    findPlaces(study);
}

void dateFlights(PlotStudy& study, const Course* season) {
    QStringList values;
    for (const PlotStudy::OneFlight& flight : study.flights)
        values << flight.value;
    const bool areNumbers = std::ranges::all_of(
        values, [](const QString& value) { return value.toInt() > 0 && value.toInt() < 400; });
    const bool countFromPlanting =
        areNumbers &&
        study.input.columns.value(study.flightColumn).contains(wordsFor("plot.days-after-planting"));
    std::vector<QDate> dates(study.flights.size());
    try {
        if (!areNumbers && study.flightColumn != study.input.mapColumn)
            dates = readDates(values, study.input.file);
    } catch (const Error& error) {
        study.warnings << (season != nullptr ? QStringList(messageOf(error)) : QStringList());
    }
    for (std::size_t i = 0; i < dates.size(); ++i) {
        PlotStudy::OneFlight& flight = study.flights[i];
        flight.date = countFromPlanting && season != nullptr
                          ? season->days.front().date.addDays(flight.value.toInt())
                      : dates[i].isValid() ? dates[i]
                                           : study.input.sources[flight.source].date;
        flight.stage = season != nullptr && flight.date.isValid()
                           ? season->days[season->indexOf(flight.date)].stage
                           : study.stage;
        if (season != nullptr && flight.date.isValid() &&
            season->days[season->indexOf(flight.date)].date != flight.date)
            study.warnings << Text::tr("The flight of %1 lies outside the season. Check the planting date.")
                                  .arg(flight.date.toString(Qt::ISODate));
    }
    const bool dated = std::ranges::all_of(
        study.flights, [](const PlotStudy::OneFlight& each) { return each.date.isValid(); });
    for (std::size_t i = 0; i < dates.size(); ++i)
        study.flights[i].day = dated        ? static_cast<double>(study.flights[i].date.toJulianDay())
                               : areNumbers ? study.flights[i].value.toInt()
                                            : static_cast<double>(i + 1);
    if (season != nullptr && !dated)
        study.warnings << Text::tr("A flight with no date is judged at %1. Put the date in its file's or its "
                                   "folder's name, or in a "
                                   "table's column, like 2026-07-15.")
                              .arg(GrowthStage::names()[study.stage.index()]);
    else if (season == nullptr && study.flights.size() > 1)
        study.notes << Text::tr(
            "All flights are judged at one stage. With a planting date (--planted), each gets its own.");
}

QStringList referenceChoices(const Flight& flight) {
    constexpr qsizetype kMostGroups = 12;
    QStringList choices;
    for (qsizetype column = 0; column < flight.columns.size(); ++column) {
        const QStringList values = valuesUnder(column, flight, kMostGroups + 1);
        for (const QString& value : column != flight.mapColumn && values.size() > 1 &&
                                            values.size() <= kMostGroups &&
                                            values.size() < std::ssize(flight.plots)
                                        ? values
                                        : QStringList())
            choices << (value.isEmpty() ? QStringList() : QStringList(flight.columns[column] + '=' + value));
    }
    return choices;
}

}  // namespace fieldlight
