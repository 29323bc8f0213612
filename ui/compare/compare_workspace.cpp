#include "ui/compare/compare_workspace.h"

#include "core/scene/parameters.h"
#include "core/scene/treatments.h"
#include "ui/compare/canopy_readout.h"
#include "ui/compare/series_row.h"
#include "ui/compare/treatments_panel.h"
#include "ui/controls/treatment_controls.h"
#include <QPushButton>

namespace fieldlight {
namespace {

class CompareWorkspace : public Workspace {
    Q_DECLARE_TR_FUNCTIONS(fieldlight::CompareWorkspace)

public:
    explicit CompareWorkspace(const Studio& studio)
        : Workspace(studio,
                    {.key = "compare", .title = tr("Compare"), .offer = tr("Set treatments side by side")}) {
        SettingsPanel& body = addBody();
        auto* list = new TreatmentsPanel(studio.document);
        body.append(list);
        body.append(makeSeriesRow(studio.document));
        body.addControls({"layout", "planted"});
        body.append(makeTreatmentBanner(studio.document));
        body.append(makeDeficiencyControl(studio.document));
        body.addSection(groupTitle(Group::Leaf), true).addControls(mainLeafKeys());
        body.addGroup(Group::Comparison, true, {"layout"});
        body.addSection(tr("Colour and cover"), makeCanopyReadout(studio.viewport));
        addStop(7, tr("Treatments"), list);

        QWidget* exports = makeRow({commandButton(tr("Export slide…"), "exportSlide"),
                                    commandButton(tr("Export figure…"), "exportFigure")});
        exports->setContentsMargins(8, 2, 8, 2);
        pin(exports);
        connect(&studio.viewport, &Viewport::clicked, this, [this](const QPointF& place) { editAt(place); });
    }

    void openSample() override { Q_EMIT commandAsked("nitrogen-strip-trial"); }

    [[nodiscard]] bool suits(const Scene& scene) const override { return scene.treatments.size() > 1; }

protected:
    void showEvent(QShowEvent* /*event*/) override { studio().viewport.setMeasuring(true); }
    void hideEvent(QHideEvent* /*event*/) override { studio().viewport.setMeasuring(false); }

private:
    /// A click on a treatment's picture puts it on the sliders.
    void editAt(const QPointF& place) {
        Document& document = studio().document;
        const int index = studio().viewport.panelAt(place).treatment;
        if (index >= 0 && index != document.scene().edited)
            document.change([index](Scene& scene) { setTreatments(scene, treatmentsOf(scene), index); });
    }
};

}  // namespace

Workspace* makeCompareWorkspace(const Studio& studio) {
    return new CompareWorkspace(studio);
}

}  // namespace fieldlight
