#include "core/field/suggestions.h"

#include "core/input/table/vocabulary.h"
#include "core/input/values/screening.h"
#include "core/input/vector/attributes.h"

#include <QFileInfo>

namespace fieldlight {
namespace {

/// Of the values above zero.
Interval spanOf(const QString& attribute, const std::vector<Zone>& zones) {
    Interval span{HUGE_VAL, 0.0};
    for (const Zone& zone : zones) {
        if (const double value = numberOf(zone.attributes.value(attribute)).value_or(0.0);
            value > 0.0 && value != 9999.0)
            span = {std::min(span.low, value), std::max(span.high, value)};
    }
    return span;
}

/// The texts of the attributes whose names match.
QStringList textsUnder(const QRegularExpression& about, const std::vector<Zone>& zones) {
    QStringList texts;
    for (const Zone& zone : zones) {
        for (auto entry = zone.attributes.begin(); entry != zone.attributes.end(); ++entry) {
            if (entry.key().contains(about) && !entry.value().toString().isEmpty() &&
                !texts.contains(entry.value().toString()) && texts.size() < 50)
                texts << entry.value().toString();
        }
    }
    return texts;
}

/// Why a rate may not be of nitrogen itself, or nothing.
QString doubtAboutRate(const QString& attribute, const std::vector<Zone>& zones, const QString& file) {
    constexpr double kMostNitrogenKgHa = 600.0;
    if (unitStatedIn(zones).contains(wordsFor("zone.nitrogen-unit")))
        return {};
    const QRegularExpression& nitrogen = wordsFor("product.nitrogen");
    const QStringList said = textsUnder(wordsFor("zone.product"), zones)
                             << QFileInfo(file).completeBaseName().replace('_', ' ');
    const Interval span = spanOf(attribute, zones);
    if (const QStringList products = said.filter(wordsFor("product.other"));
        !products.isEmpty() && !attribute.contains(nitrogen))
        return Text::tr("The zones' \"%1\" is not taken for nitrogen, as they say \"%2\".")
            .arg(attribute, products.front().left(40));
    if (span.high > kMostNitrogenKgHa)
        return Text::
            tr("The zones' \"%1\" is not taken for nitrogen: at up to %2, it is more likely of seed or lime.")
                .arg(attribute, plainNumber(span.high));
    // Maize is sown at up to 45 thousand seeds an acre, or 55 to 110 thousand a hectare.
    const bool likeSeed =
        span.high <= 45.0 || (span.low >= 55.0 && span.high <= 110.0 && span.high < 1.5 * span.low);
    if (likeSeed && !attribute.contains(nitrogen) && said.filter(nitrogen).isEmpty())
        return Text::tr("The zones' \"%1\" is not taken for nitrogen: at up to %2, it could be thousands of "
                        "seeds, or gallons.")
            .arg(attribute, plainNumber(span.high));
    return {};
}

/// Empty if the attribute can drive its parameter unasked.
QString doubtAbout(const QString& attribute, const QString& key, const std::vector<Zone>& zones,
                   const QString& file) {
    if (key == "n-rate")
        return doubtAboutRate(attribute, zones, file);
    if (parameterKeyOf(readMapHeader(attribute).meaning).isEmpty() && !namesParameter(attribute, key) &&
        spanOf(attribute, zones).high <= 1.0) {
        return Text::tr("The zones' \"%1\" is not used: it could be a soil test, where more is better, or a "
                        "severity, where more is worse.")
            .arg(attribute);
    }
    return {};
}

}  // namespace

QString parameterSuggestedBy(const QString& attribute, const QStringList& drivable) {
    QString name = attribute.toLower().remove(wordsFor("zone.severity"));
    // A map of SPAD gives chlorophyll, and says nothing of why that is low.
    if (parameterKeyOf(readMapHeader(attribute).meaning) == "cab")
        return "cab";
    if (drivable.contains(name))
        return name;
    return name.contains(wordsFor("zone.rate"))
               ? "n-rate"
               : (name.contains(wordsFor("zone.leaf-nitrogen")) ? "leaf-n" : "");
}

bool namesParameter(const QString& attribute, const QString& key) {
    return attribute == key || (attribute.contains(wordsFor("zone.severity")) &&
                                attribute.toLower().remove(wordsFor("zone.severity")) == key);
}

QString unitStatedIn(const std::vector<Zone>& zones) {
    return textsUnder(wordsFor("zone.unit"), zones).value(0);
}

Suggestions suggestDrivers(const std::vector<Zone>& zones, const QStringList& drivable, const QString& file) {
    static const QStringList nitrogen{"nitrogen", "leaf-n", "n-rate"};
    Suggestions found;
    for (const QString& attribute : numericAttributes(zones)) {
        const QString key = parameterSuggestedBy(attribute, drivable);
        if (key.isEmpty() || found.drivers.size() == kMostDrivers ||
            std::any_of(found.drivers.begin(), found.drivers.end(), [&](const Driver& each) {
                return each.parameter == key || (nitrogen.contains(key) && nitrogen.contains(each.parameter));
            }))
            continue;
        if (const QString doubt = doubtAbout(attribute, key, zones, file); doubt.isEmpty())
            found.drivers.push_back({{.field = attribute}, key});
        else
            found.declined << doubt + ' ' + Text::tr("To use it, add it under Zones (--drive).");
    }
    return found;
}

}  // namespace fieldlight
