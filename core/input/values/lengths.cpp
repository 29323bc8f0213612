#include "core/input/values/lengths.h"

#include <QRegularExpression>

#include <cmath>
#include <map>

namespace fieldlight {

std::optional<double> metresPerUnit(const QString& name) {
    bool isNumber = false;
    const double factor = name.toDouble(&isNumber);
    if (isNumber)
        return factor > 0.0 && std::isfinite(factor) ? std::optional(factor) : std::nullopt;

    static const QRegularExpression notLetters("[^a-z]");
    const QString word = name.toLower()
                             .remove(notLetters)
                             .replace("metre", "meter")
                             .replace("meters", "meter")
                             .replace("feet", "ft")
                             .replace("foot", "ft");
    static const std::map<QString, double> units{{"m", 1.0},
                                                 {"meter", 1.0},
                                                 {"dm", 0.1},
                                                 {"decimeter", 0.1},
                                                 {"cm", 0.01},
                                                 {"centimeter", 0.01},
                                                 {"mm", 0.001},
                                                 {"millimeter", 0.001},
                                                 {"km", 1000.0},
                                                 {"kilometer", 1000.0},
                                                 {"ft", 0.3048},
                                                 {"internationalft", 0.3048},
                                                 {"usft", 1200.0 / 3937.0},
                                                 {"ftus", 1200.0 / 3937.0},
                                                 {"ussurveyft", 1200.0 / 3937.0},
                                                 {"in", 0.0254},
                                                 {"inch", 0.0254}};
    const auto found = units.find(word);
    return found == units.end() ? std::nullopt : std::optional(found->second);
}

QString lengthUnitIn(const QString& header) {
    static const QRegularExpression ending(R"([(\[]([^)\]]+)[)\]]\s*$|[ _.]([a-zA-Z]+)_?$)");
    const QRegularExpressionMatch match = ending.match(header);
    const QString unit = match.captured(1) + match.captured(2);
    return !unit.isEmpty() && unit.front().isLetter() && metresPerUnit(unit) ? unit : QString();
}

}  // namespace fieldlight
