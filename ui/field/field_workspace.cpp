#include "ui/field/field_workspace.h"

#include "ui/field/drivers_editor.h"
#include "ui/field/ground_layers_dialog.h"
#include "ui/field/zones_panel.h"
#include "ui/scouting/scouting_panel.h"

#include <QLabel>
#include <QPushButton>

namespace fieldlight {
namespace {

class FieldWorkspace : public Workspace {
    Q_DECLARE_TR_FUNCTIONS(fieldlight::FieldWorkspace)

public:
    explicit FieldWorkspace(const Studio& studio)
        : Workspace(
              studio,
              {.key = "my-field", .title = tr("My field"), .offer = tr("Put the crop on your own terrain")}) {
        SettingsPanel& body = addBody();
        QLabel* advice = makePlainLabel("fieldAdvice");
        advice->setText(tr("Drop a DEM, a boundary and zones anywhere on the window, or choose them here."));
        body.append(advice);
        const QStringList files{"dem", "boundary", "zones"};
        const QStringList looks{"ground-colour", "contours", "relief"};
        body.addControls(files);
        addStop(3, facts().title, &body);

        SettingsPanel& zones = body.addSection(tr("Zones"), false);
        auto* table = new ZonesPanel(studio.document, studio.viewport);
        connect(table, &ZonesPanel::advised, &studio.messages,
                [&messages = studio.messages](const QString& message) {
                    messages.post(MessageBar::Tone::Note, message);
                });
        zones.append(table);
        zones.addSection(tr("Values that vary over the field"), new DriversEditor(studio.document));
        zones.addControls({"rate-unit"});
        zones.addRestOf(Group::Zones, files);
        addStop(4, tr("Zones"), &zones);

        body.addControls(looks);
        body.addGroup(Group::Trial, true);
        body.addGroup(Group::Crop, true);
        body.addGroup(Group::Terrain, true, files + looks);
        auto* layers = new QPushButton(tr("Ground layers…"));
        layers->setObjectName("groundLayers");
        connect(layers, &QPushButton::clicked, this,
                [this] { GroundLayersDialog(this->studio().document, this).exec(); });
        body.addGroup(Group::Ground, true).append(layers);

        auto* scouting = new ScoutingPanel(studio.document, studio.viewport);
        connect(scouting, &ScoutingPanel::surveyAsked, this, [this] { Q_EMIT commandAsked("exportSurvey"); });
        body.addSection(tr("Scouting"), scouting, true);
        addStop(8, tr("Scouting"), scouting);

        auto* roadside = new QPushButton(tr("Roadside picture…"));
        roadside->setObjectName("exportRoadside");
        connect(roadside, &QPushButton::clicked, this, [this] {
            if (this->studio().document.scene().view != View::Roadside)
                Q_EMIT commandAsked("view-roadside");
            Q_EMIT commandAsked("exportPicture");
        });
        QWidget* exports = makeRow({commandButton(tr("Export map…"), "exportMap"), roadside});
        exports->setContentsMargins(8, 2, 8, 2);
        pin(exports);
    }

    void openSample() override { Q_EMIT commandAsked("wet-hollows"); }

    [[nodiscard]] bool suits(const Scene& scene) const override {
        return scene.showsWholeField() || scene.view == View::Roadside;
    }

    bool take(const Arrival& arrival) override {
        const bool ofField = arrival.role != Use::Plant && rolesInPictures().contains(arrival.role);
        if (ofField)
            Q_EMIT wanted();
        return ofField;
    }
};

}  // namespace

Workspace* makeFieldWorkspace(const Studio& studio) {
    return new FieldWorkspace(studio);
}

}  // namespace fieldlight
