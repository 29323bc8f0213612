#include "core/figure/panel.h"

#include "core/scene/nitrogen_status.h"
#include "core/world/views.h"

#include <set>

namespace fieldlight {

Camera Panel::camera() const {
    return Camera::from(
        poseOf(scene, *world, static_cast<float>(area.width()) / static_cast<float>(area.height())), size());
}

void useOneRank(std::vector<Panel>& panels) {
    std::vector<int> ranks;
    std::set<float> ends;
    for (const Panel& panel : panels) {
        if (panel.scene.view != View::Leaf || panel.scene.rank || !panel.scene.mesh.file().isEmpty() ||
            panel.scene.stage != panels.front().scene.stage)
            return;
        const std::optional<Symptom> worst = worstOf(panel.scene.deficiencies);
        if (worst || panel.scene.reading)
            ranks.push_back(chosenBlade(panel.scene, nullptr).rank);
        if (worst)
            ends.insert(factsOf(*worst).diagnosticYouth);
    }
    std::ranges::sort(ranks);
    if (ranks.empty() || (ends.size() > 1 && ranks.front() != ranks.back()))
        return;
    for (Panel& panel : panels)
        panel.scene.rank = ranks[ranks.size() / 2];
}

void buildWorlds(std::vector<Panel>& panels, Worlds known, const Progress& progress) {
    const auto count = static_cast<double>(panels.size());
    double done = 0.0;
    for (Panel& panel : panels) {
        const WorldRecipe recipe = WorldRecipe::of(panel.scene);
        const auto found = std::find_if(known.begin(), known.end(),
                                        [&](const auto& world) { return world->recipe == recipe; });
        panel.world = found != known.end()
                          ? *found
                          : buildWorld(panel.scene, known.empty() ? nullptr : known.front().get(),
                                       progress.step({}, done / count, (done + 1.0) / count));
        known.insert(known.begin(), panel.world);
        done += 1.0;
    }
}

void useOneCamera(std::vector<Panel>& panels) {
    const auto sizeOf = [](const Panel& panel) {
        const World& world = *panel.world;
        const Vigour& vigour = world.recipe.vigour;
        // Of plants that would be as large if well fed, the least stunted is the truest guide.
        return (world.recipe.subject == Subject::Blade ? world.specimenBounds().size().x / vigour.leaves
                                                       : world.plantHeightM / vigour.height) *
               (1.0F + 0.5F * vigour.height);
    };
    const std::vector<Panel> before = panels;
    for (Panel& panel : panels) {
        if (panel.scene.view == View::Leaf && panel.scene.figure.isGuide())
            continue;  // A guide's blades are of different ranks, and each is a close-up.
        const Panel* guide = nullptr;
        for (const Panel& other : before) {
            if (other.scene.view == panel.scene.view && other.scene.terrain == panel.scene.terrain &&
                (guide == nullptr || sizeOf(other) > sizeOf(*guide)))
                guide = &other;
        }
        panel.scene.camera =
            poseOf(guide->scene, *guide->world,
                   static_cast<float>(guide->area.width()) / static_cast<float>(guide->area.height()));
    }
}

QString mapAidsNote(const std::vector<Panel>& panels, const QStringList& varied) {
    QString note;
    if (std::ranges::any_of(panels, [](const Panel& each) { return each.scene.shownRelief() > 0.0; }))
        note += Text::tr("Relief is shaded as on a map, lit from the north-west.") + ' ';
    if (std::ranges::any_of(panels, [](const Panel& each) {
            return each.scene.showsScenery() &&
                   (each.scene.showsWholeField() || each.scene.view == View::Roadside);
        }))
        note += Text::tr("The land round the field is illustrative.") + ' ';
    if (const Scene& first = panels.front().scene;
        first.terrain.exaggeration != 1.0 && first.showsStand() && !varied.contains("exaggeration"))
        note += Text::tr("Heights are exaggerated %L1 times.").arg(first.terrain.exaggeration) + ' ';
    return note;
}

QString drivenText(double value, const Parameter& target, const Scene& leaf) {
    if (const NitrogenUnit unit = shownNitrogenUnit(leaf);
        nitrogenKeys().contains(target.key) && (unit != NitrogenUnit::Severity || target.key != "nitrogen")) {
        const QString text = nitrogenText(unit, leaf);
        return text.split(' ').contains(plainNumber(value)) ? text : plainNumber(value) + " → " + text;
    }
    return (plainNumber(value) + " → " + QString::number(target.get(leaf).toDouble(), 'g', 3) + ' ' +
            target.unit)
        .trimmed();
}

QString drivenHeading(const QString& source, const Parameter& target, const Scene& scene) {
    const bool converted =
        nitrogenKeys().contains(target.key) && scene.nitrogenShown != NitrogenShown::AsGiven;
    return source + " → " + (converted ? nitrogenParameter(shownNitrogenUnit(scene)) : target).fullLabel();
}

}  // namespace fieldlight
