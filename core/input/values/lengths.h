#pragma once

#include <QString>

#include <optional>

namespace fieldlight {

/// Metres in a unit given by name ("m", "ft", "us-ft", "cm", ...) or as a positive factor.
[[nodiscard]] std::optional<double> metresPerUnit(const QString& name);

/// The "ft" of "Elevation (ft)" or "elev_ft". Empty if the header names no length.
[[nodiscard]] QString lengthUnitIn(const QString& header);

}  // namespace fieldlight
