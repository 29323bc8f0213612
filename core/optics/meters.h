#pragma once

#include <cmath>

namespace fieldlight {

/// Markwell, Osterman and Mitchell 1995, in µg/cm².
[[nodiscard]] inline double chlorophyllFromSpad(double spad) {
    return 0.09 * std::pow(10.0, std::pow(spad, 0.265));
}

[[nodiscard]] inline double spadFromChlorophyll(double chlorophyll) {
    return std::pow(std::log10(std::fmax(1.0, chlorophyll / 0.09)), 1.0 / 0.265);
}

/// The CCM-200's content index, by the curve for all species of Parry, Blonquist and Bugbee 2014, in µg/cm².
[[nodiscard]] inline double chlorophyllFromCci(double index) {
    return 0.09 * std::fmax(0.0, -84.3 + 98.6 * std::pow(index, 0.505));
}

}  // namespace fieldlight
