#pragma once

#include "core/scouting/vehicle.h"

#include <QDateTime>

class QImage;

namespace fieldlight {

/// Where, when and how a picture was taken.
struct Geotag {
    std::optional<GeoLocation> location;  ///< Unless the terrain has no coordinate system
    glm::dvec2 map{0.0};
    double elevationM = 0.0;
    double aboveGroundM = 0.0;
    double yawDeg =
        0.0;  ///< From true north, to where the camera looks or to the top of a picture from above
    double pitchDeg = 0.0;
    double fieldOfViewDeg = 0.0;  ///< Across the width
    QDateTime time;
};

[[nodiscard]] Geotag geotagOf(const CameraPose& pose, const Mission& mission, const World& world,
                              const QDateTime& time);

/// A JPEG with Exif 2.31 tags, and the camera's attitude in XMP. Both call it synthetic. Atomic.
void saveGeotagged(const QString& path, const QImage& picture, const Geotag& tag);

}  // namespace fieldlight
