#include "core/figure/variations.h"

#include "core/scene/parameters.h"
#include "core/scene/presets.h"
#include "core/scene/treatments.h"

namespace fieldlight {
namespace {

constexpr std::size_t kMostPanels = 100;

QStringList keysThatDiffer(const std::vector<Panel>& panels) {
    QStringList keys;
    for (const Parameter& each : parameters()) {
        if (std::any_of(panels.begin(), panels.end(), [&](const Panel& panel) {
                return each.get(panel.scene) != each.get(panels.front().scene);
            }))
            keys << each.key;
    }
    return keys;
}

std::vector<Panel> treatmentPanels(const Scene& scene) {
    std::vector<Panel> panels;
    for (const Treatment& treatment : treatmentsOf(scene)) {
        if (treatment.compared)
            panels.push_back({sceneOf(treatment, scene), treatment.name});
    }
    if (panels.size() < 2)
        throw BadValue(Text::tr("There is nothing to compare. Vary a value, as in --vary nitrogen=0,0.4,0.8, "
                                "or give the scene two treatments."));
    const QStringList keys = keysThatDiffer(panels);
    for (Panel& panel : panels) {
        QStringList own = keys;  // A deficiency that a panel does not have goes without saying.
        own.removeIf([&](const QString& key) {
            return parameter(key).group == Group::Deficiency &&
                   parameter(key).get(panel.scene).toDouble() == 0.0;
        });
        panel.title = (QStringList(panel.title) + describeValues(panel.scene, own)).join('\n');
    }
    return panels;
}

}  // namespace

QString applyVariation(const QString& key, const QString& value, const Scene& whole, Scene& scene) {
    if (key == "treatment") {
        const qsizetype index = treatmentNames(whole).indexOf(value);
        if (index < 0)
            throw BadValue(
                Text::tr("\"%1\" is not one of: %2.").arg(value, treatmentNames(whole).join(", ")));
        scene = sceneOf(treatmentsOf(whole)[static_cast<std::size_t>(index)], scene);
        return value;
    }
    if (key == "preset") {
        const Preset& preset = presetNamed(value);
        preset.applyTo(scene);
        return preset.label;
    }
    parameter(key).assign(scene, value);
    if (key == "dem")
        scene.terrain.moreTiles.clear();
    if (key == "view" || key == "dem")
        scene.camera.reset();
    return describeValues(scene, {key}).front();
}

QStringList variableKeys() {
    QStringList keys{"preset", "treatment"};
    for (const Parameter& each : parameters()) {
        if (each.group < Group::Comparison)
            keys << each.key;
    }
    return keys;
}

Variations variationsOf(const Scene& scene) {
    const QStringList& vary = scene.figure.vary;
    if (vary.size() > 2 || (vary.size() == 2 && vary[0].section('=', 0, 0) == vary[1].section('=', 0, 0)))
        throw BadValue(Text::tr("A figure varies one thing, or two different ones."));
    Variations result{vary.isEmpty() ? treatmentPanels(scene) : std::vector<Panel>{{scene, {}}}};
    for (const QString& axis : vary) {
        const QString key = axis.section('=', 0, 0).trimmed();
        const QStringList values = axis.section('=', 1).split(',', Qt::SkipEmptyParts);
        if (!variableKeys().contains(key) || values.isEmpty())
            throw BadValue(
                Text::tr(
                    "\"%1\" cannot be varied. Write a scene option and its values, like nitrogen=0,0.4,0.8.")
                    .arg(axis));
        if (result.panels.size() * static_cast<std::size_t>(values.size()) > kMostPanels)
            throw BadValue(Text::tr("A figure has at most %1 panels. Vary fewer values.").arg(kMostPanels));
        result.columns = &axis == &vary.front() ? 0 : static_cast<int>(result.panels.size());
        std::vector<Panel> grown;
        for (const QString& value : values) {
            for (Panel panel : result.panels) {
                panel.title =
                    (panel.title + '\n' + applyVariation(key, value.trimmed(), scene, panel.scene)).trimmed();
                grown.push_back(std::move(panel));
            }
        }
        result.panels = std::move(grown);
    }
    shareRank(result.panels);
    for (Panel& panel : result.panels) {
        if (panel.scene.view == View::Leaf && !panel.scene.rank && panel.scene.mesh.file().isEmpty())
            panel.title += Text::tr(" (leaf %1)").arg(chosenBlade(panel.scene, nullptr).rank);
        if (panel.scene.view == View::Leaf)  // Its panels are wide and low.
            panel.title.replace('\n', "; ");
    }
    result.keys = keysThatDiffer(result.panels);
    return result;
}

}  // namespace fieldlight
