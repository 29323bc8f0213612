#pragma once

#include "core/input/weather/weather.h"
#include "core/season/course.h"

namespace fieldlight {

/// A day's growing degrees, in °C: both temperatures are held to 10 to 30 °C, and their mean counts above 10
/// (Ohio State AGF-101).
[[nodiscard]] double growingDegrees(const WeatherDay& day);

/// A smooth year like that of central Iowa. It is half a year later south of the equator.
[[nodiscard]] WeatherDay syntheticWeather(QDate date, bool southern);

/// Gives a crop its weather day by day, and keeps a record of the days that the file did not have.
class DailyWeather {
public:
    static constexpr int kLongestGapDays = 5;

    /// `weather` is null for the synthetic year.
    DailyWeather(const Weather* weather, bool southern) : m_weather(weather), m_southern(southern) {}

    /// Throws if the file starts later, has a long gap there, or has values that cannot be right.
    [[nodiscard]] WeatherDay on(QDate date);
    /// Says which of the days up to the course's last were filled in or synthetic.
    void annotate(Course& course) const;

private:
    const Weather* m_weather;
    bool m_southern;
    std::vector<QDate> m_filled;
    QDate m_syntheticFrom;
};

}  // namespace fieldlight
