#include "core/scene/zone_treatments.h"

#include "core/input/leaves/nutrient_headers.h"
#include "core/scene/parameters.h"
#include "core/scene/scene_words.h"
#include "core/scene/treatments.h"

#include <QRegularExpression>

namespace fieldlight {
namespace {

Treatment treatmentTyped(const QString& text, const Scene& scene, Units units) {
    static const QRegularExpression rate(
        R"(^(\d{1,3}(?:[.,]\d{1,2})?) ?(?:(lbs?|kg) ?N?(?: ?/ ?(ac|acre|a|ha))?)? ?N?$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression deficiency(R"(^(\D+?)(?:[ :=]+([01](?:[.,]\d+)?))?$)");
    Scene leaves = sceneOf(treatmentsOf(scene).front(), scene);
    const QRegularExpressionMatch amount = rate.match(text);
    const QString weight = amount.captured(2).toLower();
    const bool inPounds = weight.isEmpty() ? units == Units::Us : weight != "kg";
    if (amount.hasMatch() &&
        (amount.captured(3).isEmpty() || inPounds != (amount.captured(3).toLower() == "ha"))) {
        parameter("n-rate").assign(leaves, amount.captured(1).replace(',', '.') + (inPounds ? "lb/ac" : ""));
        return fromSliders(leaves);
    }
    const QRegularExpressionMatch named = deficiency.match(text);
    const SymptomFacts* facts = nullptr;
    try {
        facts = deficiencyCalled(named.captured(1));
    } catch (const BadValue&) {
        throw BadValue(Text::tr("\"%1\" is no rate, deficiency or treatment. Write it like 120 lb/ac, 135 "
                                "kg/ha, sulfur or potassium 0.5. The treatments are: %2.")
                           .arg(text, treatmentTitles(scene).join("; ")));
    }
    applyDeficiency(facts, leaves);
    if (facts != nullptr && !named.captured(2).isEmpty())
        parameter(facts->key).assign(leaves, named.captured(2).replace(',', '.'));
    return fromSliders(leaves);
}

}  // namespace

const SymptomFacts* deficiencyCalled(const QString& name) {
    QString key = name.toLower();
    for (const Element& element : elements())
        key = element.symbol.compare(name, Qt::CaseInsensitive) == 0 ? element.key : key;
    QStringList keys{"healthy"};
    for (const SymptomFacts& facts : symptoms()) {
        if (facts.key == key || facts.name.toLower() == key || facts.fullName().toLower() == key)
            return &facts;
        keys << facts.key;
    }
    if (key != keys.front())
        throw BadValue(Text::tr("\"%1\" is not one of: %2.").arg(name, keys.join(", ")));
    return nullptr;
}

QString applyDeficiency(const SymptomFacts* chosen, Scene& scene) {
    for (const SymptomFacts& facts : symptoms()) {
        if (&facts != chosen || scene.deficiencies[facts.symptom] == 0.0)
            parameter(facts.key).set(scene, &facts == chosen ? facts.preset.severity : 0.0);
    }
    return chosen != nullptr ? chosen->fullName() : Text::tr("Healthy");
}

void assignToZone(Scene& scene, const QString& zone, const QString& text, Units units) {
    int index = findTreatment(scene, text);
    if (index < 0 && !text.trimmed().isEmpty()) {
        const Treatment wanted = treatmentTyped(text.simplified(), scene, units);
        const std::vector<Treatment> all = treatmentsOf(scene);
        index = static_cast<int>(
            std::ranges::find_if(all,
                                 [&](const Treatment& each) {
                                     return std::tie(each.tissue, each.deficiencies, each.reading) ==
                                            std::tie(wanted.tissue, wanted.deficiencies, wanted.reading);
                                 }) -
            all.begin());
        if (const int edited = scene.edited; index == std::ssize(all)) {
            addTreatment(scene, wanted);
            setTreatments(scene, treatmentsOf(scene), edited);
        }
    }
    scene.layout.treatmentOfZone[zone] = treatmentNames(scene).value(index);
}

}  // namespace fieldlight
