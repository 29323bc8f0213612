#pragma once

#include "tests/support/files.h"
#include <QColor>

namespace fieldlight::test {

/// A folder with one small input of each kind:
///
/// | `dem.tif`, `dem.tif.aux.xml`, `mosaic.vrt` | A field, its sidecar, and a VRT of it |
/// | `zones.shp` and its parts | Two halves with a `Rate` of 60 and 200 |
/// | `plant.obj`, `plant.mtl`, `skin.png` | A mesh, its material and its texture |
/// | `textures/pigment.png` | A leaf texture |
/// | `leaves.csv`, `photo.png` | Six measured leaves; a photograph of one |
/// | `field.fieldlight` | A young crop on `dem.tif` |
class FarmFolder : public Scratch {
public:
    FarmFolder();

    void writeZones(int lowRate) const;
    void writePicture(const QString& name, const QColor& colour) const;
    [[nodiscard]] QMap<QString, QByteArray> files() const { return filesIn(*this / "."); }
};

}  // namespace fieldlight::test
