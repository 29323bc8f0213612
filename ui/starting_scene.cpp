#include "ui/starting_scene.h"

#include "core/scene/parameters.h"
#include "core/scene/presets.h"

#include <QSettings>

namespace fieldlight {
namespace {

const QStringList kRememberedKeys{"units", "paper"};

}  // namespace

Scene withUsersMeasures(Scene scene, const QLocale& locale) {
    const QStringList lettered{"BZ", "CA", "CL", "CO", "CR", "GT", "MX",
                               "NI", "PA", "PH", "PR", "SV", "US", "VE"};
    scene.units = locale.measurementSystem() == QLocale::ImperialUSSystem ? Units::Us : Units::Metric;
    // The system's own territory follows its language, which may be English anywhere. That of its sorting
    // does not.
    const QString territory = QLocale::territoryToCode(locale.collation().territory());
    scene.paper = scene.units == Units::Us || lettered.contains(territory) ? Paper::Letter : Paper::A4;
    for (const QString& key : kRememberedKeys) {
        if (const QString saved = QSettings().value(key).toString(); parameter(key).choices.contains(saved))
            parameter(key).set(scene, saved);
    }
    return scene;
}

Scene startingScene() {
    return withUsersMeasures(wellFedScene());
}

void rememberChoice(const Parameter& chosen, const Scene& scene) {
    if (kRememberedKeys.contains(chosen.key))
        QSettings().setValue(chosen.key, chosen.textIn(scene));
}

}  // namespace fieldlight
