#include "core/scene/parameter.h"

#include <QLocale>

namespace fieldlight {
namespace {

QVariant parseNumber(const Parameter& parameter, const QString& text) {
    if (parameter.automatic && text.compare("auto", Qt::CaseInsensitive) == 0)
        return {};
    bool isNumber = false;
    const double value = text.toDouble(&isNumber);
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
