#include "ui/explore/explore_workspace.h"

#include "core/scene/parameters.h"
#include "core/scene/presets.h"
#include "ui/controls/chart_view.h"
#include "ui/controls/swatch_pair.h"
#include "ui/controls/treatment_controls.h"

#include <QLabel>

namespace fieldlight {
namespace {

Chart spectrumChart(const std::vector<BandOptics>& bands) {
    Chart chart{.across = Axis::covering({400.0, 800.0}, Text::tr("Wavelength (nm)")),
                .series = {{.name = Text::tr("Reflected"), .colour = {0, 114, 178}, .lineWidth = 1.1},
                           {.name = Text::tr("Transmitted"),
                            .colour = {213, 94, 0},
                            .lineWidth = 1.1,
                            .lineStyle = Qt::DotLine}}};
    chart.across.range = {wavelengthNm(0), wavelengthNm(kWavelengthCount - 1)};
    double highest = 55.0;
    for (const BandOptics& band : bands) {
        chart.series[0].points << QPointF(band.wavelengthNm, 100.0 * band.reflectance);
        chart.series[1].points << QPointF(band.wavelengthNm, 100.0 * band.transmittance);
        highest = std::max({highest, 100.0 * band.reflectance, 100.0 * band.transmittance});
    }
    for (Series& series : chart.series)
        series.marker = bands.size() <= 3 ? Series::Marker::Circle : Series::Marker::None;
    chart.up = Axis::covering({0.0, highest}, Text::tr("% of the light"));
    return chart;
}

/// The colours and spectrum that the sliders give.
void addLeafColours(SettingsPanel& section, Document& document) {
    QLabel* title = makePlainLabel("leafColourTitle");
    auto* swatches = new SwatchPair;
    auto* spectrum = new ChartView("spectrum");
    spectrum->setAccessibleName(Text::tr("Spectrum of the leaf"));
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
            spectrum->setCharts({spectrumChart(optics.bands)});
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
        body.addGroup(Group::Season, true, {"planted", "date"});  // The timeline has the date.
        SettingsPanel& light = body.addGroup(Group::Light, true);
        body.addGroup(Group::View, true, {"view", "wireframe"});  // Those are in the View menu.

        SettingsPanel& more = body.addSection(tr("More settings"), true);
        more.addPresets();
        more.addRestOf(Group::Leaf, mainLeafKeys());
        QStringList severities;
        for (const SymptomFacts& facts : symptoms())
            severities << facts.key;
        more.addRestOf(Group::Deficiency, severities);
        for (const Group group : {Group::LeafSurface, Group::Mesh, Group::Engine})
            more.addGroup(group, true);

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
