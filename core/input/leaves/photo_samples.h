#pragma once

#include "core/input/leaves/photo.h"
#include "core/input/leaves/sample.h"

#include <QStringList>

namespace fieldlight {

/// What the user has marked on a photograph, in its upright pixels.
struct PhotoMarks {
    struct Patch {
        QPolygonF outline;
        QString name;                       ///< Empty for the file's name and a number
        std::optional<double> chlorophyll;  ///< From the lab, µg/cm²

        bool operator==(const Patch&) const = default;
    };

    std::vector<Patch> patches;
    QPolygonF chart;  ///< Used in preference to the grey card
    QPolygonF greyCard;
    double greyReflectance = 0.18;
    Side side = Side::Reflectance;

    bool operator==(const PhotoMarks&) const = default;
};

struct PhotoSamples {
    QString file;
    PhotoMarks marks;             ///< Each patch has its name
    std::vector<Sample> samples;  ///< One for each patch
    QStringList notes;
    QStringList warnings;

    bool operator==(const PhotoSamples&) const = default;
};

[[nodiscard]] Sample sampleOf(const PhotoMarks::Patch& patch, const PhotoSamples& photo,
                              const LinearRgb& colour);

[[nodiscard]] PhotoSamples measurePhoto(const Photo& photo, const PhotoMarks& marks);

}  // namespace fieldlight
