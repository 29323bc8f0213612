#include "core/field/suggestions.h"

#include "core/input/values/screening.h"
#include "core/input/vector/attributes.h"

#include <QRegularExpression>

namespace fieldlight {
namespace {

const QRegularExpression& severityEnding() {
    static const QRegularExpression ending("[ _](severity|sev|deficiency|def)$",
                                           QRegularExpression::CaseInsensitiveOption);
    return ending;
}

double highestOf(const QString& attribute, const std::vector<Zone>& zones) {
    double highest = 0.0;
    for (const Zone& zone : zones) {
        const double value = numberOf(zone.attributes.value(attribute)).value_or(0.0);
        highest = value == 9999.0 ? highest : std::max(highest, value);
    }
    return highest;
}

/// What the zones' other attributes say that the rate is of, if that is not nitrogen.
QString otherProductIn(const std::vector<Zone>& zones) {
    static const QRegularExpression about("^(product|prod|material|units?|uom|operation|type)",
                                          QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression other("seed|ksds|sds|semilla|semente|popul|lime|calc[aá]r|gypsum|potash|"
                                          "kcl|\\bmop\\b|phosph|\\b[dm]ap\\b|tsp|herbicid|fungicid",
                                          QRegularExpression::CaseInsensitiveOption);
    for (const Zone& zone : zones) {
        for (auto entry = zone.attributes.begin(); entry != zone.attributes.end(); ++entry) {
            if (entry.key().contains(about) && entry.value().toString().contains(other))
                return entry.value().toString().left(40);
        }
    }
    return {};
}

/// Empty if the attribute can drive its parameter unasked.
QString doubtAbout(const QString& attribute, const QString& key, const std::vector<Zone>& zones) {
    constexpr double kMostNitrogenKgHa = 600.0;
    const double highest = highestOf(attribute, zones);
    if (attribute.contains("rate", Qt::CaseInsensitive)) {
        if (const QString product = otherProductIn(zones); !product.isEmpty())
            return Text::tr("The zones' \"%1\" is not taken for nitrogen, as they say \"%2\".")
                .arg(attribute, product);
        if (highest > kMostNitrogenKgHa)
            return Text::tr("The zones' \"%1\" is not taken for nitrogen: at up to %2, it is more likely of "
                            "seed or lime.")
                .arg(attribute, plainNumber(highest));
    } else if (parameterKeyOf(readMapHeader(attribute).meaning).isEmpty() &&
               !namesParameter(attribute, key) && highest <= 1.0) {
        return Text::tr("The zones' \"%1\" is not used: it could be a soil test, where more is better, or a "
                        "severity, where more is worse.")
            .arg(attribute);
    }
    return {};
}

}  // namespace

QString parameterSuggestedBy(const QString& attribute, const QStringList& drivable) {
    static const QRegularExpression rate("^((n|nitrogen|fert|tgt|target)[ _]?)?rate(_?n)?$");
    QString name = attribute.toLower().remove(severityEnding());
    if (drivable.contains(name))
        return name;
    if (parameterKeyOf(readMapHeader(attribute).meaning) == "cab")
        return "cab";
    return name.contains(rate) ? "nitrogen" : "";
}

bool namesParameter(const QString& attribute, const QString& key) {
    return attribute == key ||
           (attribute.contains(severityEnding()) && attribute.toLower().remove(severityEnding()) == key);
}

Suggestions suggestDrivers(const std::vector<Zone>& zones, const QStringList& drivable) {
    Suggestions found;
    for (const QString& attribute : numericAttributes(zones)) {
        const QString key = parameterSuggestedBy(attribute, drivable);
        if (key.isEmpty() || found.drivers.size() == kMostDrivers ||
            std::any_of(found.drivers.begin(), found.drivers.end(),
                        [&](const Driver& each) { return each.parameter == key; }))
            continue;
        if (const QString doubt = doubtAbout(attribute, key, zones); doubt.isEmpty())
            found.drivers.push_back({{.field = attribute}, key});
        else
            found.declined << doubt + ' ' + Text::tr("To use it, add it under Zones, or with --drive.");
    }
    return found;
}

}  // namespace fieldlight
