#include "core/base/units.h"

#include "core/base/text.h"

#include <cmath>

namespace fieldlight {
namespace {

/// The unit that suits a length: its metres, and its text with a place for the number.
std::pair<double, QString> unitForLength(double lengthM, Units units) {
    constexpr double kMetresPerMile = 5280.0 * kMetresPerFoot;
    if (units == Units::Us && lengthM >= 0.999 * kMetresPerMile)
        return {kMetresPerMile, Text::tr("%1 mi")};
    if (units == Units::Us)
        return lengthM >= 0.999 * kMetresPerFoot ? std::pair(kMetresPerFoot, Text::tr("%1 ft"))
                                                 : std::pair(kMetresPerInch, Text::tr("%1 in"));
    if (lengthM >= 1000.0)
        return {1000.0, Text::tr("%1 km")};
    return lengthM >= 1.0 ? std::pair(1.0, Text::tr("%1 m")) : std::pair(0.01, Text::tr("%1 cm"));
}

}  // namespace

QString areaText(double areaM2, Units units) {
    const bool us = units == Units::Us;
    const double large = areaM2 / (us ? kM2PerAcre : 1e4);
    if (large < 0.1)
        return us ? Text::tr("%L1 ft²").arg(areaM2 / (kMetresPerFoot * kMetresPerFoot), 0, 'f', 0)
                  : Text::tr("%L1 m²").arg(areaM2, 0, 'f', 0);
    return (us ? Text::tr("%L1 ac") : Text::tr("%L1 ha")).arg(large, 0, 'f', large < 10.0 ? 2 : 1);
}

QString lengthText(double lengthM, Units units) {
    const auto [metres, text] = unitForLength(lengthM, units);
    return text.arg(plainNumber(lengthM / metres));
}

double roundLengthM(double mostM, Units units) {
    const double metres = unitForLength(mostM, units).first;
    return metres * roundStep(mostM / metres);
}

double roundStep(double most) {
    const double decade = std::pow(10.0, std::floor(std::log10(most)));
    return decade * (most >= 5.0 * decade ? 5.0 : (most >= 2.0 * decade ? 2.0 : 1.0));
}

}  // namespace fieldlight
