#include "core/base/baked.h"
#include "core/plant/appearance.h"
#include "core/plant/tissue.h"
#include "core/terrain/ground/ground_textures.h"

#include <QSaveFile>

/// Writes the files of `baked.qrc` into the current folder.
int main() {
    using namespace fieldlight;
    const Appearance& maize = maizeAppearance();
    for (const auto& [name, bytes] :
         {std::pair("soil", bakedBytes(groundTextures().soil.copy())),
          {"cover", bakedBytes(groundTextures().cover.copy())},
          {"patches", bakedBytes(groundTextures().patches.copy())},
          {"tissue", bakedBytes(maize.tissue)},
          {"surface", bakedBytes(maize.surface)},
          {"pigment-scale", bakedBytes(Grid<glm::vec3>(1, 1, maize.pigmentScale))},
          {"symptom-noise", bakedBytes(symptomNoise())}}) {
        QSaveFile file(name);
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit())
            qFatal("%s: %s", name, qPrintable(file.errorString()));
    }
}
