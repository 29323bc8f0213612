#include "core/scene/picture_export.h"

#include "core/base/files.h"
#include "core/scene/parameters.h"

#include <QColorSpace>
#include <QImage>

namespace fieldlight {

void exportPicture(const QString& path, QImage picture, const Scene& scene) {
    picture.setColorSpace(QColorSpace::SRgb);
    picture.setText("Software", "Fieldlight");
    picture.setText("Source", "Synthetic");
    picture.setText("Display", parameter("display").textIn(scene));
    picture.setText("LeafModel", parameter("model").textIn(scene));
    savePicture(path, picture);
}

}  // namespace fieldlight
