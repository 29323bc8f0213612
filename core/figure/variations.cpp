#include "core/figure/variations.h"

#include "core/figure/captions.h"
#include "core/input/leaves/nutrient_headers.h"
#include "core/intake/season_files.h"
#include "core/scene/drivers.h"
#include "core/scene/nitrogen_status.h"
#include "core/scene/parameters.h"
#include "core/scene/presets.h"
#include "core/scene/season_status.h"
#include "core/scene/treatments.h"

#include "core/scene/zone_treatments.h"
#include <span>

namespace fieldlight {
namespace {

std::vector<Panel> treatmentPanels(const Scene& scene) {
    std::vector<Panel> panels;
    for (const Treatment& treatment : treatmentsOf(scene)) {
        if (treatment.compared)
            panels.push_back({sceneOf(treatment, scene), TreatmentWords::of(treatment, scene).name});
    }
    if (panels.size() < 2)
        throw BadValue(Text::tr("There is nothing to compare. Vary a value (--vary nitrogen=0,0.4,0.8), "
                                "or give the scene two treatments."));

    // A control that was given no reading is captioned in the unit of those that were.
    const auto read =
        std::ranges::find_if(panels, [](const Panel& each) { return each.scene.reading.has_value(); });
    const NitrogenUnit common = shownNitrogenUnit((read == panels.end() ? panels.front() : *read).scene);
    for (Panel& panel : panels) {
        if (!panel.scene.reading && panel.scene.deficiencies[Symptom::nitrogen] == 0.0 &&
            common != NitrogenUnit::Severity)
            panel.scene.nitrogenShown = static_cast<NitrogenShown>(static_cast<int>(common) + 1);
    }
    return panels;
}

/// It sets every leaf value at once.
bool isWholeLeaf(const Variation& variation) {
    return wholeLeafKeys().contains(variation.key);
}

QString applyVariation(const QString& key, const QString& value, const Scene& whole, Scene& scene) {
    if (key == "treatment") {
        const int index = findTreatment(whole, value);
        if (index < 0)
            throw BadValue(
                Text::tr("\"%1\" is not one of: %2.").arg(value, treatmentTitles(whole).join("; ")));
        const Treatment treatment = treatmentsOf(whole)[static_cast<std::size_t>(index)];
        scene = sceneOf(treatment, scene);
        return TreatmentWords::of(treatment, scene).name;
    }
    if (key == "deficiency")
        return applyDeficiency(deficiencyCalled(value), scene);
    if (key == "preset") {
        const Preset& preset = presetNamed(value);
        preset.applyTo(scene);
        return preset.label;
    }
    parameter(key).assign(scene, value);
    if (const std::optional<UsUnit>& us = parameter(key).us; us && !us->endingOf(value).isEmpty())
        scene.units = Units::Us;
    if (key == "dem")
        scene.terrain.moreTiles.clear();
    if (key == "plant")
        scene.mesh.morePlants.clear();
    if (key == "view" || key == "dem")
        scene.camera.reset();
    if (key == "zones")
        stateUnusualValues(scene);
    return describeValues(scene, {key}).front();
}

/// The leaf and deficiency values that varying this key sets.
QStringList valuesSetBy(const QString& key) {
    if (key == "preset")
        return treatmentKeys();
    QStringList keys = treatmentKeys();
    keys.removeIf([&](const QString& other) {
        return key == "deficiency" ? !parameter(other).setsSeverity()
                                   : !setSameValue(key == "fertilise" ? "n-rate" : key, other);
    });
    return keys;
}

/// Row by row, with the first axis across.
std::vector<std::vector<Variation>> combinationsOf(const QStringList& vary) {
    constexpr std::size_t kMostPanels = 100;
    std::vector<std::vector<Variation>> all(1);
    for (const QString& axis : vary) {
        const QString key = axis.section('=', 0, 0).trimmed();
        const QStringList values = withOneUnit(key, axis.section('=', 1).split(',', Qt::SkipEmptyParts));
        if (!variableKeys().contains(key) || values.isEmpty())
            throw BadValue(
                Text::tr(
                    "\"%1\" cannot be varied. Write a scene option and its values, like nitrogen=0,0.4,0.8.")
                    .arg(axis));
        if (all.size() * static_cast<std::size_t>(values.size()) > kMostPanels)
            throw BadValue(Text::tr("A figure has at most %1 panels. Vary fewer values.").arg(kMostPanels));
        std::vector<std::vector<Variation>> grown;
        for (const QString& value : values) {
            for (const std::vector<Variation>& before : all)
                grown.emplace_back(before).push_back({key, value.trimmed()});
        }
        all = std::move(grown);
    }
    return all;
}

}  // namespace

QStringList applyVariations(const std::vector<Variation>& variations, Scene& scene) {
    if (std::ranges::count_if(variations, isWholeLeaf) > 1)
        throw BadValue(
            Text::tr("A preset, a treatment and a deficiency each set the whole leaf, so one would undo the "
                     "other. Vary only one of them."));
    for (const Variation& each : variations) {
        for (const Variation& other : std::span(variations.data(), &each)) {
            if (setSameValue(each.key, other.key))
                throw BadValue(Text::tr("\"%1\" and \"%2\" set the same thing, so one would undo the other. "
                                        "Vary only one of them.")
                                   .arg(other.key, each.key));
        }
    }
    const Scene whole = scene;
    QStringList names(std::ssize(variations));
    for (const bool wholeLeaves : {true, false}) {
        for (qsizetype i = 0; i < names.size(); ++i) {
            const Variation& each = variations[static_cast<std::size_t>(i)];
            if (isWholeLeaf(each) == wholeLeaves)
                names[i] = applyVariation(each.key, each.value, whole, scene);
        }
    }

    followSeason(scene);
    for (qsizetype i = 0; i < names.size() && courseOf(scene) != nullptr; ++i) {
        // A panel says both its day and its stage, whichever of them followed from what was varied.
        const Variation& each = variations[static_cast<std::size_t>(i)];
        const QString date = dateOf(scene).toString(Qt::ISODate);
        if (each.key == "stage" || each.key == "date")
            names[i] = date + " · " + stageText(scene.stage);
        else if (!isWholeLeaf(each) && parameter(each.key).group == Group::Season)
            names[i] += " (" + date + " · " + stageText(scene.stage) + ')';
    }

    for (qsizetype i = 0; i < names.size(); ++i) {
        const QStringList keys = valuesSetBy(variations[static_cast<std::size_t>(i)].key);
        const QString& varied = variations[static_cast<std::size_t>(i)].key;
        for (const QString& key : keys.contains(varied) ? QStringList(varied) : keys)
            stateValue(scene, key);
        if (scene.layout.drivers)
            std::erase_if(*scene.layout.drivers,
                          [&](const Driver& driver) { return keys.contains(driver.parameter); });
        if (!keys.isEmpty())
            names[i] = valueOfTreatment(scene, scene.edited, names[i]);
    }
    return names;
}

void addSeries(const QString& key, const QStringList& values, Scene& scene) {
    std::vector<Treatment> all = treatmentsOf(scene);
    const Scene control = sceneOf(all.front(), scene);
    if (treatmentNames(scene) == treatmentNames({}) && values.size() > 1)
        all.clear();
    const auto first = static_cast<int>(all.size());
    for (const QString& value : withOneUnit(key, values)) {
        Scene changed = control;
        const QString name = applyVariations({{key, value}}, changed).join(' ');
        all.push_back(fromSliders(changed, {.name = name, .isUnnamed = true}));
        scene.units = changed.units;
    }
    if (all.size() > kMostTreatments)
        throw Error(Text::tr("A scene holds up to %1 treatments. List fewer values.").arg(kMostTreatments));
    setTreatments(scene, all, first);
}

QStringList variationWarnings(const QStringList& vary, const Scene& whole, const std::vector<Scene>& scenes) {
    QStringList warnings;
    for (const QString& axis : vary) {
        const QString key = axis.section('=', 0, 0).trimmed();
        for (const Driver& driver : whole.layout.drivers.value_or(std::vector<Driver>())) {
            if (valuesSetBy(key).contains(driver.parameter))
                warnings << Text::tr("\"%1\" is varied, so \"%2\" does not set it.")
                                .arg(parameter(driver.parameter).fullLabel(), driver.source.label());
        }
        if (!isWholeLeaf({key, {}}) && std::ranges::all_of(scenes, [&](const Scene& scene) {
                return parameter(key).unmetNeed(scene) != nullptr;
            }))
            warnings << Text::tr("Varying \"%1\" has no effect.").arg(parameter(key).fullLabel()) + ' ' +
                            parameter(key).unmetNeed(scenes.front())->otherwise;
    }
    return warnings;
}

QStringList withOneUnit(const QString& key, QStringList values) {
    const std::optional<UsUnit> us =
        variableKeys().contains(key) && !wholeLeafKeys().contains(key) ? parameter(key).us : std::nullopt;
    const QString ending = us && !values.isEmpty() ? us->endingOf(values.back().trimmed()) : QString();
    for (QString& value : values)
        value += us && us->endingOf(value.trimmed()).isEmpty() ? ending : QString();
    return values;
}

QStringList wholeLeafKeys() {
    return {"preset", "treatment", "deficiency"};
}

bool variesSinglePlants(const Scene& scene) {
    return scene.mesh.canopyFile.isEmpty() && std::ranges::all_of(scene.figure.vary, [](const QString& axis) {
               const QString key = axis.section('=', 0, 0).trimmed();
               return key == "stage" || !variableKeys().contains(key) || wholeLeafKeys().contains(key) ||
                      parameter(key).group <= Group::Season ||
                      (parameter(key).group == Group::Mesh && key != "canopy");
           });
}

QStringList variableKeys() {
    QStringList keys = wholeLeafKeys();
    for (const Parameter& each : parameters()) {
        if (each.group < Group::Comparison && each.key != "encoding")
            keys << each.key;
    }
    return keys;
}

Variations variationsOf(const Scene& scene) {
    const QStringList& vary = scene.figure.vary;
    if (vary.size() > 2 || (vary.size() == 2 && vary[0].section('=', 0, 0) == vary[1].section('=', 0, 0)))
        throw BadValue(Text::tr("A figure varies one thing, or two different ones."));
    Variations result;
    if (vary.isEmpty()) {
        result.panels = treatmentPanels(scene);
        if (scene.layout.varies() && (scene.view == View::Field || scene.view == View::Overhead))
            result.overview = {scene, scene.layout.trial.design == Trial::Design::None
                                          ? Text::tr("The field with its zones")
                                          : Text::tr("The trial")};
    } else {
        for (const std::vector<Variation>& combination : combinationsOf(vary)) {
            Panel& panel = result.panels.emplace_back(Panel{scene, {}});
            panel.title = applyVariations(combination, panel.scene).join('\n');
        }
        result.columns = vary.size() < 2 ? 0 : static_cast<int>(combinationsOf({vary.front()}).size());
    }
    useOneRank(result.panels);
    return result;
}

}  // namespace fieldlight
