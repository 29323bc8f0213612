#pragma once

#include "core/input/leaves/sample.h"

#include <QPolygonF>
#include <QStringList>

namespace fieldlight {

class Photo;

enum class LeafAge { Unknown, Old, Young };
enum class BladePart { Unknown, Whole, Base, Middle, Tip };

/// As in scene files and on the command line, in the order of the enums.
inline const QStringList kLeafAgeKeys{"unknown", "old", "young"};
inline const QStringList kBladePartKeys{"unknown", "whole", "base", "middle", "tip"};

/// The blade that is to be held against the symptoms.
struct BladeMarks {
    QPolygonF midrib;  ///< From the base to the tip. Empty for the largest leaf on a plain background
    BladePart part = BladePart::Unknown;
    LeafAge age = LeafAge::Unknown;
    QString note;  ///< The user's own, for the reply

    bool operator==(const BladeMarks&) const = default;
};

/// What has been found or marked on a photograph, in its upright pixels.
struct PhotoMarks {
    struct Patch {
        QPolygonF outline;
        QString name;                       ///< Empty for the file's name and a number
        std::optional<double> chlorophyll;  ///< From the lab, µg/cm²

        bool operator==(const Patch&) const = default;
    };

    std::vector<Patch> patches;
    QPolygonF chart;  ///< Used in preference to the grey card, and that in preference to paper
    QPolygonF greyCard;
    double greyReflectance = 0.18;
    bool paperWhite = false;  ///< The background is white paper, and stands for a card
    Side side = Side::Reflectance;
    BladeMarks blade;

    /// As in Sample.
    [[nodiscard]] QString colourReference() const;
    bool operator==(const PhotoMarks&) const = default;
};

/// Shares of a leaf's area, without its glare. They add up to 1.
struct TissueShares {
    double green = 0.0;
    double yellow = 0.0;
    double purple = 0.0;
    double dead = 0.0;

    bool operator==(const TissueShares&) const = default;
};

struct PhotoSamples {
    QString file;
    PhotoMarks marks;                  ///< Each patch has its name
    std::vector<Sample> samples;       ///< One for each patch
    std::vector<TissueShares> shares;  ///< The same. A scene of an earlier release has none
    QStringList notes;
    QStringList warnings;

    bool operator==(const PhotoSamples&) const = default;
};

[[nodiscard]] Sample sampleOf(const PhotoMarks::Patch& patch, const PhotoSamples& photo,
                              const LinearRgb& colour);

[[nodiscard]] PhotoSamples measurePhoto(const Photo& photo, const PhotoMarks& marks);

}  // namespace fieldlight
