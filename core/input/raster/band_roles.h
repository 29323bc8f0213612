#pragma once

#include "core/input/raster/band_samples.h"

namespace fieldlight {

/// What a raster's bands are. Plots, drivers, the aerial image and `info` all go by this one decision.
struct BandRoles {
    enum class Look {
        Values,      ///< One band, a grey picture, or bands that are not known
        Colours,     ///< Red, green and blue alone
        ColourRamp,  ///< A picture of values, in the colours of a legend
        Spectral,    ///< It has a band beyond the red, or an index
    };

    Look look = Look::Values;
    BandNumbers numbers{};
    Wavebands wavebands{};  ///< A centre is 0 where nothing states it
    QString camera;         ///< Its label, if it is known
    int mask = 0;           ///< These three are bands' numbers too
    int ndvi = 0;
    int ndre = 0;
    /// Where the colours are a picture's sRGB codes, the value of white. 0 where they are in proportion to
    /// light.
    float whiteOfCodes = 0.0F;
    float offset = 0.0F;  ///< To add to each value, besides what the file declares
    bool hasPalette = false;
    bool couldBeHeights = false;
    /// No name, tag or crop supports `numbers`, which only follow the spectrum.
    bool isBlind = false;
    QString doubt;  ///< Why the order cannot be relied on until the user gives it
    QStringList assumptions;

    /// By names, wavelengths and tags, each held against the pixels. `names` are of the files that it is
    /// from.
    [[nodiscard]] static BandRoles of(GDALDataset& raster, const QString& path, const QStringList& names = {},
                                      const BandChoice& choice = {});

    [[nodiscard]] bool has(DroneBand band) const { return numbers[band] > 0; }
    /// For each band, its word in a BandChoice's order.
    [[nodiscard]] QStringList order(int count) const;
};

}  // namespace fieldlight
