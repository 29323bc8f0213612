#include "core/scene/scene_words.h"

#include "core/base/text.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/parameters.h"
#include "core/scene/presets.h"
#include "core/scene/season_status.h"
#include "core/scene/treatments.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace fieldlight {
namespace {

QStringList leafKeysThatDiffer(const Scene& scene, const Scene& healthy) {
    QStringList keys = treatmentKeys();
    keys.removeIf([&](const QString& key) {
        return parameter(key).setsSeverity() || parameter(key).get(scene) == parameter(key).get(healthy);
    });
    return keys;
}

QStringList wordsOfEach(const Scene& scene, QString (TreatmentWords::*words)() const) {
    QStringList all;
    for (const Treatment& treatment : treatmentsOf(scene)) {
        const QString wanted = (TreatmentWords::of(treatment, scene).*words)();
        QString text = wanted;
        for (int copy = 2; all.contains(text); ++copy)
            text = wanted + " #" + QString::number(copy);
        all << text;
    }
    return all;
}

}  // namespace

QStringList describeValues(const Scene& scene, const QStringList& keys) {
    QStringList parts;
    for (const QString& key : keys) {
        if (nitrogenKeys().contains(key) &&
            (shownNitrogenUnit(scene) != NitrogenUnit::Severity || key != "nitrogen")) {
            if (const QString text = nitrogenText(shownNitrogenUnit(scene), scene); !parts.contains(text))
                parts << text;
            continue;
        }
        if (key == "fertilise") {
            parts << nitrogenText(NitrogenUnit::Rate, scene);
            continue;
        }
        const Parameter& each = parameter(key);
        const UsUnit unit = each.shownUnit(scene.units);
        QString value = each.textIn(scene);
        if (key == "stage")
            value = stageText(scene.stage);
        else if (key == "date" && courseOf(scene) != nullptr)
            value = dateOf(scene).toString(Qt::ISODate);
        else if (each.kind == Parameter::Kind::Choice)
            value = each.choiceLabels[each.choices.indexOf(value)];
        else if (each.kind == Parameter::Kind::File || each.kind == Parameter::Kind::Folder)
            value = value.isEmpty() ? Text::tr("built-in") : isolated(QFileInfo(value).fileName());
        else if (each.kind == Parameter::Kind::Number && !each.get(scene).isNull())
            value = (key == "seed" ? value : plainNumber(each.get(scene).toDouble() / unit.metric)) +
                    (unit.name.isEmpty() || unit.name == "°" || unit.name == "%" ? unit.name
                                                                                 : QChar::Nbsp + unit.name);
        parts << each.fullLabel() + (each.kind == Parameter::Kind::Number ? " " : ": ") + value;
    }
    return parts;
}

Scene leavesOf(const Treatment& treatment, const Scene& scene) {
    Scene leaves{.nitrogenReference = scene.nitrogenReference,
                 .nitrogenShown = scene.nitrogenShown,
                 .stage = scene.stage,
                 .units = scene.units};
    putOnSliders(treatment, leaves);
    return leaves;
}

QStringList unhealthyKeys(const Scene& scene) {
    QStringList keys;
    for (const SymptomFacts& facts : symptoms()) {
        if (scene.deficiencies[facts.symptom] > 0.0 || (facts.symptom == Symptom::nitrogen && scene.reading))
            keys << facts.key;
    }
    // There are two healthy leaves: the command line's, and the well-fed one that the window starts from.
    static const std::array healthy{Scene(), wellFedScene()};
    QStringList ofLeaf =
        std::min(leafKeysThatDiffer(scene, healthy[0]), leafKeysThatDiffer(scene, healthy[1]),
                 [](const QStringList& a, const QStringList& b) { return a.size() < b.size(); });
    if (keys.contains("nitrogen") && shownNitrogenUnit(scene) == NitrogenUnit::Spad)
        ofLeaf.removeAll("cab");  // The reading says it.
    return keys + ofLeaf;
}

TreatmentWords TreatmentWords::of(const Treatment& treatment, const Scene& scene) {
    const Scene leaves = leavesOf(treatment, scene);
    TreatmentWords words{.name = treatment.isUnnamed ? QString() : isolated(treatment.name),
                         .values = describeValues(leaves, unhealthyKeys(leaves))};
    if (treatment.isUnnamed && !treatment.reading && treatment.deficiencies == Deficiencies()) {
        const auto preset =
            std::ranges::find_if(presets(), [&](const Preset& each) { return each.matches(leaves); });
        words.name = preset == presets().end() ? QString() : preset->label;
    }
    return words;
}

QString TreatmentWords::title() const {
    return name.isEmpty() ? values.join(", ") : name;
}

QString TreatmentWords::label() const {
    if (values.isEmpty())
        return name;
    return name.isEmpty() || repeatsName(values, name) ? values.join(", ")
                                                       : name + " (" + values.join(", ") + ')';
}

QStringList treatmentTitles(const Scene& scene) {
    return wordsOfEach(scene, &TreatmentWords::title);
}

QStringList treatmentLabels(const Scene& scene) {
    return wordsOfEach(scene, &TreatmentWords::label);
}

int findTreatment(const Scene& scene, const QString& text) {
    // A title comes first, as an unnamed treatment may once have had another's values.
    for (const QStringList& known : {treatmentTitles(scene), treatmentNames(scene)}) {
        for (int i = 0; i < known.size(); ++i) {
            if (known[i].simplified().compare(text.simplified(), Qt::CaseInsensitive) == 0)
                return i;
        }
    }
    return -1;
}

bool repeatsName(const QStringList& values, const QString& name) {
    return std::ranges::any_of(values, [start = name.simplified() + ' '](const QString& value) {
        return (value.simplified() + ' ').startsWith(start);
    });
}

bool looksUnnamed(const Treatment& treatment, const Scene& scene) {
    static const QRegularExpression number(R"(\d[\d.]*)");
    const auto withoutNumbers = [](QString text) { return text.replace(number, "0"); };
    const QStringList values = describeValues(leavesOf(treatment, scene), treatmentKeys());
    return std::ranges::any_of(values,
                               [&](const QString& value) {
                                   return withoutNumbers(value) == withoutNumbers(treatment.name);
                               }) ||
           std::ranges::any_of(
               symptoms(), [&](const SymptomFacts& facts) { return facts.preset.label == treatment.name; });
}

}  // namespace fieldlight
