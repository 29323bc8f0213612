#include "core/scene/picture_export.h"

#include "core/base/files.h"
#include "core/scene/parameters.h"
#include "core/scene/scene_file.h"

#include <QColorSpace>
#include <QImage>

namespace fieldlight {

void exportPicture(const QString& path, QImage picture, const Scene& scene) {
    picture.setColorSpace(QColorSpace::SRgb);
    picture.setText("Software", "Fieldlight");
    picture.setText("Source", "Synthetic");
    picture.setText("Display", parameter("display").textIn(scene));
    picture.setText("LeafModel", parameter("model").textIn(scene));
    if (path.endsWith(".png", Qt::CaseInsensitive))
        picture.setText(kSceneInPicture,
                        sceneTextForPicture(path, scene, {picture.width(), picture.height()}));
    savePicture(path, picture);
}

}  // namespace fieldlight
