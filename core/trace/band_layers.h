#pragma once

#include "core/trace/tracer.h"

namespace fieldlight {

/// The layers that are made of narrow bands.
enum class BandLayer { Bands, Ndvi, Ndre };

/// Blue, green, red, red edge and near infrared, as most drones' cameras have them.
[[nodiscard]] std::vector<double> droneBandsNm();

/// Reads "drone", "all", or wavelengths as "550,670,800". Throws BadValue.
[[nodiscard]] std::vector<double> parseBands(const QString& text);

/// Throws unless the scene's leaf model has a spectrum.
void requireSpectralModel(const Scene& scene);

struct NamedBands {
    QStringList names;
    std::vector<Grid<float>> values;
};

/// `wavelengthsNm` are those of BandLayer::Bands. The indices use the drone's.
[[nodiscard]] NamedBands traceBands(const Tracer& tracer, BandLayer layer,
                                    const std::vector<double>& wavelengthsNm, const Progress& progress = {});

/// Of the pixels that have a value; NaN if none has.
[[nodiscard]] double meanOfBand(const Grid<float>& band);

}  // namespace fieldlight
