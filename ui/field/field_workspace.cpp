#include "ui/field/field_workspace.h"

#include "core/scene/open_file.h"
#include "core/scene/parameters.h"
#include "ui/field/drivers_editor.h"
#include "ui/field/ground_layers_dialog.h"
#include "ui/field/zones_panel.h"
#include "ui/files/file_parts.h"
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
        body.addControls(files + looks);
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

        QWidget* exports = makeRow({commandButton(tr("Export map…"), "exportMap")});
        exports->setContentsMargins(8, 2, 8, 2);
        pin(exports);
    }

    void openSample() override { Q_EMIT commandAsked("wet-hollows"); }

    [[nodiscard]] bool suits(const Scene& scene) const override { return scene.showsWholeField(); }

    /// It takes every file, so that one of no use gets its reason.
    QStringList take(QStringList& files) override {
        Scene scene = studio().document.scene();
        QStringList tiles;
        QStringList understood;
        for (const QString& file : std::exchange(files, {})) {
            if (const FileRole role = guessRole(file, scene); role == FileRole::Terrain) {
                tiles << file;
            } else if (const QString name = askWhichPart(this, file, role); !name.isEmpty()) {
                scene = withFile(scene, name, role);
                understood << openedAs({file}, nameOf(role));
            }
        }
        if (!tiles.isEmpty())
            understood.prepend(openedAs(tiles, nameOf(FileRole::Terrain)));
        if (understood.isEmpty())
            return {};
        const bool ofPlant = scene.mesh != studio().document.scene().mesh;
        studio().document.open(withFiles(scene, tiles, FileRole::Terrain));
        if (!ofPlant)
            Q_EMIT wanted();
        return understood;
    }

private:
    static QString nameOf(FileRole role) {
        switch (role) {
        case FileRole::Plant: return tr("the plant");
        case FileRole::Canopy: return tr("a whole canopy");
        case FileRole::Boundary: return tr("the field's boundary");
        case FileRole::Zones: return tr("the field's zones");
        case FileRole::Aerial: return tr("an aerial picture of the ground");
        case FileRole::Driver: return tr("a map of a value that varies over the field");
        default: return tr("the terrain");
        }
    }
};

}  // namespace

Workspace* makeFieldWorkspace(const Studio& studio) {
    return new FieldWorkspace(studio);
}

}  // namespace fieldlight
