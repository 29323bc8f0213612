#pragma once

#include "core/input/table/sheet.h"

#include <QDate>

#include <map>
#include <optional>

namespace fieldlight {

struct WeatherDay {
    double highC = 0.0;
    double lowC = 0.0;
    int line = 0;  ///< In its file
    /// Why its values cannot be used, with the file and the line. It matters only if a season takes in this
    /// day.
    QString problem{};
};

/// Daily temperatures at one place.
struct Weather {
    QString source;
    std::map<QDate, WeatherDay> days;  ///< Those with a value missing are not here
    std::optional<double> latitudeDeg;
    QStringList notes;  ///< What had to be guessed or left out
};

/// Whether a sheet has a header with a date, a maximum and a minimum temperature.
[[nodiscard]] bool isWeather(const Sheet& sheet);

/// The stations or sites in a file, if it has several.
[[nodiscard]] QStringList placesInWeather(const QString& path);

/// Reads NASA POWER, Daymet, NOAA, a mesonet's table, DSSAT's .WTH, APSIM's .met, or any such sheet. `name`
/// is FILE, or FILE#PLACE.
[[nodiscard]] Weather readWeather(const QString& name);

}  // namespace fieldlight
