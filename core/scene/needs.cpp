#include "core/scene/needs.h"

#include "core/base/text.h"

namespace fieldlight::needs {

Need prospectD() {
    return {.isMet = [](const Scene& scene) { return scene.model == LeafModel::ProspectD; },
            .otherwise = Text::tr("Only the PROSPECT-D leaf model has it.")};
}

Need texturedBlades() {
    return {.isMet = [](const Scene& scene) { return !scene.textures.uniform; },
            .otherwise = Text::tr("Uniform blades have no textures."),
            .ofThisPicture = true};
}

Need bloom() {
    return {.isMet = [](const Scene& scene) { return scene.hasBloom(); },
            .otherwise = Text::tr("Uniform blades have none, and calibrated leaves have their own.")};
}

Need spadReading() {
    return {.isMet =
                [](const Scene& scene) {
                    const auto isSpad = [](const auto& leaves) {
                        return leaves.reading && leaves.reading->unit == NitrogenUnit::Spad;
                    };
                    return isSpad(scene) || std::ranges::any_of(scene.treatments, isSpad) ||
                           scene.layout.varies();
                },
            .otherwise = Text::tr("It is for SPAD readings, and there is none."),
            .ofThisPicture = true};
}

Need builtInMaize() {
    return {.isMet = [](const Scene& scene) { return scene.mesh.file().isEmpty(); },
            .otherwise = Text::tr("It is for the built-in maize, and a mesh has taken its place.")};
}

Need season() {
    return {.isMet = [](const Scene& scene) { return scene.season.isOn(); },
            .otherwise = Text::tr("It is for a season, and there is no planting date.")};
}

Need noCropModel() {
    return {.isMet = [](const Scene& scene) { return scene.season.plan.cropModelFile.isEmpty(); },
            .otherwise = Text::tr("The crop model takes its place.")};
}

Need ownMesh() {
    return {.isMet = [](const Scene& scene) { return !scene.mesh.file().isEmpty(); },
            .otherwise = Text::tr("It is for a plant or canopy mesh, and there is none.")};
}

Need rows() {
    return {.isMet = [](const Scene& scene) { return scene.showsStand() && scene.mesh.canopyFile.isEmpty(); },
            .otherwise = Text::tr("It is for sown rows, and this picture has none."),
            .ofThisPicture = true};
}

Need stand() {
    return {.isMet = [](const Scene& scene) { return scene.showsStand(); },
            .otherwise = Text::tr("The leaf, plant and plate views do not show the field."),
            .ofThisPicture = true};
}

Need outdoors() {
    return {.isMet = [](const Scene& scene) { return !scene.isLaidFlat(); },
            .otherwise = Text::tr("The leaf and plate views have a lamp, and no sky."),
            .ofThisPicture = true};
}

Need leafView() {
    return {.isMet = [](const Scene& scene) { return scene.view == View::Leaf; },
            .otherwise = Text::tr("It is for the leaf view.")};
}

Need wholeField() {
    return {.isMet = [](const Scene& scene) { return scene.showsWholeField(); },
            .otherwise = Text::tr("It is for the field and overhead views."),
            .ofThisPicture = true};
}

Need roadside() {
    return {.isMet = [](const Scene& scene) { return scene.view == View::Roadside || scene.map.withViews; },
            .otherwise = Text::tr("It is for the roadside view."),
            .ofThisPicture = true};
}

Need yieldGoal() {
    return {.isMet = [](const Scene& scene) { return scene.map.yieldGoalTHa.has_value(); },
            .otherwise = Text::tr("It needs a yield goal.")};
}

Need naturalGround() {
    return {.isMet = [](const Scene& scene) { return scene.colouring == GroundColouring::Natural; },
            .otherwise = Text::tr("Coloured ground keeps the colours of its legend.")};
}

Need laidFlat() {
    return {.isMet = [](const Scene& scene) { return scene.isLaidFlat(); },
            .otherwise = Text::tr("It is for the leaf and plate views.")};
}

Need specimen() {
    return {.isMet = [](const Scene& scene) { return !scene.showsStand(); },
            .otherwise = Text::tr("It is for the leaf, plant and plate views.")};
}

Need elevationFile() {
    return {.isMet = [](const Scene& scene) { return !scene.terrain.file.isEmpty(); },
            .otherwise = Text::tr("It is for an elevation file, and there is none.")};
}

Need sampleField() {
    return {.isMet = [](const Scene& scene) { return scene.terrain.file.isEmpty(); },
            .otherwise = Text::tr("It is for the sample field, and an elevation file has taken its place.")};
}

Need noBoundary() {
    return {.isMet =
                [](const Scene& scene) {
                    const FieldLayout& layout = scene.layout;
                    return layout.boundaryFile.isEmpty() && layout.drawnBoundary.isEmpty() &&
                           (layout.zonesFile.isEmpty() || !scene.terrain.file.isEmpty());
                },
            .otherwise = Text::tr("The boundary says where the crop grows.")};
}

Need trial() {
    return {.isMet = [](const Scene& scene) { return scene.layout.trial.design != Trial::Design::None; },
            .otherwise = Text::tr("It is for a trial, and no design is chosen.")};
}

Need blocks() {
    return {.isMet = [](const Scene& scene) { return scene.layout.trial.design == Trial::Design::Blocks; },
            .otherwise = Text::tr("It is for a trial in randomised blocks.")};
}

Need sunByTime() {
    return {.isMet = [](const Scene& scene) { return !scene.sunAzimuthDeg || !scene.sunElevationDeg; },
            .otherwise = Text::tr("The sun's direction and height are both set by hand."),
            .ofThisPicture = true};
}

Need photoDisplay() {
    return {.isMet = [](const Scene& scene) { return scene.display == DisplayMode::Photo; },
            .otherwise =
                Text::tr("The colorimetric display has a fixed exposure, and no shading of its own.")};
}

Need tracing() {
    return {.isMet = [](const Scene& scene) { return scene.isTraced(); },
            .otherwise = Text::tr("It is for path-traced pictures."),
            .ofThisPicture = true};
}

Need twoTreatments() {
    return {.isMet =
                [](const Scene& scene) {
                    return std::ranges::count_if(scene.treatments, &Treatment::compared) > 1;
                },
            .otherwise = Text::tr("There are not two treatments to compare."),
            .ofThisPicture = true};
}

Need comparison() {
    return {.isMet = [](const Scene& scene) { return scene.comparison.layout != Comparison::Layout::Off; },
            .otherwise = Text::tr("It is for treatments that are shown beside each other.")};
}

Need wipe() {
    return {.isMet = [](const Scene& scene) { return scene.comparison.layout == Comparison::Layout::Wipe; },
            .otherwise = Text::tr("It is for treatments that are shown under a wipe.")};
}

Need scoutingDrones() {
    return {.isMet =
                [](const Scene& scene) {
                    return scene.mission.drones > 0 && scene.mission.task == Mission::Task::Scout;
                },
            .otherwise = Text::tr("It is for drones that scout the field.")};
}

Need rovers() {
    return {.isMet = [](const Scene& scene) { return scene.mission.rovers > 0; },
            .otherwise = Text::tr("It is for rovers, and there are none.")};
}

}  // namespace fieldlight::needs
