#pragma once

#include "core/terrain/dem/dem.h"

#include <QDateTime>

namespace fieldlight {

struct SunPosition {
    double azimuthDeg = 0.0;  ///< Clockwise from true north
    double elevationDeg = 0.0;
};

/// The Astronomical Almanac's low-precision formulae (Michalsky 1988), without refraction.
[[nodiscard]] SunPosition sunPosition(const QDateTime& time, const GeoLocation& place);

/// Reads ISO 8601. A time with no offset is mean solar time at `place`, so it means the same on any computer.
/// The result is invalid if the text is not a date and time.
[[nodiscard]] QDateTime parseTime(const QString& text, const GeoLocation& place);

/// A mid-morning of high summer, in either hemisphere.
[[nodiscard]] QDateTime summerMorning(const GeoLocation& place);

}  // namespace fieldlight
