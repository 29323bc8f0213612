#pragma once

#include "core/input/raster/wavebands.h"

namespace fieldlight {

/// A multispectral camera or a satellite, as its maker describes it.
struct BandCamera {
    struct Band {
        QString name;  ///< Where the maker has one that is no plain colour
        Waveband waveband;
    };

    QString key;  ///< The vocabulary has its other names under "camera." and this
    QString label;
    std::vector<Band> bands;

    /// The band that has this name of the maker's, in any spelling.
    [[nodiscard]] std::optional<Waveband> bandCalled(const QString& name) const;
    /// Of its bands in this part of the spectrum, the one that is nearest to a wavelength.
    [[nodiscard]] std::optional<Waveband> bandNear(DroneBand band, double nm) const;
    /// Whether its products have had 1,000 added to every value since 2022.
    [[nodiscard]] bool addsOffset() const { return key == "sentinel-2"; }
};

[[nodiscard]] const std::vector<BandCamera>& bandCameras();

/// Null if the user has named none.
[[nodiscard]] const BandCamera* cameraOf(const BandChoice& choice);

/// The one that a text names, such as a file's name or its metadata, or null.
[[nodiscard]] const BandCamera* cameraNamedIn(const QString& text);

/// The one whose maker calls its bands so, or null.
[[nodiscard]] const BandCamera* cameraWithBands(const QStringList& names);

/// A band's wavelength and width, from what the file states and from the camera, which may be null. A camera
/// that the user `hasNamed` overrules the file. The centre stays 0 if neither tells.
[[nodiscard]] Waveband wavebandOf(DroneBand band, Waveband stated, const BandCamera* camera, bool hasNamed);

}  // namespace fieldlight
