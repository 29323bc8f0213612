#pragma once

#include <QString>

namespace fieldlight {

/// Of what is shown. Files and JSON are always metric.
enum class Units { Metric, Us };
enum class Paper { A4, Letter, A3 };

inline constexpr double kMetresPerFoot = 0.3048;
inline constexpr double kMetresPerInch = 0.0254;
inline constexpr double kM2PerAcre = 4046.8564224;
inline constexpr double kKgPerPound = 0.45359237;
inline constexpr double kKgPerBushel = 56.0 * kKgPerPound;  ///< Of maize
inline constexpr double kKgHaPerLbAc = kKgPerPound * 1e4 / kM2PerAcre;

/// As "12.4 ha" or "30.6 ac".
[[nodiscard]] QString areaText(double areaM2, Units units);
/// As "40 cm", "2.5 m" or "3 km"; or in inches, feet or miles.
[[nodiscard]] QString lengthText(double lengthM, Units units);
/// The longest round length that is no longer than this.
[[nodiscard]] double roundLengthM(double mostM, Units units);
/// The largest of 1, 2 or 5 times a power of ten that is no more than this.
[[nodiscard]] double roundStep(double most);

}  // namespace fieldlight
