#include "core/sky/sun.h"

namespace fieldlight {

SunPosition sunPosition(const QDateTime& time, const GeoLocation& place) {
    constexpr double kJ2000Seconds = 946728000.0;
    const double days = (static_cast<double>(time.toSecsSinceEpoch()) - kJ2000Seconds) / 86400.0;
    const double anomaly = glm::radians(357.528 + 0.9856003 * days);
    const double ecliptic = glm::radians(280.460 + 0.9856474 * days + 1.915 * std::sin(anomaly) +
                                         0.020 * std::sin(2.0 * anomaly));
    const double obliquity = glm::radians(23.439 - 4e-7 * days);
    const double rightAscension = std::atan2(std::cos(obliquity) * std::sin(ecliptic), std::cos(ecliptic));
    const double declination = std::asin(std::sin(obliquity) * std::sin(ecliptic));
    const double hourAngle =
        glm::radians(280.46061837 + 360.98564736629 * days + place.longitudeDeg) - rightAscension;
    const double latitude = glm::radians(place.latitudeDeg);

    const double toMeridian = std::cos(declination) * std::cos(hourAngle);
    const double east = -std::cos(declination) * std::sin(hourAngle);
    const double north = std::sin(declination) * std::cos(latitude) - toMeridian * std::sin(latitude);
    const double up = std::sin(declination) * std::sin(latitude) + toMeridian * std::cos(latitude);
    return {std::fmod(glm::degrees(std::atan2(east, north)) + 360.0, 360.0),
            glm::degrees(std::atan2(up, std::hypot(east, north)))};
}

QDateTime parseTime(const QString& text, const GeoLocation& place) {
    if (!text.contains(':'))  // A bare date would be midnight, and a black picture.
        return {};
    QDateTime time = QDateTime::fromString(text, Qt::ISODate);
    if (time.timeSpec() != Qt::LocalTime)
        return time;
    // Read again as UTC: the computer's own zone may have no such hour, on the night its clocks change.
    time = QDateTime::fromString(text + 'Z', Qt::ISODate);
    const int offsetS = 60 * roundToInt(4.0 * place.longitudeDeg);
    return time.addSecs(-offsetS).toOffsetFromUtc(offsetS);
}

QDateTime summerMorning(const GeoLocation& place) {
    return parseTime(place.latitudeDeg < 0.0 ? "2026-01-15T09:00" : "2026-07-15T09:00", place);
}

}  // namespace fieldlight
