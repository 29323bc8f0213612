#include "ui/explore/explore_workspace.h"

#include "core/scene/parameters.h"
#include "core/scene/presets.h"
#include "ui/controls/swatch_pair.h"
#include "ui/controls/treatment_controls.h"
#include "ui/explore/spectrum_plot.h"

#include <QLabel>

namespace fieldlight {
namespace {

/// The colours and spectrum that the sliders give.
void addLeafColours(SettingsPanel& section, Document& document) {
    QLabel* title = makePlainLabel("leafColourTitle");
    auto* swatches = new SwatchPair;
    auto* spectrum = new SpectrumPlot;
    section.append(title);
    section.append(swatches);
    section.append(spectrum);
    QObject::connect(
        &document, &Document::changed, &section,
        [=, &document, shown = std::optional<std::pair<ColourModel, LeafTissue>>()]() mutable {
            const ColourModel model = document.scene().colourModel();
            if (const std::pair now(model, document.scene().tissue); std::exchange(shown, now) == now)
                return;
            const LeafOptics optics = model.optics(document.scene().tissue);
            title->setText((model.isCalibrated() ? Text::tr("Healthy tissue, calibrated.")
                                                 : Text::tr("Healthy tissue.")) +
                           ' ' + Text::tr("Click a leaf in the view to see its rank, pigments and colours."));
            swatches->setColours(optics.reflectance, optics.transmittance);
            spectrum->setBands(optics.bands);
        });
}

class ExploreWorkspace : public Workspace {
    Q_DECLARE_TR_FUNCTIONS(fieldlight::ExploreWorkspace)

public:
    explicit ExploreWorkspace(const Studio& studio)
        : Workspace(
              studio,
              {.key = "explore", .title = tr("Explore"), .offer = tr("See what a deficiency looks like")}) {
        QWidget* banner = makeTreatmentBanner(studio.document);
        banner->setContentsMargins(8, 2, 8, 2);
        pin(banner);
        SettingsPanel& body = addBody();
        body.addControls({"stage", "planted"});
        QWidget* deficiency = makeDeficiencyControl(studio.document);
        body.append(deficiency);

        SettingsPanel& leaf = body.addSection(groupTitle(Group::Leaf), false);
        leaf.addControls(mainLeafKeys());
        SettingsPanel& colours = body.addSection(tr("Leaf colour"), true);
        addLeafColours(colours, studio.document);
        SettingsPanel& more = body.addSection(tr("More about leaf and plant"), true);
        more.addPresets();
        more.addRestOf(Group::Leaf, mainLeafKeys());
        QStringList severities;
        for (const SymptomFacts& facts : symptoms())
            severities << facts.key;
        more.addRestOf(Group::Deficiency, severities);
        more.addRestOf(Group::LeafSurface);
        body.addGroup(Group::Season, true, {"planted", "date"});  // The timeline has the date.
        body.addGroup(Group::Mesh, true);
        SettingsPanel& light = body.addGroup(Group::Light, true);
        body.addGroup(Group::View, true, {"view", "wireframe"});  // Those are in the View menu.
        body.addGroup(Group::Engine, true);

        addStop(1, groupTitle(Group::Leaf), &leaf);
        addStop(2, tr("Deficiency"), deficiency);
        addStop(5, groupTitle(Group::Light), &light);
        addStop(6, tr("Leaf colour"), &colours);
    }

    void openSample() override {
        studio().document.change([](Scene& scene) {
            presetNamed("potassium").on(wellFedTissue()).applyTo(scene);
            parameter("stage").assign(scene, "V10");
            scene.view = View::Plant;
            scene.camera.reset();
        });
    }

    [[nodiscard]] bool suits(const Scene& scene) const override { return scene.showsOneSpecimen(); }
};

}  // namespace

Workspace* makeExploreWorkspace(const Studio& studio) {
    return new ExploreWorkspace(studio);
}

}  // namespace fieldlight
