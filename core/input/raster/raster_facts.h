#pragma once

#include <QStringList>
#include <glm/glm.hpp>

#include <vector>

namespace fieldlight {

/// What can be said of an image without reading all of it.
struct RasterFacts {
    glm::ivec2 size{0};
    int bands = 0;
    bool couldBeHeights = false;
    QStringList choices;  ///< For FILE#BAND
    QString crsWkt;
    std::vector<glm::dvec2> corners;
    QStringList assumptions;
    QString camera;     ///< If it is known
    QStringList order;  ///< What each band is taken for
};

/// Throws if there is a `band` that the raster does not have.
[[nodiscard]] RasterFacts describeRaster(const QString& path, const QString& band = {});

[[nodiscard]] bool isRaster(const QString& path);

/// Empty for none.
[[nodiscard]] QString nameOfCrs(const QString& wkt);

}  // namespace fieldlight
