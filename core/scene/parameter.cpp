#include "core/scene/parameter.h"

#include <QLocale>

namespace fieldlight {
namespace {

QVariant parseNumber(const Parameter& parameter, const QString& text) {
    if (parameter.automatic && text.compare("auto", Qt::CaseInsensitive) == 0)
        return {};
    bool isNumber = false;
    const QString ending = parameter.us ? parameter.us->endingOf(text) : QString();
    const double value = text.chopped(ending.size()).toDouble(&isNumber) *
                         (ending.isEmpty() ? 1.0 : parameter.shownUnit(Units::Us).metric);
    if (!isNumber || !std::isfinite(value))
        throw BadValue(
            Text::tr("\"%1\" is not a number. Write it with a decimal point and no unit.").arg(text));
    if (value < parameter.range.low || value > parameter.range.high)
        throw BadValue(
            Text::tr("%1 is out of range. Use %2 to %3.")
                .arg(text, QString::number(parameter.range.low),
                     (QString::number(parameter.range.high, 'g', 10) + ' ' + parameter.unit).trimmed()));
    if (parameter.decimals == 0 && parameter.unit.isEmpty() && value != std::floor(value))
        throw BadValue(Text::tr("%1 is not a whole number.").arg(text));
    return value;
}

QString parseChoice(const QStringList& choices, const QString& text) {
    for (const QString& choice : choices) {
        if (choice.compare(text, Qt::CaseInsensitive) == 0)
            return choice;
    }
    throw BadValue(Text::tr("\"%1\" is not one of: %2.").arg(text, choices.join(", ")));
}

}  // namespace

UsUnit UsUnit::poundsPerAcre() {
    return {.name = Text::tr("lb/ac"),
            .metric = kKgHaPerLbAc,
            .decimals = 0,
            .spellings = {"lb/ac", "lbs/ac", "lb/acre", "lbs/acre", "lb/a"}};
}

UsUnit UsUnit::bushelsPerAcre() {
    return {.name = Text::tr("bu/ac"),
            .metric = 10.0 * kKgPerBushel / kM2PerAcre,
            .decimals = 0,
            .spellings = {"bu/ac", "bu/acre", "bu/a", "bu"}};
}

UsUnit UsUnit::plantsPerAcre() {
    return {.name = Text::tr("plants/ac"),
            .metric = 1.0 / kM2PerAcre,
            .decimals = 0,
            .spellings = {"plants/ac", "plants/acre", "/ac", "/acre"}};
}

UsUnit UsUnit::inches(double metresInUnit) {
    return {.name = Text::tr("in", "inches"),
            .metric = kMetresPerInch / metresInUnit,
            .decimals = 1,
            .spellings = {"in"}};
}

std::optional<UsUnit> UsUnit::inPlaceOf(const QString& unit) {
    if (unit == Text::tr("m"))
        return UsUnit{.name = Text::tr("ft"), .metric = kMetresPerFoot, .decimals = 1, .spellings = {"ft"}};
    if (unit == Text::tr("m/s"))
        return UsUnit{.name = Text::tr("mph"),
                      .metric = 5280.0 * kMetresPerFoot / 3600.0,
                      .decimals = 1,
                      .spellings = {"mph"}};
    return unit == Text::tr("mm") ? std::optional(inches(0.001)) : std::nullopt;
}

QString UsUnit::endingOf(const QString& text) const {
    const auto found = std::ranges::find_if(
        spellings, [&](const QString& each) { return text.endsWith(each, Qt::CaseInsensitive); });
    return found == spellings.end() ? QString() : *found;
}

const Need* Parameter::unmetNeed(const Scene& scene) const {
    const Need* unmet = nullptr;
    for (const Need& need : needs) {
        if (!need.isMet(scene) && (unmet == nullptr || unmet->ofThisPicture))
            unmet = &need;
    }
    return unmet;
}

void Parameter::assign(Scene& scene, const QString& text) const {
    switch (kind) {
    case Kind::Number: set(scene, parseNumber(*this, text)); break;
    case Kind::Choice: set(scene, parseChoice(choices, text)); break;
    case Kind::Flag: set(scene, parseChoice({"on", "off"}, text) == "on"); break;
    default: set(scene, text);
    }
}

QString Parameter::textIn(const Scene& scene) const {
    const QVariant value = get(scene);
    if (kind == Kind::Number)
        return value.isNull() ? "auto"
                              : QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest);
    if (kind == Kind::Flag)
        return value.toBool() ? "on" : "off";
    return value.toString();
}

}  // namespace fieldlight
