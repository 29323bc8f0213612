#include "core/input/weather/weather.h"

#include "core/base/error.h"
#include "core/base/file_part.h"
#include "core/base/statistics.h"
#include "core/input/table/names.h"
#include "core/input/table/numbers.h"
#include "core/input/table/vocabulary.h"
#include "core/input/weather/dates.h"

#include <span>

namespace fieldlight {
namespace {

constexpr std::size_t kMostRowsAboveHeader = 100;

QString lettersOf(const QString& cell) {
    static const QRegularExpression others(R"([^\pL\d])");
    return cell.normalized(QString::NormalizationForm_KD).remove(others).toLower();
}

/// Where a table has its dates and temperatures. A column that it lacks is -1.
struct WeatherTable {
    const Sheet* sheet = nullptr;
    std::size_t header = 0;  ///< Among the sheet's rows
    bool isDssat = false;
    qsizetype high = -1;
    qsizetype low = -1;
    qsizetype date = -1;
    qsizetype year = -1;
    qsizetype month = -1;
    qsizetype day = -1;
    qsizetype place = -1;
    QStringList names{};

    [[nodiscard]] std::span<const SheetRow> rows() const {
        return std::span(sheet->rows).subspan(header + 1);
    }
};

std::optional<WeatherTable> weatherTableIn(const Sheet& sheet) {
    for (std::size_t i = 0; i < std::min(sheet.rows.size(), kMostRowsAboveHeader); ++i) {
        QStringList names = sheet.rows[i].cells;
        WeatherTable table{.sheet = &sheet, .header = i, .isDssat = names.front().startsWith('@')};
        names.removeAll("@");
        std::ranges::transform(names, std::back_inserter(table.names), lettersOf);
        const auto find = [&](const char* key) {
            const auto found = std::ranges::find_if(
                table.names, [&](const QString& name) { return name.contains(wordsFor(key)); });
            return found == table.names.end() ? -1 : found - table.names.begin();
        };
        table.high = find("weather.max");
        table.low = find("weather.min");
        if (table.high < 0 || table.low < 0)
            continue;
        table.date = find("weather.date");
        table.year = find("weather.year");
        table.month = find("weather.month");
        table.place = find("weather.place");
        table.day = find("weather.day");
        if (const qsizetype ofYear = find("weather.day-of-year"); ofYear >= 0 && table.year >= 0)
            std::tie(table.month, table.day) = std::pair(-1, ofYear);
        if (table.date < 0 && table.year < 0)  // A mesonet's "day" is the whole date.
            table.date = table.day;
        if (table.date >= 0 || (table.year >= 0 && table.day >= 0))
            return table;
    }
    return std::nullopt;
}

WeatherTable weatherTableAmong(const std::vector<Sheet>& sheets) {
    for (const Sheet& sheet : sheets) {
        if (const std::optional<WeatherTable> table = weatherTableIn(sheet))
            return *table;
    }
    throw Error(sheets.front().source, Text::tr("It has no header with a date, a maximum and a minimum "
                                                "temperature. Name those columns Date, Tmax and Tmin."));
}

QStringList placesIn(const WeatherTable& table) {
    static const QRegularExpression digit(R"(\d)");
    QStringList places;
    std::map<QString, bool> known;
    for (const SheetRow& row : table.place >= 0 ? table.rows() : std::span<const SheetRow>()) {
        const QString place = row.cells.value(table.place);
        if (!place.isEmpty() && row.cells.value(table.high).contains(digit) &&
            !std::exchange(known[comparable(place)], true))
            places << place;
    }
    return places.size() > 1 ? places : QStringList();
}

std::vector<QDate> datesOf(const WeatherTable& table, const std::vector<const SheetRow*>& rows,
                           const NumberReader& numbers) {
    QStringList cells;
    std::vector<QDate> dates;
    for (const SheetRow* row : rows) {
        const auto whole = [&](qsizetype column) {
            return static_cast<int>(
                std::clamp(numbers.read(row->cells.value(column)).value_or(0.0), 0.0, 9999999.0));
        };
        if (table.isDssat && table.date >= 0)
            dates.push_back(dayOfYear(whole(table.date) / 1000, whole(table.date) % 1000));
        else if (table.date >= 0)
            cells << row->cells.value(table.date);
        else if (table.month >= 0)
            dates.emplace_back(whole(table.year), whole(table.month), whole(table.day));
        else
            dates.push_back(dayOfYear(whole(table.year), whole(table.day)));
    }
    return cells.isEmpty() ? dates : readDates(cells, table.sheet->source);
}

/// "c", "f" or "k", if a header or the row under it says so.
QString statedUnit(const WeatherTable& table, qsizetype column) {
    QString unit = wordsFor(column == table.high ? "weather.max" : "weather.min")
                       .match(table.names[column])
                       .captured("unit");
    if (unit.isEmpty() && !table.rows().empty())
        unit = wordsFor("weather.unit")
                   .match(lettersOf(table.rows().front().cells.value(column)))
                   .captured("unit");
    return table.isDssat ? "c" : unit.left(1);
}

/// Degrees Celsius are (value - zero) × step.
struct Thermometer {
    double zero = 0.0;
    double step = 1.0;
};

/// With no unit stated, a growing season's warmer days tell: they are over 55 in °F, and never in °C.
Thermometer thermometerOf(const QString& unit, const std::vector<double>& highs, QStringList& notes) {
    const double warm = quantile(highs, 0.9);
    if (unit == "k")
        return {.zero = 273.15};
    if (unit.isEmpty())
        notes << Text::tr("It states no unit of temperature. By its values, they are in %1.")
                     .arg(warm > 135.0  ? "0.1 °C"
                          : warm > 55.0 ? "°F"
                                        : "°C");
    if (unit.isEmpty() && warm > 135.0)  // As in NOAA's raw files
        return {.step = 0.1};
    return unit == "f" || (unit.isEmpty() && warm > 55.0) ? Thermometer{.zero = 32.0, .step = 5.0 / 9.0}
                                                          : Thermometer();
}

std::optional<double> latitudeAbove(const WeatherTable& table) {
    static const QRegularExpression stated(R"((?:latitude\W*?|@ ?INSI +LAT\b[^\n]*\n\S+ )(-?\d+(?:\.\d+)?))",
                                           QRegularExpression::CaseInsensitiveOption);
    QStringList lines;
    for (const SheetRow& row : std::span(table.sheet->rows).first(table.header))
        lines << row.cells.join(' ');
    const QRegularExpressionMatch match = stated.match(lines.join('\n'));
    return match.hasMatch() ? std::optional(match.captured(1).toDouble()) : std::nullopt;
}

/// The rows of one place, without those of units, remarks and totals, whose dates have no digit.
std::vector<const SheetRow*> dayRowsOf(const WeatherTable& table, const QString& place) {
    static const QRegularExpression digit(R"(\d)");
    const QStringList places = placesIn(table);
    if (!places.isEmpty() && std::ranges::none_of(places, [&](const QString& each) {
            return comparable(each) == comparable(place);
        }))
        throw Error(table.sheet->source,
                    Text::tr("It has the weather of several places: %1. Name one after the file, as in %2.")
                        .arg(places.mid(0, 30).join(", "), table.sheet->source + '#' + places.front()));
    std::vector<const SheetRow*> rows;
    for (const SheetRow& row : table.rows()) {
        const bool isRemark = row.cells.front().startsWith('!') || row.cells.front().startsWith('#');
        if (!isRemark && row.cells.value(table.date >= 0 ? table.date : table.day).contains(digit) &&
            (places.isEmpty() || comparable(row.cells.value(table.place)) == comparable(place)))
            rows.push_back(&row);
    }
    return rows;
}

/// Empty where the file says that it has none, and NaN where the cell is not a number.
std::optional<double> temperatureIn(const QString& cell, const NumberReader& numbers) {
    static const QRegularExpression suffix(R"((?<=\d)\s*°?[A-Za-z]?$)");  // A unit, or DSSAT's flag
    if (isMissing(cell) || cell.compare("M", Qt::CaseInsensitive) == 0)
        return std::nullopt;
    const double value = numbers.read(QString(cell).remove(suffix)).value_or(NAN);
    const bool isMarker = value <= -900.0 || (value <= -99.0 && value > -100.0) || value >= 999.0;
    return isMarker ? std::nullopt : std::optional(value);
}

QString problemWith(const WeatherDay& day) {
    if (std::isnan(day.highC) || std::isnan(day.lowC))
        return Text::tr("A temperature is not a number. Correct it, or leave it empty.");
    if (day.highC > 60.0 || day.lowC < -90.0)
        return Text::tr(
                   "No weather has %1 °C. Correct it, or put the unit in the header, as in \"Tmax (°F)\".")
            .arg(plainNumber(day.highC > 60.0 ? day.highC : day.lowC));
    return day.lowC > day.highC
               ? Text::tr("The minimum is above the maximum. Correct them, or leave them empty.")
               : QString();
}

}  // namespace

bool isWeather(const Sheet& sheet) {
    return weatherTableIn(sheet).has_value();
}

QStringList placesInWeather(const QString& path) {
    const std::vector<Sheet> sheets = readSheets(path);
    return placesIn(weatherTableAmong(sheets));
}

Weather readWeather(const QString& name) {
    const FilePart named = FilePart::of(name);
    const std::vector<Sheet> sheets = readSheets(named.file);
    const WeatherTable table = weatherTableAmong(sheets);
    const Sheet& sheet = *table.sheet;
    const NumberReader numbers(sheet);
    const std::vector<const SheetRow*> rows = dayRowsOf(table, named.part);
    const std::vector<QDate> dates = datesOf(table, rows, numbers);
    std::vector<double> highs;
    for (const SheetRow* row : rows) {
        if (const double high = temperatureIn(row->cells.value(table.high), numbers).value_or(NAN);
            !std::isnan(high))
            highs.push_back(high);
    }
    Weather weather{
        .source = named.file, .days = {}, .latitudeDeg = latitudeAbove(table), .notes = sheet.notes};
    const QString ofHigh = statedUnit(table, table.high);
    const QString ofLow = statedUnit(table, table.low);
    const Thermometer forHigh = thermometerOf(ofHigh.isEmpty() ? ofLow : ofHigh, highs, weather.notes);
    const Thermometer forLow = ofLow.isEmpty() ? forHigh : thermometerOf(ofLow, highs, weather.notes);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const QString place = sheet.placeOf(rows[i]->line);
        if (!dates[i].isValid())
            throw Error(place, Text::tr("Its date cannot be read. Write it like 2026-05-01."));
        const std::optional<double> high = temperatureIn(rows[i]->cells.value(table.high), numbers);
        const std::optional<double> low = temperatureIn(rows[i]->cells.value(table.low), numbers);
        if (!high || !low)
            continue;
        WeatherDay day{.highC = (*high - forHigh.zero) * forHigh.step,
                       .lowC = (*low - forLow.zero) * forLow.step,
                       .line = rows[i]->line};
        QString problem = problemWith(day);
        if (const auto known = weather.days.find(dates[i]);
            known != weather.days.end() &&
            (known->second.highC != day.highC || known->second.lowC != day.lowC))
            problem = Text::tr("%1 is there twice, with other temperatures. Give one row for each day.")
                          .arg(dates[i].toString(Qt::ISODate));
        day.problem = problem.isEmpty() ? QString() : place + ": " + problem;
        if (const auto [kept, isNew] = weather.days.try_emplace(dates[i], day);
            !isNew && kept->second.problem.isEmpty())
            kept->second = day;
    }
    if (weather.days.empty())
        throw Error(sheet.placeOf(sheet.rows[table.header].line),
                    Text::tr("No day under this header has both temperatures. Choose another file."));
    return weather;
}

}  // namespace fieldlight
